import type { Given, Immutable, Live, LiveViewMut, StoreRecipe } from '@segstore/live'

/** One change to the plain state, in Immer's format. */
export interface Patch {
  op: 'add' | 'remove' | 'replace'
  path: (string | number)[]
  value?: unknown
}

/** What a write says about itself. */
export interface WriteOptions {
  /** A name for logs and devtools. */
  label?: string
  /** Where the write came from. It is `'local'` unless given. */
  origin?: string
  /** Commits in a row that share a group are one step of history. */
  group?: string
  /** `false` keeps the commit out of history. */
  history?: boolean
}

/**
 * A list in a store. Each write is one commit, unless it is made inside `store.update`.
 *
 * @example store.flights.push({ id: 7, delay: 0 })
 */
export interface Collection<T, Input = never> extends LiveViewMut<T, unknown, Input> {
  /** Adds an item at the end. */
  push(this: void, item: Given<T | Input>): void
  /** Adds items at the end, and returns how many. */
  pushAll(this: void, items: Iterable<Given<T | Input>>): number
  /** Removes the last item and returns it, if there is one. */
  pop(this: void): Immutable<T> | undefined
  /** Replaces the item at an index. */
  set(this: void, index: number, item: Given<T | Input>): void
  /** Inserts an item so that it has this index. */
  insertAt(this: void, index: number, item: Given<T | Input>): void
  /** Removes up to `deleteCount` items, inserts others there, and returns the number of both. */
  splice(this: void, start: number, deleteCount: number, items?: Iterable<Given<T | Input>>): number
  /** Moves an item so that it ends at index `to`. It keeps its id. */
  move(this: void, from: number, to: number): void
  /** Removes every item, and returns how many there were. */
  clear(this: void): number
  /** Removes every item at once, and yields them from first to last. */
  drain(this: void): IterableIterator<Immutable<T>>
  /** Removes every item at once, and yields them from last to first. */
  intoRev(this: void): IterableIterator<Immutable<T>>
}

/**
 * A collection whose items each have a key of their own, which only `rekey` changes.
 *
 * @example store.flights.updateByKey(7, (flight) => void (flight.delay = 20))
 */
export interface KeyedCollection<T, K, Input = never> extends Collection<T, Input> {
  /** The item with a key. Its subscribers cost nothing when other items change. */
  byKey(this: void, key: K | null | undefined): Live<Immutable<T> | undefined>
  /** The index of the item with a key, or -1. It costs O(log n), and is not live. */
  indexOfKey(key: K | null | undefined): number
  /** Runs a recipe on the item with a key, which must be there. */
  updateByKey(this: void, key: K, recipe: StoreRecipe<T>): void
  /**
   * Replaces the item with a key by one with another key, which must be free. The row keeps its id,
   * its place and its history.
   *
   * @example store.flights.rekey(draft.id, await api.create(draft))
   */
  rekey(this: void, key: K, item: Given<T | Input>): void
  /** Removes the item with a key and returns it, if there is one. */
  removeByKey(this: void, key: K): Immutable<T> | undefined
  /** Replaces the item that has this item's key, or else adds it at the end. */
  upsert(this: void, item: Given<T | Input>): void
  /** `upsert` for many, in one commit. The last item of a key wins. Returns how many rows it added or replaced. */
  upsertAll(this: void, items: Iterable<Given<T | Input>>): number
  /** Takes a refetched list. Equal items keep their objects. Returns how many items changed. */
  replaceAll(this: void, items: Iterable<Given<T | Input>>): number
}

/**
 * One value in a store.
 *
 * @example store.pageSize.set(100)
 */
export interface Value<T> extends Live<Immutable<T>> {
  set(this: void, value: Given<T>): void
  /** Runs a recipe, which changes its draft or returns a replacement. */
  update(this: void, recipe: StoreRecipe<T>): void
}
