import { compareKeys, isDate, type SortKey } from '@segstore/iterable'
import { runtime } from '@segstore/live'
import { ExactSums } from '../arrays/exact-sums'
import { grown } from '../arrays/numbers'
import { Dictionary, MISSING } from '../columns/dictionary'
import type { ValueColumn } from '../columns/value-column'
import type { Countable } from '../filters/filter'
import { EVERY_FACET, positionOf, signOf } from '../table/change-log'
import type { Table } from '../table/table'
import { callFor } from '../user-call'
import { addUp, countUp, RowBins } from './row-bins'

const NONE = /* @__PURE__ */ new Int32Array(0)

/**
 * The counts or sums of one facet by bin, over the rows that pass the other facets. A *bin* is a code
 * of `bins`: that of the key itself, or of what the user's `bin` function makes of it. A tally is valid
 * for one dictionary of one table.
 */
export class Tally {
  readonly bins: Dictionary
  /** The log's end when it last caught up. */
  cursor = -1
  readonly #source: Dictionary
  /** By the column's code. */
  #binOf: Int32Array = NONE
  #codeCount = 0
  #rowBins: RowBins | undefined
  /** By bin, how many keys of the source's rows are in it, whether or not the rows pass. */
  #rowCounts: Int32Array = NONE
  #counts: Int32Array = NONE
  #sums: ExactSums | undefined
  /** The bins that stand for no key: that of a range's missing key, and one for each key on which `bin` threw. */
  readonly #hidden = new Map<number, { error: unknown } | undefined>()
  readonly #binsInOrder: number[] = []
  #generation = -1

  constructor(
    readonly table: Table,
    private readonly filter: Countable,
    operation: string,
    private readonly bin: ((key: SortKey) => SortKey) | undefined,
    private addends: ValueColumn | undefined,
  ) {
    this.bins = new Dictionary(operation)
    this.#source = filter.column.dictionary
  }

  /** False once the column has another dictionary. */
  get isValid(): boolean {
    return this.#source === this.filter.column.dictionary
  }

  /** The addends, for the tally that takes this one's place. */
  get column(): ValueColumn | undefined {
    return this.addends
  }

  /** Every bin, in the order of their keys. */
  get binsInOrder(): readonly number[] {
    const { keys } = this.bins
    const order = this.#binsInOrder
    if (order.length === keys.length) return order
    while (order.length < keys.length) order.push(order.length)
    return order.sort((a, b) => compareKeys(keys[a], keys[b]))
  }

  binOfKey(key: SortKey): number {
    const { bin, bins } = this
    // A copy, as `date.setHours(0, 0, 0, 0)` is a common way to find a day.
    return bins.intern(bin ? callFor(bins.operation, bin, isDate(key) ? new Date(key) : key) : key)
  }

  /** Whether any row of the source is in a bin. */
  hasRows(bin: number): boolean {
    return this.#rowCounts[bin] > 0 && !this.#hidden.has(bin)
  }

  totalOf(bin: number): number {
    return this.#sums ? this.#sums.get(bin) : (this.#counts[bin] ?? 0)
  }

