import type { Compare } from '@segstore/iterable'
import { diff, type Entry, type Version } from '@segstore/seglist'

/** The index that `row` would have if `rows` were sorted. */
export interface Rank<T, K> {
  readonly rows: Version<T>
  readonly row: Entry<T>
  readonly keyOf: (item: T) => K
  readonly compare: Compare<K>
  readonly index: number
  readonly isBefore: (other: Entry<T>) => boolean
}

/** Counts the rows that sort before `row`: by the diff from `last` if that ranked the same row, or else by one pass. */
export function rankOf<T, K>(
  rows: Version<T>,
  row: Entry<T>,
  keyOf: (item: T) => K,
  compare: Compare<K>,
  last: Rank<T, K> | undefined,
): Rank<T, K> {
  const key = keyOf(row.item)
  const isBefore = ({ item, id, label }: Entry<T>): boolean =>
    id !== row.id && (compare(keyOf(item), key) || rows.order(label, row.label)) < 0
  const isSameSort =
    last?.keyOf === keyOf && last.compare === compare && last.rows.order === rows.order
  const isSameRow = isSameSort && last.row.id === row.id && last.row.label === row.label
  let index = 0
  if (isSameRow && !compare(keyOf(last.row.item), key)) {
    index = last.index
    diff(last.rows, rows, (old, now) => {
      if (old && isBefore(old)) index--
      if (now && isBefore(now)) index++
    })
  } else rows.forEach((other) => void (index += +isBefore(other)))
  return { rows, row, keyOf, compare, index, isBefore }
}

/** The items that sort before a ranked row, in the input's order. */
export function itemsBefore<T, K>({ rows, isBefore }: Rank<T, K>): T[] {
  const items: T[] = []
  rows.forEach((other) => void (isBefore(other) && items.push(other.item)))
  return items
}
