import { collection, combine, createStore, range, value, view } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { changesOf, codeOf, counting, idsOf, itemsOf, numbers, watch } from './watch'

const above = (least) => (x) => x > least

describe.each([
  ['a live test', (list, n, testFor) => list.filteredMut(n.select(testFor))],
  [
    'a switch of filters',
    (list, n, testFor) => n.switchView((it) => list.filteredMut(testFor(it))),
  ],
])('%s', (_, filter) => {
  it('emits only the rows that came or went, and nothing if there are none', () => {
    const { list, n } = numbers([1, 5, 3, 9])
    const after = changesOf(filter(list, n, above))
    expect(after(() => n.set(3))).toEqual([[{ type: 'remove', index: 1, count: 1 }]])
    expect(after(() => n.set(4))).toEqual([])
    expect(after(() => n.set(0))).toMatchObject([
      [
        { type: 'insert', index: 0, items: [1] },
        { type: 'insert', index: 2, items: [3] },
      ],
    ])
  })

  it('keeps the mapped objects of rows that stay, though the list changes in the same commit', () => {
    const store = numbers([3, 4, 5])
    const boxes = filter(store.list, store.n, above).mapped((x) => ({ x }))
    const [, , five] = itemsOf(boxes)
    store.update(() => [store.n.set(3), store.list.set(1, 6)])
    expect(itemsOf(boxes)).toEqual([{ x: 6 }, five])
    expect(itemsOf(boxes)[1]).toBe(five)
  })

  it('reads no further than a window needs', () => {
    const { list, n } = numbers(range(0, 10_000).toArray())
    const test = counting((least, x) => x > least)
    const seen = watch(filter(list, n, (least) => (x) => test(least, x)).taken(2))
    n.set(10)
    expect(seen.values).toEqual([
      [3, 4],
      [11, 12],
    ])
    expect(test.calls).toBeLessThan(200)
  })

  it('is written through by the test of the moment', () => {
    const store = numbers([1, 2, 3, 4])
    const large = filter(store.list, store.n, above)
    expect(large.get().size).toBe(2)
    store.update(() => [store.n.set(1), large.removeAll()])
    expect(itemsOf(store.list)).toEqual([1])
  })

  it('fails under a test that throws, and recovers under the next', () => {
    const { list, n } = numbers([1, 2, 3])
    const found = filter(list, n, (least) => (x) => (x === least ? x.a.b : x > least))
    for (const [bad, good, expected] of [
      [2, 0, [1, 2, 3]],
      [3, 2.5, [3]],
    ]) {
      n.set(bad)
      expect(() => found.get()).toThrow(TypeError)
      n.set(good)
      expect(itemsOf(found)).toEqual(expected)
    }
  })
})

it.each([
  ['filtered', (x) => x > 1, [3, 2]],
  ['sorted', (a, b) => a - b, [1, 2, 3]],
  ['sortedBy', (x) => -x, [3, 2, 1]],
])('%s fails while its live callback is no function', (step, callback, expected) => {
  const { list, n } = numbers([3, 1, 2])
  const result = list[step](n.select((it) => (it ? it : callback)))
  expect(() => result.get()).toThrow(`${step}: 2 is not a function`)
  n.set(0)
  expect(itemsOf(result)).toEqual(expected)
})

it.each([
  ['comparator', (list, n) => list.sorted(n.select((m) => (a, b) => (a % m) - (b % m)))],
  ['key', (list, n) => list.sortedBy(n.select((m) => (x) => x % m))],
])('a new %s sorts again, with ties in source order and the same ids', (_, sort) => {
  const { list, n } = numbers([1, 2, 3, 4])
  const sorted = sort(list, n)
  const seen = watch(sorted)
  for (const modulus of [3, 1, 9]) n.set(modulus)
  expect(seen.values).toEqual([
    [2, 4, 1, 3],
    [3, 1, 4, 2],
    [1, 2, 3, 4],
  ])
  expect(idsOf(sorted)).toEqual(idsOf(list))
})

