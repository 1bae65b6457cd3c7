import type { Addend, Cell, Mut, SortKey } from '@segstore/iterable'
import type { Snapshot } from '@segstore/seglist'
import type { Observable } from 'rxjs'

/** URLSearchParams, FormData and Headers, of which the first would pass for a ReadonlyMap. */
type Params = { append(name: string, value: string): void; entries(): unknown }

type Atom = ((...args: never[]) => unknown) | Date | RegExp | Promise<unknown> | Params

/**
 * A value as a store hands it out: read-only all the way down. An instance of a class stays as it is,
 * if its type shows that it is one, as those of Decimal and Temporal do.
 */
export type Immutable<T> = T extends string | number | bigint | boolean | symbol | Atom
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Immutable<K>, Immutable<V>>
    : T extends ReadonlySet<infer V>
      ? ReadonlySet<Immutable<V>>
      : T extends readonly (infer U)[]
        ? U[] extends T
          ? readonly Immutable<U>[]
          : ImmutableFields<T>
        : T extends object
          ? IsInstance<T> extends true
            ? T
            : ImmutableFields<T>
          : T

/**
 * Types do not tell a class from an interface. The signs of a class are a private member, a string
 * tag, a primitive `valueOf`, a `toJSON` that gives text, and a method that takes or gives another of its kind.
 */
type IsInstance<T> = { [K in keyof T]: T[K] } extends T
  ? T extends
      | { [Symbol.toStringTag]: string }
      | { valueOf(): string | number | bigint }
      | { toJSON(): string }
    ? true
    : true extends { [K in keyof T]: IsMethodOf<T, T[K]> }[keyof T]
      ? true
      : false
  : true

// Only a method's parameters are bivariant, which tells `cmp(other: Money)` from a plain row's
// callback, `onPick: (row: Row) => void`. `unknown extends` rules out `any`, and no parameter.
type IsMethodOf<T, F> = F extends (other: infer P, ...rest: never[]) => infer R
  ? ((other: never) => never) extends F
    ? (unknown extends P ? never : T extends P ? true : never) | IsKindOf<T, R>
    : F extends () => unknown
      ? IsKindOf<T, R>
      : never
  : never

type IsKindOf<T, R> = unknown extends R ? never : R extends T ? true : never

type ImmutableFields<T> = { readonly [K in keyof T]: Immutable<T[K]> }

/** What a store takes for an item: a new one, or one that it handed out. */
export type Given<T> = T | Immutable<T>

/** Changes its draft, or returns a replacement: for `undefined`, the symbol `nothing` of Immer. */
export type StoreRecipe<T> = (item: T) => void | Given<T> | (undefined extends T ? symbol : never)

/** One step from a list to its next state. Each index holds for the list as earlier steps left it. */
export type ListChange<T> =
  | { readonly type: 'insert'; readonly index: number; readonly items: T[] }
  | { readonly type: 'remove'; readonly index: number; readonly count: number }
  | { readonly type: 'update'; readonly index: number; readonly item: T }
  | { readonly type: 'move'; readonly from: number; readonly to: number }

export type MaybeLive<T> = T | Live<T>
export type Test<T> = (item: T) => unknown

/**
 * A value that follows a store. It emits on subscription, and then once for each commit that
 * changes it.
 *
 * @example store.flights.count().subscribe((count) => console.log(count))
 */
export interface Live<T> extends Observable<T> {
  /** The value now, the open transaction's writes included. It is one reference until it changes. */
  get(): T
  /** A value derived from this one. It changes when `equals`, by default `Object.is`, says so. */
  select<U>(fn: (value: T) => U, equals?: (a: U, b: U) => boolean): Live<U>
  /**
   * Follows the view, or other live value, that `choose` makes of the latest value. A new view starts afresh.
   *
   * Groups, pairs and mapped values that are made inside `choose` are new after a switch, so `changes()` reports
   * each as an update.
   */
  switchView<U, Row = unknown, Input = never>(
    choose: (value: T) => LiveViewMut<U, Row, Input>,
  ): LiveViewMut<U, Row, Input>
  switchView<U>(choose: (value: T) => LiveView<U>): LiveView<U>
  switchView<U>(choose: (value: T) => Live<U>): Live<U>
  /** Gives it a name for devtools, and returns it. */
  named(name: string): this
}

/** The steps of a live view. Each file in steps/ adds its own. */
export interface LiveSteps<T> {}

