import { expect } from '@playwright/test'
import { commas, delayOf, idOf, minutes, test, type Board } from './board'
import { realFlights } from './real'

const [last] = await realFlights(99_999, 100_000)

/** Expects each of the file's first flights once, in order at the top, and gives their number. */
async function expectNoGap(tab: Board): Promise<string> {
  const count = await tab.newest.count.innerText()
  const size = Number(count.replaceAll(',', ''))
  const flights = await realFlights(0, size)
  await tab.newest.startsWith(flights.slice(-5).reverse())
  await expect(tab.late.count).toHaveText(commas(flights.filter((f) => f.delay > 15).length))
  return count
}

test('keeps edits and removals over a reload, and needs the file no more', async ({
  app,
  context,
  page,
}) => {
  await app.open()
  await app.setDelay(99_999, 240)
  await app.button('Remove flight 100000').first().click()
  await expect(app.storage).toHaveText('Saved')

  await context.route('**/*.parquet', (route) => route.abort())
  await app.open('99,999')
  await expect(idOf(app.newest.rows.first())).toHaveText('99999')
  await expect(delayOf(app.newest.rows.first())).toHaveText('+240 min')
  await expect(app.log).toHaveText([/Open saved flights storage/])
  await expect(app.button('Undo')).toBeDisabled()
  await expect(page.getByRole('alert')).toBeHidden()
})

test('shows each tab’s edits in the other, and writes or undoes only its own', async ({
  app,
  newTab,
}) => {
  const other = await newTab()
  await app.open()
  await other.open()
  await other.search.fill('LAX')
  await app.setDelay(100_000, 240)
  await other.search.clear()
  await expect(delayOf(other.newest.row(100_000))).toHaveText('+240 min')
  await expect(other.log.first()).toContainText('From another tab')
  await expect(other.button('Undo')).toBeDisabled()

  await other.setDelay(99_999, 300)
  await expect(delayOf(app.newest.row(99_999))).toHaveText('+300 min')
  await app.button('Undo').click()
  await expect(delayOf(other.newest.row(100_000))).toHaveText(minutes(last.delay))
  await expect(delayOf(other.newest.row(99_999))).toHaveText('+300 min')

  await delayOf(app.newest.row(99_999)).click()
  await other.setDelay(99_999, 301)
  await expect(delayOf(app.newest.row(99_999))).toHaveText('+301 min')
  await app.editor.press('Enter')
  await expect(app.editor).toBeHidden()
  await expect(app.button('Undo')).toBeDisabled()

  await app.setDelay(99_998, 5)
  await delayOf(app.newest.row(99_998)).click()
  await expect(delayOf(other.newest.row(99_998))).toHaveText('+5 min')
  await other.newest.row(99_998).getByTitle('Remove flight').click()
  await expect(app.newest.count).toHaveText('99,999')
  await app.page.keyboard.type('7\n')
  await expect(app.page.getByRole('alert')).toContainText('Flight 99998 has been removed')
  await app.button('Undo').click()
  await expect(app.page.getByRole('alert')).toContainText('Nothing to undo')
})

test('adds each flight once when two tabs load, and play the feed, at once', async ({
  app,
  newTab,
}) => {
  const tabs = [app, await newTab()]
  await Promise.all(tabs.map((tab) => tab.open()))
  await tabs[0].choose('Speed', '1000')
  await tabs[1].choose('Speed', '100')
  for (const tab of tabs) await tab.button('Play feed').click()
  for (const tab of tabs) {
    await expect(tab.log.filter({ hasText: 'arrivals' })).toHaveCount(20)
  }
  for (const tab of tabs) await tab.button('Pause feed').click()
  for (const tab of tabs) await expect(tab.storage).toHaveText('Saved')

  await expect(async () => {
    expect(await tabs[0].newest.count.innerText()).toBe(await tabs[1].newest.count.innerText())
  }).toPass()
  const count = await expectNoGap(tabs[0])
  await expectNoGap(tabs[1])
  for (const tab of tabs) await expect(tab.page.getByRole('alert')).toBeHidden()
  await app.open(count)
  await expectNoGap(app)
})

test('reopens on a million flights, shows that it is at work, and undoes past two edits of them all', async ({
  app,
  page,
}) => {
  test.slow()
  await app.open()
  await app.button('Load 1,000,000 flights').click()
  await expect(app.newest.count).toHaveText('1,000,000', { timeout: 90_000 })
  await app.setDelay(1_000_000, 240)
  await expect(app.storage).toHaveText('Saved')

  // A transaction in another tab holds the loading up, however fast the machine.
  const holder = await page.context().newPage()
  await holder.goto('/logo.svg')
  await holder.evaluate(async () => {
    const request = indexedDB.open('segstore:flights')
    await new Promise((resolve) => (request.onsuccess = resolve))
    const head = request.result.transaction('head', 'readwrite').objectStore('head')
    const hold = () => (head.count().onsuccess = hold)
    hold()
  })
  await page.reload()
  await expect(page.getByRole('progressbar', { name: 'Opening saved flights' })).toBeVisible()
  await expect(page.getByText(/^Opening 1,000,000 saved flights: about \d+ s$/)).toBeVisible()
  const bar = page.getByRole('progressbar')
  const filled = () =>
    bar.evaluate((it) => 100 + parseFloat(getComputedStyle(it, '::before').translate))
  await expect.poll(filled).toBeGreaterThan(90)
  expect(await filled()).toBeLessThan(100)
  await expect(app.storage).toHaveText('Loading…')
  await holder.close()

  await expect(app.newest.count).toHaveText('1,000,000')
  await expect(delayOf(app.newest.row(1_000_000))).toHaveText('+240 min')
  await expect(page.getByRole('progressbar')).toBeHidden()
  await expect(app.button('Load 1,000,000 flights')).toBeDisabled()

  // Steps that have left redo take no room in history, however large they were.
  await app.newest.grid.press('Delete')
  const top = delayOf(app.newest.rows.first())
  const [{ delay }] = await realFlights(999_998, 999_999)
  for (let i = 0; i < 2; i++) {
    await app.newest.delayAll.click()
    await expect(top).toHaveText(minutes(delay + 15), { timeout: 90_000 })
    await app.button('Undo').click()
    await expect(top).toHaveText(minutes(delay), { timeout: 90_000 })
  }
  await app.button('Undo').click()
  await expect(top).toHaveText('+240 min')
})

test('starts over in every tab, but only when that is confirmed', async ({ app, newTab }) => {
  const other = await newTab()
  await app.open()
  await app.newest.grid.press('Delete')
  await expect(app.storage).toHaveText('Saved')
  await other.open('99,999')

  await app.button('Start over').click()
  await app.setDelay(99_999, 240)
  await expect(delayOf(other.newest.rows.first())).toHaveText('+240 min')

  await app.startOver()
  for (const tab of [app, other]) {
    await expect(tab.newest.count).toHaveText('100,000')
    await expect(idOf(tab.newest.rows.first())).toHaveText('100000')
    await expect(tab.storage).toHaveText('Saved')
  }
  await other.setDelay(100_000, 300)
  await expect(delayOf(app.newest.rows.first())).toHaveText('+300 min')
})
