import { expect } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { exportFile, importFile, openInspector, rowsOf, saveNote, test } from './inspector.ts'

const HTML = '<img src=x onerror=alert(1)><b>bold</b>'

test('an edit, time travel, export and import, with a row whose text is HTML', async ({
  page,
}, info) => {
  const panel = await openInspector(page)
  const note = page.getByLabel('Saved note')
  const row = rowsOf(panel).nth(1)
  const markup = page.locator('img, b')

  await saveNote(page, HTML)
  await expect(row).toContainText(HTML)
  await expect(panel.getByRole('figure')).toContainText('Commit #1 touched 1.')
  await row.click()
  await expect(panel.getByLabel('Selected row')).toContainText(HTML)
  await expect(markup).toHaveCount(0)

  await panel.getByRole('tab', { name: 'Commits' }).click()
  await expect(rowsOf(panel)).toContainText([`Note: ${HTML}`])
  await expect(panel.getByRole('listitem')).toHaveText([
    `replace orders/1/note (key 1) "order 1" → "${HTML}"`,
  ])
  await expect(markup).toHaveCount(0)

  await panel.getByRole('slider').press('Home')
  await expect(panel.getByRole('status')).toHaveText('Showing the past, before commit #1.')
  await expect(note).toHaveText('order 1')
  await panel.getByRole('button', { name: 'Return to the present' }).click()
  await saveNote(page, 'meanwhile')
  await expect(note).toHaveText('meanwhile')
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(note).toHaveText(HTML)
  await expect(rowsOf(panel)).toHaveCount(3)

  const file = info.outputPath('bug.json')
  await exportFile(page, file)
  await openInspector(page, '?rows=10')
  await importFile(page, file)
  await expect(panel.getByRole('status')).toHaveText(
    'Showing the recording bug.json, after commit #3.',
  )
  await expect(page.getByLabel('Count')).toHaveText('1000')
  await expect(note).toHaveText(HTML)
  await expect(row).toContainText(HTML)
  await expect(row).toContainText('2024-01-01T00:01:00.000Z')
  await expect(markup).toHaveCount(0)
  await panel.getByRole('button', { name: 'Step back' }).click()
  await expect(note).toHaveText('meanwhile')
  await panel.getByRole('button', { name: 'settings' }).click()
  await expect(panel).toContainText('budget: 1180591620717411303424n')
  await expect(panel).toContainText('Map(1) { "EUR" => 1.1 }')

  await panel.getByRole('button', { name: 'Close the Inspector' }).click()
  await expect(page.getByLabel('Count')).toHaveText('10')
  await expect(note).toHaveText('order 1')
})

test('a file in UTF-16 opens, and one that is cut short changes nothing', async ({
  page,
}, info) => {
  const panel = await openInspector(page, '?rows=3')
  await saveNote(page, 'Zürich ✈')
  const file = info.outputPath('bug.json')
  await exportFile(page, file)
  const text = readFileSync(file, 'utf8')
  await saveNote(page, 'later')

  writeFileSync(file, text.slice(0, -20))
  await importFile(page, file)
  await expect(panel.getByRole('alert')).toContainText('bug.json was not imported: it is damaged')
  await expect(page.getByLabel('Saved note')).toHaveText('later')

  writeFileSync(file, Buffer.from(text.replaceAll('\n', '\r\n'), 'utf16le').swap16())
  await importFile(page, file)
  await expect(page.getByLabel('Saved note')).toHaveText('Zürich ✈')
  await expect(panel.getByRole('alert')).toHaveCount(0)
})

test('it works by keyboard alone', async ({ page }) => {
  await page.goto('/')
  await saveNote(page, 'first')
  const launcher = page.getByRole('button', { name: 'Open the Inspector' })
  await launcher.press('Enter')
  await expect(page.getByRole('tab', { name: 'Collections' })).toBeFocused()
  await page.keyboard.press('ArrowLeft')
  await expect(page.getByRole('tab', { name: 'Commits', selected: true })).toBeFocused()

  await saveNote(page, 'second')
  await saveNote(page, 'third')
  const commits = page.getByRole('grid', { name: 'Commits' })
  // The first was made before the panel was opened.
  await expect(rowsOf(commits)).toHaveCount(3)
  await commits.press('ArrowDown')
  await page.keyboard.press('Enter')
  await expect(page.getByLabel('Saved note')).toHaveText('second')

  await page.getByRole('separator').press('ArrowUp')
  await expect(page.getByRole('region')).toHaveCSS('height', '490px')
  await page.keyboard.press('Escape')
  await expect(launcher).toBeFocused()
  await expect(page.getByLabel('Saved note')).toHaveText('third')
})
