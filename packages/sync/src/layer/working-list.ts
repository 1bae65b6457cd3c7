import type { Entry } from '@segstore/seglist'
import type { Part } from '@segstore/store'

export const OPERATION = 'sync'

/** Where a row stood when it was last shown. To put it there again is no change, for views or for React. */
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

/** The key of an item. A value has none. */
export const keyOf = ({ keys }: Part, item: unknown): unknown => keys?.ofUnchecked(item)

/** The entry of a key in the working list, or of a value. */
export const entryOf = (rows: Part, key: unknown): Entry<unknown> | undefined =>
  rows.entryAt(rows.slotOf(key))

export const indexOf = (rows: Part, { label }: Position): number => rows.working.rank(label)

/** The index for a row that is not in the list. If the row before it has gone, it goes where it stood. */
export function indexFor(rows: Part, destination: Destination, position?: Position): number {
  const { size } = rows.working
  if (destination.atEnd) return size
  if (!destination.index) return 0
  const anchor = entryOf(rows, destination.after)
  if (anchor) return indexOf(rows, anchor) + 1
  return position ? indexOf(rows, position) : Math.min(destination.index, size)
}

/** Inserts a row, with as much of its former spot as is free and suits that index. It gives the new spot. */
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

/** Gives a row that has arrived the slot that it had while pending, so that its component stays. */
export function takePosition(rows: Part, entry: Entry<unknown>, position: Position): void {
  if (rows.entryAt(position.id as number)) return
  const index = indexOf(rows, entry)
  rows.remove([entry.id as number])
  insertAt(rows, index, entry.item, position)
}
