import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { deltaOf, EMPTY, type Version } from '@segstore/seglist'
import { keyOfRow, sameKey } from '@segstore/store'
import type { Ref, Row } from '@segstore/store'
import { damaged } from '../errors'
import { FIRST_ADDED_REF, randomId } from '../format'
import { fingerprint } from './fingerprint'
import { Mirror } from './mirror'
import type { Reapplier } from './reapplier'
import { isPart, kindOf, type StoredList } from './stored-list'
import { tableOf, type StoredTable } from './stored-table'

const KINDS = {
  value: 'a value',
  list: 'a collection without keys',
  keyed: 'a keyed collection',
  annex: 'the document of a shared store',
}

/** A part that the app declares, or an add-on's records, and its stored table. */
export class StoredPart extends Mirror<StoredTable> {
  /** Whether this tab's rows replace the stored rows, instead of merging with them. */
  overwrites = false
  /** Orders two states of a row by an add-on's rule, if there is one. */
  compare: ((a: unknown, b: unknown) => number) | undefined
  private nextRef = 0

  constructor(rows: StoredList, start?: Version<unknown>) {
    super(rows, `persist: loading ${rows.name}`, start)
  }

  override reapply(
    before: Version<Row>,
    after: Version<Row>,
    table: StoredTable,
    reapplier: Reapplier,
  ): Version<Row> {
    // A value has one row, which its insertion overwrites.
    if (this.overwrites && before === EMPTY && table.kind !== 'value')
      table.apply({ op: 'remove', part: '', refs: table.version.toArray().map(({ ref }) => ref) })
    const later = this.laterItems(before, after, table, reapplier)
    super.reapply(before, after, table, reapplier)
    for (const { ref, item } of later) if (table.has(ref)) table.set(ref, item)
    return table.version
  }

  /** Counts these rows as removed by this tab, although the tab did not start with them. */
  removeAtLoad(refs: readonly Ref[]): void {
    const { table, rows } = this
    const standIns = refs.map((ref) => ({ ref, item: undefined }))
    table.insert(rows.name, 0, standIns)
    table.confirm()
    table.apply({ op: 'remove', part: rows.name, refs })
  }

  protected tableOf(items: readonly unknown[]): StoredTable {
    const { name, keys } = this.rows
    const kind = kindOf(this.rows)
    return tableOf(name, kind, items, keys?.of, kind === 'list' ? fingerprint(items) : 0)
  }

  protected newRef(): Ref {
    this.nextRef ||= FIRST_ADDED_REF + randomId()
    return this.nextRef++
  }

  protected itemOf(row: Row): unknown {
    const { item } = row
    const stored = keyOfRow(row)
    const key = this.rows.keys ? this.rows.keys.ofUnchecked(item) : stored
    if (sameKey(key, stored)) return item
    return this.refuseShape(`an item that is stored by the key ${describe(stored)} has another now`)
  }

  protected knownIn(table: StoredTable): (ref: Ref) => boolean {
    const { kind, version } = table
    const declared = kindOf(this.rows)
    if (kind !== declared)
      this.refuseShape(`it is stored as ${KINDS[kind]}, but declared as ${KINDS[declared]}`)
    if (kind === 'value' && version.size !== 1)
      throw damaged(`${this.rows.name} has ${version.size} values`)
    return table.knows(this.table)
  }

  /**
   * For each row that both tabs have in different versions, the later version, which wins whole. In a merge
   * by field, a slow tab's version 2 would overwrite the stored version 3.
   */
  private laterItems(
    before: Version<Row>,
    after: Version<Row>,
    table: StoredTable,
    reapplier: Reapplier,
  ): Row[] {
    const { compare } = this
    if (!compare) return []
    return deltaOf(before, after).news.flatMap(({ from, after: mine }) => {
      const key = keyOfRow(mine!)
      const stored = table.get(from < 0 ? table.refsOf(key)[0] : reapplier.refOf(mine!.ref))
      const order = stored && sameKey(keyOfRow(stored), key) && compare(stored.item, mine!.item)
      return order ? { ref: stored.ref, item: (order > 0 ? stored : mine!).item } : []
    })
  }

  private refuseShape(fault: string): never {
    // `migrate` does not see an add-on's records, so it could not repair them.
    if (!isPart(this.rows)) throw damaged(`${this.rows.name} has an unreadable record`)
    throw new StoreError(
      'INVALID_SHAPE',
      `${this.operation}: ${fault}. Raise \`version\`, and convert it in \`migrate\` if need be.`,
    )
  }
}
