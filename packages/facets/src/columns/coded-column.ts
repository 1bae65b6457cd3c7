import type { SortKey } from '@segstore/iterable'
import { grown, Numbers } from '../arrays/numbers'
import type { Positions } from '../table/positions'
import { callFor } from '../user-call'
import { Column } from './column'
import { Dictionary, MISSING } from './dictionary'
import { Postings } from './postings'

/** A dictionary-encoded column: it stores each key as the key's code. */
export abstract class CodedColumn extends Column {
  readonly codes: Numbers
  /** Where each row's codes start, if a row may have any number of them. */
  readonly starts: Int32Array | undefined
  /** How many rows have each code, dead ones included. */
  readonly totals: number[] = [0]
  #postings: Postings | undefined
  /** Maps codes of the last generation's dictionary to this one's, if the dictionary was replaced. */
  #recoded: Int32Array | undefined

  constructor(
    generation: number,
    capacity: number,
    readonly dictionary: Dictionary,
  ) {
    super(generation)
    this.codes = new Numbers(capacity)
  }

  /**
   * The inverted index, built on first use. It leaves out rows that were added later: those are few,
   * and callers scan them.
   */
  get postings(): Postings {
    return (this.#postings ??= new Postings(this))
  }

  /** Where a row's codes start, and so where those of the row before it end. */
  startOf(position: number): number {
    return this.starts ? this.starts[position] : position
  }

  protected append(code: number): void {
    const { totals } = this
    while (totals.length <= code) totals.push(0)
    totals[code]++
    this.codes.push(code)
  }

  /** Appends the codes that another column has from the index `start` up to `end`. */
  protected appendFrom({ codes, dictionary }: CodedColumn, start: number, end: number): void {
    const { data } = codes
    if (dictionary === this.dictionary) {
      const { totals } = this
      while (totals.length < dictionary.size) totals.push(0)
      for (let i = start; i < end; i++) totals[data[i]]++
      return this.codes.pushAll(codes, start, end)
    }
    const recoded = (this.#recoded ??= new Int32Array(dictionary.size))
    for (let i = start; i < end; i++)
      this.append((recoded[data[i]] ||= this.dictionary.intern(dictionary.keys[data[i]])))
  }

  /** The dictionary for the next generation: a new one, once most keys of this one have no row left. */
  protected nextDictionary(): Dictionary {
    const { dictionary, totals } = this
    const used = totals.reduce((count, total) => count + Math.sign(total), 0)
    return dictionary.size > 2 * used + 64 ? new Dictionary(dictionary.operation) : dictionary
  }
}

/** One key for each row. */
export class KeyColumn extends CodedColumn {
  constructor(
    generation: number,
    capacity: number,
    dictionary: Dictionary,
    private readonly keyOf: (item: never) => SortKey,
  ) {
    super(generation, capacity, dictionary)
  }

  protected compute(item: unknown): void {
    const { dictionary } = this
    this.append(dictionary.intern(callFor(dictionary.operation, this.keyOf, item as never)))
  }

  protected copy(from: this, start: number, end: number): void {
    this.appendFrom(from, start, end)
  }

  protected skip(): void {
    this.append(MISSING)
  }

  protected successor({ generation, capacity }: Positions): this {
    return new KeyColumn(generation, capacity, this.nextDictionary(), this.keyOf) as this
  }
}

/** Calls `add` with each key of an item, and with the index of the text that it is a word of, if it is one. */
export type ReadKeys = (item: never, add: (key: SortKey, text: number) => void) => void

/** The distinct keys of each row: its tags, or its words. */
export class ListColumn extends CodedColumn {
  override readonly starts: Int32Array
  /** Parallel to `codes`: the index of the first of the row's texts that has the word. */
  readonly texts = new Numbers(0)
  /** By code, 1 more than the last position that has it. */
  #lastRows: Int32Array = new Int32Array(0)

  constructor(
    generation: number,
    capacity: number,
    dictionary: Dictionary,
    private readonly read: ReadKeys,
  ) {
    super(generation, capacity, dictionary)
    this.starts = new Int32Array(capacity + 1)
  }

  protected compute(item: unknown): void {
    const { read } = this
    read(item as never, this.#add)
    this.skip()
  }

  protected copy(from: this, start: number, end: number): void {
    const { starts } = from
    const shift = this.codes.size - starts[start]
    this.appendFrom(from, starts[start], starts[end])
    this.texts.pushAll(from.texts, starts[start], starts[end])
    for (let i = 1; i <= end - start; i++) this.starts[this.size + i] = starts[start + i] + shift
  }

  /** Ends a row. */
  protected skip(): void {
    this.starts[this.size + 1] = this.codes.size
  }

  protected successor({ generation, capacity }: Positions): this {
    return new ListColumn(generation, capacity, this.nextDictionary(), this.read) as this
  }

  readonly #add = (key: SortKey, text: number): void => {
    const code = this.dictionary.intern(key)
    this.#lastRows = grown(this.#lastRows, code + 1)
    if (this.#lastRows[code] > this.size) return
    this.#lastRows[code] = this.size + 1
    this.append(code)
    this.texts.push(text)
  }
}
