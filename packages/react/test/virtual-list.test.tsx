// @vitest-environment happy-dom
import { act, fireEvent } from '@testing-library/react'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { collection, createStore } from 'segstore'
import { useVirtualList } from 'segstore/react'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { setN, storeOf } from './fixtures'
import { mount, observers, resize, upTo } from './list-fixtures'

describe('the rows', () => {
  it('are those in sight, with their ids, indexes and offsets, in both halves of the list', () => {
    const { rows } = storeOf(upTo(1000))
    const list = mount(rows)
    expect(list.now()).toMatchObject({ count: 1000, height: 10_000 })
    for (const first of [0, 200, 800, 990]) {
      list.scroll(first * 10)
      expect(list.now().rows).toEqual(
        upTo(first + 10, first).map((index) => ({
          item: { id: index, n: index },
          id: rows.get().idAt(index),
          index,
          offset: index * 10,
        })),
      )
    }
  })

  it('include those partly in sight and the overscan, but none under the header', () => {
    const list = mount(storeOf(upTo(100)).rows, { overscan: 2, headerHeight: 30 })
    expect(list.indexes()).toEqual(upTo(9))
    list.scroll(205)
    expect(list.indexes()).toEqual(upTo(30, 18))
  })

  it('follow the height of the element, and stay while it is hidden', () => {
    const list = mount(storeOf(upTo(100)).rows)
    resize(300)
    expect(list.indexes()).toEqual(upTo(30))
    resize(0)
    expect(list.indexes()).toEqual(upTo(30))
    resize(50)
    expect(list.indexes()).toEqual(upTo(5))
  })

  it('keep the first in sight when their height changes', () => {
    const list = mount(storeOf(upTo(1000)).rows)
    list.scroll(3000)
    list.change({ rowHeight: 20 })
    expect(list.indexes()).toEqual(upTo(305, 300))
  })

  it('are the last ones, in every render, when the list shrinks from under them', () => {
    const { rows } = storeOf(upTo(1000))
    const list = mount(rows)
    list.scroll(9000)
    list.renders.length = 0
    act(() => void rows.skippedMut(50).removeAll())
    expect(list.renders).not.toEqual([])
    for (const { count, rows } of list.renders)
      expect([count, rows.map(({ item }) => item.n)]).toEqual([50, upTo(50, 40)])
    expect(list.element().scrollTop).toBe(400)
    act(() => void rows.clear())
    expect(list.now()).toMatchObject({ count: 0, height: 0, rows: [] })
  })

  it.each([null, undefined])('are none for %s, until there is a view', (nothing) => {
    const list = mount(nothing)
    expect(list.now()).toMatchObject({ count: 0, height: 0, rows: [] })
    list.change({ view: storeOf([7, 8]).rows })
    expect(list.numbers()).toEqual([7, 8])
  })

  it('are indexes for a number', () => {
    const list = mount(2)
    expect(list.now().rows).toEqual([
      { item: 0, id: 0, index: 0, offset: 0 },
      { item: 1, id: 1, index: 1, offset: 10 },
    ])
  })

  it('follow an inline view in StrictMode, which leaves nothing behind', () => {
    const store = storeOf(upTo(100))
    const test = vi.fn((row) => row.n % 2 === 0)
    const list = mount(() => store.rows.filtered(test), {}, StrictMode)
    list.scroll(100)
    act(() => setN(store, 24, 1))
    expect(list.numbers()).toEqual([20, 22, ...upTo(21, 13).map((n) => 2 * n)])
    list.unmount()
    test.mockClear()
    setN(store, 22, 1)
    expect([test.mock.calls.length, observers.size]).toEqual([0, 0])
  })

  it('follow an element that comes late, and start from the top of a new one', () => {
    const list = mount(storeOf(upTo(100)).rows, { elementKey: null })
    list.scrollToIndex(50, 'start')
    list.change({ elementKey: 1 })
    expect(list.indexes()).toEqual(upTo(60, 50))
    list.change({ elementKey: 2 })
    expect(list.indexes()).toEqual(upTo(10))
  })

  it('are the first ones on a server, and hydrate', () => {
    const { rows } = storeOf(upTo(1000))
    function List() {
      const { ref, rows: inSight } = useVirtualList(rows, { rowHeight: 10 })
      return <p ref={ref}>{inSight.map(({ item }) => item.n).join()}</p>
    }
    const errors = vi.spyOn(console, 'error')
    const container = document.createElement('div')
    const { document: page } = globalThis
    vi.stubGlobal('document', undefined)
    const html = renderToString(<List />)
    vi.stubGlobal('document', page)
    expect(html).toBe(`<p>${upTo(24)}</p>`)

    container.innerHTML = html
    const onRecoverableError = vi.fn()
    let root
    act(() => void (root = hydrateRoot(container, <List />, { onRecoverableError })))
    expect(container.textContent).toBe(upTo(14).join())
    expect([onRecoverableError.mock.calls, errors.mock.calls]).toEqual([[], []])
    act(() => root.unmount())
  })
})

