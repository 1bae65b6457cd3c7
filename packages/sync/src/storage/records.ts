import type { RowChange } from '@segstore/store'
import type { Freshness } from '../server/freshness'
import type { FreshnessEntry } from '../server/synced-part'

// These are stored as they are, so a change to them is a change of the stored format.

/** A change as the user made it. */
export type PendingChange = RowChange & {
  /** True if the change put a new row at the end. The row stays behind rows that the server adds later. */
  readonly atEnd?: true
  /** Sorts the changes of a commit into the order in which the user wrote them. */
  readonly nth?: number
  /** True if the row was added by `push()`, not `upsert()`, and so must not replace a server row with the same key. */
  readonly isNew?: true
  /** True if an undo or a redo has brought the row back. */
  readonly isRestored?: true
  /** True if the server may have applied this change already, though its commit has no `sent`. */
  readonly isRepeat?: true
}

/** A commit that the server has not answered. */
export interface PendingRecord {
  readonly id: string
  readonly changes: readonly PendingChange[]
  readonly group?: string
  readonly label?: string
  /** The payload. It is frozen at the first try, so that every try sends the same changes. */
  readonly sent?: readonly RowChange[]
  /** When the commit was first tried, by `server/clock.ts`. */
  readonly triedAt?: number
  /** The ids of the later commits of the group, which were merged into this commit at its first try. */
  readonly joined?: readonly string[]
  /** For `saveEach`, a commit is split into one record for each change. This is the id of the original commit. */
  readonly of?: string
  /** How often `sent` was rebuilt because the server's row had changed. The server gets a new id for each revision. */
  readonly revision?: number
  /** True for an undo or a redo that `cancelUndone` has yet to match against the commits before it. */
  readonly isUndo?: true
  /** The `Date.now()` before which the commit is not tried, because of the `delay` option. */
  readonly delayedUntil?: number
  /** The `Date.now()` before which the commit is not tried, because of an error's `retryAfter`. */
  readonly retryAt?: number
  /** The version of the app that wrote the rows, if that is an earlier version. */
  readonly from?: number
}

/** What became of a temporary key. Without a `key`, the server refused its row or did not name it. */
export interface KeyRecord {
  readonly id: unknown
  readonly part: string
  readonly key?: unknown
}

/** Tells open tabs why commits have left the outbox without being saved. */
export interface NoticeRecord {
  readonly id: string
  /** `reset()` has dropped all commits. */
  readonly reset?: true
  /** The ids of the commits that were refused with `message`. `rowKeys` limits the refusal to some rows. */
  readonly refused?: readonly string[]
  readonly message?: string
  readonly rowKeys?: readonly (readonly [part: string, key: unknown])[]
}

/** When a message from the server was current, and what the message said. These records are stored as 'news'. */
export interface FreshnessRecord {
  readonly id: string
  /** When the writing tab opened, or the last reset that it knew of. A later reset invalidates the record. */
  readonly epoch: number
  readonly freshness: Freshness
  readonly part?: string
  /** The rows that the message spoke of, each with the aspect in question. */
  readonly marks?: FreshnessEntry['marks']
  /** The keys of the rows that the writing tab dropped as their screen closed. The server still has the rows. */
  readonly dropped?: readonly unknown[]
  /** The message gave the whole part. */
  readonly isList?: true
  /** `reset()` emptied the part. */
  readonly isReset?: true
  /** The message was a push that named this commit. */
  readonly answers?: string
  /** The message was the answer to the commit with these ids. */
  readonly saved?: readonly string[]
  /** The message was the echo of the pending commit with this id. */
  readonly echoed?: string
}
