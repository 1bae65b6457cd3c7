import { cellPlan, iterablePlan } from './adapt'
import { BaseView } from './base-view'
import {
  applyRecipe,
  type Cell,
  exposeCell,
  type Mut,
  type Recipe,
  type WritableArray,
} from './cell'
import { checkCount, checkFunction, checkInteger, checkStep, refuse } from './checks'
import { ArrayCursor, END, iterate } from './cursor'
import type { SortKey } from './keys'
import { collect, itemAt, type Plan } from './plan'
import { firstMatch } from './results'
import { type Compare, compareFor, type Direction } from './sorting'
import { chained } from './steps/chained'
import { filtered } from './steps/filtered'
import { flattened } from './steps/flattened'
import { MappedCursor } from './steps/mapped'
import { reversed } from './steps/reversed'
import { skipped } from './steps/skipped'
import { skippedWhile } from './steps/skipped-while'
import { sorted } from './steps/sorted'
import { steppedBy } from './steps/stepped-by'
import { taken } from './steps/taken'
import { takenWhile } from './steps/taken-while'
import type { View } from './view'
import type { ViewMut } from './view-mut'

/** The reading and writing vocabulary, for any class that also has a plan of its cells. */
export abstract class BaseViewMut<T> extends BaseView<T> implements ViewMut<T> {
  /**
   * As `readPlan`, for the cells of the same items.
   *
   * @internal
   */
  abstract writePlan(): Plan<Cell<T>>

  chainedMut(other: ViewMut<T> | WritableArray<T>): ViewMut<T> {
    const cells = chained(this.writePlan(), cellPlan('chainedMut', other))
    return new ChainMut(chained(this.readPlan(), iterablePlan('chainedMut', other)), cells)
  }
  filteredMut<S extends T>(predicate: (item: T) => item is S): ViewMut<S>
  filteredMut(predicate: (item: T) => unknown): ViewMut<T>
  filteredMut(predicate: (item: T) => unknown): ViewMut<T> {
    return twinBy(this, filtered, checkFunction('filteredMut', predicate))
  }
  flattenedMut<U>(this: View<WritableArray<U> | ViewMut<U>>): ViewMut<U>
  flattenedMut(): ViewMut<unknown> {
    const lists = this.readPlan() as Plan<Iterable<unknown>>
    return new ChainMut(
      flattened(lists, (list) => iterablePlan('flattenedMut', list)),
      flattened(lists, (list) => cellPlan('flattenedMut', list)),
    )
  }
  fusedMut(): ViewMut<T> {
    return new ChainMut(this.readPlan(), this.writePlan())
  }
  reversedMut(): ViewMut<T> {
    return new ChainMut(reversed(this.readPlan()), reversed(this.writePlan()))
  }
  skippedMut(count: number): ViewMut<T> {
    return twin(this, skipped, checkCount('skippedMut', count))
  }
  skippedWhileMut(predicate: (item: T) => unknown): ViewMut<T> {
    return twinBy(this, skippedWhile, checkFunction('skippedWhileMut', predicate))
  }
  sortedMut(compare: (a: T, b: T) => number): ViewMut<T> {
    return twinBy(this, sortedWith(checkFunction('sortedMut', compare)), (item) => item)
  }

  sortedByMut(key: (item: T) => SortKey, direction: Direction = 'asc'): ViewMut<T> {
    const step = sortedWith(compareFor('sortedByMut', direction))
    return twinBy(this, step, checkFunction('sortedByMut', key))
  }

  steppedByMut(step: number): ViewMut<T> {
    return twin(this, steppedBy, checkStep('steppedByMut', step))
  }
  takenMut(count: number): ViewMut<T> {
    return twin(this, taken, checkCount('takenMut', count))
  }
  takenWhileMut(predicate: (item: T) => unknown): ViewMut<T> {
    return twinBy(this, takenWhile, checkFunction('takenWhileMut', predicate))
  }

  iterMut(): IterableIterator<Mut<T>> {
    return exposeAll(collect('iterMut', this.writePlan()), false)
  }
  iterMutRev(): IterableIterator<Mut<T>> {
    return exposeAll(collect('iterMutRev', this.writePlan()), true)
  }
  cells(): IterableIterator<Cell<T>> {
    return collect('cells', this.writePlan()).values()
  }
  findMut(predicate: (item: T) => unknown): Mut<T> | undefined {
    checkFunction('findMut', predicate)
    const cell = firstMatch(this.writePlan(), ({ value }) => predicate(value))
    return cell === END ? undefined : exposeCell(cell)
  }
  updateEach(recipe: Recipe<T>): number {
    checkFunction('updateEach', recipe)
    let changed = 0
    for (const cell of this.cells()) if (applyRecipe(cell, recipe)) changed++
    return changed
  }
  updateAt(index: number, recipe: Recipe<T>): void {
    checkFunction('updateAt', recipe)
    const cell = checkInteger('updateAt', index) < 0 ? END : itemAt(this.writePlan(), index)
    if (cell === END) refuse(RangeError, 'updateAt', index, 'in range. Use 0 to count() - 1')
    applyRecipe(cell, recipe)
  }
}

/** The writable view of two plans of the same items. Reading uses the first, and makes no cells. */
export class ChainMut<T> extends BaseViewMut<T> {
  readonly #items: Plan<T>
  readonly #cells: Plan<Cell<T>>

  constructor(items: Plan<T>, cells: Plan<Cell<T>>) {
    super()
    this.#items = items
    this.#cells = cells
  }

  /** @internal */
  readPlan(): Plan<T> {
    return this.#items
  }

  /** @internal */
  writePlan(): Plan<Cell<T>> {
    return this.#cells
  }
}

/** Runs a positional step over both the items and their cells. */
function twin<T>(
  source: BaseViewMut<T>,
  step: <U>(source: Plan<U>, n: number) => Plan<U>,
  n: number,
): ViewMut<T> {
  return new ChainMut(step(source.readPlan(), n), step(source.writePlan(), n))
}

/** Runs a step that looks at items over both the items and their cells. */
function twinBy<T, R>(
  source: BaseViewMut<T>,
  step: <U>(source: Plan<U>, f: (item: U) => R) => Plan<U>,
  f: (item: T) => R,
): ViewMut<T> {
  return new ChainMut(
    step(source.readPlan(), f),
    step(source.writePlan(), (cell) => f(cell.value)),
  )
}

function exposeAll<T>(cells: Cell<T>[], backward: boolean): IterableIterator<Mut<T>> {
  return iterate(new MappedCursor(new ArrayCursor(cells, backward, 0), exposeCell))
}

function sortedWith<K>(
  compare: Compare<K>,
): <U>(source: Plan<U>, keyOf: (item: U) => K) => Plan<U> {
  return (source, keyOf) => sorted(source, { keyOf, compare })
}
