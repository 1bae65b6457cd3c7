import type { Cell } from '@segstore/iterable'

/** Where an item of a view lives: in a slot of a collection, or in arrays nested in that slot. */
export interface Place {
  readonly rows: unknown
  readonly slot: number
  readonly path: readonly number[]
}

/** How writes reach a store. Each method is one write, and asks for its places once inside it. */
export interface Editor {
  /** Cells that last until the open transaction ends. With `drafts`, objects must be draftable. */
  cells(operation: string, places: () => Iterable<Place>, drafts: boolean): Iterable<Cell<unknown>>
  /** Gives the number of items that the recipe changed. */
  update(operation: string, places: () => Iterable<Place>, recipe: (item: never) => unknown): number
  /** Gives the removed items. */
  remove(operation: string, places: () => Iterable<Place>): unknown[]
}

/** The way back from a view's ids to its store, fixed when a write starts. */
export interface Route {
  readonly editor: Editor
  readonly locate: (id: number | string) => Place
}
