import { expect } from '@playwright/test'
import { openInspector, rowsOf, test } from './inspector.ts'

test("beside 10,000 lookups and a feed, it shows the indexes and a slider's work", async ({
  page,
}) => {
  const panel = await openInspector(page, '?rows=100000&lookups=10000&feed')
  await panel.getByRole('tab', { name: 'Views' }).click()
  await expect(panel.getByRole('listitem').filter({ hasText: 'indexedBy' })).toContainText([
    '1 lookup',
    '10,000 lookups',
  ])
  expect(await rowsOf(panel).count()).toBeLessThan(30)

  const between = panel.getByRole('listitem').filter({ hasText: 'between' })
  await expect(between).not.toContainText('param.')
  await page.getByLabel('Least amount').fill('40')
  await expect(between).toContainText(/param\. .*work \d+/)

  await panel.getByRole('grid').press('End')
  await expect(panel.getByRole('button', { name: 'Show all' })).toBeVisible()
})
