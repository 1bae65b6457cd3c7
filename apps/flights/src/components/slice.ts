import type { Live, LiveView } from 'segstore'

/** A view, with what can be known of it without filtering or sorting all of its items. */
export interface List<T> {
  view: LiveView<T>
  size: Live<number>
  /** The same items before any sort. */
  unsorted: LiveView<T>
  /** Changes whenever an item does, even one that is out of sight. */
  source: Live<unknown>
}

/**
 * `count` items from `start`. Sorts and filters work inwards from the ends, so this reads from the
 * nearer one, and never looks for more items than there are.
 */
export function slice<T>({ view, size }: List<T>, start: number, count: number): LiveView<T> {
  const rest = size.select((size) => Math.max(0, size - start))
  return rest
    .select((rest) => rest < start)
    .switchView((isNearEnd) =>
      isNearEnd ? view.reversed().taken(rest).reversed() : view.skipped(start),
    )
    .taken(rest.select((rest) => Math.min(rest, count)))
}
