import { expect } from '@playwright/test'
import { exportFile, importFile, openInspector, rowsOf, test } from './inspector.ts'

test('it lists, searches and records a row with opaque objects', async ({ page }, info) => {
  const panel = await openInspector(page, '?opaque')
  await expect(rowsOf(panel).first()).toContainText('[DOM body][React <b>][opaque Window]')
  await panel.getByRole('searchbox').fill('window')
  await expect(rowsOf(panel)).toHaveCount(1)

  const file = info.outputPath('recording.json')
  await exportFile(page, file)
  await importFile(page, file)
  await expect(rowsOf(panel).first()).toContainText('"[DOM body]"')
})
