import { Bitset } from '../arrays/bitset'
import { ListColumn, type ReadKeys } from '../columns/coded-column'
import { UNREAD } from '../columns/column'
import { Dictionary } from '../columns/dictionary'
import { BULK_SHARE, type Matches } from '../table/matches'
import type { Positions } from '../table/positions'
import type { Filter } from './filter'

/** Up to this many candidates are tested one by one, instead of looking up the remaining conditions. */
const FEW_ROWS = 64

/** Up to this many verdicts are not cached, as that is quicker than allocating a cache for every code. */
const FEW_VERDICTS = 512

/** A facet with many keys for each row. A choice is a list of conditions, each met by any of some keys. */
export abstract class ListFilter<Choice> implements Filter<Choice> {
  column: ListColumn
  protected choice: Choice | undefined
  /** The rows that pass, among the first `size` positions of `matches`. */
  #passing: { readonly matches: Matches; set: Bitset; size: number } | undefined

  constructor(
    readonly bit: number,
    operation: string,
    read: ReadKeys,
  ) {
    this.column = new ListColumn(UNREAD, 0, new Dictionary(operation), read)
  }

  abstract accepts(position: number): boolean
  /**
   * For each condition of the choice, a function that gives the codes which meet it. Later ones are not
   * called once few rows are left.
   */
  protected abstract conditions(choice: Choice): (() => readonly number[])[]
  /** Called when the choice or the dictionary has been replaced. Drops whatever is cached by code. */
  protected abstract clearCodeCaches(): void

  get isActive(): boolean {
    return this.choice !== undefined
  }

  update(positions: Positions): void {
    const { dictionary } = this.column
    this.column = this.column.updated(positions)
    if (this.column.dictionary !== dictionary) this.clearCodeCaches()
  }

  choose(choice: Choice | undefined, positions: Positions, matches: Matches): void {
    const old = this.passingRows(positions, matches)
    this.choice = choice
    this.clearCodeCaches()
    const set = choice
      ? this.#find(choice, positions)
      : new Bitset(positions.capacity, positions.size)
    this.#passing!.set = set
    const changed = old.xor(set)
    if (changed.count(0, positions.size) > positions.size / BULK_SHARE)
      matches.setAllVerdicts(this.bit, set)
    else changed.forEachBatch((count) => matches.flip(this.bit, count))
  }

  /** The rows that pass this facet, dead ones included. */
  passingRows({ capacity, size }: Positions, matches: Matches): Bitset {
    if (this.#passing?.matches !== matches) {
      const known = this.isActive ? 0 : size
      this.#passing = { matches, set: new Bitset(capacity, known), size: known }
    }
    const passing = this.#passing
    for (; passing.size < size; passing.size++)
      if (!(matches.masks[passing.size] & this.bit)) passing.set.add(passing.size)
    return passing.set
  }

  #find(choice: Choice, { capacity, size }: Positions): Bitset {
    const { postings } = this.column
    let found: Bitset | undefined
    for (const codesOf of this.conditions(choice)) {
      const rows = found
      if (rows && rows.count(0, size) <= FEW_ROWS) {
        rows.forEach((position) => this.accepts(position) || rows.delete(position))
        break
      }
      found = new Bitset(capacity)
      postings.addTo(found, codesOf())
      if (rows) found.intersect(rows)
    }
    for (let position = postings.size; position < size; position++)
      if (this.accepts(position)) found!.add(position)
    return found!
  }
}

/**
 * Memoizes `judge`, which must give a whole number from 0 to 254. `judge` must give 0 for every present
 * code outside `candidates`, so that those need no call.
 */
export function memoByCode(
  dictionary: Dictionary,
  candidates: () => readonly number[],
  judge: (code: number) => number,
): (code: number) => number {
  /** By code, 1 more than the verdict, or 0 if that is not known. */
  let known = new Uint8Array(0)
  let calls = 0
  return (code) => {
    if (code >= known.length) {
      if (calls++ < FEW_VERDICTS) return judge(code)
      known = new Uint8Array(2 * dictionary.size).fill(1, 0, dictionary.size)
      for (const candidate of candidates()) known[candidate] = 0
    }
    return (known[code] ||= judge(code) + 1) - 1
  }
}
