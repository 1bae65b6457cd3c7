import type { Ref, RekeyOp, RowEdit, RowOp } from '@segstore/store'
import { randomId } from '@segstore/store'

// What is stored, as docs/formats.md describes it. A change here needs a new FORMAT, and an upgrade
// that opens the fixture of every earlier one.

/** The version of the format, which is also the version of the IndexedDB database. */
export const FORMAT = 3

/** In a list without keys, lower refs are indexes of starting items. Later rows count up from a random one above. */
export const FIRST_ADDED_REF = 2 ** 52

export type Kind = 'value' | 'list' | 'keyed' | 'annex'

/**
 * The one part of the kind 'annex', which is the document log's stored name. It has a shared document's
 * updates, and the logged edits.
 */
export const DOCUMENT_PART = 'segstore/annex'

/** A stored edit of a value. It touches only what changed, and is idempotent. */
export type StoredChange =
  | readonly ['set', unknown]
  | readonly ['delete']
  | readonly ['fields' | 'entries' | 'items', readonly (readonly [key: unknown, StoredChange])[]]
  | readonly ['append', at: number, items: readonly unknown[]]
  | readonly ['members', removed: readonly unknown[], added: readonly unknown[]]

/** Records the keys of rows whose keys differ from their refs, as they do after a rekey. */
export interface KeyOp {
  readonly op: 'key'
  readonly part: string
  readonly refs: readonly Ref[]
  readonly values: readonly unknown[]
}

export type StoredRowOp = RowOp<StoredChange> | KeyOp

/** A write of any kind that is kept in the document log, as it has not reached the shared document. Its refs are keys. */
export type LoggedEdit = (RowOp<StoredChange> | RekeyOp) & {
  /**
   * For each row of an edit: `[item]` with the old values of the edited fields, or `[]` if those cannot be stored.
   */
  readonly olds?: readonly (readonly unknown[])[]
  /** The refs of a run of logged edits that ends with this one, and has no net effect. */
  readonly ends?: readonly Ref[]
  /** The id of the page that made the op. */
  readonly by?: number
}

export type Op =
  | StoredRowOp
  | { readonly op: 'create'; readonly part: string; readonly kind: Kind; readonly seed: number }

/** What a tab did to a part, in a form that can be merged with whatever was stored meanwhile. */
export interface JournalDiff {
  readonly part: string
  readonly kind: Kind
  readonly seed: number
  /** Removals, insertions and moves, and then keys. */
  readonly ops: readonly (RowOp | KeyOp)[]
  readonly edits: readonly RowEdit[]
  /** The inserted rows that must not replace another with their key. */
  readonly pushed?: readonly Ref[]
}

/** An entry of the unload journal: the commits that a page had not yet seen stored when it was closed or left. */
export interface JournalEntry {
  /** A random id for each call of `persist`, whose saves and records are numbered from 1. */
  readonly writer: number
  readonly number: number
  /** The last `number` that the writer knew to be stored. */
  readonly stored: number
  readonly loaded: boolean
  /** The head's id, unless the page had seen none. */
  readonly database: number | undefined
  readonly version: number
  /** When the entry was written. The time orders the entries of different writers. */
  readonly at: number
  readonly diffs: readonly JournalDiff[]
}

/** Says which snapshot and which log records are the stored state. Every write goes through the head. */
export interface Head {
  /** Tells this database from a later one of the same name. */
  readonly id: number
  /** The app's version. */
  readonly version: number
  readonly snapshot: { readonly id: number; readonly records: number }
  /** The log holds the records after `base`, up to `last`. */
  readonly base: number
  readonly last: number
  /** Estimated sizes: `bytes` of the snapshot and the log together, and `live` of the state alone. */
  readonly bytes: number
  readonly live: number
  /** The snapshot that a tab is writing, and when it last made progress. */
  readonly draft?: { readonly id: number; readonly at: number }
  /** For each recent writer, the last of its numbers that the log includes. The latest writer is first. */
  readonly writers?: readonly (readonly [writer: number, number: number])[]
}

export { randomId }

export function firstHead(version: number): Head {
  const snapshot = { id: 0, records: 0 }
  return { id: randomId(), version, snapshot, base: 0, last: 0, bytes: 0, live: 0 }
}

/**
 * How many writers the head remembers. Every save first merges the journal, so no entry outlives this many writers.
 */
const MAX_WRITERS = 64

export const lastOf = (head: Head | undefined, writer: number): number =>
  head?.writers?.find(([id]) => id === writer)?.[1] ?? 0

export function withWriter(head: Head, writer: number, number: number): Head {
  const others = head.writers?.filter(([id]) => id !== writer) ?? []
  return { ...head, writers: [[writer, number], ...others.slice(0, MAX_WRITERS - 1)] }
}
