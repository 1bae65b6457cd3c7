import { revive, type Entry } from '@segstore/seglist'
import type { Rows } from '@segstore/store'

export const OPERATION = 'sync'

/** Where a row stood when it was last shown. To put it there again is no change, for views or for React. */
export interface Spot {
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
export const keyOf = ({ keys }: Rows<unknown>, item: unknown): unknown => keys?.ofUnchecked(item)

/** The entry of a key in the working list, or of a value. */
export function entryOf({ keys, slots }: Rows<unknown>, key: unknown): Entry<unknown> | undefined {
  const slot = keys ? keys.slotOf(key) : slots.slotAt(0)
  return slot === undefined ? undefined : slots.get(slot)
}

export const indexOf = (rows: Rows<unknown>, { label }: Spot): number =>
  rows.slots.version.rank(label)

/** The index for a row that is not in the list. If the row before it has gone, it goes where it stood. */
export function indexFor(rows: Rows<unknown>, destination: Destination, spot?: Spot): number {
  const { size } = rows.slots
  if (destination.atEnd) return size
  if (!destination.index) return 0
  const anchor = entryOf(rows, destination.after)
  if (anchor) return indexOf(rows, anchor) + 1
  return spot ? indexOf(rows, spot) : Math.min(destination.index, size)
}

/** Inserts a row, with as much of its former spot as is free and suits that index. It gives the new spot. */
export function insertAt(rows: Rows<unknown>, index: number, item: unknown, spot?: Spot): Spot {
  const { slots } = rows
  const slot = spot && !slots.get(spot.id as number) ? (spot.id as number) : undefined
  if (slot && indexOf(rows, spot!) === index && !slots.version.find(spot!.label)) {
    const [admitted] = rows.validator.admitAll(OPERATION, [item], () => slot)
    rows.touch()
    revive(slots, [{ id: slot, label: spot!.label, item: admitted }])
    return spot!
  }
  rows.insert(OPERATION, index, [item], [slot])
  const { id, label } = slots.version.at(index)
  return { id, label }
}

/** Moves a row of the list, and gives its new spot. */
export function moveTo(
  rows: Rows<unknown>,
  { id, item }: Entry<unknown>,
  destination: Destination,
  spot?: Spot,
): Spot {
  rows.remove([id as number])
  return insertAt(rows, indexFor(rows, destination, spot), item, { id, label: spot?.label ?? id })
}

/** Gives a row that has arrived the slot that it had while pending, so that its component stays. */
export function takeSpot(rows: Rows<unknown>, entry: Entry<unknown>, spot: Spot): void {
  if (rows.slots.get(spot.id as number)) return
  const index = indexOf(rows, entry)
  rows.remove([entry.id as number])
  insertAt(rows, index, entry.item, spot)
}
