import { checkOptions, refuse } from './checks'
import { compareKeys, type Collator, type SortKey } from './sort-keys'

/** Which way `sortedBy` runs. Ties keep source order, and missing keys go last, in both. */
export type Direction = 'asc' | 'desc'

export type Compare<K> = (a: K, b: K) => number

/** Past this many distinct keys, gathering them costs more than it saves. */
const MAX_GROUPS = 20_000

const ascending: Compare<SortKey> = (a, b) => compareKeys(a, b, 1)
const descending: Compare<SortKey> = (a, b) => compareKeys(a, b, -1)

/** 1 for the comparator of `'asc'`, -1 for that of `'desc'`, and 0 for any other. */
export const signOf = (compare: unknown): number =>
  +(compare === ascending) - +(compare === descending)

/** Compares array keys part by part, each part in its own way. Any other key counts as a first part. */
function compareByParts(compares: Compare<SortKey>[], rest: Compare<SortKey>): Compare<SortKey> {
  const at = (index: number): Compare<SortKey> => compares[index] ?? rest
  return (a, b) => {
    if (!Array.isArray(a) || !Array.isArray(b)) return at(0)(a, b)
    for (let i = 0; ; i++) {
      if (i >= a.length || i >= b.length) return at(i)(a.length, b.length)
      const order = at(i)(a[i] as SortKey, b[i] as SortKey)
      if (order) return order
    }
  }
}

type Comparators = Map<string, Compare<SortKey>>

// Equal directions get the same comparator for each collator, so that a live sort can tell that its
// order has not changed.
const byCodeUnit: Comparators = /* @__PURE__ */ new Map([
  ['asc', ascending],
  ['desc', descending],
])
const byCollator = new WeakMap<Collator, Comparators>()

function comparatorsOf(operation: string, collator: Collator | undefined): Comparators {
  if (collator === undefined) return byCodeUnit
  if (typeof collator?.compare !== 'function')
    refuse(TypeError, operation, collator, 'a collator. Pass new Intl.Collator()')
  if (!byCollator.has(collator)) {
    const comparators: Comparators = new Map()
    comparators.set('asc', (a, b) => compareKeys(a, b, 1, collator))
    comparators.set('desc', (a, b) => compareKeys(a, b, -1, collator))
    byCollator.set(collator, comparators)
  }
  return byCollator.get(collator)!
}

export function compareFor(
  operation: string,
  direction: Direction | readonly Direction[],
  collator?: Collator,
): Compare<SortKey> {
  const comparators = comparatorsOf(operation, collator)
  if (direction === 'asc' || direction === 'desc') return comparators.get(direction)!
  if (!Array.isArray(direction))
    return refuse(RangeError, operation, direction, "a direction. Pass 'asc' or 'desc'")
  const compares = Array.from(direction as Direction[], (it) => compareFor(operation, it, collator))
  const name = `[${direction.join()}]`
  if (!comparators.has(name))
    comparators.set(name, compareByParts(compares, comparators.get('asc')!))
  return comparators.get(name)!
}

/** The collator in the options of `sortedBy`. A bare collator would pass for options that have none. */
export function collatorIn<C>(operation: string, options?: { collator?: C }): C | undefined {
  if (!('compare' in checkOptions(operation, options))) return options?.collator
  throw new TypeError(`${operation}: got a collator in place of the options. Pass { collator }.`)
}

/** The indexes of `keys` in sorted order, with ties as they were. */
export function sortedIndexes<K>(keys: readonly K[], compare: Compare<K>): ArrayLike<number> {
  if (keys.length === 1) return [0]
  // Keys often repeat. Then it is enough to group the indexes by key, and to sort the distinct keys.
  const groups = new Map<K, number[]>()
  for (let index = 0; index < keys.length; index++) {
    if (!groups.get(keys[index])?.push(index)) groups.set(keys[index], [index])
    if (groups.size > Math.min(keys.length / 8, MAX_GROUPS)) {
      return keys.map((_, index) => index).sort((a, b) => compare(keys[a], keys[b]))
    }
  }
  const indexes = new Int32Array(keys.length)
  let filled = 0
  let tieStart = 0
  const sorted = [...groups].sort(([a], [b]) => compare(a, b))
  sorted.forEach(([key, group], rank) => {
    indexes.set(group, filled)
    filled += group.length
    if (rank + 1 < sorted.length && !compare(key, sorted[rank + 1][0])) return
    // Distinct keys can tie, as null and NaN do.
    if (filled - tieStart > group.length) indexes.subarray(tieStart, filled).sort()
    tieStart = filled
  })
  return indexes
}
