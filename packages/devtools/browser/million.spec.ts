import { expect } from '@playwright/test'
import { openInspector, rowsOf, test } from './inspector.ts'

test('the last of a million rows can be reached, by scrollbar, wheel and keyboard', async ({
  page,
}) => {
  const panel = await openInspector(page, '?rows=1000000')
  const grid = panel.getByRole('grid')
  const last = rowsOf(panel).filter({ hasText: 'order 999999' })
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight))
  await expect(last).toBeInViewport({ ratio: 0.9 })
  expect(await rowsOf(panel).count()).toBeLessThan(30)

  await grid.press('Home')
  await expect(rowsOf(panel).first()).toContainText('"order 0"')
  await grid.hover()
  await page.mouse.wheel(0, 120)
  await expect(rowsOf(panel).first()).toContainText('"order 5"')
  await grid.press('End')
  await expect(last).toBeInViewport({ ratio: 0.9 })
  await expect(panel.getByLabel('Selected row')).toContainText('orders 999999')

  await page.getByRole('button', { name: 'Raise' }).click()
  await panel.getByRole('tab', { name: 'Commits' }).click()
  await expect(panel).toContainText('Rows 1 to 50 of 500,000')
  await panel.getByRole('button', { name: 'Last' }).click()
  await expect(panel.getByRole('listitem')).toHaveCount(50)
  await expect(panel.getByRole('listitem').last()).toContainText('orders/999999/amount')
})

test('under a feed, a search of a million rows ends, and the past stands still', async ({
  page,
}) => {
  const panel = await openInspector(page, '?rows=1000000&feed')
  await panel.getByRole('searchbox').fill('quito note:99999')
  await expect(panel.getByText(/^\d+ of [\d,]+ rows$/)).toBeVisible()
  await expect(rowsOf(panel).first()).toContainText('order 699999')

  await panel.getByRole('button', { name: 'Step back' }).click()
  const count = await page.getByLabel('Count').innerText()
  await expect(panel).toContainText(/\d\d+ commits went to the present/)
  await expect(page.getByLabel('Count')).toHaveText(count)
  await panel.getByRole('slider').press('End')
  await expect(panel.getByRole('status')).toHaveCount(0)
  expect(Number(await page.getByLabel('Count').innerText())).toBeGreaterThan(Number(count) + 200)
})
