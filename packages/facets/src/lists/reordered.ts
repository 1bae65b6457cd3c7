import { sameValues, pairOrder, type Stage } from '@segstore/live'
import type { Compare, SortKey } from '@segstore/iterable'
import type { Order } from '@segstore/seglist'
import type { Table } from '../table/table'
import { MatchList } from './match-list'

/** The matches of another list, by a key. */
export abstract class Reordered extends MatchList {
  protected override readonly reorders = true
  private lastOrder: [madeOf: unknown[], order: Order] | undefined

  constructor(
    step: string,
    protected readonly rows: MatchList,
    ...others: unknown[]
  ) {
    super(step, rows, ...others)
  }

  get source(): Stage<unknown> {
    return this.rows.source
  }

  table(): Table {
    return this.rows.table()
  }

  /**
   * The order of labels. It is a new function whenever the source's order, the comparator or `keysFrom`
   * changes, as old labels then mean nothing.
   */
  protected orderFor(table: Table, compare: Compare<SortKey>, keysFrom: unknown): Order {
    const { order } = table.positions.source
    const madeOf = [order, compare, keysFrom]
    if (!this.lastOrder || !sameValues(madeOf, this.lastOrder[0]))
      this.lastOrder = [madeOf, pairOrder(compare as Order, order)]
    return this.lastOrder[1]
  }
}
