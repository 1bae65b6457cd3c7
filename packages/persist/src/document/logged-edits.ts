import type { Ref, RowDiff, RowEdit } from '@segstore/store'
import type { LoggedEdit, JournalDiff, StoredChange } from '../format'
import { editOps, pushOp } from '../replica/ops'
import { cutIntoRecords } from '../replica/records'
import { applyStored } from '../replica/stored-change'
import { whyUnstorable } from '../replica/weight'
import type { LateOp } from './types'

// A logged edit is a write to the store that has not reached the shared document. It stays in the document
// log until a bound document turns it into an update.

/** Drops the rows that cannot be stored. Such a row could not be shared either, and must not block later saves. */
function storable(op: LoggedEdit): LoggedEdit {
  const values = 'values' in op ? op.values : undefined
  const kept = op.refs.map((ref, index) => !whyUnstorable(op.part, ref, values?.[index]))
  const isKept = (_: unknown, index: number): boolean => kept[index]
  const refs = op.refs.filter(isKept)
  return { ...op, refs, ...(values && { values: values.filter(isKept) }) } as LoggedEdit
}

function cut(ops: readonly LoggedEdit[]): LoggedEdit[] {
  // Rekeys stay in one piece, as rows may swap their keys.
  return ops
    .map(storable)
    .flatMap((op) =>
      op.op === 'rekey' ? op : [...cutIntoRecords([op])].flatMap((it) => it.ops as LoggedEdit[]),
    )
}

/** An item with only the fields that a change writes. */
function editedFields(item: unknown, change: StoredChange): unknown {
  if (change[0] !== 'fields') return item
  const fields = item as Record<string, unknown>
  const present = change[1].filter(([name]) => Object.hasOwn(fields, name as string))
  return Object.fromEntries(
    present.map(([name, inner]) => [name, editedFields(fields[name as string], inner)]),
  )
}

/** The logged edits for some edits. Each has the old values too, which a merge with other people's edits needs. */
function loggedFieldEdits(part: string, edits: readonly RowEdit[]): LoggedEdit[] {
  const items = new Map(edits.map(([ref, before]) => [ref, before]))
  return cut([...editOps(part, edits)]).map((logged) => {
    if (logged.op !== 'edit') return logged
    const olds = logged.refs.map((ref, index) => {
      const old = editedFields(items.get(ref), logged.values[index])
      return whyUnstorable(part, ref, old) ? [] : [old]
    })
    return { ...logged, olds }
  })
}

export const loggedEditsOf = <T>(diff: RowDiff<T>): LoggedEdit[] => [
  ...cut(diff.placementsAndRekeys()),
  ...loggedFieldEdits(diff.part, diff.edits()),
]

/**
 * The logged edits for a journal diff from a page that had not loaded. The diff names rows by ref, and
 * `given` has the keys that it gave them. `keys` has the keys from the page's earlier diffs, and is updated.
 */
export function loggedEditsOfJournal(
  { part, ops, edits }: JournalDiff,
  given: ReadonlyMap<Ref, unknown>,
  keys: Map<Ref, unknown>,
): LoggedEdit[] {
  const keyOf = (ref: Ref): unknown => (keys.has(ref) ? keys.get(ref) : ref)
  const loggedEdits: LoggedEdit[] = []
  for (const op of ops) {
    if (op.op !== 'remove') continue
    loggedEdits.push({ ...op, refs: op.refs.map(keyOf) })
    for (const ref of op.refs) keys.delete(ref)
  }
  const rekeys = edits.filter(([ref]) => given.has(ref))
  const refs = rekeys.map(([ref]) => keyOf(ref))
  const values = rekeys.map(([ref, before, after]) => [given.get(ref), before, after] as const)
  if (refs.length) loggedEdits.push({ op: 'rekey', part, refs, values })
  for (const [ref, key] of given) keys.set(ref, key)
  for (const op of ops) {
    if (op.op !== 'insert' && op.op !== 'move') continue
    const place = typeof op.place === 'object' ? { after: keyOf(op.place.after) } : op.place
    loggedEdits.push({ ...op, place, refs: op.refs.map(keyOf) })
  }
  for (const [ref, before, after] of edits)
    if (!given.has(ref)) loggedEdits.push(...loggedFieldEdits(part, [[keyOf(ref), before, after]]))
  return loggedEdits
}

/**
 * The logged edits for edits that another tab stored without such ops. They give whole rows, and are marked
 * `older` than any sharing. So they lose to every shared edit, even if that tab has shared the same edits
 * itself.
 */
export function olderOpsOf<T>(diff: RowDiff<T>): LoggedEdit[] {
  const edited = diff.edits().map(([ref, , item]) => ({ ref, item }))
  return cut(
    [...diff.placements(), pushOp(diff.part, edited)].map((op) => ({ ...op, older: true })),
  )
}

export function lateOpOf(logged: LoggedEdit): LateOp {
  const by = Number.isSafeInteger(logged.by) && logged.by! >= 0 ? logged.by : undefined
  if (logged.op !== 'edit') return { ...logged, by }
  const values = logged.values.map((change, index) => (item: unknown) => {
    // Ops that an earlier release stored have no `olds`.
    const old: unknown = logged.olds?.[index]
    const before: unknown = Array.isArray(old) && old.length ? old[0] : item
    return [before, applyStored(before, change)] as const
  })
  return { ...logged, values, by }
}
