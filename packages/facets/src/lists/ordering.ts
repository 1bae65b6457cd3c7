import { signOf, sortedIndexes, type Compare, type SortKey } from '@segstore/iterable'
import { pair, type Pair } from '@segstore/live'
import { Edits, EMPTY, filterItems, type Entry, type Order, type Version } from '@segstore/seglist'
import type { Table } from '../table/table'
import { selectBest } from './select-best'

/** 1 for the front of a list, and -1 for its back. */
export type Side = 1 | -1

export interface Cutoff {
  /** True only for a row that is beyond the limit. It may be false for a few of those. */
  readonly isBeyond: (position: number) => boolean
  /** A quicker test for numeric keys: a row is beyond the limit if `key * way > worst`. */
  readonly numbers?: {
    readonly keys: ArrayLike<unknown>
    readonly way: number
    readonly worst: number
  }
}

/**
 * An order of a table's matches. A `MatchList` makes one for each read, and it is valid until the table
 * moves. The labels that it gives stay valid after that.
 */
export interface Ordering {
  /** Compares labels. Two orderings that have one `order` give a row the same label. */
  readonly order: Order
  labelOf(position: number, entry: Entry<unknown>): unknown
  /**
   * The positions of the `count` matches at one end, in order. `count` must not exceed the number of
   * matches.
   */
  select(count: number, side: Side): ArrayLike<number>
  /** About how many entries of the log can be read in the time of a `select`. */
  readonly selectCost: number
  /** Every match. `earlier` is such a list for other choices and the same source, to share nodes with. */
  listAll(earlier: Version<unknown>): Version<unknown>
  /** A quick way to rule out most rows that lie beyond `limit`, as seen from one end. */
  cutoff(limit: unknown, side: Side): Cutoff
  /** How many matches come before this one. */
  indexOf(position: number): number
}

/** The rows at these positions, which must be in order. */
export function listOf(
  table: Table,
  ordering: Ordering,
  positions: ArrayLike<number>,
): Version<unknown> {
  const edits = new Edits<unknown>()
  for (let i = 0; i < positions.length; i++) {
    const entry = table.positions.entryAt(positions[i])
    edits.put(ordering.labelOf(positions[i], entry), entry.id, entry.item)
  }
  return (EMPTY as Version<unknown>).edit(edits, ordering.order)
}

/** The source's own order, with its labels. */
export class SourceOrdering implements Ordering {
  readonly order: Order

  constructor(private readonly table: Table) {
    this.order = table.positions.source.order
  }

  get selectCost(): number {
    return this.table.positions.size >> 8
  }

  labelOf(_: number, { label }: Entry<unknown>): unknown {
    return label
  }

  select(count: number, side: Side): Int32Array {
    const from = side > 0 ? 0 : this.table.matches.count - count
    return this.between(from, from + count)
  }

  between(from: number, to: number): Int32Array {
    const { positions, matches } = this.table
    return positions.inOrder(matches.set, from, to, matches.count)
  }

  listAll(earlier: Version<unknown>): Version<unknown> {
    const { positions, matches } = this.table
    const { source, alive, base, dead, size } = positions
    if (matches.count < source.size >> 4)
      return listOf(this.table, this, this.select(matches.count, 1))
    const isAsNumbered = size === base.size && !dead.length
    const inOrder = isAsNumbered ? undefined : positions.inOrder(alive, 0, source.size)
    let index = 0
    const isMatch = (): boolean => matches.set.has(inOrder ? inOrder[index++] : index++)
    return filterItems(source, isMatch, (error) => error, earlier)
  }

  cutoff(limit: unknown, side: Side): Cutoff {
    const { positions } = this.table
    const place = positions.base.rank(limit)
    return { isBeyond: (position) => (positions.placeOf(position) - place) * side >= 1 }
  }

  indexOf(position: number): number {
    return this.table.positions.countBefore(this.table.matches.set, position)
  }
}

/** By a key for each position, and then in source order. A label is a pair of the key and the source's label. */
export class KeyOrdering implements Ordering {
  constructor(
    protected readonly table: Table,
    readonly order: Order,
    private readonly keys: ArrayLike<SortKey>,
    private readonly compare: Compare<SortKey>,
  ) {}

  get selectCost(): number {
    return this.table.matches.count
  }

  labelOf(position: number, { label }: Entry<unknown>): Pair {
    return pair(this.keys[position], label)
  }

  select(count: number, side: Side): number[] {
    const { keys, compare, table } = this
    const best = selectBest(
      table.matches.set,
      count,
      keys,
      side * signOf(compare),
      (a, b) => side * this.#compare(a, b),
    )
    return side > 0 ? best : best.reverse()
  }

  listAll(): Version<unknown> {
    const { positions, matches } = this.table
    const all = positions.inOrder(matches.set, 0, matches.count)
    const indexes = sortedIndexes(
      Array.from(all, (position) => this.keys[position]),
      this.compare,
    )
    return listOf(
      this.table,
      this,
      all.map((_, i) => all[indexes[i]]),
    )
  }

  cutoff(limit: unknown, side: Side): Cutoff {
    const { keys, compare } = this
    const { head, tail } = limit as Pair
    const inSource = new SourceOrdering(this.table).cutoff(tail, side)
    const isBeyond = (position: number): boolean => {
      const sign = compare(keys[position], head as SortKey) * side
      return sign > 0 || (sign === 0 && inSource.isBeyond(position))
    }
    const way = side * signOf(compare)
    return typeof head === 'number'
      ? { isBeyond, numbers: { keys, way, worst: head * way } }
      : { isBeyond }
  }

  indexOf(position: number): number {
    let count = 0
    this.table.matches.set.forEach((other) => void (count += +(this.#compare(other, position) < 0)))
    return count
  }

  #compare(a: number, b: number): number {
    return this.compare(this.keys[a], this.keys[b]) || this.table.positions.compare(a, b)
  }
}
