import { expect } from '@playwright/test'
import type { Flight } from '../src/data/flights'
import { commas, delayOf, idOf, minutes, test } from './board'
import { nameOf, realBars, realFlights, touching } from './real'

const flights = await realFlights(0, 100_000)
const late = flights.filter((f) => f.delay > 15)
const newest = [...flights].reverse()

const by = (list: Flight[], key: (f: Flight) => number | string, sign = 1) =>
  [...list].sort((a, b) => sign * (Number(key(a) > key(b)) - Number(key(a) < key(b))))

test.beforeEach(({ app }) => app.open())

test('sorts a pane by each column, from its top, and leaves the others alone', async ({ app }) => {
  const columns: Record<string, (f: Flight) => number | string> = {
    Flight: (f) => f.id,
    Time: (f) => f.date,
    Route: (f) => `${f.origin} ${f.destination}`,
    Miles: (f) => f.distance,
    Delay: (f) => f.delay,
  }
  await app.newest.grid.press('End')
  for (const [name, key] of Object.entries(columns)) {
    await app.newest.sortBy(name)
    await app.newest.startsWith(by(newest, key))
    await expect(app.newest.root.locator('[aria-sort]')).toHaveText([name])
  }
  await app.late.startsWith(late)
})

test('sorts up, down and not at all by keyboard, and shows the step', async ({ app, page }) => {
  const latest = late.slice(-50).reverse()
  const header = app.latest.header('Delay')
  await app.latest.grid.focus()
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await expect(header).toHaveAttribute('aria-sort', 'ascending')
  await app.latest.startsWith(by(latest, (f) => f.delay))

  await page.keyboard.press('Space')
  await expect(header).toHaveAttribute('aria-sort', 'descending')
  await expect(app.latest.chain).toContainText(".takenMut(50).sortedByMut((f) => f.delay, 'desc')")
  await app.latest.startsWith(by(latest, (f) => f.delay, -1))

  await page.keyboard.press('Enter')
  await expect(header).not.toHaveAttribute('aria-sort')
  await app.latest.startsWith(latest)
})

