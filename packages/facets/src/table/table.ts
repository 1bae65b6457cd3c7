import { invariant } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import type { Filter } from '../filters/filter'
import type { Masks } from './change-log'
import { Matches } from './matches'
import { NEW, Positions, type RowChanges } from './positions'

/**
 * A columnar copy of a source, and which rows pass the facets' choices. `moveTo` takes it to any
 * version and any choices by their difference, so a rollback or time travel need not touch it. If a
 * user's function throws in `moveTo`, the table is inconsistent, and must be dropped.
 */
export class Table {
  positions = new Positions()
  matches: Matches
  #choices: readonly unknown[] = []

  /** The facet at index `i` has the bit `1 << i`. */
  constructor(readonly filters: readonly Filter[]) {
    invariant(
      filters.every(({ bit }, i) => bit === 1 << i),
      'facet bits',
    )
    this.matches = new Matches(filters, this.positions, 0)
    this.#updateColumns()
  }

  moveTo(source: Version<unknown>, choices: readonly unknown[]): void {
    const before = this.#choices
    const hasNewChoice = choices.some((choice, i) => choice !== before[i])
    if (source === this.positions.source && !hasNewChoice) return
    this.#choices = choices
    this.matches.log.trim()
    if (source !== this.positions.source) this.#moveToSource(source)
    this.filters.forEach((filter, i) => {
      if (choices[i] !== before[i]) filter.choose(choices[i], this.positions, this.matches)
      filter.checkKinds?.()
    })
  }

  #moveToSource(source: Version<unknown>): void {
    const changes = this.positions.changesTo(source)
    // The log cannot hold so many changes, so every reader's cursor is made invalid.
    if (!changes) return this.#renumber(source, this.matches.log.end + 1)
    if (!this.positions.hasRoomFor(changes))
      this.#renumber(this.positions.source, this.matches.log.end)
    this.#applyChanges(source, changes)
  }

  #applyChanges(source: Version<unknown>, changes: RowChanges): void {
    const { positions, matches } = this
    const start = positions.size
    for (const position of positions.applyChanges(source, changes)) matches.remove(position)
    this.#updateColumns()
    positions.forEachItem(start, positions.size, (item, position) =>
      matches.add(position, this.#maskOf(item, position, matches.masks)),
    )
  }

  #renumber(source: Version<unknown>, cursor: number): void {
    const { masks } = this.matches
    const positions = (this.positions = this.positions.renumbered(source))
    const matches = (this.matches = new Matches(this.filters, positions, cursor))
    this.#updateColumns()
    if (!matches.active) return matches.addAllBaseRows()
    positions.forEachItem(0, positions.size, (item, position) =>
      matches.addBaseRow(position, this.#maskOf(item, position, masks)),
    )
  }

  #updateColumns(): void {
    for (const filter of this.filters) filter.update(this.positions)
  }

  /** A row that has kept its item keeps the mask that it has in `earlier`. */
  #maskOf(item: unknown, position: number, earlier: Masks): number {
    const origin = this.positions.originOf(position)
    if (origin !== NEW) return earlier[origin]
    const { filters } = this
    let mask = 0
    for (let i = 0; i < filters.length; i++) {
      const filter = filters[i]
      if (filter.isActive && !filter.accepts(position, item, this.#choices[i])) mask |= filter.bit
    }
    return mask
  }
}
