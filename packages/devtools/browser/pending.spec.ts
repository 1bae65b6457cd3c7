import { expect } from '@playwright/test'
import { openInspector, rowsOf, saveNote, test } from './inspector.ts'

test('it shows why each of 10,000 commits waits, also on a phone', async ({ page }) => {
  const panel = await openInspector(page, '?sync=10000')
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  const details = panel.getByRole('complementary', { name: 'Pending rows' })
  await panel.getByRole('tab', { name: 'Pending 10,000' }).click()
  await expect(rowsOf(panel)).toContainText(['for its answer', 'behind an earlier commit'])
  expect(await rowsOf(panel).count()).toBeLessThan(30)

  await press('Accept')
  await expect(panel.getByRole('tab', { name: 'Pending 9,999' })).toBeVisible()
  await press('Refuse')
  await expect(panel.getByRole('status')).toHaveText('Last fault: Orders are closed.')
  await press('Fail')
  await expect(details).toContainText('Its last try failed: 503 <b>Unavailable</b>')

  await saveNote(page, 'rush')
  await expect(panel.getByRole('tab', { name: 'Pending 9,999' })).toBeVisible()
  await panel.getByRole('grid').press('End')
  await expect(details).toContainText('note: "order 1" → "rush"')

  await page.setViewportSize({ width: 375, height: 700 })
  await expect(panel.getByRole('tab', { name: 'Pending' })).toBeInViewport({ ratio: 1 })
  await expect(panel.getByRole('button', { name: 'Close the Inspector' })).toBeInViewport()
})
