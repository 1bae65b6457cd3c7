import { test as base, expect, type Locator, type Page } from '@playwright/test'

/** Fails a test whose page throws or logs an error. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await run(page)
    expect(errors).toEqual([])
  },
})

export async function openInspector(page: Page, query = ''): Promise<Locator> {
  await page.goto(`/${query}`)
  await page.getByRole('button', { name: 'Open the Inspector' }).click()
  return page.getByRole('region', { name: 'Segstore Inspector' })
}

export async function saveNote(page: Page, note: string): Promise<void> {
  await page.getByLabel('New note').click({ clickCount: 3 })
  await page.keyboard.type(note)
  await page.getByRole('button', { name: 'Save' }).click()
}

export const rowsOf = (panel: Locator): Locator => panel.getByRole('rowgroup').getByRole('row')

export async function exportFile(page: Page, path: string): Promise<void> {
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Export' }).click()
  await (await download).saveAs(path)
}

export async function importFile(page: Page, path: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Import' }).click()
  await (await chooser).setFiles(path)
}
