import type { RowChange } from '@segstore/store'
import type { Freshness } from '../server/freshness'
import type { FreshnessEntry } from '../server/synced-part'

// These are stored as they are, so a change to them is a change of the stored format.

/** A change as the user made it. */
export type PendingChange = RowChange & {
  /** Whether it put a new row at the end. That row stays behind rows that arrive later. */
  readonly atEnd?: true
  /** Its place in the order in which its commit was written. */
  readonly nth?: number
  /** Whether its row was pushed, and not upserted, and so must not replace one that has its key. */
  readonly isNew?: true
  /** Whether an undo or a redo has brought its row back. */
  readonly isRestored?: true
  /** Whether the server may have had its effect already, though it has no `sent` of its own. */
  readonly isRepeat?: true
}

/** A commit that the server has not answered. */
export interface PendingRecord {
  readonly id: string
  readonly changes: readonly PendingChange[]
  readonly group?: string
  readonly label?: string
  /** What each try sends, from the first one on. */
  readonly sent?: readonly RowChange[]
  /** When it was first tried, by the clock of `Freshness`. */
  readonly triedAt?: number
  /** The ids of the later commits of its group, which became a part of it at its first try. */
  readonly joined?: readonly string[]
  /** The id of the commit that it is one change of, once that is split for `saveEach`. */
  readonly of?: string
  /** How often its `sent` was made anew, on a row that had changed. Each revision has an id of its own for the server. */
  readonly revision?: number
  /** Whether it is an undo or a redo that has yet to be set off against the commits before it. */
  readonly isUndo?: true
  /** The `Date.now()` before which it is not tried: by `delay`, and by a server's word. */
  readonly delayedUntil?: number
  readonly retryAt?: number
  /** The app's version that its rows are written in, if that is an earlier one. */
  readonly from?: number
}

/** What became of a temporary key. Without a `key`, the server refused its row or did not name it. */
export interface KeyRecord {
  readonly id: unknown
  readonly part: string
  readonly key?: unknown
}

/** Tells open tabs why commits have left the outbox, where that was not because they were saved. */
export interface NoticeRecord {
  readonly id: string
  /** All were dropped by `reset()`. */
  readonly reset?: true
  /** These were refused, with this message: all of their changes, or those to some rows. */
  readonly refused?: readonly string[]
  readonly message?: string
  readonly rowKeys?: readonly (readonly [part: string, key: unknown])[]
}

/** When some news from the server was current, and what it told. */
export interface FreshnessRecord {
  readonly id: string
  /** When its tab opened, or the last reset that this tab knew of. A later reset makes the record void. */
  readonly epoch: number
  readonly freshness: Freshness
  readonly part?: string
  readonly marks?: FreshnessEntry['marks']
  /** Its tab has dropped the rows with these keys, as their screen closed. The server still has them. */
  readonly dropped?: readonly unknown[]
  /** It gave the part whole. */
  readonly isList?: true
  /** It emptied the part, by `reset()`. */
  readonly isReset?: true
  /** It was a push that named this commit. */
  readonly answers?: string
  /** It was the answer to the commit with these ids. */
  readonly saved?: readonly string[]
  /** It was the echo of the pending commit with this id. */
  readonly echoed?: string
}
