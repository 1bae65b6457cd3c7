import type { SortKey } from '../sort-keys'
import { compareFor, type Direction } from '../sorting'
import type { Step } from '../step'
import { sorted } from './sorted'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Sorts by a key, with ties in source order and missing keys last. Each pass sorts again.
     * An array key can have a direction for each place, as in `['desc', 'asc']`.
     *
     * @example view(['a', 'bc']).sortedBy((s) => s.length, 'desc').toArray() // ['bc', 'a']
     */
    sortedBy(key: (item: T) => SortKey, direction?: Direction | readonly Direction[]): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `sortedBy`, still writable. The source keeps its order.
     *
     * @example viewMut(flights).sortedByMut((f) => f.delay, 'desc').takenMut(3).updateEach(cancel)
     */
    sortedByMut(key: (item: T) => SortKey, direction?: Direction | readonly Direction[]): ViewMut<T>
  }
}

export const step: Step<'sortedBy'> = {
  twin: true,
  plan: ({ source, name, onItems }, key, direction = 'asc') =>
    sorted(source, onItems(key), compareFor(name, direction)),
}
