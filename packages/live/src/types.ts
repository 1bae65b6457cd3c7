import type { Addend, Cell, Direction, Group, Mut, SortKey, Source } from '@segstore/iterable'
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

/** The members of `T` that a type guard over their read-only forms lets through. */
type Narrowed<T, S> = T extends unknown
  ? Immutable<T> extends S
    ? T
    : S extends T
      ? S
      : never
  : never

/** One step from a list to its next state. Each index holds for the list as earlier steps left it. */
export type ListChange<T> =
  | { readonly type: 'insert'; readonly index: number; readonly items: T[] }
  | { readonly type: 'remove'; readonly index: number; readonly count: number }
  | { readonly type: 'update'; readonly index: number; readonly item: T }
  | { readonly type: 'move'; readonly from: number; readonly to: number }

type MaybeLive<T> = T | Live<T>
type Test<T> = (item: T) => unknown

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
  /** Follows the view, or other live value, that `choose` makes of the latest value. A new view starts afresh. */
  switchView<U>(choose: (value: T) => LiveViewMut<U>): LiveViewMut<U>
  switchView<U>(choose: (value: T) => LiveView<U>): LiveView<U>
  switchView<U>(choose: (value: T) => Live<U>): Live<U>
  /** Gives it a name for devtools, and returns it. */
  named(name: string): this
}

/**
 * A list that follows a store, and re-iterates only what changed. Callbacks must be pure.
 *
 * @example store.flights.filtered((f) => f.delay > 15).reversed().taken(50)
 */
export interface LiveView<T> extends Live<Snapshot<T>> {
  /** These items, and then those of `other`. A plain source is read once. */
  chained<U>(other: LiveView<U> | Source<U>): LiveView<T | U>
  /** The items that pass a test. */
  filtered<S extends T>(test: (item: T) => item is S): LiveView<S>
  filtered(test: Test<T>): LiveView<T>
  /** The items of each item. */
  flattened<U>(this: LiveView<Iterable<U>>): LiveView<U>
  /** The same items: a live view always stays done. */
  fused(): LiveView<T>
  /** The items from last to first, at no cost. */
  reversed(): LiveView<T>
  /** All but the first `count` items. */
  skipped(count: MaybeLive<number>): LiveView<T>
  /** The items from the first that fails a test. */
  skippedWhile(test: Test<T>): LiveView<T>
  /** The items sorted by a comparator, with ties in source order. */
  sorted(compare: (a: T, b: T) => number): LiveView<T>
  /** The items sorted by a key, with ties in source order and missing keys last. A new direction sorts again. */
  sortedBy(key: (item: T) => SortKey, direction?: MaybeLive<Direction>): LiveView<T>
  /** Every `step`-th item, starting with the first. An insertion costs the items that it shifts. */
  steppedBy(step: MaybeLive<number>): LiveView<T>
  /** The first `count` items. Earlier steps run only as far as it takes to find them. */
  taken(count: MaybeLive<number>): LiveView<T>
  /** The items before the first that fails a test. */
  takenWhile(test: Test<T>): LiveView<T>

  /** A new value for each item, which is kept until that item changes. */
  mapped<U>(f: (item: T) => U): LiveView<U>
  /** Maps each item, and drops the results that are `undefined`. */
  filterMapped<U>(f: (item: T) => U | undefined): LiveView<U>
  /** The items of each item's result. */
  flatMapped<U>(f: (item: T) => Iterable<U>): LiveView<U>
  /** Maps each item, and stops at the first result that is `undefined`. */
  mappedWhile<U>(f: (item: T) => U | undefined): LiveView<U>
  /** Each item as `[index, item]`. An insertion costs the items that it shifts. */
  enumerated(): LiveView<[number, T]>
  /** Pairs by index, as far as the shorter list goes. An insertion costs the items that it shifts. */
  zipped<U>(other: LiveView<U> | Source<U>): LiveView<[T, U]>
  /** The first item of each key. */
  distinctBy(key: (item: T) => unknown): LiveView<T>
  /** Each key with its items, or with the value of their live summary, in order of first appearance. */
  groupedBy<K>(key: (item: T) => K): LiveView<Group<K, Snapshot<T>>>
  groupedBy<K, V>(
    key: (item: T) => K,
    summarize: (group: LiveView<T>) => Live<V>,
  ): LiveView<Group<K, V>>
  /** Each item paired with each item of `right` that has its key. */
  joined<U, K>(
    right: LiveView<U> | Source<U>,
    leftKey: (item: T) => K,
    rightKey: (item: U) => K,
  ): LiveView<[T, U]>
  /** `joined`, which also keeps each item that has no partner. */
  leftJoined<U, K>(
    right: LiveView<U> | Source<U>,
    leftKey: (item: T) => K,
    rightKey: (item: U) => K,
  ): LiveView<[T, U | undefined]>
  /** Adds a step of your own to a chain: `view.through(step)` is `step(view)`. */
  through<R>(step: (view: this) => R): R

