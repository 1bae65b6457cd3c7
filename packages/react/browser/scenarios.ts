// The virtual list in real browsers. The functions given to `run` run in the page, whose globals are in ../fixture/main.tsx.
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest'
import { buildPage, engines, openTab, serve } from '../../../tooling/browser/engines/index.ts'
import config from '../vite.config.ts'

const ROW = 30
/** The pixels below the header, of the 360 that the list has. */
const ROOM = 300
const HUGE = 10_000_000
/** A point on the fifth row in sight. */
const POINT = [250, 200]
/** A count of rows, and a row to start from. The second list has a scaled bar, and room for a feed. */
const SIZES = [
  [1000, 100],
  [HUGE - 10_000, 7_654_321],
]

const site = await serve(await buildPage(config, `${import.meta.dirname}/../fixture`))
afterAll(site.stop)

describe.each(engines)('%s', (engine, startBrowser) => {
  let browser, run, input
  // The other drivers have no finger that scrolls.
  const itByTouch = it.runIf(engine === 'Chromium')

  beforeAll(async () => void (browser = await startBrowser()))
  afterAll(() => browser?.stop())
  beforeEach(async () => {
    const tab = await openTab(browser, site.url, () => 'show' in window)
    onTestFinished(tab.close)
    ;({ run, input } = tab)
  })

  const expectPlace = (pixels) => expect.poll(() => run(() => place())).toBe(pixels)

  async function showAt(count, index, options = {}) {
    await run((count, options) => show(count, options), count, options)
    await run((index) => lists.a.scrollToIndex(index, 'start'), index)
    await expectPlace(index * ROW)
  }

  /** How far an action moves the rows. */
  async function distanceOf(action) {
    const from = await run(() => place())
    await action()
    await expect.poll(() => run(() => place())).not.toBe(from)
    return (await run(() => restingPlace())) - from
  }

  async function swipeUp200() {
    await input.touch.touchStart(200, 350)
    for (let y = 330; y >= 150; y -= 20) await input.touch.touchMove(200, y)
    // A finger that rests before it lifts starts no fling.
    await run(() => new Promise((resolve) => setTimeout(resolve, 400)))
    await input.touch.touchEnd()
  }

  /** Runs a scroll down under the feed, and gives the distance. No frame may be blank or go back. */
  async function distanceUnderFeed(scroll) {
    const from = await run(() => (startFeed(), place()))
    await scroll()
    await run(() => fed(40))
    const places = await run(() => stopFeed())
    expect(places).not.toContain('blank')
    expect(places).toEqual(places.toSorted((a, b) => a - b))
    return (await run(() => restingPlace())) - from
  }

  describe('a scaled bar', () => {
    it('reaches the last of 10,000,000 rows, by the bar and by key', async () => {
      const end = HUGE * ROW - ROOM
      await showAt(HUGE, 0)
      await run(() => a.scrollTo(0, a.scrollHeight))
      await expectPlace(end)
      expect(await run(() => lists.a.rows.length)).toBe(14)
      await run(() => a.focus())
      await input.press('Home')
      await expectPlace(0)
      await input.press('End')
      await expectPlace(end)

      await run(() => void (a.style.height = '600px'))
      await expectPlace(end - 240)
      expect(await run(() => lists.a.rows.length)).toBe(22)
      await run(() => void store.numbers.splice(100, Infinity))
      await expectPlace(100 * ROW - 540)
    })

    it('passes over no row by the wheel, keys or the focus', async () => {
      await showAt(HUGE, 7_654_321)
      for (const pixels of [120, -3, 20_000])
        expect(await distanceOf(() => input.wheel(...POINT, pixels))).toBe(pixels)

      await run(() => a.focus())
      for (const key of ['ArrowDown', 'PageDown', ' ', 'ArrowUp', 'PageUp']) {
        const distance = await distanceOf(() => input.press(key))
        expect(key.endsWith('Up') ? -distance : distance, key).toBeGreaterThan(0)
        expect(Math.abs(distance), key).toBeLessThanOrEqual(ROOM)
      }

      const pixels = await run(() => place())
      await input.press('Tab')
      expect(await run(() => document.activeElement.textContent)).toBe('Sort')
      expect(await run(() => restingPlace())).toBe(pixels)

      const first = Math.ceil(pixels / ROW)
      await run((item) => rowOf(item).focus(), first)
      for (let item = first + 1; item <= first + 30; item++) {
        await input.press('Tab')
        expect(await run(() => +document.activeElement.dataset.item)).toBe(item)
        await expect.poll(() => run(() => place())).toBeGreaterThan(item * ROW - ROOM)
        expect(await run(() => place())).toBeLessThanOrEqual(item * ROW)
      }
    })

    itByTouch('follows a finger pixel for pixel', async () => {
      await showAt(HUGE, 7_654_321)
      expect(Math.abs((await distanceOf(swipeUp200)) - 200)).toBeLessThan(ROW)
    })
  })

  describe.each(SIZES)('of %i rows', (count, index) => {
    it('holds the same elements at the same pixels, in every frame', async () => {
      await showAt(count, index)
      await run((item) => void (window.row = rowOf(item)), index)
      await run(() => startFeed())
      for (const change of [
        () => addOnTop(20),
        () => addOnTop(5000),
        () => store.numbers.splice(0, 5050),
        () => store.numbers.move(0, store.numbers.count().get() - 1),
      ])
        await run(`async () => { (${change})(); await fed(10) }`)
      expect([...new Set(await run(() => stopFeed()))]).toEqual([index * ROW])
      expect(await run(() => restingPlace())).toBe(index * ROW)
      expect(await run((item) => row === rowOf(item), index)).toBe(true)
    })

    it('moves by the wheel alone under a feed', async () => {
      await showAt(count, index)
      async function scroll() {
        for (let turn = 0; turn < 8; turn++) await input.wheel(...POINT, 120)
      }
      expect(await distanceUnderFeed(scroll)).toBe(960)
    })

    itByTouch('moves by the finger alone under a feed', async () => {
      await showAt(count, index)
      expect(Math.abs((await distanceUnderFeed(swipeUp200)) - 200)).toBeLessThan(ROW)
    })

    it('goes to the top by Home under a feed, and stays there', async () => {
      await showAt(count, index)
      await run(() => (startFeed(), a.focus()))
      await input.press('Home')
      const isAtTop = () => place() === store.numbers.first().get() * 30
      await expect.poll(() => run(isAtTop)).toBe(true)
      await run(() => fed(10))
      expect(await run(isAtTop)).toBe(true)
    })

    it('keeps the text and the focus of a row that is scrolled away', async () => {
      // 200,000 rows have a scaled bar too, and are quicker to give keys.
      await showAt(Math.min(count, 200_000), 100, { hasFields: true })
      await run(() => rowOf(103).lastChild.focus())
      for (const key of 'ab') await input.press(key)
      await run(() => (addOnTop(50), lists.a.scrollToIndex(Infinity)))
      await expect.poll(() => run(() => place())).toBeGreaterThan(900 * ROW)

      // Typing brings the caret back.
      await input.press('c')
      await expect.poll(() => run(() => place())).toBeLessThan(103.5 * ROW)
      expect(await run(() => restingPlace())).toBeGreaterThan(103 * ROW - ROOM)
      await run(() => lists.a.scrollToKey(0, 'start'))
      await expectPlace(0)
      await run(() => lists.a.scrollToKey(100, 'start'))
      await expectPlace(100 * ROW)
      const field = () => [
        document.activeElement === rowOf(103).lastChild,
        document.activeElement.value,
      ]
      expect(await run(field)).toEqual([true, 'abc'])
    })

    it('goes to a row that is asked for while it is hidden', async () => {
      await showAt(count, 5)
      await run(() => void (app.style.display = 'none'))
      await run((index) => lists.a.scrollToIndex(index, 'end'), index)
      await run(() => void (app.style.display = 'flex'))
      await expectPlace((index + 1) * ROW - ROOM)
    })

    it('holds its rows through changes while it is hidden', async () => {
      await showAt(count, index)
      await run(() => void (app.style.display = 'none'))
      await run(() => void addOnTop(50))
      await run(() => void (app.style.display = 'flex'))
      await expectPlace(index * ROW)
    })

    it('keeps its rows when it swaps places with another list', async () => {
      await showAt(count, index, { names: ['a', 'b'] })
      await run(() => lists.b.scrollToIndex(500, 'start'))
      for (const names of ['ba', 'ab']) {
        await run((names) => void store.names.set([...names]), names)
        expect(await run(() => restingPlace())).toBe(index * ROW)
        expect(await run(() => place('b'))).toBe(500 * ROW)
      }
    })
  })

  it.each([
    ['rows come on top', 100, () => addOnTop(3)],
    ['rows come on top of a list at its top', 0, () => addOnTop(30)],
    ['a row in sight above it goes', 100, () => store.numbers.removeAt(102)],
    ['rows go from a list at its top', 0, () => store.numbers.splice(0, 2)],
  ])('a click of 100 ms lands on its row while %s', async (_, index, change) => {
    await showAt(1000, index)
    await input.moveTo(...POINT)
    await input.down()
    await run(`() => new Promise((resolve) => ((${change})(), setTimeout(resolve, 100)))`)
    await input.up()
    await expect.poll(() => run(() => clicks)).toEqual([index + 4])
    if (!index) await expectPlace(await run(() => store.numbers.first().get() * 30))
  })
})
