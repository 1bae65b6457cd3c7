import { expect, type Page } from '@playwright/test'
import type { Flight } from '../src/data/flights'
import { commas, delayOf, idOf, middleOf, minutes, test, type Board } from './board'
import { realBars, realFlights, touching } from './real'

const withArrivals = await realFlights(0, 102_000)
const flights = withArrivals.slice(0, 100_000)

const edges = (start: number, width: number, bins: number) =>
  Array.from({ length: bins + 1 }, (_, i) =>
    i === 0 ? -Infinity : i === bins ? Infinity : start + i * width,
  )

const charts = {
  Delay: { edges: edges(-40, 10, 20), of: (f: Flight) => f.delay },
  Distance: { edges: edges(0, 200, 13), of: (f: Flight) => f.distance },
  Hour: { edges: edges(0, 1, 24), of: (f: Flight) => new Date(f.date).getUTCHours() },
}
type Name = keyof typeof charts
/** In minutes, miles and hours: at least the first, and below the second. */
type Ranges = Partial<Record<Name, [number, number]>>
const names = Object.keys(charts) as Name[]

const inside = (list: Flight[], ranges: Ranges) =>
  list.filter((f) =>
    names.every((name) => {
      const [from, to] = ranges[name] ?? [-Infinity, Infinity]
      return charts[name].of(f) >= from && charts[name].of(f) < to
    }),
  )

const chart = (page: Page, name: Name) => page.getByRole('group', { name, exact: true })
const slider = (page: Page, name: string) => page.getByRole('slider', { name })

/** Drags between two places, which are counted in bins from the chart's left. */
async function drag(page: Page, name: Name, from: number, to: number, { release = true } = {}) {
  const { x, y, width, height } = (await chart(page, name).locator('.plot').boundingBox())!
  const xOf = (place: number) => x + (place / (charts[name].edges.length - 1)) * width
  await page.mouse.move(xOf(from), y + height / 2)
  await page.mouse.down()
  await page.mouse.move(xOf(to), y + height / 2, { steps: 4 })
  if (release) await page.mouse.up()
}

/** Expects every bar, pane and total to be that of these ranges and this airport, among what a search leaves. */
async function shows(app: Board, ranges: Ranges, searched = flights, origin?: string) {
  const found = searched.filter((f) => !origin || f.origin === origin)
  const chosen = inside(found, ranges)
  const late = chosen.filter((f) => f.delay > 15)
  const delays = late.map((f) => f.delay)
  const mean = Math.round(delays.reduce((a, b) => a + b, 0) / late.length)
  await expect(app.totals).toHaveText([
    commas(chosen.length),
    commas(late.length),
    ...[mean, Math.max(...delays)].map((n) => (late.length > 0 ? `${commas(n)} min` : '–')),
  ])
  await expect(app.newest.count).toHaveText(commas(chosen.length))
  await expect(app.late.count).toHaveText(commas(late.length))
  await expect(app.latest.count).toHaveText(String(Math.min(50, late.length)))
  await app.newest.startsWith(chosen.toReversed())
  await app.late.startsWith(late)
  await app.latest.startsWith(late.toReversed())
  await expect(app.bars).toHaveText(realBars(inside(searched, ranges)).map((bar) => bar.text))
  for (const name of names) {
    const { edges, of } = charts[name]
    const values = inside(found, { ...ranges, [name]: undefined }).map(of)
    const counts = edges
      .slice(1)
      .map((to, i) => values.filter((n) => n >= edges[i] && n < to).length)
    const bars = chart(app.page, name).getByRole('img')
    const shown = await bars.evaluateAll((bars) => bars.map((bar) => bar.getAttribute('title')!))
    expect(shown.map((title) => title.split(': ')[1].split(' ')[0])).toEqual(counts.map(commas))
  }
}

test.beforeEach(async ({ app, page }) => {
  await page.clock.install()
  await app.open()
})

test('filters the other charts and the panes while a brush is drawn', async ({ app, page }) => {
  await shows(app, {})
  await drag(page, 'Delay', 5.5, 9.5, { release: false })
  await shows(app, { Delay: [10, 60] })
  await page.mouse.up()
  await expect(chart(page, 'Delay')).toContainText('+10 to +60 min')

  await drag(page, 'Hour', 17.5, 6.5)
  await drag(page, 'Distance', 5.5, 14)
  await shows(app, { Delay: [10, 60], Hour: [6, 18], Distance: [1000, Infinity] })
  await expect(chart(page, 'Distance')).toContainText('1,000 miles or more')

  await app.button('Clear delay').click()
  await shows(app, { Hour: [6, 18], Distance: [1000, Infinity] })
  await expect(app.button('Clear delay')).toBeDisabled()
})