describe('the work', () => {
  const SIZE = 20_000
  const shuffled = upTo(SIZE).map((i) => (i * 7919) % SIZE)

  it('for each end of a sort is about one pass, and for a short scroll none', () => {
    const compare = vi.fn((a, b) => a.n - b.n)
    const list = mount(storeOf(shuffled).rows.sorted(compare))
    expect(list.numbers()).toEqual(upTo(10))
    // A full sort takes about 13 comparisons for each row.
    expect(compare.mock.calls.length).toBeLessThan(2 * SIZE)
    compare.mockClear()
    list.scroll(100)
    expect(compare).not.toHaveBeenCalled()
    list.scrollToIndex(SIZE - 1)
    expect(list.numbers()).toEqual(upTo(SIZE, SIZE - 10))
    expect(compare.mock.calls.length).toBeLessThan(2 * SIZE)
  })

  it.each([
    ['extended', (view) => view],
    ['a switch to extended', (view, store) => store.limit.switchView(() => view)],
  ])('of %s is one call for each row that comes into sight', (_, wrap) => {
    const store = storeOf(upTo(SIZE))
    const fields = vi.fn((row) => ({ next: store.rows.byKey(row.id + 1) }))
    const list = mount(wrap(store.rows.extended(fields), store))
    const callsOf = (action) => (fields.mockClear(), action(), fields.mock.calls.length)
    // The first render has 20 rows, as nothing is measured yet.
    expect(fields).toHaveBeenCalledTimes(20)
    for (const first of [5000, 15_000]) {
      expect(callsOf(() => list.scroll(first * 10))).toBe(10)
      const kept = list.now().rows[1].item
      expect(callsOf(() => list.scrollBy(10))).toBe(1)
      expect(list.now().rows[0].item).toBe(kept)
    }
    expect(callsOf(() => act(() => store.rows.push({ id: -1, n: 0 })))).toBe(0)
    act(() => setN(store, 15_002, -5))
    expect(list.now().rows[0].item.next.n).toBe(-5)
  })

  it('of a filter ends soon after the window, if the count is given', () => {
    const { rows } = storeOf(upTo(SIZE))
    const test = vi.fn((row) => row.n % 2 === 0)
    const list = mount(rows.filtered(test), { count: rows.count().select((n) => n / 2) })
    list.scrollToIndex(Infinity)
    expect(list.numbers().at(-1)).toBe(SIZE - 2)
    expect(test.mock.calls.length).toBeLessThan(500)
  })

  it('is one render for a change in sight, and none for any other', () => {
    const store = storeOf(upTo(1000))
    const list = mount(store.rows)
    const rendersOf = (action) => ((list.renders.length = 0), act(action), list.renders.length)
    expect(rendersOf(() => void list.scroll(12))).toBe(1)
    expect(rendersOf(() => void list.scroll(17))).toBe(0)
    expect(rendersOf(() => setN(store, 500, -1))).toBe(0)
    expect(rendersOf(() => setN(store, 5, -1))).toBe(1)
    expect(rendersOf(() => store.rows.insertAt(0, { id: -1, n: 0 }))).toBe(1)
  })
})

describe('scrollToIndex', () => {
  it.each([
    [55, undefined, 500],
    [70, undefined, 630],
    [20, 'nearest', 200],
    [70, 'start', 700],
    [55, 'end', 480],
    [70, 'center', 665],
    [-1, undefined, 0],
    [5000, 'start', 920],
  ])('takes row %i with %s from 500 to %i', (index, align, top) => {
    const list = mount(100, { headerHeight: 20 })
    list.scroll(500)
    list.scrollToIndex(index, align)
    expect([list.element().scrollTop, list.indexes()[0]]).toEqual([top, Math.floor(top / 10)])
  })

  it('reaches a row that the same handler has added, and stays the same function', () => {
    const { rows } = storeOf(upTo(100))
    const list = mount(rows)
    const { scrollToIndex } = list.now()
    act(() => {
      rows.push({ id: 100, n: 100 })
      scrollToIndex(100)
    })
    expect(list.numbers()).toEqual(upTo(101, 91))
    expect(list.now().scrollToIndex).toBe(scrollToIndex)
  })
})

