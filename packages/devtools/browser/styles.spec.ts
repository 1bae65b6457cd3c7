import { expect, type Locator } from '@playwright/test'
import { openInspector, rowsOf, test } from './inspector.ts'

const PAGE_CSS = `
  * { color: red !important; font: italic 30px/3 serif !important; letter-spacing: 4px !important;
      direction: rtl !important; text-transform: uppercase !important; --text: red !important }
  *::before { content: 'x' !important }
  button, section, body > * { display: none !important }
  html { font-size: 40px !important; visibility: hidden; pointer-events: none }
  body { transform: scale(0.5); opacity: 0.3; overflow: hidden }`

/** The computed style of each element inside, but for custom properties. */
const stylesIn = (root: Locator): Promise<string[]> =>
  root.evaluate((element) =>
    [element, ...element.querySelectorAll('*')].map((it) => {
      const style = getComputedStyle(it)
      const names = [...style].filter((name) => !name.startsWith('--'))
      return names.map((name) => `${name}: ${style.getPropertyValue(name)}`).join('\n')
    }),
  )

test("it takes none of the page's styles", async ({ page }) => {
  const panel = await openInspector(page)
  await page.mouse.move(0, 0)
  await expect.poll(() => rowsOf(panel).count()).toBeGreaterThan(10)
  await panel.screenshot()
  const before = { styles: await stylesIn(panel), box: await panel.boundingBox() }
  await page.addStyleTag({ content: PAGE_CSS })
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(255, 0, 0)')
  expect({ styles: await stylesIn(panel), box: await panel.boundingBox() }).toEqual(before)
  await panel.getByRole('tab', { name: 'Views' }).click()
  await expect(rowsOf(panel).first()).toContainText('large')
})

test('it leaks no style into the page', async ({ page }) => {
  await openInspector(page)
  const beside = await stylesIn(page.locator('#app'))
  await page.locator('segstore-inspector').evaluate((host) => host.remove())
  expect(await stylesIn(page.locator('#app'))).toEqual(beside)
  const sheets = () => document.styleSheets.length + document.adoptedStyleSheets.length
  expect(await page.evaluate(sheets)).toBe(0)
})

test('it keeps its styles under a Content Security Policy', async ({ page }) => {
  await page.route('/', async (route) => {
    const response = await route.fetch()
    const headers = { ...response.headers(), 'content-security-policy': "style-src 'none'" }
    await route.fulfill({ response, headers })
  })
  await expect(await openInspector(page)).toHaveCSS('position', 'fixed')
})

test('it follows the colour scheme, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 })
  const panel = await openInspector(page)
  await expect(panel).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(panel).toHaveCSS('background-color', 'rgb(21, 24, 31)')
  for (const tab of await panel.getByRole('tab').all()) {
    await tab.click()
    expect(await panel.evaluate((it) => it.scrollWidth)).toBe(360)
    await expect(panel.getByLabel('Close the Inspector')).toBeInViewport({ ratio: 1 })
    await expect(panel.getByRole('grid')).toBeInViewport({ ratio: 1 })
  }
})

test('the foot of the page scrolls clear of it, for as long as it is open', async ({ page }) => {
  const panel = await openInspector(page)
  await page.addStyleTag({
    content: '#app { display: flow-root; height: 2000px } body { margin: 0 }',
  })
  const pageHeight = () => page.evaluate(() => document.documentElement.scrollHeight)
  for (const height of [450, 490]) {
    await expect.poll(pageHeight).toBe(2000 + height)
    await page.evaluate(() => scrollTo(0, 9999))
    const app = (await page.locator('#app').boundingBox())!
    expect(app.y + app.height).toBe((await panel.boundingBox())!.y)
    await panel.getByRole('separator').press('ArrowUp')
  }
  await panel.getByLabel('Close the Inspector').click()
  await expect.poll(pageHeight).toBe(2000)
})
