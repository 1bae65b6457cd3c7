import { checkFunction, compareFor, type Direction, type SortKey } from '@segstore/iterable'
import { argument, type Step } from '../step'
import { Sorted } from './sorted'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items sorted by a key, with ties in source order and missing keys last. A new direction sorts again. */
    sortedBy(key: (item: T) => SortKey, direction?: MaybeLive<Direction>): LiveView<T>
  }
  interface LiveTwins<T> {
    /** The writable `sortedBy`. A write visits each item once, even if it changes the key. */
    sortedByMut(
      key: (item: Immutable<T>) => SortKey,
      direction?: MaybeLive<Direction>,
    ): LiveViewMut<T>
  }
}

export const step: Step<'sortedBy'> = {
  twin: true,
  stage: ({ name, input }, key, direction = 'asc') =>
    new Sorted(name, input, checkFunction(name, key), argument(name, direction, compareFor)),
}
