import { expect, test, type Page } from '@playwright/test'

const ROW = 30
/** The pixels below the header, of the 360 that the list has. */
const ROOM = 300
const END = 10_000_000 * ROW - ROOM
const GO = 7_654_321 * ROW

/** How many pixels of rows are above the header's lower edge, by where a row is drawn. */
const placeOf = (page: Page): Promise<number> =>
  page.evaluate((height) => {
    const row = document.querySelector('a')!
    const edge = document.querySelector('header')!.getBoundingClientRect().bottom
    return Math.round(Number(row.textContent) * height + edge - row.getBoundingClientRect().top)
  }, ROW)

/** The place once a scroll has ended, and the thumb has been put back. */
async function restingPlace(page: Page): Promise<number> {
  await page.evaluate(async () => {
    const list = document.querySelector('main')!
    for (let last = -1; last !== list.scrollTop;) {
      last = list.scrollTop
      await new Promise((resolve) => setTimeout(resolve, 300))
    }
  })
  return placeOf(page)
}

test.use({ hasTouch: true })
test.beforeEach(({ page }) => page.goto('/'))

test('reaches the last of 10,000,000 rows, by the bar and by key', async ({ page }) => {
  const list = page.getByRole('main')
  const last = page.getByText('9999999')
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight))
  await expect(last).toBeInViewport({ ratio: 1 })
  await expect(page.getByRole('link')).toHaveCount(14)
  await list.press('Home')
  await expect.poll(() => placeOf(page)).toBe(0)
  await list.press('End')
  await expect.poll(() => placeOf(page)).toBe(END)

  await page.setViewportSize({ width: 400, height: 1500 })
  await expect(page.getByRole('link')).toHaveCount(22)
  await expect(last).toBeInViewport({ ratio: 1 })
  await page.getByRole('button', { name: 'Shrink' }).click()
  await expect(page.getByText('99', { exact: true })).toBeInViewport({ ratio: 1 })
})

test('the wheel, keys, a finger and the focus pass over no row of a scaled bar', async ({
  page,
  context,
}) => {
  const list = page.getByRole('main')
  await page.getByRole('button', { name: 'Go' }).click()
  let place = await restingPlace(page)
  expect(place).toBe(GO)
  async function distanceOf(action: () => Promise<unknown>): Promise<number> {
    const from = place
    await action()
    await expect.poll(() => placeOf(page)).not.toBe(from)
    place = await restingPlace(page)
    return place - from
  }

  await list.hover()
  for (const pixels of [120, -3, 20_000])
    expect(await distanceOf(() => page.mouse.wheel(0, pixels))).toBe(pixels)

  for (const key of ['ArrowDown', 'PageDown', 'Space', 'ArrowUp', 'PageUp']) {
    const distance = await distanceOf(() => list.press(key))
    expect(key.endsWith('Up') ? -distance : distance, key).toBeGreaterThan(0)
    expect(Math.abs(distance), key).toBeLessThanOrEqual(ROOM)
  }

  const browser = await context.newCDPSession(page)
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', y?: number) =>
    browser.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 200, y }] : [] })
  const swiped = await distanceOf(async () => {
    await touch('touchStart', 350)
    for (let y = 330; y >= 150; y -= 20) await touch('touchMove', y)
    // A finger that rests before it lifts starts no fling.
    await restingPlace(page)
    await touch('touchEnd')
  })
  expect(Math.abs(swiped - 200)).toBeLessThan(ROW)

  await list.press('Tab')
  await expect(page.getByRole('button', { name: 'Sort' })).toBeFocused()
  expect(await restingPlace(page)).toBe(place)

  const first = Math.ceil(place / ROW)
  await page.getByText(String(first)).focus()
  for (let i = 1; i <= 30; i++) {
    await page.keyboard.press('Tab')
    await expect(page.locator(':focus')).toHaveText(String(first + i))
    await expect(page.locator(':focus')).toBeInViewport()
  }
})