/** The steps that keep a live view writable. Each file in steps/ adds its own. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- The files that add to it use `Row` and `Input`.
export interface LiveTwins<T, Row = unknown, Input = never> {}

/** The single values that follow a live view. */
export interface LiveResults<T> {
  /** How many items there are. */
  count(): Live<number>
  /** The item at an index, if there is one. A negative index counts from the end. */
  at(index: number): Live<T | undefined>
  /** The first item that passes a test. */
  find<S extends T>(test: (item: T) => item is S): Live<S | undefined>
  find(test: Test<T>): Live<T | undefined>
  /** Whether any item passes a test. */
  some(test: Test<T>): Live<boolean>
  /** Whether all items pass a test. */
  every(test: Test<T>): Live<boolean>
  /** The sum of the items, or of `f` of each, passing over `null` and `undefined`. It never drifts. */
  sum(this: LiveView<Addend>): Live<number>
  sum(f: (item: T) => Addend): Live<number>
  /** The mean of the items, or of `f` of each, passing over `null` and `undefined`; `undefined` if no number is left. */
  mean(this: LiveView<Addend>): Live<number | undefined>
  mean(f: (item: T) => Addend): Live<number | undefined>
  /** The least item, or the least result of `f`. */
  min(this: LiveView<SortKey>): Live<T | undefined>
  min<K extends SortKey>(f: (item: T) => K): Live<K | undefined>
  /** The greatest item, or the greatest result of `f`. */
  max(this: LiveView<SortKey>): Live<T | undefined>
  max<K extends SortKey>(f: (item: T) => K): Live<K | undefined>
  /** The first item with the least key. */
  minBy(key: (item: T) => SortKey): Live<T | undefined>
  /** The first item with the greatest key. */
  maxBy(key: (item: T) => SortKey): Live<T | undefined>
  /** Folds the items from first to last. It runs over all of them on each change, and `f` must not change `initial`. */
  fold<A>(initial: A, f: (result: A, item: T) => A): Live<A>
  /** Combines `f` of each item, incrementally. `combine` must be associative, and change neither argument. */
  aggregate<A>(identity: A, f: (item: T) => A, combine: (a: A, b: A) => A): Live<A>
  /** The items as an array, which is built again on each change. */
  toArray(): Live<T[]>
}

/** What read-only and writable views share. */
export interface LiveReads<T> extends Live<Snapshot<T>>, LiveSteps<T>, LiveResults<T> {
  /** Adds a step of your own to a chain: `view.through(step)` is `step(view)`. */
  through<R>(step: (view: this) => R): R
  /** What each commit changes. Applied in order to an empty array, the changes keep it equal to this list. */
  changes(): Observable<ListChange<T>[]>
  /**
   * The index of the row with a key, or -1, in a view of a keyed collection. It is not live. It costs
   * O(log n) for a row that the view has computed, and else a pass.
   */
  indexOfKey(key: unknown): number
  /** The first item, if there is one. */
  first(): Live<T | undefined>
  /** The last item, if there is one. */
  last(): Live<T | undefined>
  /** Iterates over the items as they are now. */
  iter(): IterableIterator<T>
  /** Iterates over the items as they are now, from last to first. */
  iterRev(): IterableIterator<T>
}

/** The type of a write on a read-only view. It cannot be called, and the compiler's error quotes `Remedy`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `Remedy` is only there to be printed.
export interface NotWritable<Remedy> {}

/** Without these members, the compiler would answer `filtered(f).sortedByMut(g)` with "Did you mean 'sortedBy'?". */
export type RefusedWrites = {
  readonly [
    Name in Exclude<keyof LiveViewMut<unknown>, keyof LiveReads<unknown>>
  ]: NotWritable<'This view is read-only. Use the Mut form of every earlier step, such as filteredMut(). If a step has none, write to the collection.'>
}

/**
 * A list that follows a store, and re-iterates only what changed. Callbacks must be pure.
 *
 * @example store.flights.filtered((f) => f.delay > 15).reversed().taken(50)
 */
export interface LiveView<T> extends LiveReads<T>, RefusedWrites {}

/**
 * What the readers of a `LiveViewMut<T, Row>` get. With `Immutable<T>` as the default of `Row`, a
 * function that takes a `LiveViewMut<T>` would infer its `T` from the frozen rows.
 */
export type RowOf<T, Row> = unknown extends Row ? Immutable<T> : Row

/**
 * A live view that can be edited. Steps that end in `Mut` keep it so. Drafts and recipes get a `T`.
 * Readers and callbacks get a `Row`, which has more fields after `extendedMut`. `Input` is what the
 * collection's schema parses.
 *
 * @example store.flights.filteredMut((f) => f.delay > 15).updateEach((f) => void (f.delay += 5))
 */
export interface LiveViewMut<T, Row = unknown, Input = never>
  extends LiveReads<RowOf<T, Row>>, LiveTwins<T, Row, Input> {
  /** Visits each item once, as an Immer draft or, if it is a primitive, in a cell. Needs a transaction. */
  iterMut(): IterableIterator<Mut<T>>
  /** `iterMut` from last to first. */
  iterMutRev(): IterableIterator<Mut<T>>
  /** Visits each item in a cell, whose `value` can be replaced. Needs a transaction. */
  cells(): IterableIterator<Cell<T>>
  /** The first item that passes a test, as `iterMut` would give it. Needs a transaction. */
  findMut(test: Test<RowOf<T, Row>>): Mut<T> | undefined
  /** Runs a recipe on each item, and returns how many it changed. This is the fast way to edit many. */
  updateEach(this: void, recipe: StoreRecipe<T>): number
  /** Runs a recipe on the item at an index of this view. */
  updateAt(this: void, index: number, recipe: StoreRecipe<T>): void
  /** Removes the item at an index of this view from its collection, and returns it. */
  removeAt(this: void, index: number): Immutable<T>
  /** Removes this view's items from their collection, and returns how many there were. */
  removeAll(this: void): number
  /**
   * Takes a refetched part of a keyed collection: upserts the items, and removes this view's other rows.
   * Existing rows keep their places, and new ones go to the end. Returns how many rows changed.
   *
   * @example messagesOf.equal(ticketId).replaceAll(await api.messages(ticketId))
   */
  replaceAll(this: void, items: Iterable<Given<T | Input>>): number
  /**
   * Moves an item in its collection just far enough to end at index `to` of this view. It keeps its id.
   * The view's order must be the collection's, or the reverse.
   */
  move(this: void, from: number, to: number): void
}
