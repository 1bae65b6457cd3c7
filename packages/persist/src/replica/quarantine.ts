import type { StoreError } from '@segstore/live'
import { bisect, type Version } from '@segstore/seglist'
import type { Ref, Row, RowTable } from '@segstore/store'

/** A stored row that fails the schema. */
export interface InvalidRow {
  readonly item: unknown
  readonly error: StoreError
}

/**
 * The rows of a table that fail the schema, and so are kept out of the store. They keep their places in the
 * table, and so in storage. The store's indexes count only the other rows.
 */
export class Quarantine {
  /** The invalid rows that the store does not have at all. */
  readonly hidden = new Map<Ref, InvalidRow>()
  /** The invalid rows of which the store has an earlier, valid version. */
  readonly outdated = new Map<Ref, InvalidRow>()
  /** The refs of `hidden` in the table's order, which this tab's own writes do not change. */
  #order: Ref[] | undefined

  constructor(private readonly table: RowTable) {}

  get size(): number {
    return this.hidden.size + this.outdated.size
  }

  /** The table's rows that the store holds. */
  get visible(): Version<Row> {
    return this.table.without([...this.hidden.keys()])
  }

  /** The quarantine for a table that has other tabs' changes. A hidden row that has changed is validated again. */
  following(table: RowTable): Quarantine {
    const next = new Quarantine(table)
    for (const [ref, row] of this.hidden)
      if (table.get(ref)?.item === row.item) next.hidden.set(ref, row)
    for (const [ref, row] of this.outdated) if (table.has(ref)) next.outdated.set(ref, row)
    return next
  }

  /** Converts an index of the store into an index of the table. */
  tableIndex(index: number): number {
    if (!this.hidden.size) return index
    const { table } = this
    const order = (this.#order ??= [...this.hidden.keys()]
      .map((ref) => ({ ref, at: table.indexOf(ref) }))
      .sort((a, b) => a.at - b.at)
      .map(({ ref }) => ref))
    return index + bisect(0, order.length, (nth) => table.indexOf(order[nth]) - nth <= index)
  }

  /** The hidden rows that have this key. */
  withKey(key: unknown): Ref[] {
    return this.hidden.size ? this.table.refsOf(key).filter((ref) => this.hidden.has(ref)) : []
  }

  /** Removes from the table the hidden rows whose keys valid rows are about to take. */
  makeWayFor(keys: readonly unknown[]): void {
    this.remove(keys.flatMap((key) => this.withKey(key)))
  }

  /** Removes hidden rows from the table. */
  remove(refs: readonly Ref[]): void {
    if (!refs.length) return
    for (const ref of refs) this.hidden.delete(ref)
    this.#order = this.#order?.filter((ref) => this.hidden.has(ref))
    this.table.apply({ op: 'remove', part: '', refs })
  }
}
