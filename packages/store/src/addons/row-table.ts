import { EMPTY, Slots, type Version } from '@segstore/seglist'
import { sameData } from '../data/data'
import { randomId } from '../data/random'
import { rebase } from '../merge/change'
import { Keys, sameKey } from '../rows/keys'
import { passes, type Schema } from '../schemas/schema'
import { keyedRow, keyOfRow } from './row-diff'
import type { Anchor, Ref, Row, RowEdit, RowOp } from './row-diff'

/** A replica's copy of one part: its rows in order and by ref. It knows nothing of the app's shape. */
export class RowTable {
  private readonly slots = new Slots<Row>()
  /** The rows as the other side, such as the database, has them. Until that side has any, the initial rows. */
  confirmed: Version<Row> = EMPTY
  private readonly keys = new Keys<Row>(({ ref }) => ref)
  /**
   * For each key, the refs other than the key itself that had it in any version. `reset` therefore need not
   * update the map.
   */
  private readonly refsByKey = new Map<unknown, Set<Ref>>()

  get version(): Version<Row> {
    return this.slots.version
  }

  has(ref: Ref): boolean {
    return this.keys.slotOf(ref) !== undefined
  }

  get(ref: Ref): Row | undefined {
    const slot = this.keys.slotOf(ref)
    return slot === undefined ? undefined : this.slots.get(slot)!.item
  }

  /** The index of a row, which must be in the table. */
  indexOf(ref: Ref): number {
    return this.version.rank(this.slots.labelOf(this.keys.slotOf(ref)!))
  }

  /** A version without these rows. The table itself does not change. */
  without(refs: readonly Ref[]): Version<Row> {
    const { version } = this
    if (!refs.length) return version
    this.apply({ op: 'remove', part: '', refs })
    const rest = this.version
    this.reset(version)
    return rest
  }

  set(ref: Ref, item: unknown): void {
    this.slots.set(this.keys.slotOf(ref)!, { ...this.get(ref)!, item })
  }

  /** Records the key of a row, if the row is in the table. The row's item is written separately. */
  setKey(ref: Ref, key: unknown): void {
    const row = this.get(ref)
    if (row && !sameKey(keyOfRow(row), key))
      this.amend('', this.keys.slotOf(ref)!, keyedRow(ref, row.item, key))
  }

  /** The rows with this key. There are several only while keys are being exchanged. */
  refsOf(key: unknown): Ref[] {
    return [key, ...(this.refsByKey.get(key) ?? [])].filter((ref) => {
      const row = this.get(ref)
      return row && sameKey(keyOfRow(row), key)
    })
  }

  /** Each key that is not its row's ref, with that ref. */
  rekeyed(): [key: unknown, Ref][] {
    return [...this.refsByKey.keys()].flatMap((key) =>
      this.refsOf(key).flatMap((ref): [unknown, Ref][] => (sameKey(ref, key) ? [] : [[key, ref]])),
    )
  }

  /** A ref that no replica has. A new row needs one if its key is still the ref of a rekeyed row. */
  spareRef(): Ref {
    return 2 ** 52 + randomId(52)
  }

  /**
   * Applies an op. An absent row is skipped. Inserting a row that is present replaces its item, and keeps its place.
   */
  apply(op: RowOp): void {
    const { refs } = op
    if (op.op === 'insert') {
      const rows: Row[] = []
      refs.forEach((ref, index) => {
        if (this.has(ref)) this.set(ref, op.values[index])
        else rows.push({ ref, item: op.values[index] })
      })
      this.insert(op.part, this.indexAt(op.place), rows)
    } else {
      const slots = [...new Set(refs)].flatMap((ref) => this.keys.slotOf(ref) ?? [])
      const rows = this.remove(slots)
      if (op.op === 'move') this.insert(op.part, this.indexAt(op.place), rows, slots)
    }
  }

  /** Merges edits into the rows as they are now. Every edited row must be in the table. */
  merge(edits: readonly RowEdit[], schema: Schema | undefined): void {
    for (const [ref, before, after] of edits) {
      const present = this.get(ref)!.item
      const item = sameData(present, before) ? after : this.merged(present, before, after)
      // Two valid edits may merge into an invalid row. The later edit's row then replaces the merged one.
      this.set(ref, !passes(schema, item) && passes(schema, present) ? after : item)
    }
  }

  confirm(): void {
    this.confirmed = this.version
  }

  // The next three are the writes that `applyDelta` makes.

  insert(
    operation: string,
    index: number,
    rows: readonly Row[],
    slots?: readonly (number | undefined)[],
  ): void {
    if (!rows.length) return
    const { nextSlot } = this.slots
    this.keys.add(operation, rows, (offset) => slots?.[offset] ?? nextSlot + offset)
    this.slots.insert(index, rows, slots)
    for (const row of rows) this.indexKey(row)
  }

  remove(slots: readonly number[]): Row[] {
    const { version } = this
    const rows = slots.map((slot) => version.find(this.slots.labelOf(slot))!.item)
    for (const row of rows) this.keys.delete(row)
    if (slots.length) this.slots.remove(slots)
    return rows
  }

  amend(_: string, slot: number, row: Row): void {
    this.slots.set(slot, row)
    this.indexKey(row)
  }

  /** Goes to another version of this table. */
  reset(version: Version<Row>): void {
    this.keys.reset('replica', this.slots, version)
  }

  protected merged(present: unknown, before: unknown, after: unknown): unknown {
    return rebase(present, before, after, 'drop')
  }

  private indexKey(row: Row): void {
    if ('key' in row)
      this.refsByKey.set(row.key, (this.refsByKey.get(row.key) ?? new Set()).add(row.ref))
  }

  private indexAt(place: Anchor): number {
    if (place === 'start') return 0
    return place !== 'end' && this.has(place.after)
      ? this.indexOf(place.after) + 1
      : this.slots.size
  }
}
