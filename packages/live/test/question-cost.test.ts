import { collection, createStore, value } from 'segstore'
import { record } from 'segstore/testing'
import { afterEach, describe, expect, it } from 'vitest'
import { counting } from './watch'

const SIZE = 1_000_000
const KEYS = 20_000

let seed = 1
const random = () => (seed = (seed * 48271) % 2147483647)
// `n` is in random order, and each `key` has 50 rows that are spread over the list.
const items = Array.from({ length: SIZE }, (_, id) => ({ id, n: random(), key: id % KEYS }))
const store = createStore({ rows: collection({ items }), question: value(0) })
const { rows, question } = store
const start = store.snapshot()

const recorders = []
const watched = (live) => recorders[recorders.push(record(live)) - 1]
afterEach(() => {
  for (const recorder of recorders.splice(0)) recorder.stop()
  store.restore(start)
})

/** How often each of these callbacks is called during `action`. */
function callsIn(action, ...callbacks) {
  for (const callback of callbacks) callback.calls = 0
  action()
  return callbacks.map(({ calls }) => calls)
}

describe('a sorted window of a million rows', () => {
  const ns = Int32Array.from(items, (r) => r.n).sort()

  it.each([
    ['front', (sorted) => sorted, [...ns.subarray(0, 50)]],
    ['back', (sorted) => sorted.reversed(), [...ns.subarray(-50)].reverse()],
  ])('at the %s takes 1.2 comparisons a row, and 4 for a far edit', (_, end, expected) => {
    const compare = counting((a, b) => a.n - b.n)
    const seen = watched(end(rows.sorted(compare)).taken(50))
    expect(seen.latest.map((r) => r.n)).toEqual(expected)
    expect(compare.calls).toBeLessThanOrEqual(1.2 * SIZE)

    const isFar = (n) => ns[5000] < n && n < ns[SIZE - 5000]
    compare.calls = 0
    for (let edits = 0; edits < 1000;) {
      const [index, n] = [random() % SIZE, random()]
      if (!isFar(n) || !isFar(items[index].n)) continue
      rows.updateAt(index, (r) => void (r.n = n))
      edits++
    }
    expect(compare.calls).toBeLessThanOrEqual(4 * 1000)
    expect(seen.values).toHaveLength(1)
  })

  it.each(['asc', 'desc'])('of rows that are in order takes one pass too, %s', (direction) => {
    const sign = direction === 'asc' ? 1 : -1
    const compare = counting((a, b) => sign * (a.id - b.id))
    expect(rows.sorted(compare).taken(50).get().first().id).toBe(sign > 0 ? 0 : SIZE - 1)
    expect(compare.calls).toBeLessThanOrEqual(1.2 * SIZE)
  })
})

it.each([
  ['sortedBy', (key) => rows.sortedBy(key)],
  ['sorted', (key) => rows.sorted(key)],
  ['two sorts and reversed', (key) => rows.sortedBy(key).reversed().sortedBy(key, 'desc')],
  ['a live key', (key) => rows.sortedBy(question.select(() => (r) => key(r)))],
  ['a switch of sorts', (key) => question.switchView(() => rows.sortedBy(key)).reversed()],
])('a count after %s calls no key', (_, sort) => {
  const key = counting((r) => r.n)
  const seen = watched(sort(key).count())
  rows.pop()
  question.set(1)
  expect([seen.values, key.calls]).toEqual([[SIZE, SIZE - 1], 0])
})

