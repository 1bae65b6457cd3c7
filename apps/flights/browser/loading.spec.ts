import { expect } from '@playwright/test'
import { commas, delayOf, idOf, minutes, test } from './board'
import { nameOf, realBars, realFlights, touching } from './real'

for (const file of ['*.parquet', '*.csv', 'parquet.worker*']) {
  test(`reports a failure to fetch ${file}, and loads on a retry`, async ({
    app,
    context,
    page,
  }) => {
    await context.route(`**/${file}`, (route) => route.fulfill({ status: 503 }))
    await page.goto('/')
    await expect(page.getByRole('alert')).toContainText('The flights could not be loaded')
    await expect(app.newest.root).toContainText('No flights')

    await context.unrouteAll()
    await app.button('Try again').click()
    await expect(app.newest.count).toHaveText('100,000')
    await expect(page.getByRole('alert')).toBeHidden()
  })
}

test('refuses a column whose download is empty', async ({ app, context, page }) => {
  // The first column begins after the file's four-byte signature.
  await context.route('**/*.parquet', (route) =>
    route.request().headers().range?.startsWith('bytes=4-')
      ? route.fulfill({ status: 206, body: '' })
      : route.continue(),
  )
  await page.goto('/')
  await expect(page.getByRole('alert')).toContainText('the download was incomplete')
  await expect(app.newest.root).toContainText('No flights')
})

test('says so while a data file hangs, and asks for it again', async ({ app, context, page }) => {
  await page.clock.install()
  await context.route('**/*.{csv,parquet}', () => {})
  await page.goto('/')
  for (const stillHanging of ['**/*.parquet', undefined]) {
    await expect(async () => {
      await page.clock.runFor(5000)
      expect(await page.getByRole('alert').allInnerTexts()).toEqual([
        expect.stringContaining('taking long'),
      ])
    }).toPass()
    await context.unrouteAll()
    if (stillHanging) await context.route(stillHanging, () => {})
    await app.button('Try again').click()
  }
  await expect(app.newest.count).toHaveText('100,000')
  await expect(page.getByRole('alert')).toBeHidden()
})

test('loads a million past a failure, and scrolls, sorts, searches, charts and edits them under the feed', async ({
  app,
  context,
  page,
}) => {
  const flights = await realFlights(0, 1_001_000)
  const millionth = flights[999_999]
  await page.clock.install()
  await app.open()
  await context.route('**/*.parquet', (route) => route.abort())
  await app.button('Load 1,000,000 flights').press('Enter')
  await expect(page.getByRole('alert')).toBeVisible()
  await expect(app.button('Load 1,000,000 flights')).toBeFocused()
  await context.unrouteAll()
  await app.button('Try again').click()
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(page.getByRole('main')).toBeFocused()
  await expect(app.newest.count).toHaveText('1,000,000')

  await expect(idOf(app.newest.rows.first())).toHaveText('1000000')
  await expect(delayOf(app.newest.rows.first())).toHaveText(minutes(millionth.delay))

  // The wheel moves by rows, however small the scrollbar's scale.
  await app.newest.grid.hover()
  await page.mouse.wheel(0, 132)
  await expect(idOf(app.newest.rows.first())).toHaveText('999997')

  await app.newest.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight))
  await expect(app.newest.row(1)).toBeInViewport({ ratio: 0.95 })
  await expect(app.newest.rows.last()).toHaveAttribute('aria-rowindex', '1000001')
  expect(await app.newest.rows.count()).toBeLessThan(30)

  await app.newest.grid.press('Home')
  await expect(idOf(app.newest.selected)).toHaveText('1000000')
  await app.newest.grid.press('End')
  await app.newest.grid.press('ArrowUp')
  await expect(idOf(app.newest.selected)).toHaveText('2')
  await expect(app.newest.selected).toContainText(nameOf(flights[1].origin))

  await app.newest.sortBy('Delay')
  await app.newest.sortBy('Delay')
  await app.search.pressSequentially('tulsa')
  await app.bars.first().click()
  const [{ code }] = realBars(touching(flights.slice(0, 1_000_000), /\btulsa/i))

  await app.choose('Speed', '1000')
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000))
  await app.button('Play feed').click()
  await page.clock.runFor(1000)
  await app.button('Pause feed').click()
  await page.clock.resume()

  const searched = touching(flights, /\btulsa/i)
  const found = searched
    .filter((f) => f.origin === code)
    .reverse()
    .sort((a, b) => b.delay - a.delay)
  const lateCount = () => commas(found.filter((f) => f.delay > 15).length)
  await expect(app.newest.count).toHaveText(commas(found.length))
  await app.newest.startsWith(found)
  await expect(app.late.count).toHaveText(lateCount())
  await expect(app.bars).toHaveText(realBars(searched).map((bar) => bar.text))

  await app.newest.delayAll.click()
  for (const flight of found) flight.delay += 15
  await expect(delayOf(app.newest.rows.first())).toHaveText(minutes(found[0].delay))
  await expect(app.late.count).toHaveText(lateCount())
  await expect(app.bars).toHaveText(realBars(searched).map((bar) => bar.text))

  await delayOf(app.newest.rows.first()).click()
  await page.getByLabel('Delay in minutes').fill('-500')
  await page.keyboard.press('Enter')
  await expect(idOf(app.newest.rows.last())).toHaveText(String(found[0].id))
  await app.search.clear()
  await app.choose('From airport', '')
  await expect(app.newest.count).toHaveText('1,001,000')
})
