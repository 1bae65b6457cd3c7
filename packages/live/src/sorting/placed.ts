import { sortedIndexes, type Compare } from '@segstore/iterable'
import {
  compareLabels,
  Edits,
  labelsBetween,
  type Entry,
  type Id,
  type Label,
  type Order,
  type Version,
} from '@segstore/seglist'
import { runtime } from '../graph/runtime'

/** How rows are sorted: by key, and then by their labels in the input. */
interface Ordering<T, K> {
  readonly keyOf: (item: T) => K
  readonly compare: Compare<K>
  readonly order: Order
  /** The input's label of a row that is placed. */
  readonly labelOf: (id: Id) => unknown
}

/** While only the ends are sorted, the front has labels below this, and the back has labels above. */
export const MIDDLE = 2 ** 40

const inFront = (label: unknown): boolean => compareLabels(label, MIDDLE) < 0

/** New entries for the place between two neighbouring labels. */
interface Gap<T> {
  readonly low: Label | undefined
  readonly high: Label | undefined
  readonly entries: Entry<T>[]
}

/** Puts entries, which are in order, between two neighbouring labels. */
export function fill<T>(edits: Edits<T>, { low, high, entries }: Gap<T>): Edits<T> {
  const labelAt = labelsBetween(low, high, entries.length)
  entries.forEach(({ id, item }, index) => edits.put(labelAt(index), id, item))
  return edits
}

/**
 * Removes `olds` from a sorted list and inserts `news`, each by a binary search. Both carry the input's
 * labels. With `endsOnly`, a row that belongs between the two sorted ends is left out. Returns the new
 * list, and those of `news` that are in it.
 */
export function resort<T, K>(
  list: Version<T>,
  olds: readonly Entry<T>[],
  news: readonly Entry<T>[],
  { keyOf, compare, order, labelOf }: Ordering<T, K>,
  endsOnly: boolean,
): [list: Version<T>, placed: Entry<T>[]] {
  const around = (key: K, label: unknown): ReturnType<typeof list.boundary> =>
    list.boundary((item, id) => {
      runtime.work++
      return (compare(keyOf(item), key) || order(labelOf(id), label)) < 0
    })

  const edits = new Edits<T>()
  const placed: Entry<T>[] = []
  const arriving = new Map<Id, Entry<T>>()
  for (const entry of news) arriving.set(entry.id, entry)
  let lost: Set<Id> | undefined
  for (const { item, id, label } of olds) {
    const key = keyOf(item)
    const [, found] = around(key, label)
    const replacement = arriving.get(id)
    if (found?.id !== id) (lost ??= new Set()).add(id)
    else if (
      replacement &&
      !order(replacement.label, label) &&
      !compare(key, keyOf(replacement.item))
    ) {
      edits.put(found.label, id, replacement.item)
      arriving.delete(id)
      placed.push(replacement)
    } else edits.remove(found.label)
  }
  // Only a comparator that contradicts itself hides an item from the search.
  if (lost) list.forEach(({ id, label }) => lost.has(id) && edits.remove(label))

  const entries = [...arriving.values()]
  const keys = entries.map(({ item }) => keyOf(item))
  const gaps: Gap<T>[] = []
  const indexes = sortedIndexes(keys, compare)
  for (let i = 0; i < indexes.length; i++) {
    const entry = entries[indexes[i]]
    const [before, after] = around(keys[indexes[i]], entry.label)
    const low = before?.label as Label | undefined
    const high = after?.label as Label | undefined
    if (endsOnly && inFront(low ?? 0) && !inFront(high ?? MIDDLE)) continue
    const last = gaps.at(-1)
    const further =
      !last || (low !== undefined && (last.low === undefined || compareLabels(last.low, low) < 0))
    if (further) gaps.push({ low, high, entries: [entry] })
    else last.entries.push(entry)
    placed.push(entry)
  }
  return [list.edit(gaps.reduce(fill, edits).sort(compareLabels)), placed]
}
