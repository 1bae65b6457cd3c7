import { batch, BATCH_SIZE } from '../arrays/batch'
import type { Bitset } from '../arrays/bitset'
import type { CodedColumn } from './coded-column'

/**
 * An inverted index of a column: for each code, its positions in rising order. It does not include rows
 * added later.
 */
export class Postings {
  /** The positions of all codes, one run after another. */
  readonly positions: Int32Array
  /** How many of the column's positions it covers. */
  readonly size: number
  /** Where the run of each code ends. */
  readonly #ends: Int32Array

  /** A counting sort. */
  constructor({ codes: { data: codes, size: length }, totals, starts, size }: CodedColumn) {
    const positions = new Int32Array(length)
    const next = new Int32Array(totals.length)
    for (let code = 1; code < next.length; code++) next[code] = next[code - 1] + totals[code - 1]
    for (let from = 0; from < size; from += BATCH_SIZE) {
      const to = Math.min(from + BATCH_SIZE, size)
      if (starts) scatterLists(positions, next, codes, starts, from, to)
      else scatter(positions, next, codes, from, to)
    }
    this.positions = positions
    this.size = size
    this.#ends = next
  }

  /**
   * Copies the positions of these codes into `batch`, and calls `visit` with their number whenever it
   * is full, and at the end.
   */
  forEachBatch(codes: readonly number[], visit: (count: number) => void): void {
    const { positions } = this
    const gathered = batch
    let count = 0
    for (const code of codes) {
      for (let i = this.startOf(code), end = this.startOf(code + 1); i < end;) {
        const length = Math.min(end - i, BATCH_SIZE - count)
        if (length > 64) gathered.set(positions.subarray(i, i + length), count)
        else for (let j = 0; j < length; j++) gathered[count + j] = positions[i + j]
        i += length
        if ((count += length) < BATCH_SIZE) continue
        visit(count)
        count = 0
      }
    }
    visit(count)
  }

  /** Adds the positions of these codes to a set. */
  addTo({ words }: Bitset, codes: readonly number[]): void {
    for (let i = 0; i < codes.length; i++)
      addRun(words, this.positions, this.startOf(codes[i]), this.startOf(codes[i] + 1))
  }

  /** Where the run of a code starts, and so where that of the code before it ends. */
  startOf(code: number): number {
    return code ? this.#ends[Math.min(code, this.#ends.length) - 1] : 0
  }
}

/** Puts each position from `from` up to `to` in the next free place of its code's run. */
function scatter(
  positions: Int32Array,
  next: Int32Array,
  codes: ArrayLike<number>,
  from: number,
  to: number,
): void {
  for (let position = from; position < to; position++) positions[next[codes[position]]++] = position
}

/** The same for rows with any number of codes. */
function scatterLists(
  positions: Int32Array,
  next: Int32Array,
  codes: ArrayLike<number>,
  starts: Int32Array,
  from: number,
  to: number,
): void {
  for (let position = from, i = starts[from]; position < to; position++)
    for (const end = starts[position + 1]; i < end; i++) positions[next[codes[i]]++] = position
}

function addRun(words: Int32Array, positions: Int32Array, from: number, to: number): void {
  for (let i = from; i < to; i++) words[positions[i] >> 5] |= 1 << positions[i]
}
