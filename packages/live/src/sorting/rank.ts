import type { Compare } from '@segstore/iterable'
import { diff, type Entry, type Version } from '@segstore/seglist'

/** The index that `row` would have if `rows` were sorted. */
export interface Rank<T, K> {
  readonly rows: Version<T>
  readonly row: Entry<T>
  readonly keyOf: (item: T) => K
  readonly compare: Compare<K>
  readonly index: number
}

/**
 * Counts the rows that sort before `row`. If `last` ranked the same row, the diff is enough; otherwise
 * it takes one pass. Also returns a function that lists those rows.
 */
export function rankOf<T, K>(
  rows: Version<T>,
  row: Entry<T>,
  keyOf: (item: T) => K,
  compare: Compare<K>,
  last: Rank<T, K> | undefined,
): [rank: Rank<T, K>, itemsBefore: () => T[]] {
  const key = keyOf(row.item)
  const isBefore = ({ item, id, label }: Entry<T>): boolean =>
    id !== row.id && (compare(keyOf(item), key) || rows.order(label, row.label)) < 0
  function pass(): T[] {
    const items: T[] = []
    rows.forEach((other) => void (isBefore(other) && items.push(other.item)))
    return items
  }

  const isSameSort =
    last?.keyOf === keyOf && last.compare === compare && last.rows.order === rows.order
  const isSameRow = isSameSort && last.row.id === row.id && last.row.label === row.label
  if (!isSameRow || compare(keyOf(last.row.item), key)) {
    const items = pass()
    return [{ rows, row, keyOf, compare, index: items.length }, () => items]
  }
  let { index } = last
  diff(last.rows, rows, (old, now) => {
    if (old && isBefore(old)) index--
    if (now && isBefore(now)) index++
  })
  return [{ rows, row, keyOf, compare, index }, pass]
}
