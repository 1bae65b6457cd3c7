import { expect } from '@playwright/test'
import { commas, delayOf, idOf, middleOf, minutes, slowClick, test } from './board'
import { realFlights } from './real'

test.beforeEach(async ({ app, page }) => {
  await page.clock.install()
  await app.open()
  await page.clock.pauseAt(Date.now() + 60_000)
})

test('plays the next real flights, a commit per tick, until it is paused', async ({
  app,
  page,
}) => {
  await app.choose('Speed', '1000')
  await app.button('Play feed').click()
  await page.clock.runFor(1000)

  const flights = await realFlights(0, 101_000)
  await expect(app.newest.count).toHaveText('101,000')
  await expect(app.late.count).toHaveText(commas(flights.filter((f) => f.delay > 15).length))
  await expect(delayOf(app.newest.row(101_000))).toHaveText(minutes(flights[100_999].delay))
  await expect(app.log.filter({ hasText: '100 arrivals' })).toHaveCount(10)

  await app.button('Pause feed').click()
  await page.clock.runFor(1000)
  await app.choose('Speed', '1')
  await app.button('Play feed').click()
  await page.clock.runFor(1000)
  await expect(app.newest.count).toHaveText('101,001')
})

test('edits the flight that was pressed, at the top and in the middle, and logs that', async ({
  app,
  page,
}) => {
  await app.button('Play feed').click()
  for (const [scrollTop, typed] of [
    [0, 45],
    [44 * 50_000, 46],
  ]) {
    await app.newest.grid.evaluate((list, top) => list.scrollTo(0, top), scrollTop)
    if (scrollTop) await expect(idOf(app.newest.rows.first())).toHaveText(/^50\d{3}$/)
    const id = Number(await idOf(app.newest.rows.nth(2)).textContent())
    const delay = delayOf(app.newest.row(id))
    const [x, y] = await middleOf(delay)
    if (scrollTop) await page.clock.runFor(1000)
    await slowClick(page, x, y, () => page.clock.runFor(300))
    await expect(app.editor).toHaveAccessibleName(`Delay in minutes of flight ${id}`)
    for (const key of ['9', 'Backspace', ...String(typed), 'Enter']) {
      await page.clock.runFor(500)
      await page.keyboard.press(key)
    }
    await expect(delay).toHaveText(minutes(typed))
    await expect(idOf(app.newest.selected)).toHaveText(String(id))
    expect(Math.abs((await middleOf(delay))[1] - y)).toBeLessThanOrEqual(1)
  }

  await page.clock.runFor(2500)
  await expect(app.log.filter({ hasText: '1 arrival' })).toHaveCount(20)
  await page.getByLabel('Only my changes').check()
  await expect(app.log.getByRole('code')).toHaveText([
    /delay 46$/,
    'replace /flights/99997/delay 45',
  ])
})

test('keeps the selected flight in sight, and edits it even once it has left the view', async ({
  app,
  page,
}) => {
  await app.choose('Speed', '1000')
  await app.button('Play feed').click()
  await app.newest.grid.press('ArrowDown')
  await page.clock.runFor(500)
  await expect(app.newest.count).toHaveText('100,500')
  await expect(idOf(app.newest.selected)).toHaveText('99999')
  await page.keyboard.press('Enter')
  await expect(app.editor).toHaveAccessibleName('Delay in minutes of flight 99999')
  await page.keyboard.press('Escape')

  const id = Number(await idOf(app.latest.rows.first()).textContent())
  await idOf(app.latest.row(id)).click()
  await page.keyboard.press('Enter')
  await page.keyboard.type('32')
  await page.clock.runFor(1500)
  await expect(app.latest.row(id)).toHaveCount(0)
  await page.keyboard.type('1\n')
  await expect(app.log.first()).toContainText(`replace /flights/${id - 1}/delay 321`)

  // Delete takes no other flight in the place of one that has left.
  await page.clock.runFor(1000)
  await page.keyboard.press('Delete')
  await expect(app.newest.count).toHaveText('103,000')
})

test('stays out of history, and does not bring a removed flight back', async ({ app, page }) => {
  await app.newest.grid.press('Delete')
  await app.button('Play feed').click()
  await page.clock.runFor(200)
  const ids = app.newest.rows.locator(':scope > :first-child')
  await expect(ids).toContainText(['100002', '100001', '99999'])
  await expect(app.newest.row(100_000)).toHaveCount(0)

  await app.button('Undo').click()
  await expect(ids).toContainText(['100002', '100001', '100000', '99999'])
  await expect(app.button('Undo')).toBeDisabled()
})
