import type { Addon, RekeyOp, RowOp } from '@segstore/store'

// The interface between storage and an add-on that shares the store through a document. To storage, the
// document's updates are only bytes.

/**
 * Gets an item as the document has it. Returns the item before and after the edit, each with at least the
 * edited fields.
 */
type LateEdit = (item: unknown) => readonly [before: unknown, after: unknown]

/** A logged edit, in the form in which a document applies it. */
export type LateOp = (RowOp<LateEdit> | RekeyOp) & {
  /** The id of the page that made the op. */
  readonly by?: number | undefined
  /** Whether the op inserts or removes rows as of before any sharing, and so loses to every shared edit. */
  readonly older?: boolean
}

/** An update of the document, or a logged edit with an id that all tabs agree on. */
export type LogEntry = Uint8Array | (LateOp & { readonly id: unknown })

/** What a document's adapter implements for `DocumentStorage`. */
export interface SharedDocument {
  /** The add-on that shares the store. While it is `waiting`, commits do not reach the document. */
  readonly binding: Addon & { readonly waiting: boolean }
  /** An update with whatever the document has that these updates lack, if anything. */
  beyond(updates: readonly Uint8Array[]): Uint8Array | undefined
  /**
   * Applies further updates, or the whole log. The store must show the result before this method returns.
   * Returns the update that each logged edit became, by the op's id, or `undefined` if the binding is waiting
   * or has failed.
   */
  receive(log: readonly LogEntry[]): Map<unknown, Uint8Array> | undefined
  /** One update with the whole document. */
  whole(): Uint8Array
}
