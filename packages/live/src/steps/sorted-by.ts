import { checkFunction, compareFor, type Direction, type SortKey } from '@segstore/iterable'
import { Sorted } from '../sorting/sorted'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /**
     * The items sorted by a key, with ties in source order and missing keys last. An array key can have a
     * direction for each place. Reading the first or last few costs one pass.
     */
    sortedBy(
      key: MaybeLive<(item: T) => SortKey>,
      direction?: MaybeLive<Direction | readonly Direction[]>,
    ): LiveView<T>
  }
  interface LiveTwins<T, Row> {
    /** The writable `sortedBy`. A write visits each item once, even if it changes the key. */
    sortedByMut(
      key: MaybeLive<(item: RowOf<T, Row>) => SortKey>,
      direction?: MaybeLive<Direction | readonly Direction[]>,
    ): LiveViewMut<T, Row>
  }
}

export const step: Step<'sortedBy'> = {
  twin: true,
  stage: ({ name, input }, key, direction = 'asc') =>
    new Sorted(
      name,
      input,
      argument(name, key, checkFunction),
      argument(name, direction, compareFor),
    ),
}
