/** Where an item of a view lives: in a slot of a collection, or in arrays nested in that slot. */
export interface Address {
  readonly rows: unknown
  readonly slot: number
  readonly path: readonly number[]
}

/**
 * The targets of a write. The editor calls `list` inside its transaction, which fixes the items: later
 * edits do not change the set.
 */
export interface Addresses {
  readonly rows: unknown
  readonly nested: boolean
  readonly orderedBy: string | undefined
  readonly list: () => Iterable<Address>
  /** The values of the single sources that the view reads now, such as a live key. */
  readonly parameters: () => unknown[]
}

/**
 * The store's side of a write through a view. The store implements it, and `LiveList` calls one method
 * for each write. `operation` names the user's call in errors.
 */
export interface Editor {
  /** Gives what `iterMut` does or, without `drafts`, what `cells` does. */
  visit(operation: string, addresses: Addresses, drafts: boolean): IterableIterator<unknown>
  /** Gives the number of items that the recipe changed. */
  update(operation: string, addresses: Addresses, recipe: (item: never) => unknown): number
  /** Gives the removed items. */
  remove(operation: string, addresses: Addresses): unknown[]
  /** Upserts items, removes the addressed rows that are not among them, and gives the number of changed rows. */
  replace(operation: string, addresses: Addresses, items: Iterable<unknown>): number
  /** Moves a row in its collection to the index of another. */
  move(operation: string, from: Addresses, to: Addresses): void
}

/**
 * Maps a view's ids to addresses in its store. It is made when a write starts, and is valid for that
 * write only.
 */
export interface Route {
  readonly editor: Editor
  /** The collection, if the view's items are the rows of just one. */
  readonly rows?: unknown
  /** Whether some addresses may lie inside a row. */
  readonly nested?: boolean
  /** The step that decides the order, if the collection does not. */
  readonly orderedBy?: string
  readonly locate: (id: number | string) => Address
}
