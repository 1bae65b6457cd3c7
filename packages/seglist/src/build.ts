import { Builder } from './builder'
import { shouldCacheDiff, type EntryChange, type CachedDiff } from './edits'
import { valueAt, eachSegment, MAX_ITEMS, toRoot, type Id, type Node } from './node'
import type { Order } from './order'
import { Version } from './version'
import { entryOf } from './walker'

const finish = <T>(builder: Builder<T>, order?: Order, cachedDiff?: CachedDiff<T>): Version<T> =>
  new Version(toRoot(builder.flush()), order, false, cachedDiff)

/** The segments of a version, in reading order. */
export function segmentsOf<T>({ root, flipped }: Version<T>): Node<T>[] {
  const segments: Node<T>[] = []
  if (root.size) eachSegment(root, (leaf) => segments.push(leaf))
  return flipped ? segments.reverse() : segments
}

/** Builds a version of what `f` makes of each item. The results keep their ids and labels. */
export function mapItems<T, U>(version: Version<T>, f: (item: T, label: unknown) => U): Version<U> {
  const builder = new Builder<U>()
  version.forEach(({ label, id, item }) => builder.append(label, id, f(item, label)))
  return finish(builder, version.order)
}

/**
 * Builds a version of the items that pass a test, in one pass. If the test throws, the result of
 * `onError` takes the item's place.
 *
 * `earlier` is the result of another test, or a part of one. Its segments are reused where they come
 * out the same, so that a diff with `earlier` skips them.
 */
export function filterItems<T>(
  version: Version<T>,
  test: (item: T) => unknown,
  onError: (error: unknown) => T,
  earlier: Version<T>,
): Version<T> {
  const { flipped, order } = version
  const builder = new Builder<T>()
  const olds = segmentsOf(earlier)
  // The next entry of `earlier` is the one at `at` in the segment `old`.
  let nth = 0
  let old = olds[0] as Node<T> | undefined
  let at = 0
  let oldId = old && valueAt(old.ids, 0)
  // Whether the builder holds just the entries of `old` before `at`. If that lasts to its end, `old` is kept.
  let same = true
  let changes: EntryChange<T>[] | undefined = old && []
  // A cut at one segment's worth could fall inside an old segment, which then could not be kept.
  const full = old ? 2 * MAX_ITEMS : MAX_ITEMS
  for (const { items, ids, labels, size } of segmentsOf(version)) {
    for (let i = 0; i < size; i++) {
      const index = flipped ? size - 1 - i : i
      let item = items[index]
      let passes = true
      try {
        passes = !!test(item)
      } catch (error) {
        item = onError(error)
      }
      if (!passes && !old) continue
      const id = valueAt(ids, index)
      const wasThere = !!old && id === oldId
      if (!passes && !wasThere) continue

      if (wasThere && !at) {
        // Too few entries for a segment of their own join the next one.
        if (builder.size >= MAX_ITEMS / 4) builder.flush()
        same = !builder.size
      }
      const label = ids === labels ? id : valueAt(labels, index)
      if (passes) builder.add(label, id, item)
      if (!passes || !wasThere || !Object.is(item, old!.items[at])) {
        same = false
        changes?.push([
          wasThere ? entryOf(old!, at) : undefined,
          passes ? { item, id, label } : undefined,
        ])
        if (changes && !shouldCacheDiff(changes.length, earlier.size)) changes = undefined
      }
      if (wasThere) {
        if (++at === old!.size) {
          if (same) builder.replaceWith(old!)
          old = olds[++nth]
          at = 0
        }
        oldId = old && valueAt(old.ids, at)
      }
      if (builder.size === full) builder.flush()
    }
  }
  if (changes && !changes.length) return earlier
  return finish(builder, order, changes && { from: earlier.root, changes })
}

/** Distributes the entries over `count` lists: entry `i` goes to list `numbers[i]`. */
export function partitionItems<T>(
  version: Version<T>,
  numbers: ArrayLike<number>,
  count: number,
): Version<T>[] {
  const builders = Array.from({ length: count }, () => new Builder<T>())
  version.forEach(({ label, id, item, index }) => builders[numbers[index]].append(label, id, item))
  return builders.map((builder) => finish(builder, version.order))
}

/** Builds a version of these items and ids in the order of `indexes`, with new labels. */
export function permuted<T>(
  items: readonly T[],
  ids: readonly Id[],
  indexes: ArrayLike<number>,
): Version<T> {
  const builder = new Builder<T>()
  for (let label = 0; label < items.length; label++)
    builder.append(label, ids[indexes[label]], items[indexes[label]])
  return finish(builder)
}
