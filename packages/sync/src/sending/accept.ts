import type { Entry } from '@segstore/seglist'
import { fieldOf, passes, rebase, sameData, sameKey, type RowChange } from '@segstore/store'
import { formerKeyOf, writtenBy } from '../pending/changes'
import { merged } from '../layer/replay'
import type { ServerRows } from '../layer/server-rows'
import {
  entryOf,
  indexFor,
  indexOf,
  insertAt,
  keyOf,
  OPERATION,
  type Position,
} from '../layer/working-list'
import { now } from '../server/clock'
import { isLater, type Freshness, type RowVersion } from '../server/freshness'
import type { RevertedPushes } from '../server/reverted'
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
  readonly position: Position | undefined
  /** The commit's first try. If another page made that, more may have come since than the stamps tell. */
  readonly tried: Freshness
  readonly isTriedHere: boolean
  /** It is before now if the commit's echo has come. */
  readonly saved: Freshness
  /** It is there if the echo is still due. Then the pushes so far are older than the save, and what they lose goes here. */
  readonly reverted: RevertedPushes | undefined
}

type Kept = Exclude<RowChange, { type: 'remove' }>

/** The row after an answer. The `received` fields may be later than the answer. */
function answered(
  { part, row, isTriedHere }: Accepted,
  change: Kept,
  existing: unknown,
  isExistingLater: boolean,
  received: readonly string[],
): unknown {
  const order = row === undefined ? 0 : part.compare(row, existing)
  if (order) return order > 0 ? row : existing
  if (isExistingLater) return existing
  const previous = change.type === 'update' ? change.previous : change.item
  const item = row ?? merged(part.rows, existing, previous, change.item)
  const later = [...received, ...(isTriedHere ? [] : changedNames(previous, existing))]
  // Inside an object, the same holds field by field.
  const merge = (name: string, field: unknown): unknown =>
    hasFields(field) ? rebase(fieldOf(item, name), fieldOf(previous, name), field, 'drop') : field
  const both = withFieldsOf(item, existing, later, merge)
  return passes(part.rows.schema, both) ? both : item
}

/** The same, where each field that has changed since the first try counts as received, unless that is known to be earlier. */
function rowAfter(
  accepted: Accepted,
  change: Kept,
  key: unknown,
  existing: unknown,
  isExistingLater: boolean,
): unknown {
  const { part, tried, saved, reverted } = accepted
  const keeping = (isCounted?: (freshness: Freshness) => boolean): unknown => {
    const received = [tried, saved].flatMap((it) => part.laterThan(it, key).changedPaths(isCounted))
    return answered(accepted, change, existing, isExistingLater, received.map(topOf))
  }
  if (!reverted) return keeping()
  const [item, withPushes] = [keeping(({ kind }) => kind !== 'push'), keeping()]
  const fields = changedPaths(item, withPushes)
  const push = { kind: 'push', at: saved.at, arrivedAt: now(), precedes: saved.at } as const
  if (fields.length) reverted.add([{ part: part.rows.name, key, item: withPushes, fields }], push)
  return item
}

/** Whether news of the whole row came after the echo. It is later, even if it changed nothing: someone may have undone this. */
const isOutdated = ({ part, saved }: Accepted, key: unknown): boolean =>
  isLater(part.laterThan(saved, key).lastWhole, saved)

const madeOn = (saved: Freshness, version: RowVersion): Freshness =>
  version === undefined ? saved : { ...saved, madeOn: version }

function acceptRemoval(accepted: Accepted, key: unknown, previous: unknown): void {
  const { part, tried, saved } = accepted
  if (isOutdated(accepted, key) || part.laterThan(tried, key).was('added')) return
  const existing = entryOf(part.rows, key)
  if (existing) part.rows.remove([existing.id as number])
  part.record(key, 'removed', madeOn(saved, part.version(existing ? existing.item : previous)))
}

