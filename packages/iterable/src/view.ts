import type { IterableObj } from './adapt'
import type { Cell, Mut, Recipe } from './cell'
import type { SortKey } from './sort-keys'

/** What `sum` and `mean` take: a number, or a missing value, which they pass over. */
export type Addend = number | null | undefined

/** One group of `groupedBy`: its key, and its items or their summary. */
export interface Group<out K, out V> {
  readonly key: K
  readonly value: V
}

/** The items of a group, which later writes do not change. */
export interface GroupItems<out T> extends View<T> {
  readonly size: number
}

/** The steps of a view: each gives a new view, and reads nothing yet. Each file in steps/ adds its own. */
export interface ViewSteps<out T> {}

/** The steps that keep a view writable. Each file in steps/ adds its own. */
export interface ViewTwins<T> {}

/**
 * A lazy sequence that can be read any number of times; each pass runs the chain again, stops as
 * early as it can and closes its source.
 *
 * @example const late = (flights: View<Flight>) => flights.filtered((f) => f.delay > 15).count()
 */
export interface View<out T> extends ViewSteps<T>, Iterable<T>, IterableObj<T> {
  /**
   * Hands this view to a step of your own, and gives what that returns.
   *
   * @example view([1, 2, 3]).through((v) => v.zipped(v.skipped(1))).toArray() // [[1, 2], [2, 3]]
   */
  through<R>(step: (view: this) => R): R

  /**
   * The number of items, which takes a pass unless the source and every step know their size.
   *
   * @example view([4, 5]).count() // 2
   */
  count(): number

  /**
   * The first item, if there is one.
   *
   * @example view([4, 5]).first() // 4
   */
  first(): T | undefined

  /**
   * The last item, if there is one, read from the end where the source allows.
   *
   * @example view([4, 5]).last() // 5
   */
  last(): T | undefined

  /**
   * The item at `index`, counting from the end if that is negative, or `undefined` out of range.
   *
   * @example view([4, 5, 6]).at(-2) // 5
   */
  at(index: number): T | undefined

  /**
   * The first item that passes `predicate`, if any does.
   *
   * @example view([4, 5, 6]).find((x) => x > 4) // 5
   */
  find<S extends T>(predicate: (item: T) => item is S): S | undefined
  find(predicate: (item: T) => unknown): T | undefined

  /**
   * Whether any item passes `predicate`.
   *
   * @example view([4, 5]).some((x) => x > 4) // true
   */
  some(predicate: (item: T) => unknown): boolean

  /**
   * Whether no item fails `predicate`.
   *
   * @example view([4, 5]).every((x) => x > 4) // false
   */
  every(predicate: (item: T) => unknown): boolean

  /**
   * The sum of the items, or of what `f` makes of them, passing over `null` and `undefined`.
   *
   * @example view(['a', 'bc']).sum((s) => s.length) // 3
   */
  sum(this: View<Addend>): number
  sum(f: (item: T) => Addend): number

  /**
   * The mean of the items, or of what `f` makes of them, passing over `null` and `undefined`;
   * `undefined` if no number is left.
   *
   * @example view([4, null, 5]).mean() // 4.5
   */
  mean(this: View<Addend>): number | undefined
  mean(f: (item: T) => Addend): number | undefined

  /**
   * The least of the items, or of what `f` makes of them; missing values count only if there are no
   * others.
   *
   * @example view([5, NaN, 4]).min() // 4
   */
  min<K extends SortKey>(this: View<K>): K | undefined
  min<K extends SortKey>(f: (item: T) => K): K | undefined

  /**
   * The greatest of the items, or of what `f` makes of them; missing values count only if there are
   * no others.
   *
   * @example view([5, NaN, 4]).max() // 5
   */
  max<K extends SortKey>(this: View<K>): K | undefined
  max<K extends SortKey>(f: (item: T) => K): K | undefined

  /**
   * The first item with the least key; missing keys count only if there are no others.
   *
   * @example view(['ab', 'c', 'de']).minBy((s) => s.length) // 'c'
   */
  minBy(key: (item: T) => SortKey): T | undefined

  /**
   * The first item with the greatest key; missing keys count only if there are no others.
   *
   * @example view(['ab', 'c', 'de']).maxBy((s) => s.length) // 'ab'
   */
  maxBy(key: (item: T) => SortKey): T | undefined

  /**
   * Folds the items into one value, first to last.
   *
   * @example view([1, 2]).fold('0', (text, x) => text + x) // '012'
   */
  fold<A>(initial: A, f: (result: A, item: T) => A): A

  /**
   * Maps each item with `f`, and joins the results with an associative `combine` that `identity`
   * leaves unchanged.
   *
   * @example view(['ab', 'cde']).aggregate(1, (s) => s.length, (a, b) => a * b) // 6
   */
  aggregate<A>(identity: A, f: (item: T) => A, combine: (left: A, right: A) => A): A

  /**
   * The items in a new array.
   *
   * @example view('ab').toArray() // ['a', 'b']
   */
  toArray(): T[]

  /**
   * The items as an array, for `JSON.stringify`.
   *
   * @example JSON.stringify(view('ab')) // '["a","b"]'
   */
  toJSON(): T[]

  /**
   * A fresh iterator, first to last.
   *
   * @example view([4, 5]).iter().next().value // 4
   */
  iter(): IterableIterator<T>

  /**
   * A fresh iterator, last to first, at the cost of `reversed`.
   *
   * @example [...view([4, 5]).iterRev()] // [5, 4]
   */
  iterRev(): IterableIterator<T>
}

/**
 * A view that writes through to its source, for as long as every step in the chain says `Mut`.
 *
 * @example const clamp = (xs: ViewMut<number>) => xs.filteredMut((x) => x > 9).updateEach(() => 9)
 */
export interface ViewMut<T> extends View<T>, ViewTwins<T> {
  /**
   * Gives each item for editing, having first read the whole view so that edits cannot change which
   * items are visited.
   *
   * @example for (const x of viewMut(numbers).iterMut()) x.value += 1
   */
  iterMut(): IterableIterator<Mut<T>>

  /**
   * `iterMut`, last to first.
   *
   * @example for (const x of viewMut(numbers).iterMutRev()) x.value = total += x.value
   */
  iterMutRev(): IterableIterator<Mut<T>>

  /**
   * As `iterMut`, but with every item in a cell, so that objects can be replaced too.
   *
   * @example for (const cell of viewMut(rows).cells()) cell.value = { ...cell.value, seen: true }
   */
  cells(): IterableIterator<Cell<T>>

  /**
   * The first item that passes `predicate`, as `iterMut` would give it.
   *
   * @example viewMut(rows).findMut((row) => row.id === 7)!.seen = true
   */
  findMut(predicate: (item: T) => unknown): Mut<T> | undefined

  /**
   * Runs `recipe` on each item, and gives the number changed. Outside a store a mutation cannot be
   * seen, so every object counts as changed, and a primitive only if its replacement differs.
   *
   * @example viewMut([1, -2]).updateEach(Math.abs) // 1
   */
  updateEach(recipe: Recipe<T>): number

  /**
   * Runs `recipe` on the item at `index`; an index outside 0 to `count() - 1` is a RangeError.
   *
   * @example viewMut(numbers).updateAt(0, (x) => x + 1)
   */
  updateAt(index: number, recipe: Recipe<T>): void
}
