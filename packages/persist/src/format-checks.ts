import { isObject, WalkMemo } from '@segstore/store'
import type { Head, Kind, LoggedEdit, Op, JournalEntry } from './format'

// Checks that stored data has the form that format.ts describes. Any script of the site can write to storage.

const KINDS: unknown[] = ['value', 'list', 'keyed', 'annex'] satisfies Kind[]

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0

const isList = (value: unknown): value is unknown[] => Array.isArray(value)

const isAnchor = (place: unknown): boolean =>
  place === 'start' || place === 'end' || (isObject(place) && 'after' in place)

export function isHead(head: unknown): head is Head {
  if (!isObject(head) || !isObject(head.snapshot)) return false
  const { id, version, snapshot, base, last, bytes, live, writers = [] } = head
  if (!isList(writers) || !writers.every((it) => isList(it) && it.every(isCount))) return false
  const counts = [id, version, snapshot.id, snapshot.records, base, last, bytes, live]
  return counts.every(isCount) && (base as number) <= (last as number)
}

const checked = /* @__PURE__ */ new WalkMemo()

function isChange(change: unknown): boolean {
  if (!isList(change)) return false
  const [verb, first, second] = change
  if (verb === 'set') return change.length === 2
  if (verb === 'append') return isCount(first) && isList(second)
  if (verb === 'members') return isList(first) && isList(second)
  if (verb !== 'fields' && verb !== 'entries' && verb !== 'items') return false
  const isField = (field: unknown): boolean =>
    isList(field) &&
    (isChange(field[1]) || (verb !== 'items' && isList(field[1]) && field[1][0] === 'delete'))
  return isList(first) && checked.once([first, verb], () => first.every(isField))
}

function isOp(it: unknown): boolean {
  if (!isObject(it) || typeof it.part !== 'string') return false
  const { op, kind, refs, place, values } = it
  if (op === 'create') return KINDS.includes(kind) && isCount(it.seed)
  if (!isList(refs)) return false
  if (op === 'remove') return true
  if (op === 'move') return isAnchor(place)
  if (!isList(values) || values.length !== refs.length) return false
  if (op === 'key') return true
  return op === 'insert' ? isAnchor(place) : op === 'edit' && values.every(isChange)
}

export const isRecord = (record: unknown): record is Op[] =>
  isList(record) && record.length > 0 && record.every(isOp)

export function isLoggedEdit(it: unknown): it is LoggedEdit {
  if (!isObject(it)) return false
  if (it.op !== 'rekey') return isOp(it) && it.op !== 'create' && it.op !== 'key'
  const isRekey = (value: unknown): boolean => isList(value) && value.length === 3
  return isOp({ ...it, op: 'key' }) && (it.values as unknown[]).every(isRekey)
}

function isDiff(diff: unknown): boolean {
  if (!isObject(diff) || !isOp({ ...diff, op: 'create' })) return false
  const { ops, edits, pushed = [] } = diff
  if (!isList(pushed)) return false
  const isRowOp = (op: unknown): boolean => isOp(op) && (op as Op).op !== 'create'
  return isList(ops) && ops.every(isRowOp) && isList(edits) && edits.every(isList)
}

export function isJournalEntry(it: unknown): it is JournalEntry {
  if (!isObject(it) || !isList(it.diffs)) return false
  const counts = [it.writer, it.number, it.stored, it.database ?? 0, it.version, it.at]
  return counts.every(isCount) && it.diffs.every(isDiff)
}
