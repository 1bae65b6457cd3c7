import { collection, createStore } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { counting } from './watch'

const SIZE = 1_000_000
const MIDDLE = SIZE / 2
const store = createStore({
  rows: collection({ items: Array.from({ length: SIZE }, (_, id) => ({ id, n: id % 1000 })) }),
  few: collection({ items: Array.from({ length: 1000 }, (_, n) => ({ id: n, n })) }),
})
const { rows, few } = store
const start = store.snapshot()

const n = (row) => row.n
const id = (row) => row.id
const shared = (row) => (row.n === 999 ? row.id : 0)

/** Each write changes one row of a list. */
const writes = {
  'an edit': (list, size) => list.updateAt(size / 2, (row) => void (row.n = 999)),
  'an edit of no key': (list, size) => list.updateAt(size / 2, (row) => void (row.note = 'x')),
  'an insertion at the front': (list) => list.insertAt(0, { id: -1, n: 7 }),
  'a removal': (list, size) => list.removeAt(size / 2 + 7),
  'a move': (list, size) => list.move(10, size - 10),
}

// `c` counts the calls of a callback. The number is the most changes that one write may emit.
const chains = [
  ['sorted', (c) => rows.sorted(c((a, b) => a.n - b.n)), 2],
  ['sortedBy', (c) => rows.sortedBy(c(n), 'desc'), 2],
  [
    'sorted, with a key that nearly all share',
    (c) => rows.sorted(c((a, b) => shared(a) - shared(b))),
    2,
  ],
  ['sortedBy, with a key that nearly all share', (c) => rows.sortedBy(c(shared)), 2],
  ['distinctBy', (c) => rows.distinctBy(c(n)), 2],
  ['groupedBy, with sums', (c) => rows.groupedBy(c(n), (g) => g.sum(c(id))), 3],
  [
    'groupedBy, with a top three of a huge group',
    (c) =>
      rows.groupedBy(
        c((row) => row.n === 999),
        (g) => g.sortedBy(c(id), 'desc').taken(3),
      ),
    3,
  ],
  ['joined, on the left', (c) => rows.joined(few, c(n), c(n)), 2, [rows, few]],
  ['leftJoined, on the left', (c) => rows.leftJoined(few.taken(900), c(n), c(n)), 2, [rows, few]],
  [
    'joined, on the right',
    (c) =>
      few.joined(
        rows,
        c((row) => row.n + MIDDLE),
        c((row) => row.id - (row.id % 10)),
      ),
    20,
    [rows, few],
  ],
]

describe('a write to a million rows', () => {
  it.each(chains)(
    'calls each callback of %s at most 256 times',
    (_, make, most, lists = [rows]) => {
      // Every group's summary counts toward one callback, known by its text.
      const counters = new Map()
      const live = make(
        (f) => counters.get(`${f}`) ?? counters.set(`${f}`, counting(f)).get(`${f}`),
      )
      const map = counting((item) => item)
      const seen = record(live.mapped(map).changes())
      const calls = () => Math.max(...[...counters.values()].map((f) => f.calls))
      expect(calls()).toBeGreaterThanOrEqual(SIZE)

      for (const list of lists) {
        for (const [name, write] of Object.entries(writes)) {
          for (const run of [() => write(list, list.get().size), () => store.restore(start)]) {
            for (const f of [map, ...counters.values()]) f.calls = 0
            seen.values.length = 0
            run()
            // A row of the short list has 1,000 partners.
            const outputs = list === few ? 1000 * most : most
            expect.soft(calls(), name).toBeLessThanOrEqual(256)
            expect.soft(map.calls, name).toBeLessThanOrEqual(outputs)
            expect.soft(seen.values.flat().length, name).toBeLessThanOrEqual(outputs)
          }
        }
      }
      expect(seen.error).toBeUndefined()

      seen.stop()
      for (const f of counters.values()) f.calls = 0
      rows.removeAt(0)
      store.restore(start)
      expect(calls()).toBe(0)
    },
    60_000,
  )
})

describe('the first read of a million rows', () => {
  it.each([
    ['distinctBy', (f) => rows.distinctBy(f)],
    ['joined', (f) => rows.joined(few, f, n)],
    ['leftJoined, reversed', (f) => rows.leftJoined(few, f, n).reversed()],
  ])('stops early for %s, taken', (_, make) => {
    const key = counting(n)
    expect(make(key).taken(50).get().size).toBe(50)
    expect(key.calls).toBeLessThanOrEqual(2000)
  })
})
