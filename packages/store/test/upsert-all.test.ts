import { collection, createHistory, createStore } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { idsOf, itemsOf } from '../../live/test/watch'
import { codeOf, pending, table } from './fixtures'

const row = (id, n) => ({ id, n })
const START = [row(1, 1), row(2, 2), row(3, 3)]

describe('upsertAll', () => {
  it('replaces rows in place and adds the others at the end, in one commit', () => {
    const { rows, commits } = table()
    const ids = idsOf(rows)
    expect(rows.upsertAll([row(5, 0), row(2, 20), row(4, 0)])).toBe(3)
    expect(itemsOf(rows)).toEqual([row(1, 1), row(2, 20), row(3, 3), row(5, 0), row(4, 0)])
    expect([idsOf(rows).slice(0, 3), commits.length]).toEqual([ids, 1])
  })

  it('lets the last item of a key win, and counts the key once', () => {
    const { rows } = table()
    expect(rows.upsertAll([row(4, 1), row(1, 7), row(5, 1), row(4, 2), row(1, 8)])).toBe(3)
    expect(itemsOf(rows)).toEqual([row(1, 8), row(2, 2), row(3, 3), row(4, 2), row(5, 1)])
  })

  it('makes no commit of no items, or of the rows that are there', () => {
    const { rows, commits } = table()
    expect([rows.upsertAll([]), rows.upsertAll(itemsOf(rows)), commits]).toEqual([0, 0, []])
  })

  it('takes any iterable, even a view of its own list, and works as a callback', () => {
    const { rows } = table()
    const { upsertAll } = rows
    expect(upsertAll(rows.get().mapped(({ id, n }) => row(id + 2, n)))).toBe(3)
    expect(itemsOf(rows).map(({ n }) => n)).toEqual([1, 2, 1, 2, 3])
  })

  it('stores the items themselves, frozen, with no draft between', () => {
    const { rows } = table()
    const items = [row(1, 9), row(4, 9)]
    rows.upsertAll(items)
    for (const item of items) {
      expect(rows.byKey(item.id).get()).toBe(item)
      expect(Object.isFrozen(item)).toBe(true)
    }
  })

  it('gives the patches that an upsert of each gives', () => {
    const items = [row(4, 4), row(3, 0), { id: 1, m: 1 }]
    const [bulk, single] = [table(), table()]
    bulk.rows.upsertAll(items)
    single.store.update(() => items.forEach((item) => single.rows.upsert(item)))
    const [a, b] = [bulk, single].map(({ commits: [it] }) => [it.patches, it.inversePatches])
    expect(a).toEqual(b)
  })

  it('overrides an open draft of a row, and leaves the drafts of others', () => {
    const { store, rows } = table()
    store.update(() => {
      for (const draft of rows.iterMut()) draft.n *= 10
      rows.upsertAll([row(2, 0)])
    })
    expect(itemsOf(rows)).toEqual([row(1, 10), row(2, 0), row(3, 30)])
  })

  it('tells the watchers of its keys once, and no others', () => {
    const { rows } = table()
    const seen = [1, 2, 4].map((id) => record(rows.byKey(id)))
    rows.upsertAll([row(1, 5), row(4, 5), row(1, 6)])
    expect(seen.map(({ values }) => values.map((it) => it?.n))).toEqual([
      [1, 6],
      [2],
      [undefined, 5],
    ])
  })

  it('is one step of history', () => {
    const { store, rows } = table()
    const history = createHistory(store)
    rows.upsertAll([row(4, 4), row(1, 9), row(3, 9)])
    const after = itemsOf(rows)
    expect([history.undo(), itemsOf(rows), history.undo()]).toEqual([true, START, false])
    expect([history.redo(), itemsOf(rows)]).toEqual([true, after])
  })

  it('is taken back when its save fails', async () => {
    const { store, rows } = table()
    const write = pending(store, () => rows.upsertAll([row(4, 4), row(1, 9), row(2, 9)]))
    rows.upsertAll([row(2, 7)])
    await write.fail()
    expect(itemsOf(rows)).toEqual([row(1, 1), row(2, 7), row(3, 3)])
  })

  it('keeps a value that it confirms when the save of that fails, as upsert does', async () => {
    const { store, rows } = table()
    const write = pending(store, () => rows.updateByKey(1, (r) => void (r.n = 9)))
    rows.upsertAll([row(1, 9)])
    await write.fail()
    expect(rows.byKey(1).get()).toEqual(row(1, 9))
  })
})

describe('a bad item in upsertAll', () => {
  function setUp() {
    const schema = z.object({ id: z.number(), n: z.number() })
    const store = createStore({ rows: collection({ items: START, schema }).keyedBy((r) => r.id) })
    return { store, rows: store.rows, commits: record(store.commits).values }
  }
  const cases = [
    ['a replacement', row(2, 'x'), 'The item has key 2.'],
    ['a new row', row(7, 'x'), 'The item has key 7.'],
    ['a row without a key', { n: 1 }, 'The item has index 2.'],
    ['null', null, 'The item has index 2.'],
  ]

  it.each(cases)('is named if it is %s, and nothing changes', (_, bad, which) => {
    const { rows, commits } = setUp()
    const write = () => rows.upsertAll([row(1, 9), row(4, 9), bad])
    expect(codeOf(write)).toBe('INVALID_ITEM')
    expect(write).toThrow(/^rows\.upsertAll: /)
    expect(write).toThrow(which)
    expect([itemsOf(rows), rows.byKey(4).get(), commits]).toEqual([START, undefined, []])
  })

  it.each(cases)(
    'lets no earlier item in as %s, though a transaction catches its error',
    (_, bad) => {
      const { store, rows } = setUp()
      const careless = () =>
        expect(() => rows.upsertAll([row(1, 9), row(4, 9), bad])).toThrow('rows.upsertAll')
      // A write that fails after it has begun fails its whole transaction.
      expect([undefined, 'INVALID_ITEM']).toContain(codeOf(() => store.update(careless)))
      expect(itemsOf(rows)).toEqual(START)
    },
  )

  it('is refused if it comes without a list', () => {
    for (const given of [undefined, row(1, 1)])
      expect(() => setUp().rows.upsertAll(given)).toThrow(/^rows\.upsertAll: /)
  })
})
