import { passes, rebase, sameData, sameKey, type Part } from '@segstore/store'
import type { PendingWrite } from '../pending/pending'
import { changedNames, hasFields, withFieldsOf } from '../server/paths'
import {
  entryOf,
  indexFor,
  indexOf,
  insertAt,
  keyOf,
  OPERATION,
  type Destination,
} from './working-list'

/**
 * A three-way merge: applies the edit from `before` to `after` to `row`. If the result is invalid, `after` wins
 * whole.
 */
export function merged(rows: Part, row: unknown, before: unknown, after: unknown): unknown {
  const item = rebase(row, before, after, 'drop')
  const isValid = sameKey(keyOf(rows, item), keyOf(rows, after)) && passes(rows.schema, item)
  return isValid ? item : after
}

/** The result of replaying an edit on `row`. It is cached in `write.merged`. */
function edited(
  rows: Part,
  write: PendingWrite,
  row: unknown,
  before: unknown,
  after: unknown,
): unknown {
  if (!write.merged || write.merged[0] !== row) {
    const item = merged(rows, row, before, after)
    write.merged = [row, sameData(row, item) ? row : rows.validator.admit(OPERATION, item, row)]
  }
  write.isNoOp = write.merged[1] === row
  return write.merged[1]
}

/**
 * Replays one change other than a removal. If the other pending rows are `inPlace`, the row returns to its last
 * position.
 */
function replayWrite(rows: Part, write: PendingWrite, inPlace: boolean): void {
  const { change } = write
  const indexAt = (destination: Destination): number =>
    inPlace && write.position
      ? indexOf(rows, write.position)
      : indexFor(rows, destination, write.position)
  const edit = (
    { id, item }: { id: unknown; item: unknown },
    before: unknown,
    after: unknown,
  ): void => {
    const next = edited(rows, write, item, before, after)
    if (next !== item) rows.amend(OPERATION, id as number, next, true)
  }
  let entry = entryOf(rows, change.key)
  if (change.type === 'update') {
    const former = 'previousKey' in change ? entryOf(rows, change.previousKey) : undefined
    // The user's row takes its new key, even from a row that the server has put there since.
    if (former && entry) rows.remove([entry.id as number])
    if (!(entry = former ?? entry)) return void (write.isNoOp = true)
    if ('previousKey' in change) write.position = { id: entry.id, label: entry.label }
    edit(entry, change.previous, change.item)
  } else if (change.type === 'move') {
    if (!entry) return void (write.isNoOp = true)
    const { id, item } = entry
    rows.remove([id as number])
    write.position = insertAt(rows, indexAt(change), item, {
      id,
      label: write.position?.label ?? id,
    })
  } else if (change.type === 'insert' && entry) {
    // The server has this key already. The server's row keeps the fields that the user's row lacks.
    write.position = { id: entry.id, label: entry.label }
    edit(entry, hasFields(change.item) ? {} : undefined, change.item)
  } else if (change.type === 'insert') {
    const item = rows.validator.check(OPERATION, change.item)
    write.position = insertAt(rows, indexAt(change), item, write.position)
  }
}

/** Replays writes to one part, in order, on top of the part's working list. */
export function replay(rows: Part, writes: Iterable<PendingWrite>, inPlace = false): void {
  const removed = new Set<number>()
  const remove = (): void => {
    if (!removed.size) return
    rows.remove([...removed])
    removed.clear()
  }
  for (const write of writes) {
    write.isNoOp = false
    if (write.change.type === 'remove') {
      const slot = rows.slotOf(write.change.key)
      if (slot === undefined) write.isNoOp = true
      else removed.add(slot)
      continue
    }
    remove()
    try {
      replayWrite(rows, write, inPlace)
    } catch {
      // Expected: the schema or the key function rejects a stored change, with any kind of error. A newer schema
      // may be stricter. The change cannot be shown, but is still sent.
      write.isNoOp = true
    }
  }
  remove()
}

/**
 * Replays the writes of one row, while all other pending rows stay in place. A long series of edits takes one step
 * if the server's row has changed only in other fields. That is the case after each answer in the series.
 */
export function replayRow(rows: Part, writes: readonly PendingWrite[]): void {
  const entry = writes.length > 1 && entryOf(rows, writes[0].change.key)
  const item = entry && withAllEdits(entry.item, writes)
  if (entry && item !== undefined && passes(rows.schema, item))
    rows.amend(OPERATION, entry.id as number, item)
  else replay(rows, writes, true)
}

function withAllEdits(row: unknown, writes: readonly PendingWrite[]): unknown {
  let result = writes[0].merged?.[0]
  if (!hasFields(row) || !hasFields(result))
    return sameData(row, result) ? lastOf(writes, []) : undefined
  const others = changedNames(result, row)
  result = lastOf(writes, others)
  return result && withFieldsOf(result, row, others)
}

/**
 * The cached result of a series of edits. It is `undefined` unless each edit built on the one before, and none
 * writes `fields`.
 */
function lastOf(writes: readonly PendingWrite[], fields: readonly string[]): unknown {
  let row = writes[0].merged?.[0]
  for (const { change, merged } of writes) {
    if (change.type !== 'update' || !merged || merged[0] !== row) return undefined
    if (fields.some((name) => change.fields.includes(name))) return undefined
    row = merged[1]
  }
  return row
}
