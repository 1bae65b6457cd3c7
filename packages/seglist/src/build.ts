import {
  cellOf,
  eachSegment,
  MAX_ITEMS,
  segment,
  sliceSegment,
  toRoot,
  type Id,
  type Node,
} from './node'
import { Version } from './version'

/** What `sift`'s callback gives for an item that is to be left out. */
export const DROPPED: unique symbol = Symbol()

/** Builds a version of what `f` makes of each item, in one pass. The results keep their ids and labels. */
export function sift<T, U>(version: Version<T>, f: (item: T) => U | typeof DROPPED): Version<U> {
  const { root, flipped, order } = version
  const segments: Node<U>[] = []
  const buffer = { items: [] as U[], ids: [] as Id[], labels: [] as unknown[] }
  let count = 0
  const flush = (): void => {
    if (count) segments.push(sliceSegment(buffer, 0, count))
    count = 0
  }
  eachSegment(root, flipped, ({ items, ids, labels, size }) => {
    for (let step = 0; step < size; step++) {
      const index = flipped ? size - 1 - step : step
      const result = f(items[index])
      if (result === DROPPED) continue
      buffer.items[count] = result
      buffer.ids[count] = cellOf(ids, index)
      buffer.labels[count] = cellOf(labels, index)
      if (++count === MAX_ITEMS) flush()
    }
  })
  flush()
  return new Version(toRoot(segments), order)
}

/** Builds a version of these items and ids in the order of `indexes`, with new labels. */
export function permuted<T>(
  items: readonly T[],
  ids: readonly Id[],
  indexes: ArrayLike<number>,
): Version<T> {
  const segments: Node<T>[] = []
  for (let start = 0; start < items.length; start += MAX_ITEMS) {
    const size = Math.min(MAX_ITEMS, items.length - start)
    const someItems = new Array<T>(size)
    const someIds = new Array<Id>(size)
    for (let i = 0; i < size; i++) {
      someItems[i] = items[indexes[start + i]]
      someIds[i] = ids[indexes[start + i]]
    }
    segments.push(segment(someItems, someIds, start))
  }
  return new Version(toRoot(segments))
}
