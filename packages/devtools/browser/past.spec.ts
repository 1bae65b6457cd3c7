import { expect, type Page } from '@playwright/test'
import { openInspector, rowsOf, test } from './inspector.ts'

/** Takes the page size from 5 to 7, past a field that takes the focus and writes as it loses it. */
async function openAtSeven(page: Page) {
  const panel = await openInspector(page, '?editor')
  await page.getByRole('button', { name: 'Grow' }).click()
  await expect(page.getByLabel('Takes the focus')).toBeFocused()
  await panel.getByRole('tab', { name: 'Commits' }).click()
  await expect(rowsOf(panel)).toHaveCount(2)
  return { panel, size: page.getByLabel('Page size'), slider: panel.getByRole('slider') }
}

test('the page takes no input while it shows the past, but still scrolls', async ({ page }) => {
  const { panel, size, slider } = await openAtSeven(page)
  await slider.press('Home')
  await page.keyboard.press('+')
  await page.getByRole('button', { name: 'Grow' }).click()
  await page.getByText('Press me').click()
  await page.getByLabel('Tick').click()
  await page.getByText('Drag me').dragTo(page.getByRole('heading'))
  await page.getByLabel('New note').click()
  await page.keyboard.type('a+b')
  await page.getByRole('log').hover()
  await page.mouse.wheel(0, 100)
  await expect(page.getByRole('log')).toHaveJSProperty('scrollTop', 100)
  await expect(page.getByLabel('Tick')).not.toBeChecked()
  await expect(page.getByLabel('New note')).toHaveValue('')
  await expect(size).toHaveText('5')

  await slider.press('End')
  await expect(size).toHaveText('7')
  await expect(rowsOf(panel)).toHaveCount(2)
  await page.getByText('Drag me').dragTo(page.getByRole('heading'))
  await page.keyboard.press('+')
  await expect(size).toHaveText('9')
})

test('the slider keeps the focus past commits that move it', async ({ page }) => {
  const { panel, size, slider } = await openAtSeven(page)
  await slider.focus()
  for (const [key, shown] of [
    ['ArrowLeft', '6'],
    ['ArrowLeft', '5'],
    ['ArrowRight', '6'],
    ['ArrowRight', '7'],
  ]) {
    await page.keyboard.press(key)
    await expect(size).toHaveText(shown)
    await expect(slider).toBeFocused()
  }
  await expect(panel.locator('.place')).toHaveText('Present')
  await expect(rowsOf(panel)).toHaveCount(2)
})

test('each tab is found as it was left', async ({ page }) => {
  const panel = await openInspector(page)
  await panel.getByRole('searchbox').click()
  await page.keyboard.type('city=oslo')
  await expect(panel.getByText('143 of 1,000 rows')).toBeVisible()
  await rowsOf(panel).nth(2).click()
  await page.mouse.wheel(0, 240)
  await expect(rowsOf(panel).first()).toContainText('order 71')

  await panel.getByRole('tab', { name: 'Commits' }).click()
  await expect(panel.getByLabel('Selected row')).toBeHidden()
  await panel.getByRole('tab', { name: 'Collections' }).click()
  await expect(panel.getByRole('searchbox')).toHaveValue('city=oslo')
  await expect(panel.getByLabel('Selected row')).toContainText('orders 15')
  await expect(rowsOf(panel).first()).toContainText('order 71')
})

test('a graph that is wider than the panel scrolls to its last step', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 })
  const panel = await openInspector(page)
  await panel.getByRole('tab', { name: 'Views' }).click()
  await rowsOf(panel).filter({ hasText: 'newest' }).click()
  const last = panel.getByRole('listitem').filter({ hasText: 'newest' })
  await expect(last).not.toBeInViewport()
  await panel.getByRole('listitem').first().hover()
  await page.mouse.wheel(2000, 0)
  await expect(last).toBeInViewport({ ratio: 1 })
})
