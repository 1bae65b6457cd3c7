import { compareKeys, primitiveOf, refuse, type SortKey } from '@segstore/iterable'
import { bisect } from '@segstore/seglist'
import type { Dictionary } from '../columns/dictionary'
import { NO_KEYS, type Countable } from './filter'
import { KeyFilter } from './key-filter'

/** A range with at least one bound. An open end is `undefined`. */
export interface Range {
  readonly from: SortKey
  readonly to: SortKey
  readonly inclusive: boolean
}

export function checkRange(
  operation: string,
  range: unknown,
  inclusive: boolean,
): Range | undefined {
  if (range == null) return undefined
  if (!Array.isArray(range))
    refuse(TypeError, operation, range, 'a range. Give [from, to], or null')
  if (range.length !== 2)
    throw new TypeError(
      `${operation}: a range has 2 bounds, and got ${range.length}. Give [from, to], or null.`,
    )
  // An empty input field gives '', NaN or an invalid Date, and means no bound.
  const [from, to] = (range as SortKey[]).map((bound) =>
    bound === '' || primitiveOf(bound, operation) === undefined ? undefined : bound,
  )
  return from === undefined && to === undefined ? undefined : { from, to, inclusive }
}

/** Passes a row whose key is in a range. */
export class RangeFilter extends KeyFilter<Range> implements Countable {
  readonly chosenKeys = NO_KEYS
  readonly narrowsOwnCounts = false
  readonly listsMissingKey = false
  /** The codes that this dictionary had when they were last sorted, in key order. */
  #sorted: [dictionary: Dictionary, codes: Int32Array] | undefined

  checkKinds(): void {
    for (const bound of [this.choice?.from, this.choice?.to])
      if (bound !== undefined) this.column.dictionary.checkKind(bound)
  }

  protected passes(key: SortKey, { from, to, inclusive }: Range): boolean {
    if (key === null || (from !== undefined && compareKeys(key, from) < 0)) return false
    return to === undefined || compareKeys(key, to) < +inclusive
  }

  /** The affected keys lie between the two lower bounds, or between the two upper ones. */
  protected forEachAffectedCode(a: Range, b: Range, visit: (code: number) => void): void {
    const { dictionary } = this.column
    const { keys, size } = dictionary
    if (this.#sorted?.[0] !== dictionary || size > 64 + this.#sorted[1].length * 1.02)
      this.#sorted = [dictionary, dictionary.sortedCodes()]
    const [, codes] = this.#sorted
    const indexOf = (bound: SortKey): number =>
      bisect(0, codes.length, (i) => compareKeys(keys[codes[i]], bound) < 0)
    for (const [side, open] of [['from', 0] as const, ['to', codes.length] as const]) {
      const ends = [a[side], b[side]].map((bound) => (bound === undefined ? open : indexOf(bound)))
      // One more, for the key that equals an inclusive bound.
      const last = Math.min(Math.max(...ends), codes.length - 1)
      for (let i = Math.min(...ends); i <= last; i++) visit(codes[i])
    }
    for (let code = codes.length + 1; code < size; code++) visit(code)
  }
}
