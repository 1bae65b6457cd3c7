import type { Locator, Page } from '@playwright/test'

/** Waits until what was just done has been drawn, and whatever follows from that. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame)
  })
}

/** Turns the wheel over the recipe's scrolling element. */
export async function wheel(page: Page, pixels: number): Promise<void> {
  const { x, y, height } = (await page.locator('main > div').boundingBox())!
  await page.mouse.move(x + 200, y + height / 2)
  await page.mouse.wheel(0, pixels)
  await settle(page)
}

/** How far an element is below the top of the recipe's scrolling element. */
export function topOf(element: Locator): Promise<number> {
  return element.evaluate((node) => {
    const scroller = node.closest('main > div')!
    return node.getBoundingClientRect().top - scroller.getBoundingClientRect().top
  })
}
