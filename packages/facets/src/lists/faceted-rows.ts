import type { Compare, SortKey } from '@segstore/iterable'
import { runtime, startMeter, stopMeter, type Signal, type Stage } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { Filter } from '../filters/filter'
import { Table } from '../table/table'
import { MatchList } from './match-list'
import { SourceOrdering, type Ordering } from './ordering'
import { SortedMatches } from './sorted-matches'
import { Windows } from './windows'

/** The stage of `rows`: the source's rows that pass every facet. It owns the table that the other stages read. */
export class FacetedRows extends MatchList {
  readonly #choices: readonly Signal<unknown>[]
  // These are `#` fields, which the rollback journal does not restore: the table follows a rollback by
  // the diff.
  #table: Table | undefined
  #movedAt = -1
  readonly #windows = new Windows()

  constructor(
    step: string,
    private readonly input: Stage<unknown>,
    private readonly makeFilters: () => Filter[],
    ...choices: Signal<unknown>[]
  ) {
    super(step, input, makeFilters, ...choices)
    this.#choices = choices
  }

  get source(): Stage<unknown> {
    return this.input
  }

  override get cachedSize(): number | undefined {
    return this.#table?.matches.count
  }

  table(): Table {
    if (this.#movedAt === runtime.epoch) return this.#table!
    const source = this.input.read()
    const choices = this.#choices.map((choice) => choice.read())
    const table = this.#table ?? new Table(this.makeFilters())
    // If a user's function throws, the half-moved table is not kept.
    this.#table = undefined
    const outer = startMeter()
    table.moveTo(source, choices)
    stopMeter(this, outer)
    this.#movedAt = runtime.epoch
    return (this.#table = table)
  }

  override seek(skipped: number, count: number, backwards: boolean): Version<unknown> {
    const table = this.table()
    return this.#windows.get(table, new SourceOrdering(table), skipped, count, backwards)
  }

  override sortedBy(
    step: string,
    keys: Signal<(item: unknown) => SortKey>,
    comparators: Signal<Compare<SortKey>>,
  ): Stage<unknown> {
    return new SortedMatches(step, this, keys, comparators)
  }

  protected ordering(table: Table): Ordering {
    return new SourceOrdering(table)
  }
}
