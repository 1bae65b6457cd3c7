import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { collection, createStore, range } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { counting, itemsOf, watch } from './watch'

const SIZE = 10_000
const key = (r) => r.key
const byKey = (a, b) => a.key - b.key
const idsOf = (items) => items.map((r) => r.id)
const shuffled = (id) => (id * 7919) % 10_007

function table(keyOf, size = SIZE) {
  const items = Array.from(range(0, size), (id) => ({ id, key: keyOf(id) }))
  const store = createStore({ rows: collection({ items }).keyedBy((r) => r.id) })
  return { store, rows: store.rows, items }
}

describe.each([
  ['shuffled', shuffled],
  ['sorted', (id) => id],
  ['reversed', (id) => -id],
  ['all-equal', () => 0],
  ['two-valued', (id) => id % 2],
])('a lazy sort of %s input', (_, keyOf) => {
  describe.each([
    ['front', (sorted) => sorted, (items) => items],
    ['back', (sorted) => sorted.reversedMut(), (items) => items.toReversed()],
  ])('at the %s', (_, end, plainEnd) => {
    function setUp() {
      const { rows, items } = table(keyOf)
      const compare = counting(byKey)
      const sorted = end(rows.sortedMut(compare))
      return { rows, compare, sorted, expected: idsOf(plainEnd(items.toSorted(byKey))) }
    }

    it('gives a window without a sort, then a wider one, then everything', () => {
      const { compare, sorted, expected } = setUp()
      expect(idsOf(itemsOf(sorted.taken(20)))).toEqual(expected.slice(0, 20))
      expect(compare.calls).toBeLessThan(3 * SIZE)
      expect(idsOf(itemsOf(sorted.taken(500)))).toEqual(expected.slice(0, 500))
      expect(sorted.last().get().id).toBe(expected.at(-1))
      expect(idsOf(itemsOf(sorted))).toEqual(expected)
    })

    it('stays right while its rows are removed one by one, with ever fewer refills', () => {
      const { compare, sorted, expected } = setUp()
      const seen = record(sorted.taken(3).select(idsOf))
      const refills = []
      for (let gone = 1; gone <= 1100; gone++) {
        compare.calls = 0
        sorted.removeAt(0)
        if (compare.calls > SIZE / 2) refills.push(gone)
      }
      expect(seen.values).toEqual(Array.from(range(0, 1101), (i) => expected.slice(i, i + 3)))
      const gaps = refills.map((at, nth) => at - (refills[nth - 1] ?? 0))
      expect(gaps.length).toBeGreaterThan(2)
      gaps.slice(1).forEach((gap, nth) => expect(gap).toBeGreaterThan(1.5 * gaps[nth]))
    })
  })
})

it('stays right and small while rows keep entering both ends, and then leave', () => {
  const { rows, items } = table(shuffled)
  const compare = counting(byKey)
  const sorted = rows.sorted(compare)
  const ends = [sorted.taken(3), sorted.reversed().taken(100)].map((it) => record(it.select(idsOf)))
  const plain = [...items]
  function expectRight() {
    const ids = idsOf(plain.toSorted(byKey))
    expect(ends.map(({ values }) => values.at(-1))).toEqual([
      ids.slice(0, 3),
      ids.toReversed().slice(0, 100),
    ])
  }

  const calls = []
  for (let id = 0; id < 8000; id++) {
    compare.calls = 0
    rows.upsert((plain[id] = { id, key: (id % 2 ? 1 : -1) * (20_000 + id) }))
    calls.push(compare.calls)
    if (id % 500 === 0) expectRight()
  }
  // No reader causes a refill, and the binary searches do not get deeper.
  const sum = (numbers) => numbers.reduce((a, b) => a + b)
  expect(Math.max(...calls)).toBeLessThan(100)
  expect(sum(calls.slice(-1000))).toBeLessThan(1.05 * sum(calls.slice(1000, 2000)))

  for (let id = 7999; id >= 6000; id--) {
    rows.upsert((plain[id] = items[id]))
    if (id % 100 === 0) expectRight()
  }
})

it('serves both ends down to the last row', () => {
  const { rows, items } = table(shuffled, 700)
  const sorted = rows.sortedByMut(key)
  const ends = [sorted.first(), sorted.last()].map((it) => record(it))
  const left = items.toSorted(byKey)
  while (left.length) {
    rows.removeByKey((left.length % 3 ? left.shift() : left.pop()).id)
    expect(ends.map(({ latest }) => latest)).toEqual([left[0], left.at(-1)])
  }
})

