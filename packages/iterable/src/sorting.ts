import { refuse } from './checks'
import { compareKeys, type SortKey } from './keys'

/** Which way `sortedBy` runs. Ties keep source order, and missing keys go last, in both. */
export type Direction = 'asc' | 'desc'

export type Compare<K> = (a: K, b: K) => number

const ascending: Compare<SortKey> = (a, b) => compareKeys(a, b, 1)
const descending: Compare<SortKey> = (a, b) => compareKeys(a, b, -1)

export function compareFor(operation: string, direction: Direction): Compare<SortKey> {
  if (direction === 'asc') return ascending
  if (direction === 'desc') return descending
  return refuse(RangeError, operation, direction, "a direction. Pass 'asc' or 'desc'")
}

/** The indexes of `keys` in sorted order, with ties as they were. */
export function sortedIndexes<K>(keys: readonly K[], compare: Compare<K>): ArrayLike<number> {
  return keys.map((_, index) => index).sort((a, b) => compare(keys[a], keys[b]))
}
