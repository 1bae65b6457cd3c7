import { combine, view } from 'segstore'
import { describe, expect, it } from 'vitest'
import { codeOf, numbers, watch } from './watch'

const STEPS =
  'filtered mapped filterMapped flatMapped mappedWhile takenWhile skippedWhile find some every sum mean min max minBy maxBy'.split(
    ' ',
  )
const failure = new Error('13')
const lucky = (x) => {
  if (x === 13) throw failure
  return x
}

function outcome(run) {
  try {
    const result = run()
    return result?.toArray?.() ?? result
  } catch (error) {
    return error
  }
}

describe('a callback that throws', () => {
  it('ends its own subscriptions, leaves the commit and other views, and recovers', () => {
    const { list } = numbers([1])
    const checked = list.mapped(lucky)
    const [seen, total, other] = [checked, checked.sum(), list].map(watch)
    list.push(13)
    expect([seen.error, total.error, watch(checked).error]).toEqual([failure, failure, failure])
    expect(() => checked.get()).toThrow(failure)
    expect(other.values).toEqual([[1], [1, 13]])
    list.set(1, 2)
    expect([checked.get().toArray(), watch(checked).values, seen.values]).toEqual([
      [1, 2],
      [[1, 2]],
      [[1]],
    ])
  })

  const heads = {
    mapped: (v) => v.mapped(lucky),
    filtered: (v) => v.filtered(lucky),
    flatMapped: (v) => v.flatMapped((x) => [lucky(x)]),
    takenWhile: (v) => v.takenWhile(lucky),
  }
  const tails = {
    'taken(0)': (v) => v.taken(0),
    'taken(2)': (v) => v.taken(2),
    first: (v) => v.first(),
    'reversed, taken': (v) => v.reversed().taken(2),
    find: (v) => v.find((x) => x === 2),
    some: (v) => v.some((x) => x === 2),
    every: (v) => v.every((x) => x < 2),
    takenWhile: (v) => v.takenWhile((x) => x < 2),
    'chained, taken': (v) => v.chained([7]).taken(3),
    'filtered, taken': (v) => v.filtered((x) => x > 1).taken(1),
    sum: (v) => v.sum(),
  }
  it.each(Object.keys(heads).flatMap((head) => Object.keys(tails).map((tail) => [head, tail])))(
    'fails %s then %s only where the plain chain does',
    (head, tail) => {
      const chain = (source) => tails[tail](heads[head](source))
      const { list } = numbers([13, 1, 2, 3, 4])
      const live = chain(list)
      for (let at = 0; at < 5; at++) {
        const items = list.get().toArray()
        expect(
          outcome(() => live.get()),
          `${items}`,
        ).toEqual(outcome(() => chain(view(items))))
        list.move(at, (at + 1) % 5)
      }
    },
  )
})

describe('a callback that would go stale', () => {
  it.each(STEPS)('is refused in %s, whether it reads or writes', (step) => {
    const store = numbers()
    for (const callback of [
      () => store.n.get(),
      () => store.n.set(9),
      () => store.list.pop(),
      () => store.toJSON(),
    ]) {
      expect(codeOf(() => store.list[step](callback).get())).toBe('IMPURE_CALLBACK')
    }
    expect(store.toJSON()).toEqual({ list: [1, 2, 3], n: 2 })
  })

  it('is refused in select, combine, switchView, fold and aggregate', () => {
    const { list, n } = numbers()
    const read = () => list.get()
    const lives = [
      n.select(read),
      combine([n], read),
      n.switchView(read),
      list.fold(0, read),
      list.aggregate(0, read, Math.max),
    ]
    expect(lives.map((live) => codeOf(() => live.get()))).toEqual(Array(5).fill('IMPURE_CALLBACK'))
  })
})
