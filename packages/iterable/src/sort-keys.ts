import { isDate, refuse } from './checks'
import { StoreError } from './error'
import { isMissingKey } from './missing-key'

/**
 * A value that items can be ordered by; `undefined`, `null`, NaN and invalid Dates are missing.
 *
 * @example const key = (flight: Flight): SortKey => [flight.origin, flight.date]
 */
export type SortKey =
  number | string | bigint | boolean | Date | null | undefined | readonly SortKey[]

/** What `sortedBy` uses of an `Intl.Collator`. */
export type Collator = Pick<Intl.Collator, 'compare'>

const ARRAY = 4
const MISSING = 5
const MAX_DEPTH = 256
const MAX_ARRAYS = 100_000

// `<` is only an order within one kind. Numbers and bigints count as one: it compares them exactly.
function rank(key: SortKey, operation = 'compare'): number {
  if (isMissingKey(key)) return MISSING
  if (typeof key === 'boolean') return 0
  if (typeof key === 'number' || typeof key === 'bigint') return 1
  if (typeof key === 'string') return 3
  if (Array.isArray(key)) return ARRAY
  if (isDate(key)) return 2
  return refuse(
    TypeError,
    operation,
    key,
    'a key. Use a number, string, bigint, boolean, Date or an array of those',
  )
}

/**
 * How many arrays the walk of the present key has entered. Nesting `[k, k]` gives few arrays, but
 * exponentially many paths.
 */
let entered = 0

function checkDepth(operation: string, depth: number): void {
  entered = depth && entered + 1
  if (depth < MAX_DEPTH && entered < MAX_ARRAYS) return
  throw new StoreError(
    'TOO_DEEP',
    `${operation}: a key contains itself, or has too many arrays inside arrays. Use a flat array.`,
  )
}

/**
 * A total order of keys, ascending for `sign` 1 and descending for -1. Missing keys tie and go last
 * either way, inside arrays too. Mixed kinds ascend as boolean, number, Date, string, array.
 * Strings compare by code unit, unless there is a `collator`.
 */
export function compareKeys(
  a: SortKey,
  b: SortKey,
  sign: 1 | -1 = 1,
  collator?: Collator,
  depth = 0,
): number {
  if (collator && typeof a === 'string' && typeof b === 'string')
    return collator.compare(a, b) * sign
  if (
    (typeof a === 'number' && typeof b === 'number') ||
    (typeof a === 'string' && typeof b === 'string')
  ) {
    if (a === b) return 0
    if (a < b) return -sign
    if (a > b) return sign
  }
  if (a instanceof Date && b instanceof Date) {
    const order = a.getTime() - b.getTime()
    if (order === order) return order && order * sign
  }
  const kind = rank(a)
  const otherKind = rank(b)
  if (kind === MISSING || otherKind === MISSING) return kind - otherKind
  if (kind !== otherKind) return (kind - otherKind) * sign
  if (kind !== ARRAY) return a! < b! ? -sign : a! > b! ? sign : 0
  checkDepth('compare', depth)
  const left = a as readonly SortKey[]
  const right = b as readonly SortKey[]
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compareKeys(left[i], right[i], sign, collator, depth + 1)
    if (order) return order
  }
  return compareKeys(left.length, right.length, sign)
}

/** A primitive that two keys share, as a Map sees it, exactly when they tie. For missing keys it is `undefined`. */
export function primitiveOf(key: SortKey, operation = 'indexedBy', depth = 0): unknown {
  // Dates and arrays are spelled out after a NUL, so a string that starts with one gets a second.
  if (typeof key === 'string') return key[0] === '\0' ? `\0${key}` : key
  if (rank(key, operation) === MISSING) return undefined
  if (typeof key === 'bigint') return compareKeys(Number(key), key) ? key : Number(key)
  if (typeof key !== 'object') return key
  if (!Array.isArray(key)) return `\0${+key!}`
  checkDepth(operation, depth)
  const parts = (key as SortKey[]).map((it) => {
    const part = primitiveOf(it, operation, depth + 1)
    const text = typeof part + String(part)
    return `${text.length}:${text}`
  })
  return `\0[${parts.join('')}`
}