describe('a scaled bar', () => {
  const COUNT = 10_000_000

  it('goes to the share of the rows that it is dragged to', () => {
    const list = mount(COUNT)
    const { height } = list.now()
    list.scroll(height / 2)
    expect(list.indexes()[0]).toBe(COUNT / 2)
    list.scroll(height - 100)
    expect(list.now().rows.at(-1)).toMatchObject({ index: COUNT - 1, offset: height - 10 })
    list.scroll(0)
    expect(list.indexes()).toEqual(upTo(10))
  })

  it('moves the rows pixel for pixel by short steps, and then puts its thumb back', () => {
    vi.useFakeTimers()
    const list = mount(COUNT)
    list.scrollToIndex(3_000_000, 'start')
    const thumb = list.element().scrollTop
    for (let i = 0; i < 10; i++) list.scrollBy(90)
    expect(list.place()).toBe(30_000_900)
    act(() => void vi.runAllTimers())
    expect(list.place()).toBe(30_000_900)
    const scale = list.now().height / (COUNT * 10)
    expect(list.element().scrollTop - thumb).toBeCloseTo(900 * scale, -1)
  })

  it('takes a long move for steps if the wheel has made it', () => {
    const list = mount(COUNT)
    list.scrollToIndex(3_000_000, 'start')
    fireEvent.wheel(list.element(), { deltaY: 20_000 })
    list.scrollBy(20_000)
    expect(list.place()).toBe(30_020_000)
  })

  it.each([
    [100_000, -4000, 0],
    [COUNT - 100_010, 4000, COUNT * 10 - 100],
  ])('reaches an end from row %i by steps without a pause', (index, step, end) => {
    const list = mount(COUNT)
    list.scrollToIndex(index, 'start')
    for (let place = index * 10; place !== end;) {
      list.scrollBy(step)
      expect(list.place()).toBe((place += step))
    }
    expect(list.element().scrollTop).toBe(end && list.now().height - 100)
  })

  it('keeps its rows as the list grows and shrinks, and still reaches the last', () => {
    const list = mount(COUNT / 2)
    list.scrollToIndex(Infinity)
    list.change({ view: COUNT })
    expect(list.indexes().at(-1)).toBe(COUNT / 2 - 1)
    list.scrollToIndex(300_000, 'start')
    list.change({ view: 350_000 })
    expect([list.indexes()[0], list.element().scrollTop]).toEqual([300_000, 3_000_000])
    list.change({ view: 30 })
    expect(list.indexes()).toEqual(upTo(30, 20))
  })
})

describe('bad input', () => {
  const { rows } = createStore({ rows: collection({ items: [1] }) })
  beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))

  it.each([0, -1, NaN, Infinity, '32px', undefined])('refuses a rowHeight of %s', (rowHeight) => {
    expect(() => mount(rows, { rowHeight })).toThrow(
      /^useVirtualList's rowHeight: .+ is not a number of pixels from 1\.$/,
    )
  })

  it.each([
    [rows, { headerHeight: -1 }, 'headerHeight: -1 is not a number of pixels'],
    [rows, { overscan: 0.5 }, 'overscan: 0.5 is not a whole number'],
    [rows, { count: 5 }, 'count: 5 is not a live number'],
    [rows, { count: rows.count().select(() => -1) }, 'count: -1 is not a whole number'],
    [[1], {}, 'an array is not a live view'],
    [rows.get(), {}, 'an object is not a live view'],
    [rows.count(), {}, 'is not a live view'],
    [-1, {}, '-1 is not a live view or a number of rows'],
  ])('refuses case %#', (view, options, message) => {
    expect(() => mount(view, options)).toThrow(message)
  })

  it('refuses an index or an alignment that is none', () => {
    const { scrollToIndex } = mount(rows).now()
    expect(() => scrollToIndex(NaN)).toThrow('scrollToIndex: NaN is not a whole number')
    expect(() => scrollToIndex(0, 'top')).toThrow('is not one of nearest, start, center, end')
  })

  it('says so once if the element grows with its rows, and does not render them all', () => {
    resize(1_000_000)
    const list = mount(100_000)
    resize(1_000_010)
    expect(list.now().rows).toHaveLength(2000)
    expect(console.error.mock.calls).toEqual([[expect.stringContaining('Give it a height')]])
  })
})