/** For a row that the server's state lacks: a new one, one of another page, or one that has been removed. */
function acceptMissing(accepted: Accepted, change: Kept, key: unknown, isRekeyed: boolean): void {
  const { part, row, position, tried, isTriedHere, saved } = accepted
  const { rows } = part
  if (isOutdated(accepted, key) || part.laterThan(tried, key).was('removed')) return
  // That the old key has gone says nothing of the new one, but a whole list that has neither does.
  if (isRekeyed && isLater(part.freshnessIndex.fullList, tried)) return
  const item = row ?? rows.validator.check(OPERATION, change.item)
  if (change.type !== 'insert' && (row === undefined || !isTriedHere)) {
    part.record(key, writtenBy(change), saved)
    return part.freshnessIndex.keepEvicted(key, item)
  }
  if (position) insertAt(rows, indexOf(rows, position), item, position)
  else insertAt(rows, 'index' in change ? indexFor(rows, change) : rows.working.size, item)
  part.record(key, 'added', saved)
  if (row !== undefined) part.record(key, 'versioned', saved)
  part.record(key, changedNames({}, item), saved)
}

/** For a row that the server's state has: `existing` under its key, or under its `former` one, or both. */
function acceptExisting(
  accepted: Accepted,
  change: Kept,
  key: unknown,
  isRekeyed: boolean,
  existing: Entry<unknown> | undefined,
  former: Entry<unknown> | undefined,
): void {
  const { part, row, position, tried, isTriedHere, saved } = accepted
  const { rows } = part
  const laterWrites = part.laterThan(tried, key)
  const slot = (former ?? existing)!.id as number
  const before = (existing ?? former)!.item
  if (!existing && laterWrites.was('removed')) return void rows.remove([slot])
  // If the row has arrived under its new key, the two become one.
  if (former && existing) rows.remove([existing.id as number])
  // A row with a new key can only have arrived after the server made it.
  const hasArrived =
    change.type === 'insert' ||
    (isRekeyed && !!existing && (!!laterWrites.was('added') || !isTriedHere))

  const item = rowAfter(accepted, change, key, before, isOutdated(accepted, key) || hasArrived)
  if (former || !sameData(item, before)) rows.amend(OPERATION, slot, item, true)
  // Under a new key, the server's row speaks for all its fields.
  const known = former && row !== undefined ? {} : before
  // A received field that has stayed is no newer for this answer.
  const received = changedPaths(item, row ?? change.item)
  const written = writtenBy(change).filter((path) => !received.some((it) => overlap(it, path)))
  const isVersionUnknown = row === undefined && change.type === 'update'
  const edited = change.type === 'insert' ? saved : { ...saved, triedAt: tried.at }
  const freshness = isVersionUnknown ? madeOn(edited, part.version(change.previous)) : edited
  part.record(key, [...new Set([...written, ...changedPaths(known, item)])], freshness)
  if (row !== undefined) part.record(key, 'versioned', edited)
  if (former || change.type === 'insert') part.record(key, 'added', saved)
  if (change.type !== 'move' || !position || laterWrites.was('moved')) return
  const [moved] = rows.remove([slot])
  insertAt(rows, indexOf(rows, position), moved, { id: slot, label: position.label })
  part.record(key, 'moved', edited)
}

/** Removes the row whose key the server has used again, and all that is known of it. */
export function dropFormerRow(
  part: SyncedPart,
  server: ServerRows,
  key: unknown,
  saved: Freshness,
): void {
  server.rollBackRow(key)
  const existing = entryOf(part.rows, key)
  if (existing) part.rows.remove([existing.id as number])
  part.record(key, 'removed', saved)
  part.record(key, 'added', saved)
}

/** Makes a change to the server's state. */
export function accept(accepted: Accepted): void {
  const { part, change, row, saved } = accepted
  const { rows } = part
  const key = row === undefined ? change.key : keyOf(rows, row)
  for (const it of [key, formerKeyOf(change)]) accepted.server.rollBackRow(it)
  // Without a spot, a row is placed among the server's rows by its index.
  if (change.type !== 'remove' && !accepted.position && !entryOf(rows, key))
    accepted.server.rollBackAll()
  if (change.type === 'remove') return acceptRemoval(accepted, key, change.previous)

  const formerKey = formerKeyOf(change)
  const isRekeyed = !sameKey(formerKey, key) && change.type !== 'insert'
  const existing = entryOf(rows, key)
  const former = isRekeyed ? entryOf(rows, formerKey) : undefined
  if (existing || former) acceptExisting(accepted, change, key, isRekeyed, existing, former)
  else acceptMissing(accepted, change, key, isRekeyed)
  if (!isRekeyed) return
  part.freshnessIndex.carry(formerKey, key)
  part.record(formerKey, 'removed', saved)
}
