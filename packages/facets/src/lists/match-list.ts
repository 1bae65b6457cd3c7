import { Computed, positionAt, type Position, type Stage } from '@segstore/live'
import type { Id, Version } from '@segstore/seglist'
import type { Table } from '../table/table'
import { endOf, type End } from './end'
import type { Ordering, Side } from './ordering'

/** A stage that lists a table's matches in some order. It builds only the ends that are read. */
export abstract class MatchList extends Computed<unknown> {
  /** One for each side and capacity, so that a reader of many rows does not slow down a reader of few. */
  private ends: readonly End[] = []

  /** The table, up to date. */
  abstract table(): Table
  /** The stage whose rows the table has. */
  abstract get source(): Stage<unknown>
  protected abstract ordering(table: Table): Ordering

  protected override get keepsWidestWindow(): boolean {
    return false
  }

  override size(): number {
    return this.table().matches.count
  }

  override positionOf(id: Id): Position<unknown> | undefined {
    const table = this.table()
    const { positions, matches } = table
    const index = this.source.positionOf(id)?.index
    if (index === undefined) return undefined
    const { item, label } = positions.source.at(index)
    const position = positions.positionOf(label)
    if (!matches.set.has(position)) return undefined
    const ordering = this.ordering(table)
    const own = ordering.labelOf(position, { item, id, label })
    const end = this.#endsOf(table, ordering).find(
      (it) => it.cursor === matches.log.end && it.list.find(own),
    )
    const before = end && end.list.rank(own) + (end.side > 0 ? 0 : matches.count - end.list.size)
    return { ...positionAt(this, before ?? ordering.indexOf(position))!, item: () => item }
  }

  protected compute(front: number, back: number): Version<unknown> {
    const table = this.table()
    const ordering = this.ordering(table)
    if (!front) return this.#end(table, ordering, -1, back)
    if (!back || front + back >= table.matches.count)
      return this.#end(table, ordering, 1, front + back)
    const first = this.#end(table, ordering, 1, front)
    const last = this.#end(table, ordering, -1, back)
    return first.slice(0, front).concat(last.slice(last.size - back))
  }

  #end(table: Table, ordering: Ordering, side: Side, wanted: number): Version<unknown> {
    // At least twice as many as are wanted, so that most rows that leave need no refill.
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(32, 2 * wanted)))
    const isSame = (end: End): boolean => end.side === side && end.capacity === capacity
    const ends = this.#endsOf(table, ordering)
    const old = ends.find(isSame)
    const end = endOf(table, ordering, { side, capacity }, wanted, old)
    // An end whose cursor is no longer in the log cannot be updated, and would keep old rows alive.
    const canCatchUp = ({ cursor }: End): boolean => table.matches.log.indexOf(cursor) >= 0
    if (end !== old) this.ends = [end, ...ends.filter((it) => it !== old && canCatchUp(it))]
    return end.list
  }

  #endsOf(table: Table, { order }: Ordering): End[] {
    return this.ends.filter((end) => end.table === table && end.list.order === order)
  }
}
