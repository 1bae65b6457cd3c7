import { fieldOf, passes, rebase, sameData, sameKey, type RowChange } from '@segstore/store'
import { formerKeyOf } from '../pending/changes'
import { merged } from '../pending/redo'
import {
  entryOf,
  indexFor,
  indexOf,
  insertAt,
  keyOf,
  OPERATION,
  type Spot,
} from '../server/working-list'
import type { News } from '../server/stamps'
import {
  changedNames,
  hasFields,
  withFieldsOf,
  type Since,
  type SyncedPart,
} from '../server/synced-part'

/** One change that the server has taken. */
export interface Accepted {
  readonly part: SyncedPart
  readonly change: RowChange
  /** The server's row, if it gave one. */
  readonly row: unknown
  /** Where the store shows the row, if the change has placed it. */
  readonly spot: Spot | undefined
  /** The commit's first try. If another page made that, more may have come since than the stamps tell. */
  readonly tried: News
  readonly isTriedHere: boolean
  /** It is before now if the commit's echo has come. */
  readonly saved: News
}

type Kept = Exclude<RowChange, { type: 'remove' }>

/** The row after an answer. Fields that were received since the first try may be later than the answer. */
function answered(
  { part, row, isTriedHere }: Accepted,
  change: Kept,
  held: unknown,
  isHeldLater: boolean,
  since: Since,
): unknown {
  const order = row === undefined ? 0 : part.compare(row, held)
  if (order) return order > 0 ? row : held
  if (isHeldLater) return held
  const previous = change.type === 'update' ? change.previous : change.item
  const item = row ?? merged(part.rows, held, previous, change.item)
  const received = [...since.fields(), ...(isTriedHere ? [] : changedNames(previous, held))]
  // Inside an object, the same holds field by field.
  const merge = (name: string, field: unknown): unknown =>
    hasFields(field) ? rebase(fieldOf(item, name), fieldOf(previous, name), field, 'drop') : field
  const both = withFieldsOf(item, held, received, merge)
  return passes(part.rows.schema, both) ? both : item
}

/** Makes a change to the server's state, which the working list must be. */
export function accept(accepted: Accepted): void {
  const { part, change, row, spot, tried, isTriedHere, saved } = accepted
  const { rows, told } = part
  const key = row === undefined ? change.key : keyOf(rows, row)
  const since = part.since(tried, key)
  // What came after the echo is later, even if it changed nothing here: someone may have undone this.
  const isOutdated = part.since(saved, key).was('whole') || part.isListedSince(saved)
  let held = entryOf(rows, key)
  if (change.type === 'remove') {
    if (isOutdated || since.was('came')) return
    if (held) rows.remove([held.id as number])
    return told.mark(key, 'gone', saved)
  }

  const formerKey = formerKeyOf(change)
  const isRekeyed = !sameKey(formerKey, key) && change.type !== 'insert'
  const former = isRekeyed ? entryOf(rows, formerKey) : undefined
  if (isRekeyed) told.mark(formerKey, 'gone', saved)
  if (former && !held && since.was('gone')) return void rows.remove([former.id as number])
  // If the row has arrived under its new key, the two become one.
  if (former && held) rows.remove([held.id as number])
  // A row with a new key can only have arrived after the server made it.
  const hasArrived =
    change.type === 'insert' || (isRekeyed && !!held && (since.was('came') || !isTriedHere))
  held = former ? { ...former, item: (held ?? former).item } : held

  const written = change.type === 'update' ? change.fields : []
  if (!held) {
    if (isOutdated || since.was('gone') || (isRekeyed && part.since(tried, formerKey).was('gone')))
      return
    const item = row ?? change.item
    if (change.type !== 'insert' && (row === undefined || !isTriedHere))
      return told.markFields(key, written, saved, item)
    const index = spot
      ? indexOf(rows, spot)
      : 'index' in change
        ? indexFor(rows, change)
        : rows.slots.size
    insertAt(rows, index, item, spot)
    told.mark(key, 'came', saved)
    if (row !== undefined) told.mark(key, 'raised', saved)
    return told.markFields(key, changedNames({}, item), saved)
  }

  const item = answered(accepted, change, held.item, isOutdated || hasArrived, since)
  const slot = held.id as number
  if (former || !sameData(item, held.item)) rows.amend(OPERATION, slot, item, true)
  // Under a new key, no earlier stamp speaks for the other fields.
  const known = former && row !== undefined ? {} : held.item
  told.markFields(key, [...written, ...changedNames(known, item)], saved)
  if (row !== undefined) told.mark(key, 'raised', saved)
  if (former || change.type === 'insert') told.mark(key, 'came', saved)
  if (change.type !== 'move' || !spot || since.was('moved')) return
  const [moved] = rows.remove([slot])
  insertAt(rows, indexOf(rows, spot), moved, { id: slot, label: spot.label })
  told.mark(key, 'moved', saved)
}
