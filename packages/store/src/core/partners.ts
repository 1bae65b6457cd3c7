import { StoreError } from '@segstore/live'

// Storage and sharing are layers that may not import each other. They meet here, on a store's core.

/** A field's path, and its new value or `ABSENT`. */
export type FieldEdit = [path: string[], value: unknown]

/** Where a run of rows goes. */
export type Anchor = 'start' | 'end' | { readonly after: unknown }

/** A write to some rows of a part, which names them by key and so holds for any version of it. */
export type RowEdit = {
  readonly part: string
  readonly keys: readonly unknown[]
  /** Whether it inserts or removes rows as of before any sharing, and so yields to every shared edit. */
  readonly older?: boolean
} & (
  | { readonly op: 'insert'; readonly place: Anchor; readonly items: readonly unknown[] }
  | { readonly op: 'move'; readonly place: Anchor }
  | { readonly op: 'remove' }
  | { readonly op: 'edit'; readonly fieldsOf: (index: number, item: unknown) => FieldEdit[] }
)

/** An edit that was stored while no document took it. Its id is the same in every tab. */
export type LoggedEdit = RowEdit & { readonly id: unknown }

/** What is stored of a document, in order: its records, and the edits that it still lacks. */
export type DocumentLog = readonly (Uint8Array | LoggedEdit)[]

/** What shares a store through a document. */
export interface Sharer {
  readonly parts: ReadonlySet<string>
  /** Whether it has yet to start, so that the store's commits do not reach the document. */
  readonly waiting: boolean
  /** Whether the commit that the store is making comes from the document. */
  readonly receiving: boolean
  /** A record of what the document has beyond these, if anything. */
  beyond(records: readonly Uint8Array[]): Uint8Array | undefined
  /**
   * Takes in further records, or else the whole log, and the store follows at once. It gives the record
   * that each logged edit became, by id, or nothing if it is waiting or has failed.
   */
  receive(log: DocumentLog): Map<unknown, Uint8Array> | undefined
  /** One record that stands for all so far. */
  whole(): Uint8Array
}

/** What stores a store, and with it the records of its document. */
export interface Keeper {
  readonly parts: ReadonlySet<string>
  /** Whether the commit that the store is making only shows what was stored. */
  readonly showing: boolean
  /** What storage holds of a part. `'rows'` were loaded without a document, and are older than any sharing. */
  holds(part: string): 'nothing' | 'rows' | 'document'
  /** Stores a record in one write with the commits made so far. */
  keep(record: Uint8Array): void
  /** Hands a sharer what is stored, now if that is loaded. */
  greet(sharer: Sharer): void
}

/** Whether storage keeps this sharer's document. It does not if they cover different parts. */
export const keepsDocument = (keeper: Keeper, sharer: Sharer): boolean =>
  [...sharer.parts].some((part) => keeper.parts.has(part))

/** A document is stored whole, so storage cannot leave out just some of its parts. */
export function checkPartners(operation: string, keeper: Keeper, sharer: Sharer): void {
  const unstored = [...sharer.parts].filter((part) => !keeper.parts.has(part))
  if (!unstored.length || !keepsDocument(keeper, sharer)) return
  throw new StoreError(
    'INVALID_SHAPE',
    `${operation}: ${unstored.join(', ')} would be shared but not stored, and a document is stored whole. Give persist() all of the shared parts, or none.`,
  )
}
