import type { SortKey } from '@segstore/iterable'
import { batch, BATCH_SIZE } from '../arrays/batch'
import { Bitset } from '../arrays/bitset'
import { KeyColumn } from '../columns/coded-column'
import { UNREAD } from '../columns/column'
import { Dictionary } from '../columns/dictionary'
import { BULK_SHARE, type Matches } from '../table/matches'
import type { Positions } from '../table/positions'
import type { Filter } from './filter'

/**
 * A facet with one key for each row. It tests each distinct key once, and visits only the rows of keys
 * whose verdict changes.
 */
export abstract class KeyFilter<Choice> implements Filter<Choice> {
  column: KeyColumn
  protected choice: Choice | undefined
  /** By code, 1 if the choice fails the key. */
  #fails: number[] = []

  constructor(
    readonly bit: number,
    operation: string,
    keyOf: (item: never) => SortKey,
  ) {
    this.column = new KeyColumn(UNREAD, 0, new Dictionary(operation), keyOf)
  }

  protected abstract passes(key: SortKey, choice: Choice): boolean
  /** Visits every code whose key passes one choice and fails the other. It may visit more. */
  protected abstract forEachAffectedCode(a: Choice, b: Choice, visit: (code: number) => void): void

  get isActive(): boolean {
    return this.choice !== undefined
  }

  update(positions: Positions): void {
    const { dictionary } = this.column
    this.column = this.column.updated(positions)
    if (this.column.dictionary !== dictionary) this.#fails = []
    while (this.#fails.length < this.column.dictionary.size)
      this.#fails.push(this.#verdict(this.#fails.length))
  }

  accepts(position: number): boolean {
    return !this.#fails[this.column.codes.data[position]]
  }

  choose(choice: Choice | undefined, { capacity }: Positions, matches: Matches): void {
    const { column, choice: old } = this
    const fails = this.#fails
    const changed: number[] = []
    let rows = 0
    this.choice = choice
    const judge = (code: number): void => {
      if (fails[code] === this.#verdict(code)) return
      fails[code] ^= 1
      changed.push(code)
      rows += column.totals[code] ?? 0
    }
    if (old && choice) this.forEachAffectedCode(old, choice, judge)
    else for (let code = 0; code < fails.length; code++) judge(code)
    if (!rows) return
    if (rows > column.size / BULK_SHARE)
      return matches.setAllVerdicts(this.bit, this.#passing(capacity))

    const { postings } = column
    postings.forEachBatch(changed, (count) => matches.flip(this.bit, count))
    this.#flipFrom(postings.size, matches)
  }

  #verdict(code: number): number {
    return this.choice && !this.passes(this.column.dictionary.keys[code], this.choice) ? 1 : 0
  }

  #passing(capacity: number): Bitset {
    const { codes, size } = this.column
    const set = new Bitset(capacity)
    for (let from = 0; from < size; from += BATCH_SIZE)
      addPassing(set.words, codes.data, this.#fails, from, Math.min(from + BATCH_SIZE, size))
    return set
  }

  /** Flips each row from `start` on whose bit is not its key's verdict. */
  #flipFrom(start: number, matches: Matches): void {
    const { bit, column } = this
    for (let from = start; from < column.size; from += BATCH_SIZE) {
      const to = Math.min(from + BATCH_SIZE, column.size)
      matches.flip(bit, gatherWrong(column.codes.data, this.#fails, matches.masks, bit, from, to))
    }
  }
}

function addPassing(
  words: Int32Array,
  codes: ArrayLike<number>,
  fails: readonly number[],
  from: number,
  to: number,
): void {
  for (let start = from; start < to; start += 32) {
    let word = 0
    for (let i = 0, end = Math.min(32, to - start); i < end; i++)
      word |= (fails[codes[start + i]] ^ 1) << i
    words[start >> 5] = word
  }
}

/** Puts the positions whose bit is wrong in `batch`, and counts them. */
function gatherWrong(
  codes: ArrayLike<number>,
  fails: readonly number[],
  masks: ArrayLike<number>,
  bit: number,
  from: number,
  to: number,
): number {
  const shift = 31 - Math.clz32(bit)
  const positions = batch
  let count = 0
  for (let position = from; position < to; position++) {
    positions[count] = position
    count += fails[codes[position]] ^ ((masks[position] >>> shift) & 1)
  }
  return count
}
