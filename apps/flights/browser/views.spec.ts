import { expect } from '@playwright/test'
import { commas, delayOf, idOf, minutes, test } from './board'
import { realFlights } from './real'

const flights = await realFlights(0, 100_000)
const late = flights.filter((f) => f.delay > 15)
const lastLate = late[late.length - 1]

test.beforeEach(({ app }) => app.open())

test('opens on 100,000 real flights, filtered, reversed and taken', async ({ app }) => {
  await expect(app.late.count).toHaveText(commas(late.length))
  await expect(app.late.rows.first()).toContainText(`${late[0].origin} → ${late[0].destination}`)
  await expect(idOf(app.newest.rows.first())).toHaveText('100000')
  await expect(app.latest.count).toHaveText('50')
  await expect(idOf(app.latest.rows.first())).toHaveText(String(lastLate.id))
})

test('filters by airport and delay, and shows the chains', async ({ app }) => {
  await app.choose('From airport', 'ORD')
  await app.choose('Late by more than', '60')
  await app.choose('Latest delays', '5')

  const matching = flights.filter((f) => f.origin === 'ORD' && f.delay > 60)
  const latest = matching.slice(-5).reverse()
  await expect(app.late.count).toHaveText(commas(matching.length))
  await expect(app.late.chain).toContainText('over60 }).rows')
  await expect(app.latest.chain).toContainText('takenMut(5)')
  await expect(delayOf(app.latest.rows)).toHaveText(latest.map((f) => minutes(f.delay)))
  await expect(app.newest.count).toHaveText(
    commas(flights.filter((f) => f.origin === 'ORD').length),
  )
  await expect(app.log.first()).toContainText('Load')
})

test('says so when no flight matches', async ({ app }) => {
  await app.choose('From airport', 'ABE')
  await app.choose('Late by more than', '480')
  await expect(app.late.root).toContainText('No flight from ABE is more than 480 minutes late.')
  await expect(app.late.delayAll).toBeDisabled()
})

test('delays a view in one commit, which every pane and the log follow', async ({ app }) => {
  await app.latest.delayAll.dblclick()

  const delay = lastLate.delay + 15
  await app.late.grid.press('End')
  for (let id = 100_000; id > lastLate.id; id--) await app.newest.grid.press('ArrowDown')
  for (const pane of [app.late, app.newest, app.latest]) {
    await expect(delayOf(pane.row(lastLate.id))).toHaveText(minutes(delay))
  }
  const entry = app.log.first()
  await expect(entry).toContainText('Delay 50 flights')
  await expect(entry.getByRole('code')).toHaveText(Array(3).fill(/^replace \/flights\/\d+\/delay/))
  await expect(entry).toContainText('Show 47 more patches')
  await expect(entry).toContainText(/\d ms$/)

  await app.late.grid.press('Home')
  await expect(delayOf(app.late.rows.first())).toHaveText(minutes(late[0].delay))
})

test('brings flights into the late view by delaying all of them', async ({ app }) => {
  await app.newest.delayAll.click()
  await expect(app.late.count).toHaveText(commas(flights.filter((f) => f.delay > 0).length))

  const entry = app.log.first()
  await expect(entry).toContainText('Delay 100,000 flights')
  await expect(entry.getByRole('code')).toHaveCount(0)
  await entry.getByRole('button', { name: 'Show patches' }).click()
  await expect(entry).toContainText('1–20 of 100,000')
})

test('pages through the patches of the oldest load, by keyboard', async ({ app, page }) => {
  await app.newest.delayAll.click()
  await expect(app.log).toHaveCount(6)
  const entry = app.log.last()
  const added = (from: number) =>
    flights.slice(from, from + 20).map((f) => `add /flights/${f.id - 1} ${JSON.stringify(f)}`)
  await expect(entry.locator('.origin')).toHaveText('load')
  await entry.getByRole('button', { name: 'Show patches' }).press('Enter')
  await expect(entry.getByRole('code')).toHaveText(added(0))

  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await expect(entry).toContainText('21–40 of 20,001')
  await expect(entry.getByRole('code')).toHaveText(added(20))
  for (const key of ['Shift+Tab', 'Enter', 'Enter']) await page.keyboard.press(key)
  await expect(entry.getByRole('code')).toHaveText(added(0))
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key)
  await expect(entry.getByRole('code')).toHaveCount(0)
})

test('edits a row in place, and it joins the other panes', async ({ app, page }) => {
  await delayOf(app.newest.row(100_000)).click()
  await page.getByLabel('Delay in minutes').fill('240')
  await page.keyboard.press('Enter')

  await expect(app.late.count).toHaveText(commas(late.length + 1))
  await expect(idOf(app.latest.rows.first())).toHaveText('100000')
  await expect(delayOf(app.latest.rows.first())).toHaveText('+240 min')
  await expect(app.log.first().getByRole('code')).toHaveText(['replace /flights/99999/delay 240'])
})

