import type { Source } from './adapt'
import type { SortKey } from './keys'
import type { Direction } from './sorting'
import type { View } from './view'

/** One group of `groupedBy`: its key, and its items or their summary. */
export interface Group<out K, out V> {
  readonly key: K
  readonly value: V
}

/** The items of a group, which later writes do not change. */
export interface GroupItems<out T> extends View<T> {
  readonly size: number
}

/** The steps of a view: each gives a new view, and reads nothing yet. */
export interface ViewSteps<out T> {
  /**
   * Continues with the items of `other`.
   *
   * @example view([1]).chained([2, 3]).toArray() // [1, 2, 3]
   */
  chained<U = T>(other: Source<U>): View<T | U>

  /**
   * Keeps the items that pass `predicate`; a type guard narrows them.
   *
   * @example view([1, 2, 3]).filtered((x) => x > 1).toArray() // [2, 3]
   */
  filtered<S extends T>(predicate: (item: T) => item is S): View<S>
  filtered(predicate: (item: T) => unknown): View<T>

  /**
   * Gives the items of each item, one level deep.
   *
   * @example view([[1, 2], [3]]).flattened().toArray() // [1, 2, 3]
   */
  flattened<U>(this: View<Iterable<U>>): View<U>

  /**
   * Stays done once the source is done, which every view does already.
   *
   * @example view(() => restartingIterator()).fused()
   */
  fused(): View<T>

  /**
   * Gives the items last to first, buffering only what cannot be read from its end (a Set, a
   * generator, a `takenWhile`).
   *
   * @example view([1, 2, 3]).reversed().toArray() // [3, 2, 1]
   */
  reversed(): View<T>

  /**
   * Leaves out the first `count` items.
   *
   * @example view([1, 2, 3]).skipped(2).toArray() // [3]
   */
  skipped(count: number): View<T>

  /**
   * Starts at the first item that fails `predicate`.
   *
   * @example view([1, 5, 2]).skippedWhile((x) => x < 3).toArray() // [5, 2]
   */
  skippedWhile(predicate: (item: T) => unknown): View<T>

  /**
   * Keeps every `step`-th item, starting with the first.
   *
   * @example view([0, 1, 2, 3, 4]).steppedBy(2).toArray() // [0, 2, 4]
   */
  steppedBy(step: number): View<T>

  /**
   * Keeps the first `count` items, and reads no further.
   *
   * @example view([1, 2, 3]).taken(2).toArray() // [1, 2]
   */
  taken(count: number): View<T>

  /**
   * Stops before the first item that fails `predicate`.
   *
   * @example view([1, 5, 2]).takenWhile((x) => x < 3).toArray() // [1]
   */
  takenWhile(predicate: (item: T) => unknown): View<T>

  /**
   * Sorts by a comparator, with ties in source order. Each pass sorts again.
   *
   * @example view(['b', 'a']).sorted((a, b) => a.localeCompare(b)).toArray() // ['a', 'b']
   */
  sorted(compare: (a: T, b: T) => number): View<T>

  /**
   * Sorts by a key, with ties in source order and missing keys last. Each pass sorts again.
   *
   * @example view(['a', 'bc']).sortedBy((s) => s.length, 'desc').toArray() // ['bc', 'a']
   */
  sortedBy(key: (item: T) => SortKey, direction?: Direction): View<T>

  /**
   * Keeps the first item of each key.
   *
   * @example view([1, 3, 2]).distinctBy((x) => x % 2).toArray() // [1, 2]
   */
  distinctBy(key: (item: T) => unknown): View<T>

  /**
   * Gives each key with its items, or with what `summarize` makes of them, in order of first appearance.
   *
   * @example view([1, 3]).groupedBy((x) => x % 2, (g) => g.sum()).toArray() // [{ key: 1, value: 4 }]
   */
  groupedBy<K>(key: (item: T) => K): View<Group<K, GroupItems<T>>>
  groupedBy<K, V>(key: (item: T) => K, summarize: (group: View<T>) => V): View<Group<K, V>>

  /**
   * Pairs each item with each item of `right` that has its key.
   *
   * @example view([1, 2]).joined(['a'], (x) => x, (s) => s.length).toArray() // [[1, 'a']]
   */
  joined<U, K>(right: Source<U>, leftKey: (item: T) => K, rightKey: (item: U) => K): View<[T, U]>

  /**
   * `joined`, which also keeps each item that has no partner.
   *
   * @example view([2]).leftJoined(['a'], (x) => x, (s) => s.length).toArray() // [[2, undefined]]
   */
  leftJoined<U, K>(
    right: Source<U>,
    leftKey: (item: T) => K,
    rightKey: (item: U) => K,
  ): View<[T, U | undefined]>

  /**
   * Gives what `f` makes of each item; `f` may not run for items that are only counted or skipped.
   *
   * @example view([1, 2]).mapped((x) => x * 2).toArray() // [2, 4]
   */
  mapped<U>(f: (item: T) => U): View<U>

  /**
   * Maps each item, and drops the results that are `undefined`.
   *
   * @example view(['ab', 'c']).filterMapped((s) => s.at(1)).toArray() // ['b']
   */
  filterMapped<U>(f: (item: T) => U | undefined): View<U>

  /**
   * Maps each item to an iterable, and gives the items of those.
   *
   * @example view([1, 2]).flatMapped((x) => [x, -x]).toArray() // [1, -1, 2, -2]
   */
  flatMapped<U>(f: (item: T) => Iterable<U>): View<U>

  /**
   * Maps items until a result is `undefined`.
   *
   * @example view(['ab', 'c', 'de']).mappedWhile((s) => s.at(1)).toArray() // ['b']
   */
  mappedWhile<U>(f: (item: T) => U | undefined): View<U>

  /**
   * Pairs each item with its index.
   *
   * @example view('ab').enumerated().toArray() // [[0, 'a'], [1, 'b']]
   */
  enumerated(): View<[index: number, item: T]>

  /**
   * Pairs the items with those of `other`, until either ends.
   *
   * @example view([1, 2, 3]).zipped('ab').toArray() // [[1, 'a'], [2, 'b']]
   */
  zipped<U>(other: Source<U>): View<[T, U]>

  /**
   * Copies each item deeply with `structuredClone`, which makes class instances plain and refuses
   * functions.
   *
   * @example view(rows).cloned().toArray() // shares nothing with rows
   */
  cloned(): View<T>

  /**
   * Copies each item one level deep.
   *
   * @example view(rows).copied().toArray() // new rows that share their fields' objects
   */
  copied(): View<T>

  /**
   * Shows `inspect` each item that is read through this point of the chain.
   *
   * @example view([1, 2, 3]).inspected(console.log).first() // logs 1
   */
  inspected(inspect: (item: T) => void): View<T>

  /**
   * Hands this view to a step of your own, and gives what that returns.
   *
   * @example view([1, 2, 3]).through((v) => v.zipped(v.skipped(1))).toArray() // [[1, 2], [2, 3]]
   */
  through<R>(step: (view: this) => R): R
}
