import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { compareKeys, empty, view } from '../src'

describe('results', () => {
  it('answers for no items', () => {
    const none = empty<number>()
    expect([none.count(), none.sum(), none.some(() => true), none.every(() => false)]).toEqual([
      0,
      0,
      false,
      true,
    ])
    const absent = [
      none.first(),
      none.last(),
      none.mean(),
      none.min(),
      none.max(),
      none.minBy(String),
    ]
    expect(absent).toEqual(Array(6).fill(undefined))
  })

  it('tells an undefined item from no item', () => {
    const items = view([1, undefined])
    expect([items.some((x) => x === undefined), items.every((x) => x)]).toEqual([true, false])
  })

  it('folds and aggregates first to last', () => {
    expect(view([1, 2]).fold('0', (text, x) => text + x)).toBe('012')
    expect(
      view([1, 2]).aggregate(
        '',
        (x) => `<${x}>`,
        (a, b) => a + b,
      ),
    ).toBe('<1><2>')
  })

  it('gives the value for min and max, and the first such item for minBy and maxBy', () => {
    const words = view(['ab', 'c', 'de', 'f'])
    const length = (word) => word.length
    expect([words.min(), words.max(), words.min(length), words.max(length)]).toEqual([
      'ab',
      'f',
      1,
      2,
    ])
    expect([words.minBy(length), words.maxBy(length)]).toEqual(['c', 'ab'])
  })

  it('passes over missing keys unless nothing else is there', () => {
    const items = view([NaN, 2, null, 1, new Date(NaN), undefined])
    expect([items.min(), items.max()]).toEqual([1, 2])
    expect([view([null, NaN]).min(), view('ab').maxBy(() => undefined)]).toEqual([null, 'a'])
  })
})

describe('compareKeys', () => {
  const ascending = [
    false,
    true,
    -Infinity,
    2 ** 53,
    2n ** 53n + 1n,
    new Date(0),
    new Date(1),
    '',
    '10',
    '9',
    [],
    [1],
    [1, 'a'],
    [2],
  ]

  it('orders every kind of key, with missing ones last in both directions', () => {
    const sort = (keys, sign) => keys.toSorted((a, b) => compareKeys(a, b, sign))
    expect(sort([null, ...ascending.toReversed(), NaN], 1)).toEqual([...ascending, null, NaN])
    expect(sort([null, ...ascending, NaN], -1)).toEqual([...ascending.toReversed(), null, NaN])
    expect(
      sort(
        [
          [1, null],
          [1, 2],
          [1, 3],
        ],
        -1,
      ),
    ).toEqual([
      [1, 3],
      [1, 2],
      [1, null],
    ])
  })

  it('ties equal keys and missing keys', () => {
    const ties = [
      [1, 1n],
      [0, -0],
      [new Date(3), new Date(3)],
      [undefined, new Date(NaN)],
      [NaN, NaN],
      [[null], [NaN]],
    ]
    expect(ties.map(([a, b]) => compareKeys(a, b, -1))).toEqual(ties.map(() => 0))
  })

  it('is antisymmetric and transitive', () => {
    const flat = fc.constantFrom(...ascending, undefined, null, NaN, new Date(NaN), 0, 1, 1n, '1')
    const key = fc.oneof(flat, fc.array(flat, { maxLength: 2 }))
    const property = fc.property(key, key, key, fc.constantFrom(1, -1), (a, b, c, sign) => {
      const order = (x, y) => Math.sign(compareKeys(x, y, sign))
      expect(order(a, b) + order(b, a)).toBe(0)
      if (order(a, b) <= 0 && order(b, c) <= 0) expect(order(a, c)).toBeLessThanOrEqual(0)
    })
    fc.assert(property, seeded(2000))
  })
})
