import { checkFunction } from '../checks'
import { buffered, collect, type Plan } from '../plan'
import { type Compare, sortedIndexes } from '../sorting'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Sorts by a comparator, with ties in source order. Each pass sorts again.
     *
     * @example view(['b', 'a']).sorted((a, b) => a.localeCompare(b)).toArray() // ['a', 'b']
     */
    sorted(compare: (a: T, b: T) => number): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `sorted`, still writable. The source keeps its order.
     *
     * @example viewMut(numbers).sortedMut((a, b) => a - b).updateAt(0, () => 0) // the least number
     */
    sortedMut(compare: (a: T, b: T) => number): ViewMut<T>
  }
}

export const step: Step<'sorted'> = {
  twin: true,
  plan: ({ source, name, onItems }, compare) =>
    sorted(
      source,
      onItems((item) => item),
      checkFunction(name, compare),
    ),
}

export function sorted<T, K>(source: Plan<T>, keyOf: (item: T) => K, compare: Compare<K>): Plan<T> {
  return buffered(() => {
    const items = collect('sorted', source)
    const keys = items.map((item) => keyOf(item))
    return Array.from(sortedIndexes(keys, compare), (index) => items[index])
  })
}
