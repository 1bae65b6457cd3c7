// @vitest-environment happy-dom
import { act, fireEvent } from '@testing-library/react'
import { StrictMode } from 'react'
import { collection, createStore, range } from 'segstore'
import { byTest, faceted } from 'segstore/facets'
import { describe, expect, it, vi } from 'vitest'
import { setN, storeOf } from './fixtures'
import { mount, resize, upTo } from './list-fixtures'

const byN = (row) => row.n
const isKept = (row) => row.id % 10 !== 9
const write = (action) => act(() => void action())
const rowsOn = (count, from = -1) => upTo(count).map((i) => ({ id: from - i, n: from - i }))
const addOnTop = (store, count, from?) => store.rows.splice(0, 0, rowsOn(count, from).reverse())
const focus = (element) => act(async () => element.focus())

function facetsOf({ rows, limit }) {
  return faceted(rows, { kept: byTest(limit.select(() => isKept)) }).rows
}

/** Each lists the rows in the order of their ids, and so of `n`. */
const VIEWS = {
  'a collection': ({ rows }) => rows,
  'a filter': ({ rows }) => rows.filtered(isKept),
  'a sort': ({ rows }) => rows.sortedBy(byN),
  'a filtered sort': ({ rows }) => rows.sortedBy(byN).filtered(isKept),
  'a reversed sort': ({ rows }) => rows.sortedBy(byN, 'desc').reversed(),
  'mapped rows': ({ rows }) => rows.mapped((row) => ({ ...row })),
  'extended rows': ({ rows, limit }) => rows.sortedBy(byN).extended(() => ({ limit })),
  "facets' rows": facetsOf,
  "facets' sorted rows": (store) => facetsOf(store).sortedBy(byN),
  'a range of an index': ({ rows }) => rows.indexedBy(byN).between(-1e6, 1e6),
  groups: ({ rows }) => rows.groupedBy(byN, (group) => group.count()),
  'flatMapped sections': ({ rows }) => rows.flatMapped((row) => (row.id % 5 ? [row] : ['-', row])),
  'chained sections': ({ rows }) =>
    rows.filtered((row) => row.n < 50).chained(rows.filtered((row) => row.n >= 50)),
  'a switch': ({ rows, limit }) => limit.switchView(() => rows.sortedBy(byN)),
  'an inline view': (store) => () => store.rows.filtered(isKept).sortedBy((row) => row.n),
}

/** Asserts that every render after an action has the same rows, in the same elements, at the same pixels. */
function expectStill(list, action) {
  const drawn = () => list.now().rows.map(({ offset }) => offset - list.element().scrollTop)
  const before = { ids: list.ids(), drawn: drawn(), element: list.row(0) }
  list.renders.length = 0
  write(action)
  for (const { rows } of list.renders) expect(rows.map(({ id }) => id)).toEqual(before.ids)
  expect(drawn()).toEqual(before.drawn)
  expect(list.row(0)).toBe(before.element)
}

describe.each(Object.entries(VIEWS))('the rows in sight of %s', (_, viewOf) => {
  it.each([1003, 7003])('hold still at %i px while rows come, go and move above', (top) => {
    const store = storeOf(upTo(1000))
    const list = mount(viewOf(store), {}, StrictMode)
    list.scroll(top)
    expectStill(list, () => addOnTop(store, 1))
    expectStill(list, () => addOnTop(store, 300, -2))
    expectStill(list, () => store.rows.removeByKey(3))
    expectStill(list, () => store.rows.splice(0, 320))
    expectStill(list, () => {
      store.rows.updateAt(0, (row) => void (row.n = 5000))
      store.rows.move(0, store.rows.count().get() - 1)
    })
  })
})