it('follows hundreds of writes near its two ends, among many ties', () => {
  const run = (seed, distinct, front, back, reversed) => {
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below
    const { store, rows } = table(() => random(distinct), 1000)
    const input = reversed ? rows.reversed() : rows
    const sorted = input.sortedBy(key)
    const seen = [sorted.taken(front), sorted.reversed().taken(back)].map((it) => record(it))
    let expected = itemsOf(input).toSorted(byKey)
    let nextId = 1000
    const nearAnEnd = () => expected.at(random(120) - 60)
    const indexOf = ({ id }) => itemsOf(rows).findIndex((r) => r.id === id)
    const someKey = () => nearAnEnd().key + random(3) - 1
    const writes = [
      (index) => rows.updateAt(index, (r) => void (r.key = someKey())),
      (index) => rows.updateAt(index, (r) => void (r.note = random(9))),
      (index) => rows.insertAt(index, { id: nextId++, key: someKey() }),
      (index) => rows.move(index, random(rows.get().size)),
      (index) => rows.removeAt(index),
      (index) => rows.splice(index, 1, [{ id: nextId++, key: someKey() }]),
    ]
    for (let turn = 0; turn < 100; turn++) {
      store.update(() => {
        for (let left = 1 + random(2) * random(8); left; left--)
          writes[random(writes.length)](Math.max(0, indexOf(nearAnEnd())))
      })
      expected = itemsOf(input).toSorted(byKey)
      deepStrictEqual(seen[0].latest.toArray(), expected.slice(0, front))
      deepStrictEqual(seen[1].latest.toArray(), expected.toReversed().slice(0, back))
    }
  }
  const window = fc.constantFrom(0, 1, 30)
  const distinct = fc.constantFrom(1, 30, 5000)
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2 ** 30 }), distinct, window, window, fc.boolean(), run),
    seeded(12),
  )
})

it('takes in rows that beat its window one after another, as a feed of the newest does', () => {
  const { rows } = table((id) => id, 1000)
  const newest = record(rows.sortedBy(key, 'desc').taken(2).select(idsOf))
  for (let id = 1000; id < 3000; id++) rows.push({ id, key: id })
  expect(newest.values).toEqual(Array.from(range(999, 3000), (id) => [id, id - 1]))
})

describe.each([
  [
    'random',
    (seed = 1) =>
      () =>
        ((seed = (seed * 48271) % 2147483647) % 3) - 1,
  ],
  ['always 1', () => () => 1],
  ['always -1', () => () => -1],
  ['boolean', () => (a, b) => a.key > b.key],
  ['sometimes NaN', () => (a, b) => (a.key % 3 ? a.key - b.key : NaN)],
])('under a comparator that is %s', (_, make) => {
  it('all windows of one version are parts of one permutation, before and after edits', () => {
    for (const edits of [0, 1, 60]) {
      const { rows } = table(shuffled, 5000)
      const sorted = rows.sortedMut(make())
      const front = (count) => idsOf(itemsOf(sorted.taken(count)))
      const back = (count) => idsOf(itemsOf(sorted.reversed().taken(count)))
      for (let nth = 0; nth < edits; nth++) {
        rows.updateByKey(front(9)[nth % 9], (r) => void (r.key = nth))
        rows.removeByKey(back(9)[nth % 9])
        rows.push({ id: -1 - nth, key: nth })
      }
      const windows = [5, 100, 5, 250].map((count) => [front(count), back(count)])
      const all = idsOf(itemsOf(sorted))
      expect(all.toSorted()).toEqual(idsOf(itemsOf(rows)).toSorted())
      for (const [first, last] of windows) {
        expect(first).toEqual(all.slice(0, first.length))
        expect(last).toEqual(all.slice(-last.length).reverse())
      }
    }
  })

  it('a write meets the rows that a reader has seen, even after a rollback', () => {
    const { store, rows } = table(shuffled, 5000)
    const sorted = rows.sortedMut(make())
    const page = sorted.skippedMut(100).takenMut(5)
    const seen = itemsOf(page)
    const failing = () => {
      rows.clear()
      throw new Error(`saw ${page.get().size}`)
    }
    expect(() => store.update(failing)).toThrow('saw 0')
    expect(sorted.removeAt(102)).toBe(seen[2])
  })

  it('a rollback that read further keeps what was seen before it', () => {
    const { store, rows } = table(shuffled, 5000)
    const sorted = rows.sortedMut(make())
    const seen = itemsOf(sorted.taken(5))
    const failing = () => {
      sorted.updateEach((r) => void r.key++)
      throw new Error('no')
    }
    expect(() => store.update(failing)).toThrow('no')
    expect(itemsOf(sorted).slice(0, 5)).toEqual(seen)
  })
})

describe('a key that throws on a row far from any window', () => {
  const strict = (r) => r.key.valueOf()
  const readersOf = (sorted) => [
    sorted.first(),
    sorted.last(),
    sorted.taken(3).select(idsOf),
    sorted.sum(key),
  ]

  it.each([0, 1, 2, 3])('fails reader %i but no count, at first or later, and recovers', (nth) => {
    const { rows } = table((id) => (id === 500 ? null : id), 1000)
    const sorted = rows.sortedBy(strict)
    const reader = readersOf(sorted)[nth]
    for (let round = 0; round < 2; round++) {
      expect(() => reader.get()).toThrow(TypeError)
      rows.updateByKey(7, (r) => void r.key++)
      expect(() => reader.get()).toThrow(TypeError)
      expect(sorted.count().get()).toBe(1000)

      rows.updateByKey(500, (r) => void (r.key = -1))
      const seen = watch(reader)
      expect(seen.values).toEqual([readersOf(rows.sortedBy(key))[nth].get()])
      rows.updateByKey(500, (r) => void (r.key = null))
      expect(seen.error).toBeInstanceOf(TypeError)
    }
  })

  it('fails a reader though the row came among thousands of changes', () => {
    const { rows, items } = table((id) => id)
    const first = rows.sortedBy(strict).first()
    first.get()
    rows.upsertAll(items.map(({ id }) => ({ id, key: id === 9000 ? null : -id })))
    expect(() => first.get()).toThrow(TypeError)
  })
})
