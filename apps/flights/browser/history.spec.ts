import { expect, type Page } from '@playwright/test'
import { commas, delayOf, minutes, test } from './board'
import { realFlights } from './real'

const flights = await realFlights(0, 100_000)
const last = flights[99_999]
const lateBy = (min: number) => commas(flights.filter((f) => f.delay > min).length)

async function saveDelay(page: Page, text: string) {
  await page.getByLabel('Delay in minutes').fill(text)
  await page.keyboard.press('Enter')
}

test.beforeEach(({ app }) => app.open())

test('undoes and redoes by button, back to the load and no further', async ({ app, page }) => {
  const delay = delayOf(app.newest.row(100_000))
  await expect(app.button('Undo')).toBeDisabled()
  await delay.click()
  await saveDelay(page, '240')
  await app.newest.grid.press('Delete')
  await app.choose('Late by more than', '60')
  await expect(app.button('Redo')).toBeDisabled()

  await app.button('Undo').press('Enter')
  await expect(delay).toHaveText('+240 min')
  await page.keyboard.press('Enter')
  await expect(delay).toHaveText(minutes(last.delay))
  await expect(app.late.count).toHaveText(lateBy(60))
  await expect(app.button('Undo')).toBeDisabled()
  await expect(app.button('Undo')).toBeFocused()
  await expect(app.log.first()).toContainText(
    `undo localreplace /flights/99999/delay ${last.delay}`,
  )

  await app.button('Redo').click()
  await expect(delay).toHaveText('+240 min')
  await expect(app.log.first()).toContainText('redo local')
  await delay.click()
  await saveDelay(page, '5')
  await expect(app.button('Redo')).toBeDisabled()
})

test('undoes and redoes by the usual keys', async ({ app, page }) => {
  await app.newest.grid.press('Delete')
  for (const [undo, redo] of [
    ['Control+z', 'Control+Shift+Z'],
    ['Meta+z', 'Meta+Shift+z'],
    ['Control+z', 'Control+y'],
  ]) {
    await page.keyboard.press(undo)
    await expect(app.newest.count).toHaveText('100,000')
    await page.keyboard.press(redo)
    await expect(app.newest.count).toHaveText('99,999')
  }
})

test('leaves the keys to a field that is being typed in', async ({ app, page }) => {
  await app.newest.grid.press('Delete')
  await app.search.pressSequentially('s')
  await page.keyboard.press('Control+z')
  await expect(app.search).toHaveValue('')

  await delayOf(app.newest.rows.first()).click()
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Escape')
  await expect(app.newest.count).toHaveText('99,999')
  await expect(app.log.first()).toContainText('Remove flight 100000')
})

test('undoes a delay of every flight as one step', async ({ app }) => {
  await app.newest.delayAll.click()
  await expect(app.late.count).toHaveText(lateBy(0))
  await app.button('Undo').click()
  await expect(app.late.count).toHaveText(lateBy(15))
  await expect(app.button('Undo')).toBeDisabled()

  await app.log.first().getByRole('button', { name: 'Show patches' }).click()
  await expect(app.log.first()).toContainText('1–20 of 100,000')
})
