import { ArrayCursor, deferred } from '../cursor'
import { collect, type Plan } from '../plan'
import { type Compare, sortedIndexes } from '../sorting'

export interface Sorting<T, K> {
  readonly keyOf: (item: T) => K
  readonly compare: Compare<K>
}

export function sorted<T, K>(source: Plan<T>, { keyOf, compare }: Sorting<T, K>): Plan<T> {
  const sort = (): T[] => {
    const items = collect('sorted', source)
    const keys = items.map((item) => keyOf(item))
    return Array.from(sortedIndexes(keys, compare), (index) => items[index])
  }
  return {
    // Not the source's size: that would promise a cheap seek, and each pass sorts again.
    size: () => NaN,
    open: (backward, skip) => deferred(() => new ArrayCursor(sort(), backward, skip)),
  }
}
