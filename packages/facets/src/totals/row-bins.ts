import { BATCH_SIZE, fetched, fetchedFloats } from '../arrays/batch'
import type { ExactSums } from '../arrays/exact-sums'
import type { CodedColumn } from '../columns/coded-column'
import { positionOf, signOf } from '../table/change-log'

type Bins = Uint8Array | Uint16Array | Int32Array

/**
 * The bin of each row of a column with one key a row. A drag mostly waits for the memory that it reads here,
 * so a bin takes as few bytes as it can.
 */
export class RowBins {
  readonly bins: Bins
  #size = 0

  constructor(
    readonly column: CodedColumn,
    capacity: number,
    binCount: number,
  ) {
    const Kind = binCount <= 2 ** 8 ? Uint8Array : binCount <= 2 ** 16 ? Uint16Array : Int32Array
    this.bins = new Kind(capacity)
  }

  fits(binCount: number): boolean {
    return binCount <= 256 ** this.bins.BYTES_PER_ELEMENT
  }

  /** Adds the rows that the column has gained. `binOf` has the bin of each code. */
  update(binOf: Int32Array): void {
    const { codes, size } = this.column
    for (let from = this.#size; from < size; from += BATCH_SIZE)
      translate(this.bins, binOf, codes.data, from, Math.min(from + BATCH_SIZE, size))
    this.#size = size
  }
}

function translate(
  bins: Bins,
  binOf: Int32Array,
  codes: ArrayLike<number>,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) bins[i] = binOf[codes[i]]
}

/** Adds 1 to the bin of each log entry whose row entered, and subtracts 1 for each that left. */
export function countUp(
  bins: Bins,
  counts: Int32Array,
  entries: Int32Array,
  from: number,
  to: number,
): void {
  const results = fetched
  for (let i = from; i < to; i++) results[i - from] = bins[positionOf(entries[i])]
  for (let i = from; i < to; i++) counts[results[i - from]] += signOf(entries[i])
}

export function addUp(
  bins: Bins,
  sums: ExactSums,
  addends: ArrayLike<unknown>,
  entries: Int32Array,
  from: number,
  to: number,
): void {
  const results = fetched
  const values = fetchedFloats
  for (let i = from; i < to; i++) {
    const position = positionOf(entries[i])
    results[i - from] = bins[position]
    values[i - from] = addends[position] as number
  }
  for (let i = from; i < to; i++) sums.add(results[i - from], values[i - from], signOf(entries[i]))
}
