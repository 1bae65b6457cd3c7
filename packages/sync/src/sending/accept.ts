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

/** One change that the server has accepted, with all that is needed to apply it to the server's state. */
export interface Accepted {
  readonly part: SyncedPart
  readonly server: ServerRows
  readonly change: RowChange
  /** The server's row, if it gave one. */
  readonly row: unknown
  /** Where the store shows the row, if the change has placed it. */
  readonly position: Position | undefined
  /** The time of the commit's first try. If another page made that try, this page may have missed messages since. */
  readonly tried: Freshness
  readonly isTriedHere: boolean
  /** The freshness of the answer. If the echo came first, this has the time of the echo. */
  readonly saved: Freshness
  /**
   * Set while the echo is awaited. The pushes so far then count as older than the save, and the fields that they
   * lose go here.
   */
  readonly reverted: RevertedPushes | undefined
}

/** A change that leaves its row on the server. */
type Kept = Exclude<RowChange, { type: 'remove' }>

/**
 * Merges an answer into the `existing` server row. The `received` fields may be later than the answer, and keep
 * their values.
 */
function answered(
  { part, row, isTriedHere, saved }: Accepted,
  change: Kept,
  existing: unknown,
  isExistingLater: boolean,
  received: readonly string[],
): unknown {
  const order = row === undefined ? 0 : part.compare(row, existing)
  if (order) return order > 0 ? row : existing
  if (isExistingLater) return existing
  // Someone's write has crossed this save, and the answer has no version to order the two. The waiting echo has one.
  const hasCrossed = change.type === 'update' && part.compare(existing, change.previous) > 0
  if (row === undefined && saved.hasWaited && hasCrossed) return existing
  const previous = change.type === 'update' ? change.previous : change.item
  const item = row ?? merged(part.rows, existing, previous, change.item)
  const later = [...received, ...(isTriedHere ? [] : changedNames(previous, existing))]
  // Inside a received object, only the inner fields that differ from `previous` keep their values.
  const merge = (name: string, field: unknown): unknown =>
    hasFields(field) ? rebase(fieldOf(item, name), fieldOf(previous, name), field, 'drop') : field
  const both = withFieldsOf(item, existing, later, merge)
  return passes(part.rows.schema, both) ? both : item
}

/**
 * The server's row after an answer. A field that a message changed after the first try keeps its value, unless the
 * message is known to be older than the save.
 */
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

/**
 * True if a message gave the whole row after the echo. That message wins even if it changed nothing: someone may
 * have reverted our change.
 */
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

/** Accepts a change to a row that the server's state lacks: a new row, an evicted row, or a removed row. */
function acceptMissing(accepted: Accepted, change: Kept, key: unknown, isRekeyed: boolean): void {
  const { part, row, position, tried, isTriedHere, saved } = accepted
  const { rows } = part
  if (isOutdated(accepted, key) || part.laterThan(tried, key).was('removed')) return
  // The removal of the old key says nothing of the new key. A later full list with neither key shows that the row
  // is gone.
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

/** Accepts a change to a row that the server's state has: under its key (`existing`), its `former` key, or both. */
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
  // A field that kept its received value does not get the answer's freshness.
  const received = changedPaths(item, row ?? change.item)
  const written = writtenBy(change).filter((path) => !received.some((it) => overlap(it, path)))
  const isVersionUnknown = row === undefined && change.type === 'update'
  const edited = change.type === 'insert' ? saved : { ...saved, triedAt: tried.at }
  const freshness = isVersionUnknown ? madeOn(edited, part.version(before)) : edited
  part.record(key, [...new Set([...written, ...changedPaths(known, item)])], freshness)
  if (row !== undefined) part.record(key, 'versioned', edited)
  if (former || change.type === 'insert') part.record(key, 'added', saved)
  if (change.type !== 'move' || !position || laterWrites.was('moved')) return
  const [moved] = rows.remove([slot])
  insertAt(rows, indexOf(rows, position), moved, { id: slot, label: position.label })
  part.record(key, 'moved', edited)
}

/** Removes the deleted row whose key the server has given to a new row, and resets that key's freshness. */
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

/**
 * Applies an accepted change to the server's state, and records its freshness. Call it in an `'own'` server
 * transaction.
 */
export function accept(accepted: Accepted): void {
  const { part, change, row, saved } = accepted
  const { rows } = part
  const key = row === undefined ? change.key : keyOf(rows, row)
  for (const it of [key, formerKeyOf(change)]) accepted.server.rollBackRow(it)
  // Without a position, the row is placed by its index among the server's rows.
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
