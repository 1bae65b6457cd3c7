import { Builder } from './builder'
import { leavesTrail, type Change } from './edits'
import { cellOf, eachSegment, MAX_ITEMS, segment, toRoot, type Id, type Node } from './node'
import { Version } from './version'
import { entryOf } from './walker'

/** What `sift`'s callback gives for an item that is to be left out. */
export const DROPPED: unique symbol = Symbol()

/** The segments of a version, in reading order. */
export function segmentsOf<T>({ root, flipped }: Version<T>): Node<T>[] {
  const segments: Node<T>[] = []
  if (root.size) eachSegment(root, flipped, (leaf) => segments.push(leaf))
  return segments
}

/** Builds a version of what `f` makes of each item, in one pass. The results keep their ids and labels. */
export function sift<T, U>(version: Version<T>, f: (item: T) => U | typeof DROPPED): Version<U> {
  const { flipped, order } = version
  const builder = new Builder<U>()
  for (const { items, ids, labels, size } of segmentsOf(version)) {
    for (let step = 0; step < size; step++) {
      const index = flipped ? size - 1 - step : step
      const result = f(items[index])
      if (Object.is(result, DROPPED)) continue
      builder.add(cellOf(labels, index), cellOf(ids, index), result as U)
      if (builder.size === MAX_ITEMS) builder.flush()
    }
  }
  return new Version(toRoot(builder.flush()), order)
}

/**
 * `sift`, given an `earlier` result for another `f`, or a part of one. The segments of that which come
 * out the same are kept.
 */
export function resift<T, U>(
  version: Version<T>,
  f: (item: T) => U | typeof DROPPED,
  earlier: Version<U>,
): Version<U> {
  if (!earlier.size) return sift(version, f)
  const { flipped, order } = version
  const builder = new Builder<U>()
  const olds = segmentsOf(earlier)
  // The next entry of `earlier` is `olds[nth]` at `at`. `same` tells that the builder holds just those before it.
  let nth = 0
  let at = 0
  let oldId = cellOf(olds[0].ids, 0) as Id | undefined
  let same = true
  let changes: Change<U>[] | undefined = []
  for (const { items, ids, labels, size } of segmentsOf(version)) {
    for (let step = 0; step < size; step++) {
      const index = flipped ? size - 1 - step : step
      const result = f(items[index])
      const id = cellOf(ids, index)
      const dropped = typeof result === 'symbol' && result === DROPPED
      const wasThere = oldId !== undefined && id === oldId
      if (wasThere && !at) {
        // Too few entries for a segment of their own join the next one.
        if (builder.size >= MAX_ITEMS / 4) builder.flush()
        same = !builder.size
      }
      if (!dropped) builder.add(ids === labels ? id : cellOf(labels, index), id, result as U)
      const old = olds[nth]
      if (wasThere ? !Object.is(result, old.items[at]) : !dropped) {
        same = false
        const after = dropped ? undefined : { item: result as U, id, label: cellOf(labels, index) }
        if (
          changes &&
          !leavesTrail(changes.push([wasThere ? entryOf(old, at) : undefined, after]), earlier.size)
        )
          changes = undefined
      }
      if (wasThere) {
        if (++at === old.size) {
          if (same) {
            builder.segments.push(old)
            builder.size = 0
          }
          at = 0
          nth++
        }
        oldId = nth < olds.length ? cellOf(olds[nth].ids, at) : undefined
      }
      if (builder.size === 2 * MAX_ITEMS) {
        builder.flush()
        same = false
      }
    }
  }
  if (changes && !changes.length) return earlier
  return new Version(
    toRoot(builder.flush()),
    order,
    false,
    changes && { from: earlier.root, changes },
  )
}

/** Splits a version into one list for each key, in one pass. */
export function split<T>(
  version: Version<T>,
  keyOf: (item: T, id: Id) => unknown,
): Map<unknown, Version<T>> {
  const { flipped, order } = version
  const keys: unknown[] = []
  const builders = new Map<unknown, Builder<T>>()
  for (const { items, ids, labels, size } of segmentsOf(version)) {
    // In a loop of their own, the reads of many rows from memory overlap.
    for (let step = 0; step < size; step++) {
      const index = flipped ? size - 1 - step : step
      keys[step] = keyOf(items[index], cellOf(ids, index))
    }
    for (let step = 0; step < size; step++) {
      const index = flipped ? size - 1 - step : step
      const id = cellOf(ids, index)
      const key = keys[step]
      let builder = builders.get(key)
      if (!builder) builders.set(key, (builder = new Builder()))
      builder.add(ids === labels ? id : cellOf(labels, index), id, items[index])
      if (builder.size === MAX_ITEMS) builder.flush()
    }
  }
  const lists = new Map<unknown, Version<T>>()
  builders.forEach((builder, key) => lists.set(key, new Version(toRoot(builder.flush()), order)))
  return lists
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
