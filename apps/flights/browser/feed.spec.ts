import { expect } from '@playwright/test'
import { commas, delayOf, idOf, minutes, test } from './board'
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

test('keeps the edited row in sight, and its commit in a bounded log', async ({ app, page }) => {
  await app.button('Play feed').click()
  await delayOf(app.newest.row(100_000)).click()
  await page.clock.runFor(5000)
  await expect(app.newest.count).toHaveText('100,050')

  await page.getByLabel('Delay in minutes').fill('45')
  await page.keyboard.press('Enter')
  await expect(idOf(app.newest.selected)).toHaveText('100000')
  await expect(app.newest.selected).toHaveAttribute('aria-rowindex', '52')

  await page.clock.runFor(5000)
  await expect(app.newest.count).toHaveText('100,100')
  await expect(app.log.filter({ hasText: '1 arrival' })).toHaveCount(20)
  await page.getByLabel('Only my changes').check()
  await expect(app.log.getByRole('code')).toHaveText(['replace /flights/99999/delay 45'])
})

test('keeps the selection on a flight that arrivals push out of sight', async ({ app, page }) => {
  await app.choose('Speed', '1000')
  await app.button('Play feed').click()
  await idOf(app.newest.row(99_999)).click()
  await page.clock.runFor(1000)
  await expect(idOf(app.newest.rows.first())).toHaveText('101000')
  await expect(app.newest.selected).toHaveCount(0)

  await page.keyboard.press('Delete')
  await expect(idOf(app.newest.selected)).toHaveText('99999')
  await expect(app.newest.count).toHaveText('101,000')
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
