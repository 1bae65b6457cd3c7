// Storage and sharing are layers that may not import each other. They meet here, on a store's core.

/** What shares a store through a document. */
export interface Sharer {
  /** Whether the commit that the store is making comes from the document. */
  readonly receiving: boolean
  /** Takes in `all` the stored records of the document, or further ones. The store follows at once. */
  receive(records: readonly Uint8Array[], all: boolean): void
  /** One record that stands for all so far. */
  whole(): Uint8Array
}

/** What stores a store, and with it the records of its document. */
export interface Keeper {
  /** Whether the commit that the store is making only shows what was stored. */
  readonly showing: boolean
  /** Whether storage holds a document. Until it does, stored rows may be older than any sharing. */
  readonly hasDocument: boolean
  /** Stores a record in one write with the commits made so far. */
  keep(record: Uint8Array): void
  /** Hands a new sharer what is stored, now if that is loaded. */
  greet(sharer: Sharer): void
}
