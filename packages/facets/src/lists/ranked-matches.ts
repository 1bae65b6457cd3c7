import { compareFor, type Compare, type SortKey } from '@segstore/iterable'
import type { Order, Version } from '@segstore/seglist'
import type { TextFilter } from '../filters/text-filter'
import type { Table } from '../table/table'
import type { MatchList } from './match-list'
import { KeyOrdering, SourceOrdering } from './ordering'
import { Ranks } from './ranks'
import { Reordered } from './reordered'
import { Windows, type Seekable } from './windows'

/**
 * A window that is nearer to an end than this is cut from that end, which follows an edit without
 * counting the ranks again.
 */
const MIN_SEEK = 256

/** The stage of `ranked`: the matches, with those that fit a text facet's query best first. */
export class RankedMatches extends Reordered {
  #ranks: Ranks | undefined
  readonly #windows = new Windows()

  constructor(
    step: string,
    rows: MatchList,
    private readonly facet: number,
  ) {
    super(step, rows, facet)
  }

  override seek(skipped: number, count: number, backwards: boolean): Version<unknown> | undefined {
    if (skipped < MIN_SEEK) return undefined
    const table = this.table()
    return this.#windows.get(table, this.ordering(table), skipped, count, backwards)
  }

  protected ordering(table: Table): Seekable {
    const filter = table.filters[this.facet] as TextFilter
    const { query } = filter
    if (!query) return new SourceOrdering(table)
    if (this.#ranks?.query !== query || this.#ranks.positions !== table.positions)
      this.#ranks = new Ranks(query, table.positions)
    this.#ranks.update(filter, table)
    const compare = compareFor(this.step, 'asc')
    return new RankOrdering(table, this.orderFor(table, compare, query), this.#ranks, compare)
  }
}

class RankOrdering extends KeyOrdering implements Seekable {
  constructor(
    table: Table,
    order: Order,
    private readonly ranks: Ranks,
    compare: Compare<SortKey>,
  ) {
    super(table, order, ranks.values, compare)
  }

  between(from: number, to: number): Int32Array {
    return this.ranks.between(this.table.matches.set, from, to)
  }
}
