import { cellOf, eachSegment, MAX_ITEMS, sliceSegment, toRoot, type Id, type Node } from './node'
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
