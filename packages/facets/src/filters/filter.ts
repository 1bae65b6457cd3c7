import type { SortKey } from '@segstore/iterable'
import type { CodedColumn } from '../columns/coded-column'
import type { Matches } from '../table/matches'
import type { Positions } from '../table/positions'

/**
 * One facet in one table. A filter owns one bit of each row's mask, which is set exactly if the row
 * fails the filter's *choice*: the checked keys, the range or the query. It starts with the choice
 * `undefined`, which passes every row.
 *
 * Only the `Table` drives a filter. If the source has changed, the table calls `update`, and then
 * `accepts` for each new row while the filter is active. Then it calls `choose` if the choice has
 * changed, and last `checkKinds`. Any of them may throw, and the table is then dropped with its
 * filters.
 */
export interface Filter<Choice = unknown> {
  readonly bit: number
  /** False while the choice passes every row. */
  readonly isActive: boolean
  /** Extends the filter's column to every position. */
  update(positions: Positions): void
  /** Throws if the choice has another type than the rows' keys, and so must be a mistake. */
  checkKinds?(): void
  /**
   * Whether a new row passes the present choice. `next` is the choice that `choose` is about to get, or
   * the present one.
   */
  accepts(position: number, item: unknown, next: Choice | undefined): boolean
  /** Adopts another choice, and updates the bit, through `matches`, for each row whose verdict changes. */
  choose(choice: Choice | undefined, positions: Positions, matches: Matches): void
}

/** A filter whose rows can be counted by key. */
export interface Countable {
  readonly bit: number
  readonly column: CodedColumn
  /** The keys to list even if no row has them. The array is the same until the choice changes. */
  readonly chosenKeys: readonly SortKey[]
  /** Whether rows that fail this facet are left out of its own counts too. */
  readonly narrowsOwnCounts: boolean
  readonly listsMissingKey: boolean
}

export const NO_KEYS: readonly SortKey[] = []
