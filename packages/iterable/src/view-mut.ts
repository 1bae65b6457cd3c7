import type { Cell, Mut, Recipe, WritableArray } from './cell'
import type { SortKey } from './keys'
import type { Direction } from './sorting'
import type { View } from './view'

/**
 * A view that writes through to its source, for as long as every step in the chain says `Mut`.
 *
 * @example const clamp = (xs: ViewMut<number>) => xs.filteredMut((x) => x > 9).updateEach(() => 9)
 */
export interface ViewMut<T> extends View<T> {
  /**
   * `chained`, writing through to both sides.
   *
   * @example viewMut(left).chainedMut(right).updateEach((x) => x + 1)
   */
  chainedMut(other: ViewMut<T> | WritableArray<T>): ViewMut<T>

  /**
   * `filtered`, still writable.
   *
   * @example viewMut(numbers).filteredMut((x) => x < 0).updateEach(() => 0)
   */
  filteredMut<S extends T>(predicate: (item: T) => item is S): ViewMut<S>
  filteredMut(predicate: (item: T) => unknown): ViewMut<T>

  /**
   * `flattened`, writing into items that are arrays or writable views.
   *
   * @example viewMut(matrix).flattenedMut().updateEach((x) => x * 2)
   */
  flattenedMut<U>(this: View<WritableArray<U> | ViewMut<U>>): ViewMut<U>

  /**
   * `fused`, still writable.
   *
   * @example viewMut(numbers).fusedMut().updateEach((x) => x + 1)
   */
  fusedMut(): ViewMut<T>

  /**
   * `reversed`, still writable.
   *
   * @example viewMut(numbers).reversedMut().updateAt(0, () => 0) // the last number
   */
  reversedMut(): ViewMut<T>

  /**
   * `skipped`, still writable.
   *
   * @example viewMut(numbers).skippedMut(2).updateEach((x) => x + 10)
   */
  skippedMut(count: number): ViewMut<T>

  /**
   * `skippedWhile`, still writable.
   *
   * @example viewMut(numbers).skippedWhileMut((x) => x < 0).updateEach((x) => x + 10)
   */
  skippedWhileMut(predicate: (item: T) => unknown): ViewMut<T>

  /**
   * `sorted`, still writable. The source keeps its order.
   *
   * @example viewMut(numbers).sortedMut((a, b) => a - b).updateAt(0, () => 0) // the least number
   */
  sortedMut(compare: (a: T, b: T) => number): ViewMut<T>

  /**
   * `sortedBy`, still writable. The source keeps its order.
   *
   * @example viewMut(flights).sortedByMut((f) => f.delay, 'desc').takenMut(3).updateEach(cancel)
   */
  sortedByMut(key: (item: T) => SortKey, direction?: Direction): ViewMut<T>

  /**
   * `steppedBy`, still writable.
   *
   * @example viewMut(numbers).steppedByMut(2).updateEach((x) => -x)
   */
  steppedByMut(step: number): ViewMut<T>

  /**
   * `taken`, still writable.
   *
   * @example viewMut(numbers).takenMut(3).updateEach((x) => x + 10)
   */
  takenMut(count: number): ViewMut<T>

  /**
   * `takenWhile`, still writable.
   *
   * @example viewMut(numbers).takenWhileMut((x) => x < 0).updateEach((x) => -x)
   */
  takenWhileMut(predicate: (item: T) => unknown): ViewMut<T>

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