describe.each([
  ['a new live test', (testFor) => rows.filtered(question.select(testFor))],
  ['a switch to a new filter', (testFor) => question.switchView((q) => rows.filtered(testFor(q)))],
])('%s on a million rows', (_, filter) => {
  // A tenth of the rows pass. From one question to the next, 50 of those go and 50 come.
  const passes = (q, r) => r.key % 10 === 5 && r.key !== 5 + 10 * q

  it('passes over them once, and later steps see only the rows that came or went', () => {
    const test = counting(passes)
    const passing = filter((q) => (r) => test(q, r))
    const [map, next, group, addend] = [0, 1, 2, 3].map(() => counting((r) => r.key))
    const compare = counting((a, b) => a.n - b.n)
    const changes = watched(passing.changes())
    watched(passing.mapped(map))
    watched(passing.filtered(next))
    watched(passing.groupedBy(group, (g) => g.count()))
    watched(passing.sorted(compare).taken(50))
    const sum = watched(passing.sum(addend))
    const before = sum.latest

    const calls = callsIn(() => question.set(1), test, map, next, group, addend, compare)
    expect(calls.slice(0, 4)).toEqual([SIZE, 50, 50, 100])
    // Each of the 50 places costs a sum at most two segments of 64 rows, or three if they are split.
    expect(calls[4]).toBeLessThanOrEqual(50 * 3 * 64)
    expect(calls[5]).toBeLessThanOrEqual(4 * 100)
    expect([changes.latest.length, sum.latest - before]).toEqual([100, 50 * (5 - 15)])
  })

  it('keeps the very snapshot if all comes out the same', () => {
    const passing = filter(() => (r) => passes(0, r))
    const addend = counting((r) => r.key)
    const seen = watched(passing)
    watched(passing.sum(addend))
    expect([callsIn(() => question.set(1), addend), seen.values.length]).toEqual([[0], 1])
  })
})

describe('an index of a million rows', () => {
  const key = counting((r) => r.key)
  const index = rows.indexedBy(key)

  it('is built in one pass, and then finds rows without its key', () => {
    expect(callsIn(() => index.equal(0).get(), key)).toEqual([SIZE])
    const look = () => {
      expect(index.equal(7).count().get()).toBe(50)
      expect(index.oneOf([9, 8, -1]).count().get()).toBe(100)
    }
    expect(callsIn(look, key)).toEqual([0])
  })

  it('moves a bound for 100 calls of its key, and later steps see the rows that came or went', () => {
    const brushed = index.between(
      question,
      question.select((q) => q + 2000),
    )
    const [map, test, group] = [0, 1, 2].map(() => counting((r) => r.id % 7))
    const compare = counting((a, b) => a.n - b.n)
    const count = watched(brushed.count())
    watched(brushed.mapped(map))
    watched(brushed.filtered(test))
    watched(brushed.groupedBy(group, (g) => g.count()))
    watched(brushed.sorted(compare).taken(50))

    for (const from of [10, 20, 10]) {
      const calls = callsIn(() => question.set(from), key, map, test, group, compare)
      expect(calls[0]).toBeLessThanOrEqual(100)
      expect(calls.slice(1, 3)).toEqual([500, 500])
      expect(calls[3]).toBeLessThanOrEqual(1000)
      expect(calls[4]).toBeLessThanOrEqual(2 * 1000)
    }
    expect(count.values).toEqual([100_000])
    const [calls] = callsIn(() => expect(index.between(5, 9).get().size).toBe(200), key)
    expect(calls).toBeLessThanOrEqual(100)
  })

  it.each([
    ['equal', (wanted) => index.equal(wanted)],
    ['oneOf', (wanted) => index.oneOf([wanted, -wanted])],
  ])('reads none of 10,000 watched lookups by %s for an edit of other keys', (_, find) => {
    let reads = 0
    const seen = Array.from({ length: 10_000 }, (_, nth) => {
      const count = find(nth + 1).count()
      const read = count.signal.read.bind(count.signal)
      count.signal.read = () => (reads++, read())
      return watched(count)
    })
    reads = 0
    const [calls] = callsIn(() => rows.updateAt(15_000, (r) => void (r.key = 16_000)), key)
    expect([calls, reads]).toEqual([2, 0])

    rows.updateAt(15_000, (r) => void (r.key = 3))
    expect(seen[2].values).toEqual([50, 51])
    expect(reads).toBeLessThanOrEqual(2)
  })
})