describe('anchoring', () => {
  function at100(viewOf = VIEWS['a sort']) {
    const store = storeOf(upTo(1000))
    const list = mount(viewOf(store))
    list.scroll(1000)
    return { store, list, keys: () => list.now().rows.map(({ item }) => item.id) }
  }

  it.each([
    ['is removed', (store) => store.rows.removeByKey(100), 99],
    ['moves far down', (store) => setN(store, 100, 900), 99],
    ['moves far up', (store) => setN(store, 100, -5), 99],
    ['moves up by one', (store) => setN(store, 100, 98.5), 99],
    ['moves as many rows come', (store) => (addOnTop(store, 200), setN(store, 100, 900)), 99],
  ])('holds the others still when the top row %s', (_, change, above) => {
    const { store, keys } = at100()
    write(() => change(store))
    expect(keys()).toEqual([above, ...upTo(110, 101)])
  })

  it('does not follow several rows that move away together', () => {
    const { store, keys } = at100()
    write(() => [100, 101, 102].forEach((id) => setN(store, id, id - 500)))
    expect(keys()).toEqual([97, 98, 99, ...upTo(110, 103)])
  })

  it.each([
    [100, 101.5],
    [100, 107.5],
    [109, 99.5],
    [104, 99.5],
  ])('does not scroll when row %i moves to %f, within sight', (id, n) => {
    const { store, list } = at100()
    write(() => setN(store, id, n))
    expect(list.place()).toBe(1000)
  })

  it('holds the top row when many come right after it, as in a section that opens', () => {
    const { store, keys } = at100(VIEWS['a collection'])
    write(() => store.rows.splice(101, 0, rowsOn(500)))
    expect(keys().slice(0, 3)).toEqual([100, -1, -2])
  })

  it('leaves a list at its very top there', () => {
    const store = storeOf(upTo(100))
    const list = mount(store.rows)
    write(() => addOnTop(store, 3))
    expect([list.place(), list.numbers()]).toEqual([0, upTo(7, -3)])
  })

  it('keeps the offset if none of the rows in sight is left', () => {
    const { store, list } = at100()
    write(() => store.rows.splice(50, 60))
    expect([list.place(), list.numbers()[0]]).toEqual([1000, 160])
  })

  it.each([
    ['the other direction', (row) => -row.n],
    ['another key', (row) => (row.n * 7919) % 1000],
  ])('keeps the offset for a sort by %s', (_, key) => {
    const { store, list } = at100()
    list.change({ view: store.rows.sortedBy(key) })
    expect(list.place()).toBe(1000)
  })

  it('holds the first row that is left when a filter narrows or widens', () => {
    const { store, list, keys } = at100(({ rows, limit }) =>
      limit.switchView((n) => rows.filtered((row) => row.id % n === 0)),
    )
    for (const n of [4, 1, 20, 1]) {
      write(() => store.limit.set(n))
      expect(keys().slice(0, 2)).toEqual([200, 200 + n])
    }
    list.change({ view: store.rows.skipped(150) })
    expect(keys()[0]).toBe(200)
  })

  it('keeps the offset for a view whose ids mean other rows', () => {
    const { store, list } = at100()
    for (const view of [storeOf(upTo(1000)).rows.skipped(5), store.rows.chained([1]), 500]) {
      list.change({ view })
      expect(list.place()).toBe(1000)
    }
  })

  it('holds the last rows when rows above go', () => {
    const { store, list } = at100()
    list.scrollToIndex(Infinity)
    expectStill(list, () => store.rows.splice(0, 500))
  })

  it('adds a scroll whose event is yet to come', () => {
    const { store, list, keys } = at100()
    list.element().scrollTop = 1050
    write(() => addOnTop(store, 20))
    expect(keys()[0]).toBe(105)
  })

  it('leaves scrollTop alone during a scroll, and puts the thumb right after it', () => {
    vi.useFakeTimers()
    const { store, list } = at100()
    fireEvent.wheel(list.element(), { deltaY: 10 })
    expectStill(list, () => addOnTop(store, 20))
    expect(list.element().scrollTop).toBe(1000)
    expectStill(list, () => vi.runAllTimers())
    expect([list.element().scrollTop, list.now().height]).toEqual([1200, 10_200])
  })

  it('leaves Home to a field, and otherwise goes to the top at once', () => {
    const { list } = at100()
    expect([fireEvent.keyDown(list.row(0), { key: 'Home' }), list.place()]).toEqual([true, 1000])
    expect([fireEvent.keyDown(list.element(), { key: 'Home' }), list.place()]).toEqual([false, 0])
  })

  it('holds at 10,000,000 rows without keys', () => {
    const { rows } = createStore({ rows: collection({ items: range(0, 10_000_000) }) })
    const list = mount(rows)
    list.scrollToIndex(7_654_321, 'start')
    expectStill(list, () => rows.splice(0, 7_000_000))
    expectStill(list, () => rows.splice(0, 0, upTo(5000)))
    expectStill(list, () => rows.splice(0, 659_000))
  })
})