test('chooses a bar by a click, and moves and resizes a brush', async ({ app, page }) => {
  await drag(page, 'Hour', 8.5, 8.5)
  await shows(app, { Hour: [8, 9] })
  await drag(page, 'Hour', 9, 12)
  await shows(app, { Hour: [8, 12] })
  await drag(page, 'Hour', 10, 24)
  await shows(app, { Hour: [20, 24] })
  await drag(page, 'Hour', 20, 24)
  await shows(app, { Hour: [23, 24] })
  await drag(page, 'Hour', 23, 0)
  await shows(app, {})
  await expect(app.button('Clear hour')).toBeDisabled()
})

test('sets, moves and clears a brush by keyboard alone', async ({ app, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const [from, to] = [slider(page, 'Delay from'), slider(page, 'Delay to')]
  await page.getByRole('combobox', { name: 'Latest delays' }).focus()
  await press('Tab', 'Tab')
  await expect(from).toBeFocused()
  await expect(from).toHaveAttribute('aria-valuetext', 'No limit')
  const outline = await from.evaluate(
    (e) => getComputedStyle(e.parentElement!, '::after').outlineStyle,
  )
  expect(outline).toBe('solid')

  await press('ArrowRight', 'ArrowRight', 'ArrowUp')
  await expect(from).toHaveAttribute('aria-valuetext', '-10 min')
  await shows(app, { Delay: [-10, Infinity] })

  // An end stops a bin short of the other.
  await press('Tab', 'Home')
  await expect(to).toHaveAttribute('aria-valuetext', '0 min')
  await shows(app, { Delay: [-10, 0] })
  await expect(app.late.root).toContainText('No flight inside the brushes is more than 15 minutes')

  await press('ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight')
  await shows(app, { Delay: [10, 30] })
  await press('Escape')
  await shows(app, {})
  await expect(to).toBeFocused()
})

test('combines with the search, the airport, the least delay and a sort', async ({ app, page }) => {
  const ranges: Ranges = { Hour: [15, 21] }
  await drag(page, 'Hour', 15.5, 20.5)
  await app.search.fill('boston')
  const found = touching(flights, /\bboston/i)
  await shows(app, ranges, found)
  await app.choose('From airport', 'ORD')
  await shows(app, ranges, found, 'ORD')
  await app.choose('From airport', '')
  await app.search.clear()

  for (const least of [0, 30, 60, 120, 240, 480, 15]) {
    await app.choose('Late by more than', String(least))
    const late = inside(flights, ranges).filter((f) => f.delay > least)
    await expect(app.late.count).toHaveText(commas(late.length))
    await app.late.startsWith(late)
  }

  await app.newest.sortBy('Miles')
  await drag(page, 'Distance', 3.5, 4.5)
  const sorted = inside(flights, { ...ranges, Distance: [600, 1000] })
    .reverse()
    .sort((a, b) => a.distance - b.distance)
  await app.newest.startsWith(sorted)
  await app.newest.grid.press('End')
  await expect(idOf(app.newest.selected)).toHaveText(String(sorted.at(-1)!.id))
})

test('agrees everywhere as the airport, the search and the brushes come and go', async ({
  app,
  page,
}) => {
  const searched = touching(flights, /\bnew york/i)
  const ranges: Ranges = { Delay: [-10, 70], Distance: [600, 1200], Hour: [7, 19] }
  await app.choose('From airport', 'ORD')
  await shows(app, {}, flights, 'ORD')
  await drag(page, 'Delay', 3.5, 10.5)
  await app.search.fill('new york')
  await shows(app, { Delay: ranges.Delay }, searched, 'ORD')
  await drag(page, 'Distance', 3.5, 5.5)
  await drag(page, 'Hour', 7.5, 18.5)
  await shows(app, ranges, searched, 'ORD')

  await app.bars.filter({ hasText: 'LGA' }).click()
  await shows(app, ranges, searched, 'LGA')
  await app.search.fill('no such place')
  await shows(app, ranges, [], 'LGA')
  await expect(page.getByText('No flights to chart')).toBeVisible()
  await expect(page.getByRole('combobox', { name: 'From airport' })).toHaveValue('LGA')
  await app.search.clear()
  await shows(app, ranges, flights, 'LGA')
  await app.choose('From airport', '')
  await shows(app, ranges)
})

test('finds a route that has its first flight only after the search', async ({ app }) => {
  const routeOf = (f: Flight) => `${f.origin} → ${f.destination}`
  const counts = new Map<string, number>()
  for (const route of flights.map(routeOf)) counts.set(route, (counts.get(route) ?? 0) + 1)
  const only = flights.find((f) => counts.get(routeOf(f)) === 1)!
  await app.search.fill(routeOf(only))
  await app.newest.row(only.id).getByTitle('Remove flight').click()
  await app.search.clear()
  await app.search.fill(routeOf(only))
  await shows(app, {}, [])

  await app.button('Undo').click()
  await shows(app, {}, [only])
})

test('takes a pane back to its top on a new brush, however little it is scrolled', async ({
  app,
  page,
}) => {
  const scrollTop = () => app.newest.grid.evaluate((list) => list.scrollTop)
  for (const [pixels, bin] of [
    [20, 8.5],
    [4400, 14.5],
  ]) {
    await app.newest.grid.evaluate((list, pixels) => list.scrollTo(0, pixels), pixels)
    expect(await scrollTop()).toBe(pixels)
    await drag(page, 'Hour', bin, bin + 2)
    await expect.poll(scrollTop).toBe(0)
  }
})

test('takes in the feed in the middle of a drag', async ({ app, page }) => {
  await page.clock.pauseAt(Date.now() + 60_000)
  await app.choose('Speed', '1000')
  await app.button('Play feed').click()
  await drag(page, 'Distance', 1.5, 4.5, { release: false })
  await page.clock.runFor(1000)
  await expect(page.getByRole('term').first()).toHaveText('Flights, of 101,000')
  await shows(app, { Distance: [200, 1000] }, withArrivals.slice(0, 101_000))

  await page.mouse.move(0, 0)
  await page.clock.runFor(1000)
  await page.mouse.up()
  await expect(page.getByRole('term').first()).toHaveText('Flights, of 102,000')
  await shows(app, { Distance: [0, 400] }, withArrivals)
})

test('edits through a brushed pane, and undoes that', async ({ app, page }) => {
  const ranges: Ranges = { Delay: [20, 50], Hour: [6, 12] }
  await drag(page, 'Delay', 6.5, 8.5)
  await drag(page, 'Hour', 6.5, 11.5)
  const chosen = new Set(inside(flights, ranges))
  await app.newest.delayAll.click()
  await expect(app.log.first()).toContainText(`Delay ${commas(chosen.size)} flights`)
  const delayed = flights.map((f) => (chosen.has(f) ? { ...f, delay: f.delay + 15 } : f))
  await shows(app, ranges, delayed)

  const [top, next] = inside(delayed, ranges).reverse()
  await app.setDelay(top.id, 500)
  await shows(app, ranges, delayed.with(top.id - 1, { ...top, delay: 500 }))
  await expect(idOf(app.newest.selected)).toHaveText(String(next.id))

  await page.keyboard.press('Control+z')
  await expect(delayOf(app.newest.row(top.id))).toHaveText(minutes(top.delay))
  await page.keyboard.press('Control+z')
  await shows(app, ranges)
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 900 }, hasTouch: true })

  test('scrolls by a swipe up, draws by one sideways, and chooses a bar by a tap', async ({
    app,
    context,
    page,
  }) => {
    const cdp = await context.newCDPSession(page)
    async function swipe(dx: number, dy: number) {
      const [x, y] = await middleOf(chart(page, 'Hour').getByRole('img').nth(6))
      for (let step = 0; step <= 20; step++) {
        const touchPoints = [{ x: x + (dx * step) / 20, y: y + (dy * step) / 20 }]
        await cdp.send('Input.dispatchTouchEvent', {
          type: step ? 'touchMove' : 'touchStart',
          touchPoints,
        })
      }
      // The finger rests before it lifts, or the page would fling on.
      await page.waitForTimeout(200)
      await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
    }
    await swipe(25, -120)
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(50)
    await expect(app.button('Clear hour')).toBeDisabled()
    await swipe(5 * (await chart(page, 'Hour').getByRole('img').first().boundingBox())!.width, 8)
    await expect(chart(page, 'Hour')).toContainText('06:00 to 12:00')
    await app.button('Clear hour').tap()

    await chart(page, 'Distance')
      .getByRole('img', { name: /^400 to 600 miles/ })
      .tap()
    await shows(app, { Distance: [400, 600] })
  })
})