  /** Catches up with the table, and gives the bins that may have changed, or `undefined` for any. */
  update(): Set<number> | undefined {
    const { positions, matches } = this.table
    const { log } = matches
    this.addends = this.addends?.updated(positions)
    this.#addBins()
    const { column } = this.filter
    if (!column.starts && (this.#rowBins?.column !== column || !this.#rowBins.fits(this.bins.size)))
      this.#rowBins = new RowBins(column, positions.capacity, this.bins.size)
    this.#rowBins?.update(this.#binOf)
    const start = this.#start()
    if (start < 0) this.#recount()
    else this.#applyChanges(start)
    this.#generation = positions.generation
    this.cursor = log.end
    for (const [bin, failure] of this.#hidden)
      if (failure && this.#rowCounts[bin]) throw failure.error

    if (start < 0 || log.size - start > this.bins.size >> 2) return undefined
    const changed = new Set<number>()
    for (const entry of log.entries.subarray(start, log.size))
      this.#forEachBin(positionOf(entry), (bin) => changed.add(bin))
    return changed
  }

  /** The facets that a row must pass to count. */
  get #required(): number {
    return this.filter.narrowsOwnCounts ? EVERY_FACET : ~this.filter.bit
  }

  #addBins(): void {
    const { keys } = this.#source
    if (this.bin) runtime.work += keys.length - this.#codeCount
    this.#binOf = grown(this.#binOf, keys.length)
    for (; this.#codeCount < keys.length; this.#codeCount++)
      this.#binOf[this.#codeCount] = this.#binFor(this.#codeCount)
    this.#rowCounts = grown(this.#rowCounts, this.bins.size)
    this.#counts = grown(this.#counts, this.bins.size)
  }

  #binFor(code: number): number {
    let failure
    try {
      if (code !== MISSING || this.filter.listsMissingKey)
        return this.binOfKey(this.#source.keys[code])
    } catch (error) {
      // The dictionary also has keys that no row has any more. The error is thrown only while a row has
      // this key.
      failure = { error }
    }
    const bin = this.bins.keys.push(null) - 1
    this.#hidden.set(bin, failure)
    return bin
  }

  /** The index in the log to resume from, or -1 if the cursor is lost, or a recount is quicker. */
  #start(): number {
    const { positions, matches } = this.table
    const { active } = matches
    const start =
      this.#generation === positions.generation
        ? matches.log.indexOf(this.cursor, this.#required)
        : -1
    const rows = active & ~this.#required ? positions.size : matches.count + (positions.size >> 5)
    return matches.log.size - start > 64 + rows + this.#codeCount + positions.dead.length
      ? -1
      : start
  }

  #recount(): void {
    const { positions, matches } = this.table
    const { active } = matches
    const { column } = this.filter
    this.#rowCounts.fill(0)
    column.totals.forEach((total, code) => (this.#rowCounts[this.#binOf[code]] += total))
    for (const position of positions.dead) this.#countSourceRow(position, -1)
    this.#sums = this.addends && new ExactSums()
    const countsEveryKey = !(active & this.#required) && !this.#sums && !(column.starts && this.bin)
    if (countsEveryKey) return this.#counts.set(this.#rowCounts)
    this.#counts.fill(0)
    matches.forEachPassing(this.#required, this.#countEntries)
  }

  #applyChanges(start: number): void {
    const { log } = this.table.matches
    log.forEachOfSource(start, (entry) => this.#countSourceRow(positionOf(entry), signOf(entry)))
    log.forEachPassing(start, this.#required, this.#countEntries)
  }

  readonly #countEntries = (entries: Int32Array, from: number, to: number): void => {
    const rowBins = this.#rowBins?.bins
    if (!rowBins)
      for (let i = from; i < to; i++) this.#count(positionOf(entries[i]), signOf(entries[i]))
    else if (this.#sums) addUp(rowBins, this.#sums, this.addends!.values, entries, from, to)
    else countUp(rowBins, this.#counts, entries, from, to)
  }

  #countSourceRow(position: number, sign: number): void {
    this.#forEachBin(position, (bin) => (this.#rowCounts[bin] += sign))
  }

  #forEachBin(position: number, visit: (bin: number) => void): void {
    const { column } = this.filter
    for (let i = column.startOf(position); i < column.startOf(position + 1); i++)
      visit(this.#binOf[column.codes.data[i]])
  }

  #count(position: number, sign: number): void {
    const { column } = this.filter
    const codes = column.codes.data
    const binOf = this.#binOf
    const start = column.startOf(position)
    const end = column.startOf(position + 1)
    // A row with two keys in one bin counts once.
    const seen = this.bin && end - start > 1 ? new Set<number>() : undefined
    for (let i = start; i < end; i++) {
      const bin = binOf[codes[i]]
      if (seen && seen.size === seen.add(bin).size) continue
      if (this.#sums) this.#sums.add(bin, this.addends!.values[position] as number, sign)
      else this.#counts[bin] += sign
    }
  }
}