describe('the work of anchoring', () => {
  const SIZE = 50_000
  function lazyList() {
    const store = storeOf(upTo(SIZE).map((i) => (i * 7919) % SIZE))
    const key = vi.fn(byN)
    const fields = vi.fn(() => ({ limit: store.limit }))
    const list = mount(store.rows.sortedBy(key).extended(fields))
    list.scroll(1000)
    function callsOf(action) {
      key.mockClear()
      fields.mockClear()
      write(action)
      return { keys: key.mock.calls.length, fields: fields.mock.calls.length }
    }
    return { store, list, callsOf }
  }

  it('is a few keys and no fields for a row that comes above', () => {
    const { store, list, callsOf } = lazyList()
    for (let n = -1; n > -50; n--) {
      const { keys, fields } = callsOf(() => store.rows.push({ id: n, n }))
      expect([keys < 50, fields]).toEqual([true, 0])
    }
    const { keys, fields } = callsOf(() => store.rows.pushAll(rowsOn(200, -100)))
    expect([keys < 200 * 30, fields]).toEqual([true, 0])
    expect(list.numbers()).toEqual(upTo(110, 100))
  })

  it('does not sort the middle when the focused row moves there', async () => {
    const { store, list, callsOf } = lazyList()
    const { id } = list.now().rows[0].item
    await focus(list.row(0))
    const moved = callsOf(() => setN(store, id, 25_000.5))
    expect([moved.keys < SIZE + 100, moved.fields]).toEqual([true, 2])
    const { keys, fields } = callsOf(() => store.rows.push({ id: -1, n: -1 }))
    expect(keys).toBeLessThan(50)
    expect(fields).toBe(0)
    expect(list.now().rows.at(-1)).toMatchObject({ index: 25_001, item: { id } })
  })

  it('is a few passes, and no sort, for a new order', () => {
    const { store, list } = lazyList()
    const compare = vi.fn((a, b) => b.n - a.n)
    list.change({ view: store.rows.sorted(compare) })
    // A full sort takes about 14 comparisons for each row.
    expect(compare.mock.calls.length).toBeLessThan(5 * SIZE)
    expect(list.place()).toBe(1000)
  })

  it('is nothing if the same handler goes to the top', () => {
    const store = storeOf(upTo(SIZE))
    const key = vi.fn(byN)
    const list = mount(
      store.rows.sortedBy(
        key,
        store.limit.select((n) => (n ? 'asc' : 'desc')),
      ),
    )
    list.scroll(1000)
    key.mockClear()
    write(() => (list.now().scrollToIndex(0), store.limit.set(0)))
    expect(list.numbers()[0]).toBe(SIZE - 1)
    expect(key.mock.calls.length).toBeLessThan(1.5 * SIZE)
  })

  it('reads no layout for a render that does not scroll', () => {
    const { store, list } = lazyList()
    const reads = vi.spyOn(list.element(), 'scrollTop', 'get')
    const heights = vi.spyOn(HTMLElement.prototype, 'clientHeight', 'get').mockClear()
    write(() => store.limit.set(3))
    write(() => store.rows.removeByKey(1))
    list.change({})
    expect([reads.mock.calls.length, heights.mock.calls.length]).toEqual([0, 0])
  })
})

describe('the row with the focus', () => {
  it.each(Object.entries(VIEWS))('of %s stays mounted, with its index', async (_, viewOf) => {
    const store = storeOf(upTo(1000))
    const list = mount(viewOf(store), {}, StrictMode)
    list.scroll(1000)
    const [field, { id }] = [list.row(3), list.now().rows[3]]
    await focus(field)
    list.scroll(5000)
    expect(list.indexes()).toEqual([103, ...upTo(510, 500)])
    list.scroll(0)
    write(() => store.rows.removeByKey(1))
    expect(list.now().rows.at(-1)).toMatchObject({ id, index: 102, offset: 1020 })
    expect([list.row(10), document.activeElement]).toEqual([field, field])
    await act(async () => field.blur())
    expect(list.indexes()).toEqual(upTo(10))
  })

  it('follows edits, and goes when it leaves the view', async () => {
    const store = storeOf(upTo(1000))
    const list = mount(store.rows.filtered((row) => row.n >= 0))
    await focus(list.row(3))
    list.scroll(5000)
    write(() => setN(store, 3, 77))
    expect(list.numbers()[0]).toBe(77)
    write(() => setN(store, 3, -1))
    expect(list.numbers()).toEqual(upTo(510, 500))
  })

  it('holds still when a row in sight above it goes', async () => {
    const store = storeOf(upTo(1000))
    const list = mount(store.rows)
    list.scroll(1000)
    await focus(list.row(6))
    write(() => store.rows.removeByKey(102))
    expect(list.numbers()[6]).toBe(106)
  })
})

describe('scrollToKey', () => {
  it('reaches a row that the same handler has added, and stays the same function', () => {
    const { rows } = storeOf(upTo(1000))
    const list = mount(rows.sortedBy(byN))
    const { scrollToKey } = list.now()
    write(() => {
      scrollToKey('new', 'start')
      rows.push({ id: 'new', n: 499.5 })
    })
    expect([list.numbers()[0], list.now().scrollToKey]).toEqual([499.5, scrollToKey])
  })

  it('does nothing for a row that is not in the view', () => {
    const list = mount(storeOf(upTo(1000)).rows.filtered(isKept))
    list.scroll(500)
    for (const key of [9, 'none']) write(() => list.now().scrollToKey(key))
    expect(list.place()).toBe(500)
  })

  it('takes effect when a hidden list shows, by its real height and the rows of then', () => {
    resize(0)
    const store = storeOf(upTo(1000))
    const list = mount(store.rows)
    write(() => list.now().scrollToKey(500, 'end'))
    write(() => addOnTop(store, 7))
    resize(50)
    expect(list.numbers()).toEqual(upTo(501, 496))
  })

  it('refuses rows without keys, and leaves the list as it is', () => {
    const { rows } = createStore({ rows: collection({ items: [1] }) })
    for (const view of [rows, 1]) {
      const list = mount(view)
      expect(() => list.now().scrollToKey(1)).toThrow('not rows of one keyed collection')
      expect(list.indexes()).toEqual([0])
    }
  })
})