  /** What each commit changes. Applied in order to an empty array, the changes keep it equal to this list. */
  changes(): Observable<ListChange<T>[]>
  /** How many items there are. */
  count(): Live<number>
  /** The first item, if there is one. */
  first(): Live<T | undefined>
  /** The last item, if there is one. */
  last(): Live<T | undefined>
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
  /** Iterates over the items as they are now. */
  iter(): IterableIterator<T>
  /** Iterates over the items as they are now, from last to first. */
  iterRev(): IterableIterator<T>
}

/**
 * A live view that can be edited. Steps that end in `Mut` keep it so.
 *
 * @example store.flights.filteredMut((f) => f.delay > 15).updateEach((f) => void (f.delay += 5))
 */
export interface LiveViewMut<T> extends LiveView<Immutable<T>> {
  /** The writable `chained`. Both views must belong to one store. */
  chainedMut(other: LiveViewMut<T>): LiveViewMut<T>
  /** The writable `filtered`. */
  filteredMut<S extends Immutable<T>>(
    test: (item: Immutable<T>) => item is S,
  ): LiveViewMut<Narrowed<T, S>>
  filteredMut(test: Test<Immutable<T>>): LiveViewMut<T>
  /** The writable `flattened`, for items that are arrays. */
  flattenedMut(
    this: LiveView<readonly unknown[]>,
  ): LiveViewMut<T extends readonly (infer U)[] ? U : never>
  /** The writable `fused`. */
  fusedMut(): LiveViewMut<T>
  /** The writable `reversed`. */
  reversedMut(): LiveViewMut<T>
  /** The writable `skipped`. */
  skippedMut(count: MaybeLive<number>): LiveViewMut<T>
  /** The writable `skippedWhile`. */
  skippedWhileMut(test: Test<Immutable<T>>): LiveViewMut<T>
  /** The writable `sorted`. A write visits each item once, even if it changes the order. */
  sortedMut(compare: (a: Immutable<T>, b: Immutable<T>) => number): LiveViewMut<T>
  /** The writable `sortedBy`. A write visits each item once, even if it changes the key. */
  sortedByMut(
    key: (item: Immutable<T>) => SortKey,
    direction?: MaybeLive<Direction>,
  ): LiveViewMut<T>
  /** The writable `steppedBy`. */
  steppedByMut(step: MaybeLive<number>): LiveViewMut<T>
  /** The writable `taken`. */
  takenMut(count: MaybeLive<number>): LiveViewMut<T>
  /** The writable `takenWhile`. */
  takenWhileMut(test: Test<Immutable<T>>): LiveViewMut<T>

  /** Visits each item once, as an Immer draft or, if it is a primitive, in a cell. Needs a transaction. */
  iterMut(): IterableIterator<Mut<T>>
  /** `iterMut` from last to first. */
  iterMutRev(): IterableIterator<Mut<T>>
  /** Visits each item in a cell, whose `value` can be replaced. Needs a transaction. */
  cells(): IterableIterator<Cell<T>>
  /** The first item that passes a test, as `iterMut` would give it. Needs a transaction. */
  findMut(test: Test<Immutable<T>>): Mut<T> | undefined
  /** Runs a recipe on each item, and returns how many it changed. This is the fast way to edit many. */
  updateEach(recipe: StoreRecipe<T>): number
  /** Runs a recipe on the item at an index of this view. */
  updateAt(index: number, recipe: StoreRecipe<T>): void
  /** Removes the item at an index of this view from its collection, and returns it. */
  removeAt(index: number): Immutable<T>
  /** Removes this view's items from their collection, and returns how many there were. */
  removeAll(): number
}
