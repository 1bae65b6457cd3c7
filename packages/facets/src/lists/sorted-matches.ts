import { primitiveOf, type Compare, type SortKey } from '@segstore/iterable'
import { Sorted, type Position, type Signal } from '@segstore/live'
import type { Id, Version } from '@segstore/seglist'
import { ValueColumn } from '../columns/value-column'
import type { Table } from '../table/table'
import type { MatchList } from './match-list'
import { KeyOrdering, type Ordering } from './ordering'
import { Reordered } from './reordered'

type KeyOf = (item: unknown) => SortKey

/** A longer window is left to the ordinary sort, whose labels take less memory. */
const MAX_WINDOW = 16_384

/** The sort keys of each table by key function, or `undefined` for a function that has thrown. */
const columns = new WeakMap<Table, WeakMap<KeyOf, ValueColumn | undefined>>()

function checked(key: SortKey): SortKey {
  if (typeof key !== 'number' && typeof key !== 'string' && !(key instanceof Date)) primitiveOf(key)
  return key
}

/** The stage of `rows.sortedBy`. It keeps the key of every row of the source, so a new choice calls none. */
export class SortedMatches extends Reordered {
  private readonly ordinary: Sorted<unknown, SortKey>

  constructor(
    step: string,
    rows: MatchList,
    private readonly keys: Signal<KeyOf>,
    private readonly comparators: Signal<Compare<SortKey>>,
  ) {
    super(step, rows, keys, comparators)
    this.ordinary = new Sorted(step, rows, keys, comparators)
    this.shownAsOne = [this, this.ordinary]
  }

  override positionOf(id: Id): Position<unknown> | undefined {
    return this.#column(this.table()) ? super.positionOf(id) : this.ordinary.positionOf(id)
  }

  protected override compute(front: number, back: number): Version<unknown> {
    const isOrdinary = front + back > MAX_WINDOW || !this.#column(this.table())
    return isOrdinary ? this.ordinary.window(front, back) : super.compute(front, back)
  }

  protected ordering(table: Table): Ordering {
    const compare = this.comparators.read()
    const order = this.orderFor(table, compare, this.keys.read())
    return new KeyOrdering(table, order, this.#column(table)!.values, compare)
  }

  #column(table: Table): ValueColumn | undefined {
    const keyOf = this.keys.read()
    if (!columns.has(table)) columns.set(table, new WeakMap())
    const byKey = columns.get(table)!
    const old = byKey.has(keyOf)
      ? byKey.get(keyOf)
      : new ValueColumn((item) => checked(keyOf(item)))
    try {
      byKey.set(keyOf, old?.updated(table.positions))
    } catch {
      // The user's key function threw, or gave no valid key. That may be on a row that the facets
      // exclude, so fall back to the ordinary sort. It sees only matches, and throws again if the row
      // is one.
      byKey.set(keyOf, undefined)
    }
    return byKey.get(keyOf)
  }
}
