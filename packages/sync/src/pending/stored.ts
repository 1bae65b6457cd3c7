import { describe } from '@segstore/iterable'
import { isObject, messageOf, parseKeepingKey, passes } from '@segstore/store'
import type { RowChange, Part } from '@segstore/store'
import { Refusal } from '../refusal'
import { keyOf, OPERATION } from '../layer/working-list'
import { changedNames } from '../server/paths'
import { publicChange } from './changes'
import { PendingCommit, type PendingWrite } from './pending'
import type { PendingChange, PendingRecord } from '../storage/records'

export type MigrateChange = (change: RowChange, from: number) => RowChange
type Parts = ReadonlyMap<string, Part>

/** What each type of change has, besides `part` and `key`. */
const HAS = new Map<unknown, readonly string[]>([
  ['insert', ['item', 'index']],
  ['update', ['item', 'previous', 'fields']],
  ['remove', ['previous']],
  ['move', ['item', 'index']],
])

function rowsOf(change: unknown, parts: Parts): Part {
  const isChange =
    isObject(change) &&
    HAS.get(change.type)?.every((name) => name in change) &&
    Array.isArray(change.fields ?? []) &&
    Number.isInteger(change.index ?? 0)
  if (!isChange) throw new TypeError(`${describe(change)} is not a change`)
  const rows = parts.get(change.part as string)
  if (rows) return rows
  throw new TypeError(`${describe(change.part)} is not a synced part`)
}

/**
 * Migrates a change. `key` and `fields` are derived from the migrated rows, so that `migrate` need convert only the
 * rows.
 */
function migrated(
  old: PendingChange,
  from: number,
  parts: Parts,
  migrate?: MigrateChange,
): PendingChange {
  if (!migrate) throw new TypeError(`it is of version ${from}, and there is no \`migrateChange\``)
  const change = migrate(publicChange(old), from)
  const rows = rowsOf(change, parts)
  const row = change.type === 'remove' ? change.previous : change.item
  if (change.type !== 'remove') rows.validator.check('migrateChange', row)
  const keyIn = (item: unknown, given: unknown): unknown => {
    const key = keyOf(rows, item)
    return key === undefined || typeof key === 'symbol' ? given : key
  }
  return {
    ...change,
    ...(rows.keys && change.key === old.key && { key: keyIn(row, old.key) }),
    ...('previousKey' in change && { previousKey: keyIn(change.previous, change.previousKey) }),
    ...(change.type === 'update' && { fields: changedNames(change.previous, row).filter(Boolean) }),
    ...(old.atEnd && { atEnd: true }),
    ...(old.nth !== undefined && { nth: old.nth }),
    ...(old.isRepeat && { isRepeat: true }),
  }
}

/** A stored insertion enters the store whole, and so is parsed. One that fails the schema is still sent. */
function writeOf(change: PendingChange, rows: Part): PendingWrite {
  if (change.type !== 'insert' || !rows.schema || !passes(rows.schema, change.item))
    return { change }
  const item = parseKeepingKey(OPERATION, rows, change.item)
  return { change: item === change.item ? change : { ...change, item } }
}

/** The commit for a record that storage has brought. If this app cannot use the record, the commit is `obsolete`. */
export function pendingOf(
  record: PendingRecord,
  parts: Parts,
  migrate?: MigrateChange,
): PendingCommit {
  const pending = new PendingCommit(record, [])
  const { from } = record
  const convert = (change: PendingChange): PendingChange =>
    from === undefined ? change : migrated(change, from, parts, migrate)
  try {
    const writes = record.changes.map(convert).map((it) => writeOf(it, rowsOf(it, parts)))
    const sent = record.sent?.map(convert)
    sent?.forEach((change) => rowsOf(change, parts))
    if (!Array.isArray(record.joined ?? []))
      throw new TypeError(`${describe(record.joined)} is not a list of ids`)
    Object.assign(pending, { writes, sent })
  } catch (cause) {
    const message = `sync: a stored change cannot be sent: ${messageOf(cause)}.`
    pending.obsolete = new Refusal(message, { cause })
  }
  return pending
}