test('searches codes, names and cities as they are typed', async ({ app, page }) => {
  await app.search.pressSequentially('s')
  await expect(app.newest.count).toHaveText(commas(touching(flights, /(?<![\w'])s/i).length))
  await app.search.pressSequentially('fo')
  await expect(app.newest.count).toHaveText(commas(touching(flights, /^SFO/).length))
  await expect(page.getByRole('status')).toHaveText('1 airport matches')

  for (const [text, pattern] of [
    ['O’Hare', /O'Hare/],
    [' new  YORK', /New York/],
  ] as const) {
    await app.search.fill(text)
    await app.newest.startsWith(touching(newest, pattern))
    await app.latest.startsWith(touching(late, pattern).reverse())
    await expect(app.late.count).toHaveText(commas(touching(late, pattern).length))
  }
  await expect(app.newest.chain).toContainText('faceted(flights, facets).rows.reversedMut()')

  await app.search.fill('<b>(nowhere')
  await expect(app.newest.root).toContainText('No flight matches the search')
  await app.search.press('Escape')
  await expect(app.newest.count).toHaveText('100,000')
})

test('searches for a route, one way or both', async ({ app, page }) => {
  const going = (...routes: string[]) =>
    newest.filter((f) => routes.includes(`${f.origin} ${f.destination}`))
  for (const [text, shown, found] of [
    ['SFO LAX', 'SFO ↔ LAX', going('SFO LAX', 'LAX SFO')],
    ['SFO → LAX', 'SFO → LAX', going('SFO LAX')],
    ['lax->sfo', 'LAX → SFO', going('LAX SFO')],
    ['sfo-san', 'SFO ↔ SAN', going('SFO SAN', 'SAN SFO')],
    ['san francisco to LAX', 'SFO → LAX', going('SFO LAX')],
    ['san francisco mccarran', 'SFO ↔ LAS', going('SFO LAS', 'LAS SFO')],
    ['SFO →', 'SFO → anywhere', newest.filter((f) => f.origin === 'SFO')],
    ['> SFO', 'anywhere → SFO', newest.filter((f) => f.destination === 'SFO')],
    ['to LAX', 'anywhere → LAX', newest.filter((f) => f.destination === 'LAX')],
    ['SAN', '1 airport matches', touching(newest, /^SAN /)],
    ['(', '0 airports match', []],
    ['(SFO)', '1 airport matches', touching(newest, /^SFO/)],
  ] as const) {
    await app.search.fill(text)
    await expect(page.getByRole('status')).toHaveText(shown)
    await expect(app.newest.count).toHaveText(commas(found.length))
    await app.newest.startsWith([...found])
  }
})

test('narrows every pane and total by airport and search alike, and the chart by the search', async ({
  app,
  page,
}) => {
  await app.choose('From airport', 'ORD')
  await app.search.fill('boston')
  const found = touching(newest, /\bboston/i).filter((f) => f.origin === 'ORD')
  const delays = found.map((f) => f.delay).filter((delay) => delay > 15)
  const mean = Math.round(delays.reduce((a, b) => a + b) / delays.length)

  await expect(app.totals).toHaveText([
    commas(found.length),
    commas(delays.length),
    `${mean} min`,
    `${Math.max(...delays)} min`,
  ])
  await expect(page.getByRole('term').first()).toHaveText('Flights, of 100,000')
  await app.newest.startsWith(found)
  await app.latest.startsWith(found.filter((f) => f.delay > 15))
  await expect(app.late.count).toHaveText(commas(delays.length))
  const bars = realBars(touching(flights, /\bboston/i))
  await expect(app.bars).toHaveText(bars.map((bar) => bar.text))
})

test('sorts at once, and is right at the end and in the middle of the list', async ({
  app,
  page,
}) => {
  const sorted = by(newest, (f) => f.delay)
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await app.newest.sortBy('Delay')
  await app.newest.startsWith(sorted)
  await page.clock.resume()

  await app.newest.grid.press('End')
  await expect(idOf(app.newest.selected)).toHaveText(String(sorted.at(-1)!.id))
  await app.newest.grid.evaluate((list) => list.scrollTo(0, 44 * 60_000))
  await app.newest.startsWith(sorted.slice(60_000))
})

test('delays each flight of a sorted, searched view once, and follows an edited one', async ({
  app,
  page,
}) => {
  await app.late.sortBy('Delay')
  await app.search.fill('boston')
  const found = by(touching(late, /\bboston/i), (f) => f.delay)
  await app.late.delayAll.click()
  await expect(app.log.first()).toContainText(`Delay ${commas(found.length)} flights`)
  await app.late.startsWith(found)
  await expect(delayOf(app.late.rows.first())).toHaveText(minutes(found[0].delay + 15))

  await delayOf(app.late.rows.first()).click()
  await page.getByLabel('Delay in minutes').fill('5000')
  await page.keyboard.press('Enter')
  await expect(idOf(app.late.selected)).toHaveText(String(found[0].id))
  await expect(app.late.selected).toHaveAttribute('aria-rowindex', String(found.length + 1))
  await expect(delayOf(app.late.selected)).toHaveText('+5,000 min')

  await page.keyboard.press('Control+z')
  await app.late.startsWith(found)
  await expect(idOf(app.late.selected)).toHaveText(String(found[0].id))

  await app.search.clear()
  const others = late.filter((f) => !found.includes(f))
  await app.late.startsWith(by(others, (f) => f.delay))
  await expect(delayOf(app.late.rows.first())).toHaveText('+16 min')
})

test('names both airports of a row, wherever the list is scrolled', async ({ app }) => {
  const names = (f: Flight) => `${nameOf(f.origin)} → ${nameOf(f.destination)}`
  await expect(app.newest.rows.first()).toContainText(names(newest[0]))
  await app.newest.grid.press('End')
  await expect(app.newest.rows.last()).toContainText(names(flights[0]))
})

test('keeps a flight whose airport is not in the list', async ({ app, context }) => {
  const { origin } = newest[0]
  await context.route('**/*.csv', (route) =>
    route.fulfill({ body: `iata,name,city\n${origin},<i>Only</i>,Town` }),
  )
  await app.open()
  await expect(app.newest.row(100_000)).toContainText('<i>Only</i> → Unlisted airport')
})

test('charts mean delays to scale, and filters by click or key', async ({ app, page }) => {
  const bars = realBars(flights)
  await expect(app.bars).toHaveText(bars.map((bar) => bar.text))
  await expect(app.bars.first()).toHaveAccessibleName(new RegExp(nameOf(bars[0].code)))
  const height = async (i: number) => (await app.bars.nth(i).locator('.fill').boundingBox())!.height
  expect((await height(8)) / (await height(0))).toBeCloseTo(bars[8].mean / bars[0].mean, 1)

  const lateFrom = (i: number) => commas(late.filter((f) => f.origin === bars[i].code).length)
  await app.bars.first().click()
  await expect(app.late.count).toHaveText(lateFrom(0))
  await expect(page.getByRole('combobox', { name: 'From airport' })).toHaveValue(bars[0].code)

  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
  await expect(app.late.count).toHaveText(lateFrom(1))
  await expect(page.getByRole('button', { pressed: true })).toHaveText(bars[1].text)
  await page.keyboard.press('Space')
  await expect(app.late.count).toHaveText(commas(late.length))
})

test('draws a negative mean, and its figure, on the other side of zero', async ({ app, page }) => {
  await app.choose('From airport', 'ORD')
  await delayOf(app.late.rows.first()).click()
  await page.getByLabel('Delay in minutes').fill('-99999')
  await page.keyboard.press('Enter')
  await expect(app.bars.last()).toHaveText(/^ORD-\d/)

  const box = async (bar: number, part: string) =>
    (await app.bars.nth(bar).locator(part).boundingBox())!
  const boxes = () =>
    Promise.all([box(0, '.fill'), box(-1, '.fill'), box(-1, '.mean'), box(-1, '.code')])
  let [positive, negative, figure, code] = await boxes()
  expect(negative.y).toBeCloseTo(positive.y + positive.height, 0)
  expect(figure.y).toBeGreaterThanOrEqual(negative.y + negative.height)
  expect(code.y).toBeGreaterThanOrEqual(figure.y + figure.height)

  await page.setViewportSize({ width: 360, height: 740 })
  ;[positive, negative, figure, code] = await boxes()
  expect(negative.x + negative.width).toBeCloseTo(positive.x, 0)
  expect(figure.x + figure.width).toBeLessThanOrEqual(negative.x)
  expect(code.x + code.width).toBeLessThanOrEqual(figure.x)
})
