import type { Entry } from '@segstore/seglist'
import { fieldOf, passes, rebase, sameData, sameKey, type RowChange } from '@segstore/store'
import { formerKeyOf, writtenBy } from '../pending/changes'
import { merged } from '../layer/redo'
import type { ServerRows } from '../layer/server-rows'
import {
  entryOf,
  indexFor,
  indexOf,
  insertAt,
  keyOf,
  OPERATION,
  type Spot,
} from '../layer/working-list'
import { now } from '../server/clock'
import { isLater, type Freshness, type RowVersion } from '../server/freshness'
import type { OverruledPushes } from '../server/overruled'
import {
  changedNames,
  changedPaths,
  hasFields,
  overlap,
  topOf,
  withFieldsOf,
} from '../server/paths'
import type { SyncedPart } from '../server/synced-part'

/** One change that the server has taken. */
export interface Accepted {
  readonly part: SyncedPart
  readonly server: ServerRows
  readonly change: RowChange
  /** The server's row, if it gave one. */
  readonly row: unknown
  /** Where the store shows the row, if the change has placed it. */
  readonly spot: Spot | undefined
  /** The commit's first try. If another page made that, more may have come since than the stamps tell. */
  readonly tried: Freshness
  readonly isTriedHere: boolean
  /** It is before now if the commit's echo has come. */
  readonly saved: Freshness
  /** It is there if the echo is still due. Then the pushes so far are older than the save, and what they lose goes here. */
  readonly overruled: OverruledPushes | undefined
}

type Kept = Exclude<RowChange, { type: 'remove' }>

/** The row after an answer. The `received` fields may be later than the answer. */
function answered(
  { part, row, isTriedHere }: Accepted,
  change: Kept,
  held: unknown,
  isHeldLater: boolean,
  received: readonly string[],
): unknown {
  const order = row === undefined ? 0 : part.compare(row, held)
  if (order) return order > 0 ? row : held
  if (isHeldLater) return held
  const previous = change.type === 'update' ? change.previous : change.item
  const item = row ?? merged(part.rows, held, previous, change.item)
  const later = [...received, ...(isTriedHere ? [] : changedNames(previous, held))]
  // Inside an object, the same holds field by field.
  const merge = (name: string, field: unknown): unknown =>
    hasFields(field) ? rebase(fieldOf(item, name), fieldOf(previous, name), field, 'drop') : field
  const both = withFieldsOf(item, held, later, merge)
  return passes(part.rows.schema, both) ? both : item
}

/** The same, where each field that has changed since the first try counts as received, unless that is known to be earlier. */
function rowAfter(
  accepted: Accepted,
  change: Kept,
  key: unknown,
  held: unknown,
  isHeldLater: boolean,
): unknown {
  const { part, tried, saved, overruled } = accepted
  const keeping = (isCounted?: (held: Freshness) => boolean): unknown => {
    const received = [tried, saved].flatMap((it) => part.since(it, key).changedPaths(isCounted))
    return answered(accepted, change, held, isHeldLater, received.map(topOf))
  }
  if (!overruled) return keeping()
  const [item, withPushes] = [keeping(({ kind }) => kind !== 'push'), keeping()]
  const fields = changedPaths(item, withPushes)
  const push = { kind: 'push', at: saved.at, arrivedAt: now(), precedes: saved.at } as const
  if (fields.length) overruled.add([{ part: part.rows.name, key, item: withPushes, fields }], push)
  return item
}

/** Whether news of the whole row came after the echo. It is later, even if it changed nothing: someone may have undone this. */
const isOutdated = ({ part, saved }: Accepted, key: unknown): boolean =>
  isLater(part.since(saved, key).lastWhole, saved)

const madeOn = (saved: Freshness, version: RowVersion): Freshness =>
  version === undefined ? saved : { ...saved, madeOn: version }

function acceptRemoval(accepted: Accepted, key: unknown, previous: unknown): void {
  const { part, tried, saved } = accepted
  if (isOutdated(accepted, key) || part.since(tried, key).was('added')) return
  const held = entryOf(part.rows, key)
  if (held) part.rows.remove([held.id as number])
  part.mark(key, 'removed', madeOn(saved, part.version(held ? held.item : previous)))
}

