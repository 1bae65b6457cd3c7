import type { Order, Version } from '@segstore/seglist'
import type { Table } from '../table/table'
import { listOf, type Ordering } from './ordering'

/** How many windows are cached while the table is unchanged. */
const KEPT = 8

/** An ordering that finds rows in the middle without listing those before them. */
export interface Seekable extends Ordering {
  /** The matches from the index `from` up to `to`, in order. */
  between(from: number, to: number): ArrayLike<number>
}

/** The windows that were lately read in the middle of one list of matches. */
export class Windows {
  #madeFor: { table: Table; cursor: number; order: Order } | undefined
  readonly #byRange = new Map<string, Version<unknown>>()

  /** As `Stage.seek`. */
  get(
    table: Table,
    ordering: Seekable,
    skipped: number,
    count: number,
    backwards: boolean,
  ): Version<unknown> {
    const { count: size, log } = table.matches
    const clamp = (index: number): number => Math.max(0, Math.min(index, size))
    const from = clamp(backwards ? size - skipped - count : skipped)
    const to = clamp(backwards ? size - skipped : skipped + count)
    const { order } = ordering
    const byRange = this.#byRange
    const old = this.#madeFor
    if (
      old?.table !== table ||
      old.cursor !== log.end ||
      old.order !== order ||
      byRange.size > KEPT
    )
      byRange.clear()
    this.#madeFor = { table, cursor: log.end, order }
    const range = `${from} ${to}`
    if (!byRange.has(range)) byRange.set(range, listOf(table, ordering, ordering.between(from, to)))
    return byRange.get(range)!
  }
}