describe('an array of directions', () => {
  const keys = [
    [1, 'b'],
    [2, 'a'],
    [null, 'a'],
    [1, 'a'],
    [2, null],
    [2, 'b'],
  ]
  const byIndex = (index) => keys[index]
  const indexes = [...keys.keys()]

  it.each([
    [
      ['desc', 'asc'],
      [1, 5, 4, 3, 0, 2],
    ],
    [['desc'], [1, 5, 4, 3, 0, 2]],
    [
      ['asc', 'desc'],
      [0, 3, 5, 1, 4, 2],
    ],
    [
      ['desc', 'desc', 'desc'],
      [5, 1, 4, 0, 3, 2],
    ],
    [[], [3, 0, 1, 5, 4, 2]],
  ])('%j orders each place, with missing ones last, live and plain', (directions, expected) => {
    expect(itemsOf(numbers(indexes).list.sortedBy(byIndex, directions))).toEqual(expected)
    expect(view(indexes).sortedBy(byIndex, directions).toArray()).toEqual(expected)
  })

  it('sorts nothing again when an equal array replaces it', () => {
    const { list, n } = numbers(indexes)
    const key = counting(byIndex)
    record(
      list.sortedBy(
        key,
        n.select(() => ['desc', 'asc']),
      ),
    )
    key.calls = 0
    n.set(3)
    expect(key.calls).toBe(0)
  })

  it('is refused with a bad direction in it', () => {
    expect(() => numbers().list.sortedBy(byIndex, ['asc', 'up'])).toThrow(
      `sortedBy: "up" is not a direction. Pass 'asc' or 'desc'`,
    )
  })
})

describe('combine', () => {
  const setUp = () => createStore({ text: value('a'), size: value(1), list: collection() })

  it.each([
    ['a record', ({ text, size }) => combine({ text, size }), (text, size) => ({ text, size })],
    ['an array', ({ text, size }) => combine([text, size]), (text, size) => [text, size]],
    [
      'a record with a function',
      ({ text, size }) => combine({ size, text }, ({ text, size }) => text + size),
      (text, size) => text + size,
    ],
  ])('of %s shows each commit once, and keeps its value between them', (_, make, plain) => {
    const store = setUp()
    const both = make(store)
    const seen = record(both)
    store.update(() => [store.text.set('b'), store.size.set(2)])
    store.list.push(1)
    expect(seen.values).toEqual([plain('a', 1), plain('b', 2)])
    expect(both.get()).toBe(seen.latest)
  })

  it('of nothing is empty', () => {
    expect([combine({}).get(), combine([]).get()]).toEqual([{}, []])
  })

  it('gives a view as its snapshot', () => {
    const { list } = numbers()
    expect(combine({ list }).get().list).toBe(list.get())
  })

  it('refuses what is no array or record of live values', () => {
    const { text, list } = setUp()
    for (const given of [undefined, null, 'ab', text, list, new Set([text]), new Map()])
      expect(() => combine(given)).toThrow(
        /^combine: .* is not an array or a record of live values/,
      )
    expect(() => combine({ text, size: 1 })).toThrow('combine: 1 is not a live value')
    expect(() => combine(text, list)).toThrow(TypeError)
    expect(() => combine({ text }, null)).toThrow('combine: null is not a function')
    expect(codeOf(() => combine({ text }, () => text.get()).get())).toBe('IMPURE_CALLBACK')
  })
})

it('has a later filter pass over the rows that are left, when most have gone', () => {
  const items = Array.from({ length: 10_000 }, (_, n) => n)
  const { list, every } = createStore({ list: collection({ items }), every: value(1) })
  let calls = 0
  const odd = list
    .filtered(every.select((every) => (n) => n % every === 0))
    .filtered((n) => (calls++, n % 2))
  odd.get()
  calls = 0
  every.set(99)
  expect(odd.get().toArray()).toEqual(items.filter((n) => n % 99 === 0 && n % 2))
  expect(calls).toBe(102)
})
