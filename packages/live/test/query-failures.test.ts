import { view } from 'segstore'
import { describe, expect, it } from 'vitest'
import { codeOf, itemsOf, numbers, watch } from './watch'

const itself = (x) => x
const parity = (x) => x % 2
const failure = new Error('13')
const lucky = (x) => {
  if (x === 13) throw failure
  return x % 3
}

describe.each(
  Object.entries({
    sorted: (v, f) => v.sorted((a, b) => f(a) - f(b)),
    sortedBy: (v, f) => v.sortedBy(f),
    distinctBy: (v, f) => v.distinctBy(f),
    'a group key': (v, f) => v.groupedBy(f, (g) => g.toArray()),
    'a summary': (v, f) => v.groupedBy(parity, (g) => g.mapped((x) => [f(x)]).toArray()),
    'a nested summary': (v, f) =>
      v.groupedBy(parity, (g) => g.groupedBy(f, (h) => h.sum()).toArray()),
    'a left key': (v, f) => v.joined([0, 1, 1], f, itself),
    'a right key': (v, f) => v.leftJoined(v, parity, f),
  }),
)('%s', (_, step) => {
  const expected = (list) => step(view(itemsOf(list)), lucky).toArray()

  it.each([
    ['edited', (list) => list.set(0, 7)],
    ['removed', (list) => list.removeAt(0)],
  ])('fails on a row that throws, and recovers when it is %s', (_, mend) => {
    const { list } = numbers([1, 2, 3, 4])
    const live = step(list, lucky)
    const seen = watch(live)
    list.set(1, 13)
    expect([seen.values.length, seen.error, itemsOf(list)]).toEqual([1, failure, [1, 13, 3, 4]])
    for (const write of [() => list.push(5), () => list.move(1, 0)]) {
      write()
      expect(() => live.get()).toThrow(failure)
    }
    mend(list)
    const again = watch(live)
    const mended = expected(list)
    list.insertAt(0, 6)
    expect(again.values).toEqual([mended, expected(list)])
  })

  it('refuses a callback that reads a live value', () => {
    const { list, n } = numbers()
    expect(codeOf(() => step(list, () => n.get()).get())).toBe('IMPURE_CALLBACK')
  })

  it.each([8, 13])('keeps its references after a rollback of reads that saw %i', (x) => {
    const store = numbers([1, 2, 3, 4])
    const { list } = store
    const live = step(list, lucky).mapped(itself)
    const seen = watch(live)
    const before = live.get()
    const attempt = () => {
      list.move(0, 3)
      list.removeAt(0)
      live.get()
      list.set(1, x)
      live.get()
      throw failure
    }
    expect(() => store.update(attempt)).toThrow(failure)
    expect(live.get()).toBe(before)
    expect(seen.values).toHaveLength(1)
    list.push(5)
    list.removeAt(0)
    expect(seen.values.at(-1)).toEqual(expected(list))
  })
})

it('serves the front of a list whose back has just failed another reader', () => {
  const { list, n } = numbers([1, 2, 3, null])
  const pairs = list
    .filtered((x) => x.valueOf())
    .enumerated()
    .mapped(String)
  for (const round of [3, 4, 5]) {
    expect(pairs.first().get()).toBe('0,1')
    expect(() => pairs.last().get()).toThrow(TypeError)
    n.set(round)
  }
})

it('fails a reader of the back of a list whose front has reached all of it', () => {
  const firsts = numbers([1, null, 2])
    .list.distinctBy((x) => x.valueOf())
    .mapped(String)
  expect(() => firsts.at(70).get()).toThrow(TypeError)
  expect(() => firsts.last().get()).toThrow(TypeError)
})
