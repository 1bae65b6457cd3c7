import type { Entry } from '@segstore/seglist'
import type { Part } from '@segstore/store'

export const OPERATION = 'sync'

/**
 * A row's slot (`id`) and order label when the row was last shown. A row put back there is unchanged for views and
 * React.
 */
export interface Position {
  readonly id: Entry<unknown>['id']
  readonly label: unknown
}

/** Where a change wants its row. */
export interface Destination {
  readonly index: number
  readonly after: unknown
  readonly atEnd?: boolean
}

/** The key of an item. It is `undefined` if the part is a single value. */
export const keyOf = ({ keys }: Part, item: unknown): unknown => keys?.ofUnchecked(item)

/** The working list's entry for a key, or the only entry of a single value. */
export const entryOf = (rows: Part, key: unknown): Entry<unknown> | undefined =>
  rows.entryAt(rows.slotOf(key))

export const indexOf = (rows: Part, { label }: Position): number => rows.working.rank(label)

/** The index at which to insert a row. If the row that it should follow has gone, its last `position` decides. */
export function indexFor(rows: Part, destination: Destination, position?: Position): number {
  const { size } = rows.working
  if (destination.atEnd) return size
  if (!destination.index) return 0
  const anchor = entryOf(rows, destination.after)
  if (anchor) return indexOf(rows, anchor) + 1
  return position ? indexOf(rows, position) : Math.min(destination.index, size)
}

/**
 * Inserts a row, and returns its position. The row gets its former slot if that is free, and its former label if
 * that also fits `index`.
 */
export function insertAt(rows: Part, index: number, item: unknown, position?: Position): Position {
  const slot =
    position && !rows.entryAt(position.id as number) ? (position.id as number) : undefined
  if (slot && indexOf(rows, position!) === index && !rows.working.find(position!.label)) {
    rows.revive(OPERATION, [{ id: slot, label: position!.label, item }])
    return position!
  }
  rows.insert(OPERATION, index, [item], [slot])
  const { id, label } = rows.working.at(index)
  return { id, label }
}

/** Gives a row from the server the slot that the row had while pending, so that its component stays mounted. */
export function takePosition(rows: Part, entry: Entry<unknown>, position: Position): void {
  if (rows.entryAt(position.id as number)) return
  const index = indexOf(rows, entry)
  rows.remove([entry.id as number])
  insertAt(rows, index, entry.item, position)
}
