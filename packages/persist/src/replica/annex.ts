import { ANNEX, randomId, type Op, type Ref } from '../format'
import { replay } from './replay'
import type { Row, Table } from './table'
import { weighRow } from './weight'

/** Records are merged once they take this many times the largest, and this many bytes more. */
const RATIO = 2
const SLACK = 64 * 1024
const RECORD_COST = 64

export const isUpdate = (item: unknown): item is Uint8Array => item instanceof Uint8Array

/** The stored part in which a shared store keeps its document's records, and notes on unshared edits. */
export class Annex {
  private readonly added = new Map<Ref, Row>()
  private readonly dropped = new Set<Ref>()
  /** Bytes kept since the records were last weighed. */
  private unweighed = SLACK

  constructor(private readonly tables: () => Map<string, Table>) {}

  get isStored(): boolean {
    return !!this.table
  }

  get dirty(): boolean {
    return this.added.size + this.dropped.size > 0
  }

  /** The stored rows, and then the unsaved ones. */
  rows(): Row[] {
    const stored = this.table?.version.toArray() ?? []
    return [...stored.filter(({ ref }) => !this.dropped.has(ref)), ...this.added.values()]
  }

  keep(record: Uint8Array): void {
    this.add(record)
    this.unweighed += record.length + RECORD_COST
  }

  add(item: Uint8Array | Op): void {
    const ref = randomId()
    this.added.set(ref, { ref, item })
  }

  drop(rows: readonly Row[]): void {
    for (const { ref } of rows) {
      // One that is being saved just now has to be removed again.
      this.added.delete(ref)
      this.dropped.add(ref)
    }
  }

  /** Puts one record in the place of all, if they have grown enough to pay for writing it. */
  merge(whole: () => Uint8Array): void {
    if (this.unweighed < SLACK) return
    const rows = this.rows().filter(({ item }) => isUpdate(item))
    const sizes = rows.map(({ item }) => (item as Uint8Array).length + RECORD_COST)
    const largest = sizes.reduce((a, b) => Math.max(a, b), 0)
    if (sizes.reduce((a, b) => a + b, 0) > largest * RATIO + SLACK) {
      this.drop(rows)
      this.keep(whole())
    }
    this.unweighed = 0
  }

  unsaved(): { ops: Op[]; growth: number; confirm(): void } {
    const { table } = this
    const added = [...this.added.values()]
    const dropped = [...this.dropped]
    const ops: Op[] = []
    if (!table && added.length) ops.push({ op: 'create', part: ANNEX, kind: 'annex', seed: 0 })
    const removed = dropped.flatMap((ref) => table?.get(ref) ?? [])
    if (removed.length) ops.push({ op: 'remove', part: ANNEX, refs: removed.map(({ ref }) => ref) })
    if (added.length) {
      const refs = added.map(({ ref }) => ref)
      ops.push({ op: 'insert', part: ANNEX, place: 'end', refs, values: added.map(itemOf) })
    }
    const confirm = (): void => {
      replay(this.tables(), ops)
      if (this.table) this.table.saved = this.table.version
      for (const { ref } of added) this.added.delete(ref)
      for (const ref of dropped) this.dropped.delete(ref)
    }
    const growth = removed.reduce((sum, { ref, item }) => sum - weighRow(ANNEX, ref, item), 0)
    return { ops, growth, confirm }
  }

  private get table(): Table | undefined {
    return this.tables().get(ANNEX)
  }
}

const itemOf = ({ item }: Row): unknown => item
