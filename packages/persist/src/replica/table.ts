import { EMPTY, Slots, type Version } from '@segstore/seglist'
import { Keys } from '@segstore/store'
import type { Kind, Place, Ref, RowOp } from '../format'
import { changed } from './change'

export interface Row {
  readonly ref: Ref
  /** It is only ever replaced by an equal item, so that the store and the table can share one. */
  item: unknown
}

/** The rows of one part, in order and by ref. It knows nothing of the app's shape. */
export class Table {
  readonly slots = new Slots<Row>()
  /** The rows as they are stored or, until they are, as they started. */
  saved: Version<Row> = EMPTY
  private readonly keys = new Keys<Row>(({ ref }) => ref)

  constructor(
    readonly kind: Kind,
    /** A fingerprint of the starting items that its refs count through, or 0. */
    readonly seed: number,
  ) {}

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

  set(ref: Ref, item: unknown): void {
    this.slots.set(this.keys.slotOf(ref)!, { ref, item })
  }

  /** Carries out an op. A row that is absent is passed over, and one that is inserted again keeps its place. */
  apply(op: RowOp): void {
    const { refs } = op
    if (op.op === 'insert') {
      const rows: Row[] = []
      refs.forEach((ref, index) => {
        if (this.has(ref)) this.set(ref, op.values[index])
        else rows.push({ ref, item: op.values[index] })
      })
      this.insert(op.part, this.indexAt(op.place), rows)
    } else if (op.op === 'edit') {
      refs.forEach((ref, index) => {
        const row = this.get(ref)
        if (row) this.set(ref, changed(row.item, op.values[index]))
      })
    } else {
      const slots = [...new Set(refs)].flatMap((ref) => this.keys.slotOf(ref) ?? [])
      const rows = this.remove(slots)
      if (op.op === 'move') this.insert(op.part, this.indexAt(op.place), rows, slots)
    }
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
    // Pushed rows need no labels made for them, and a load is nothing but pushes.
    if (slots || index < this.slots.size || rows.length < 64) this.slots.insert(index, rows, slots)
    else {
      for (const row of rows) this.slots.push(row)
      // They can be found by slot only once they are in a version.
      void this.version
    }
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
  }

  /** Goes to another version of this table. */
  reset(version: Version<Row>): void {
    this.keys.reset('persist', this.slots, version)
  }

  private indexAt(place: Place): number {
    if (place === 'start') return 0
    const slot = place === 'end' ? undefined : this.keys.slotOf(place.after)
    return slot === undefined ? this.slots.size : this.version.rank(this.slots.labelOf(slot)) + 1
  }
}
