import { isObject } from '@segstore/store'

// What is stored, as docs/storage.md describes it. A change here needs a new FORMAT, and an upgrade
// that opens the fixture of every earlier one.

/** The version of the format, which is also the version of the IndexedDB database. */
export const FORMAT = 1

/** Names a row in its part: its key, a number in a collection without keys, or 0 for a value. */
export type Ref = unknown

export type Kind = 'value' | 'list' | 'keyed' | 'annex'

/** The name of the one part of the kind 'annex'. Its rows are updates of a shared document, and ops that it lacks. */
export const ANNEX = 'segstore/annex'

export type Place = 'start' | 'end' | { readonly after: Ref }

/** What became of a value. It touches nothing but what changed, and making it twice does no more. */
export type Change =
  | readonly ['set', unknown]
  | readonly ['delete']
  | readonly ['fields' | 'entries' | 'items', readonly (readonly [key: unknown, Change])[]]
  | readonly ['append', at: number, items: readonly unknown[]]
  | readonly ['members', removed: readonly unknown[], added: readonly unknown[]]

export type RowOp = { readonly part: string; readonly refs: readonly Ref[] } & (
  | { readonly op: 'insert'; readonly place: Place; readonly values: readonly unknown[] }
  | { readonly op: 'edit'; readonly values: readonly Change[] }
  | { readonly op: 'move'; readonly place: Place }
  | { readonly op: 'remove' }
)

export type Op =
  | RowOp
  | { readonly op: 'create'; readonly part: string; readonly kind: Kind; readonly seed: number }

/** The one record that says which others count. Every write goes through it. */
export interface Head {
  /** Tells this database from a later one of the same name. */
  readonly id: number
  /** The app's version. */
  readonly version: number
  readonly snapshot: { readonly id: number; readonly records: number }
  /** The log holds the records after `base`, up to `last`. */
  readonly base: number
  readonly last: number
  /** Estimates of what the snapshot and the log take, and of what the state alone would. */
  readonly bytes: number
  readonly live: number
  /** The snapshot that a tab is writing, and when it last made progress. */
  readonly draft?: { readonly id: number; readonly at: number }
}

export const NO_SNAPSHOT: Head['snapshot'] = { id: 0, records: 0 }

/** A random whole number below 2^51, which leaves room to count up from it. */
export function randomId(): number {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2))
  return (high >>> 13) * 2 ** 32 + low
}

const KINDS: unknown[] = ['value', 'list', 'keyed', 'annex'] satisfies Kind[]

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0

const isList = (value: unknown): value is unknown[] => Array.isArray(value)

const isPlace = (place: unknown): boolean =>
  place === 'start' || place === 'end' || (isObject(place) && 'after' in place)

export function isHead(head: unknown): head is Head {
  if (!isObject(head) || !isObject(head.snapshot)) return false
  const { id, version, snapshot, base, last, bytes, live } = head
  const counts = [id, version, snapshot.id, snapshot.records, base, last, bytes, live]
  return counts.every(isCount) && (base as number) <= (last as number)
}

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
  return isList(first) && first.every(isField)
}

function isOp(it: unknown): boolean {
  if (!isObject(it) || typeof it.part !== 'string') return false
  const { op, kind, refs, place, values } = it
  if (op === 'create') return KINDS.includes(kind) && isCount(it.seed)
  if (!isList(refs)) return false
  if (op === 'remove') return true
  if (op === 'move') return isPlace(place)
  if (!isList(values) || values.length !== refs.length) return false
  return op === 'insert' ? isPlace(place) : op === 'edit' && values.every(isChange)
}

export const isRecord = (record: unknown): record is Op[] =>
  isList(record) && record.length > 0 && record.every(isOp)
