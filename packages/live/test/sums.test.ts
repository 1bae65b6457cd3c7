import { SegList, view } from 'segstore'
import { checkView } from 'segstore/testing'
import { expect, it } from 'vitest'
import { counting, numbers } from './watch'

const valueOf = (result) => (result?.get ? result.get() : result)

it.each([
  ['a plain view', view],
  ['a SegList', (items) => SegList.from(items)],
  ['a snapshot', (items) => numbers(items).list.get()],
  ['a reversed snapshot', (items) => numbers(items).list.reversed().get()],
  ['a live view', (items) => numbers(items).list],
])('sum and mean of %s pass over missing values', (_, make) => {
  const results = (items, f?) => [make(items).sum(f), make(items).mean(f)].map(valueOf)
  expect(results([4, null, 2, undefined])).toEqual([6, 3])
  expect(results([{ n: 4 }, {}, { n: 0 }], (row) => row.n)).toEqual([4, 2])
  expect(results([null, undefined])).toEqual([0, undefined])
  expect(results([1, NaN])).toEqual([NaN, NaN])
  expect(() => results([null, ''])).toThrow('"" is not a number')
})

it('a live mean follows values that go missing, and reads one segment to do so', () => {
  const { list } = numbers(Array.from({ length: 5000 }, (_, i) => (i % 3 ? i : null)))
  const f = counting((n) => n)
  const mean = list.mean(f)
  mean.get()
  for (const write of [() => list.set(1, null), () => list.set(3000, 9), () => list.pop()]) {
    write()
    f.calls = 0
    const present = list
      .get()
      .toArray()
      .filter((n) => n !== null)
    expect(mean.get()).toBe(present.reduce((a, b) => a + b) / present.length)
    expect(f.calls).toBeLessThanOrEqual(64)
  }
  checkView(mean)
})
