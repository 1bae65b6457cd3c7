import { describe, expect, it, vi } from 'vitest'
import {
  anySamples,
  applyStep,
  argumentsOf,
  byName,
  isCount,
  liveSteps,
} from '../../../tooling/steps'
import { held } from './collected'
import { codeOf, numbers, watch } from './watch'

describe('a live view', () => {
  it('shows three rows of nine after the first of ten equal strings goes', () => {
    const { list } = numbers(Array(10).fill('a'))
    const seen = watch(list.taken(3))
    list.removeAt(0)
    expect([seen.values, list.count().get()]).toEqual([[[...'aaa'], [...'aaa']], 9])
  })

  it('costs nothing until it is read, and shares its work among subscribers', () => {
    const { list } = numbers()
    const double = vi.fn((x) => x * 2)
    const doubled = list.mapped(double)
    list.push(4)
    expect(double).not.toHaveBeenCalled()
    const seen = [doubled, doubled, doubled.sum()].map(watch)
    list.push(5)
    expect(double.mock.calls).toEqual([[1], [2], [3], [4], [5]])
    expect(seen[2].values).toEqual([20, 30])
  })

  it('has run all its callbacks when it is delivered', () => {
    const double = vi.fn((x) => x * 2)
    const snapshot = numbers().list.mapped(double).get()
    expect(double).toHaveBeenCalledTimes(3)
    expect([...snapshot, ...snapshot]).toEqual([2, 4, 6, 2, 4, 6])
    expect(double).toHaveBeenCalledTimes(3)
  })

  it('gives unique ids where a slot repeats', () => {
    const { list } = numbers()
    const { size } = new Set(
      list
        .chained(list)
        .flatMapped((x) => [x, x])
        .get()
        .map((_, __, id) => id),
    )
    expect(size).toBe(12)
  })

  it('has a sum that never drifts', () => {
    const { list } = numbers([1, 2])
    const seen = watch(list.sum())
    for (const x of [1e20, NaN, Infinity]) {
      list.push(x)
      list.pop()
      expect(seen.values.at(-1)).toBe(3)
    }
  })

  it.each(byName(liveSteps.filter(({ takes }) => takes.some(isCount))))(
    'follows a live count in %s, and refuses a bad one',
    (_, step) => {
      const { list, n } = numbers()
      const counting = (count) => ({ ...anySamples, [step.takes.find(isCount)]: count })
      const expected = [2, 1].map((count) =>
        step.plain([1, 2, 3], ...argumentsOf(step, counting(count))),
      )
      const seen = watch(applyStep(step, list, counting(n)))
      n.set(1)
      n.set(-1)
      expect([seen.values, seen.error]).toEqual([expected, expect.any(RangeError)])
      expect(() => applyStep(step, list, counting(1.5))).toThrow(RangeError)
    },
  )

  it('keeps slots and writability through switchView, and drops the old view', () => {
    const { list, n } = numbers()
    const tested = []
    const above = n.switchView((min) => list.filteredMut((x) => (tested.push(min), x > min)))
    const seen = watch(above)
    n.set(1)
    tested.length = 0
    above.updateAt(0, (x) => x * 10)
    expect(seen.values).toEqual([[3], [2, 3], [20, 3]])
    expect(above.get().idAt(0)).toBe(list.get().idAt(1))
    expect(new Set(tested)).toEqual(new Set([1]))
    n.set(2)
    expect(seen.values).toHaveLength(3)
    expect(codeOf(() => n.switchView(() => list.reversed()).removeAll())).toBe('NOT_WRITABLE')
  })

  it('is garbage once nobody holds or watches it', async () => {
    const store = numbers()
    const uses = [
      (view) => view.get(),
      (view) => watch(view).stop(),
      (view) => store.update(() => [store.list.push(4), view.get()]),
      watch,
    ]
    const refs = uses.map((use) => {
      const test = (x) => x > 1
      use(store.list.filtered(test).taken(store.n))
      return new WeakRef(test)
    })
    expect(await held(refs)).toEqual([false, false, false, true])
    expect(store.list.count().get()).toBe(4)
  })
})