/** For a row that the server's state lacks: a new one, one of another page, or one that has been removed. */
function acceptMissing(accepted: Accepted, change: Kept, key: unknown, isRekeyed: boolean): void {
  const { part, row, spot, tried, isTriedHere, saved } = accepted
  const { rows } = part
  if (isOutdated(accepted, key) || part.since(tried, key).was('removed')) return
  // That the old key has gone says nothing of the new one, but a whole list that has neither does.
  if (isRekeyed && isLater(part.stamps.list, tried)) return
  const item = row ?? rows.validator.check(OPERATION, change.item)
  if (change.type !== 'insert' && (row === undefined || !isTriedHere)) {
    part.mark(key, writtenBy(change), saved)
    return part.stamps.keepUnlisted(key, item)
  }
  if (spot) insertAt(rows, indexOf(rows, spot), item, spot)
  else insertAt(rows, 'index' in change ? indexFor(rows, change) : rows.working.size, item)
  part.mark(key, 'added', saved)
  if (row !== undefined) part.mark(key, 'versioned', saved)
  part.mark(key, changedNames({}, item), saved)
}

/** For a row that the server's state has: `held` under its key, or under its `former` one, or both. */
function acceptHeld(
  accepted: Accepted,
  change: Kept,
  key: unknown,
  isRekeyed: boolean,
  held: Entry<unknown> | undefined,
  former: Entry<unknown> | undefined,
): void {
  const { part, row, spot, tried, isTriedHere, saved } = accepted
  const { rows } = part
  const since = part.since(tried, key)
  const slot = (former ?? held)!.id as number
  const before = (held ?? former)!.item
  if (!held && since.was('removed')) return void rows.remove([slot])
  // If the row has arrived under its new key, the two become one.
  if (former && held) rows.remove([held.id as number])
  // A row with a new key can only have arrived after the server made it.
  const hasArrived =
    change.type === 'insert' || (isRekeyed && !!held && (!!since.was('added') || !isTriedHere))

  const item = rowAfter(accepted, change, key, before, isOutdated(accepted, key) || hasArrived)
  if (former || !sameData(item, before)) rows.amend(OPERATION, slot, item, true)
  // Under a new key, the server's row speaks for all its fields.
  const known = former && row !== undefined ? {} : before
  // A received field that has stayed is no newer for this answer.
  const received = changedPaths(item, row ?? change.item)
  const written = writtenBy(change).filter((path) => !received.some((it) => overlap(it, path)))
  const isVersionUnknown = row === undefined && change.type === 'update'
  const edited = change.type === 'insert' ? saved : { ...saved, triedAt: tried.at }
  const date = isVersionUnknown ? madeOn(edited, part.version(change.previous)) : edited
  part.mark(key, [...new Set([...written, ...changedPaths(known, item)])], date)
  if (row !== undefined) part.mark(key, 'versioned', edited)
  if (former || change.type === 'insert') part.mark(key, 'added', saved)
  if (change.type !== 'move' || !spot || since.was('moved')) return
  const [moved] = rows.remove([slot])
  insertAt(rows, indexOf(rows, spot), moved, { id: slot, label: spot.label })
  part.mark(key, 'moved', edited)
}

/** Removes the row whose key the server has used again, and all that is known of it. */
export function dropFormerRow(
  part: SyncedPart,
  server: ServerRows,
  key: unknown,
  saved: Freshness,
): void {
  server.useRow(key)
  const held = entryOf(part.rows, key)
  if (held) part.rows.remove([held.id as number])
  part.mark(key, 'removed', saved)
  part.mark(key, 'added', saved)
}

/** Makes a change to the server's state. */
export function accept(accepted: Accepted): void {
  const { part, change, row, saved } = accepted
  const { rows } = part
  const key = row === undefined ? change.key : keyOf(rows, row)
  for (const it of [key, formerKeyOf(change)]) accepted.server.useRow(it)
  // Without a spot, a row is placed among the server's rows by its index.
  if (change.type !== 'remove' && !accepted.spot && !entryOf(rows, key)) accepted.server.useAll()
  if (change.type === 'remove') return acceptRemoval(accepted, key, change.previous)

  const formerKey = formerKeyOf(change)
  const isRekeyed = !sameKey(formerKey, key) && change.type !== 'insert'
  const held = entryOf(rows, key)
  const former = isRekeyed ? entryOf(rows, formerKey) : undefined
  if (held || former) acceptHeld(accepted, change, key, isRekeyed, held, former)
  else acceptMissing(accepted, change, key, isRekeyed)
  if (!isRekeyed) return
  part.stamps.carry(formerKey, key)
  part.mark(formerKey, 'removed', saved)
}