test('saves nothing on Escape, and says why it saves no bad delay', async ({ app, page }) => {
  const delay = delayOf(app.late.rows.first())
  await delay.dblclick()
  await expect(app.editor).toHaveValue(String(late[0].delay))
  for (const text of ['', '1.5', '1000000']) {
    while (await app.editor.inputValue()) await page.keyboard.press('Backspace')
    await page.keyboard.type(`${text}\n`)
    await expect(app.editor).toBeFocused()
  }
  await app.search.click()
  await expect(page.getByRole('alert')).toContainText(
    `“1000000” was not saved for flight ${late[0].id}`,
  )
  await expect(page.getByRole('alert')).toBeInViewport()
  await expect(app.search).toBeFocused()
  await app.button('Dismiss').click()

  await delay.click()
  await page.keyboard.type('90')
  await page.keyboard.press('Escape')
  await expect(delay).toHaveText(minutes(late[0].delay))
  await expect(app.log.first()).toContainText('Load')
  await expect(page.getByRole('alert')).toBeHidden()
})

test('removes one flight by a double click, from every pane, and the board fills up again', async ({
  app,
}) => {
  await app.latest.row(lastLate.id).getByTitle('Remove flight').dblclick({ delay: 50 })

  await expect(app.newest.count).toHaveText('99,999')
  await expect(app.newest.row(lastLate.id)).toHaveCount(0)
  await expect(app.late.count).toHaveText(commas(late.length - 1))
  await expect(app.latest.count).toHaveText('50')
  await expect(idOf(app.latest.rows.first())).toHaveText(String(late[late.length - 2].id))
  await expect(app.log.first().getByRole('code')).toHaveText([`remove /flights/${lastLate.id - 1}`])
})

test('moves, edits and removes by keyboard alone', async ({ app, page }) => {
  await app.newest.delayAll.focus()
  for (const key of ['Tab', 'End', 'ArrowUp']) await page.keyboard.press(key)
  await expect(idOf(app.newest.selected)).toHaveText('2')

  for (const key of ['Enter', '7', '7', 'Enter']) await page.keyboard.press(key)
  await expect(delayOf(app.late.row(2))).toHaveText('+77 min')
  await expect(app.newest.grid).toBeFocused()

  // The second press is the repeat of a key that is held.
  await page.keyboard.down('Delete')
  await page.keyboard.press('Delete')
  await expect(app.log.first()).toContainText('Remove flight 2')
  await expect(idOf(app.newest.selected)).toHaveText('1')

  for (const key of ['Home', 'PageDown', 'PageUp', 'ArrowDown']) await page.keyboard.press(key)
  await expect(idOf(app.newest.selected)).toHaveText('99999')
})

test('keeps its footer to two lines on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 })
  const credit = page.getByRole('contentinfo').getByRole('paragraph')
  await expect(credit).toContainText('Bureau of Transportation Statistics')
  const line = (await credit.getByRole('link').boundingBox())!.height
  expect((await credit.boundingBox())!.height).toBeCloseTo(2 * line, 0)
})

test('fits every width, with the longest delay and no sideways scrolling', async ({
  app,
  page,
}) => {
  await app.setDelay(100_000, 99_999)
  for (const width of [360, 390, 860, 1000, 1260, 1280, 1366, 1440]) {
    await page.setViewportSize({ width, height: 740 })
    for (const pane of [app.late, app.newest, app.latest]) {
      await pane.root.scrollIntoViewIfNeeded()
      const row = pane.rows.first()
      for (const part of [pane.delayAll, idOf(row), row.getByTitle('Remove flight')]) {
        await expect(part).toBeInViewport({ ratio: 0.99 })
      }
      await expect(pane.root.locator('.head .miles')).toBeVisible({ visible: width > 390 })
      const overflowing = await row
        .getByRole('gridcell')
        .evaluateAll(
          (cells) =>
            cells.filter(
              (cell) =>
                cell.clientWidth && cell.scrollWidth > cell.clientWidth && !cell.matches('.route'),
            ).length,
        )
      expect(overflowing, `cells that overflow at ${width} px`).toBe(0)
      // As an overlay scrollbar does, this one takes no room.
      await pane.grid.evaluate((list) => (list.style.scrollbarWidth = 'none'))
      const list = (await pane.grid.boundingBox())!
      const remove = (await row.getByTitle('Remove flight').boundingBox())!
      expect(list.x + list.width - remove.x - remove.width).toBeGreaterThanOrEqual(21)
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  }
})
