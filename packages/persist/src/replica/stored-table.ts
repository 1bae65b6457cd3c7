import { RowTable, type Ref } from '@segstore/store'
import { damaged, messageOf } from '../errors'
import { FIRST_ADDED_REF, type Kind, type Op, type StoredRowOp } from '../format'
import { withPrototypes } from './plain'
import { applyStored } from './stored-change'

/** The rows of one stored part, whether or not the app declares it. */
export class StoredTable extends RowTable {
  constructor(
    readonly kind: Kind,
    /** In a list without keys, the fingerprint of the starting items, whose indexes are their refs. Otherwise 0. */
    readonly seed: number,
  ) {
    super()
  }

  override apply(op: StoredRowOp): void {
    if (op.op === 'key') return op.refs.forEach((ref, index) => this.setKey(ref, op.values[index]))
    if (op.op !== 'edit') return super.apply(op)
    op.refs.forEach((ref, index) => {
      const row = this.get(ref)
      if (row) this.set(ref, applyStored(row.item, op.values[index]))
    })
  }

  /**
   * Returns a test of whether a ref of another table names the same row here. In a list without keys, the ref
   * 3 is the fourth starting item, which is a different row in a tab that started with other items.
   */
  knows(other: { kind: Kind; seed: number }): (ref: Ref) => boolean {
    const sameStart = other.kind !== 'list' || other.seed === this.seed
    return (ref) => (sameStart || (ref as number) >= FIRST_ADDED_REF) && this.has(ref)
  }

  protected override merged(...items: [unknown, unknown, unknown]): unknown {
    return super.merged(...(items.map(withPrototypes) as typeof items))
  }
}

/** A table of these items, whose refs are their keys or else their indexes. */
export function tableOf(
  part: string,
  kind: Kind,
  items: readonly unknown[],
  key?: (item: unknown) => unknown,
  seed = 0,
): StoredTable {
  const table = new StoredTable(kind, seed)
  const rows = items.map((item, index) => ({ ref: key ? key(item) : index, item }))
  table.insert(part, 0, rows)
  table.confirm()
  return table
}

/** Stored parts, by name. */
export type StoredTables = Map<string, StoredTable>

/** Applies stored ops, by default to empty tables. */
export function replay(ops: readonly Op[], tables: StoredTables = new Map()): StoredTables {
  for (const op of ops) {
    const table = tables.get(op.part)
    if (op.op === 'create' ? table : !table)
      throw damaged(`${op.part} is ${table ? 'created twice' : 'written before it is created'}`)
    try {
      if (op.op === 'create') tables.set(op.part, new StoredTable(op.kind, op.seed))
      else table!.apply(op)
    } catch (error) {
      throw damaged(`a record cannot be replayed (${messageOf(error)})`, error)
    }
  }
  return tables
}
