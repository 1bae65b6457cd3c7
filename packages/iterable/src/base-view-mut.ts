import { cellPlan } from './adapt'
import { BaseView, callOf, STEPS } from './base-view'
import { applyRecipe, type Cell, exposeCell, type Mut, type Recipe } from './cell'
import { checkFunction, checkInteger, refuse } from './checks'
import { ArrayCursor, END, iterate } from './cursor'
import { collect, itemAt, type Plan } from './plan'
import { firstMatch } from './results'
import { addMethod, type Call } from './step'
import { MappedCursor } from './steps/mapped'
import type { ViewMut, ViewTwins } from './view'

function withTwins(): typeof BaseView {
  abstract class Twins<T> extends BaseView<T> {}
  for (const [stepName, step] of STEPS.filter(([, { twin }]) => twin)) {
    const name = `${stepName}Mut`
    const onItems: Call['onItems'] = (callback) => {
      checkFunction(name, callback)
      return (cell) => callback((cell as Cell<unknown>).value)
    }
    addMethod(Twins.prototype, name, function (this: BaseViewMut<unknown>, ...args: unknown[]) {
      const cells = step.plan({ ...callOf(name, this.writePlan()), onItems, cellPlan }, ...args)
      const items = step.plan(callOf(name, this.readPlan()), ...args)
      return new ChainMut(items, cells as Plan<Cell<unknown>>, `${this.steps}.${name}()`)
    })
  }
  return Twins
}

/** Made by a pure call, and not by a static block, so that a bundler drops it from an app that only reads. */
const WithTwins: typeof BaseView = /* @__PURE__ */ withTwins()

export interface BaseViewMut<T> extends ViewTwins<T> {}

/** Every reading and writing method, for any class that also has a plan of its cells. */
export abstract class BaseViewMut<T> extends WithTwins<T> implements ViewMut<T> {
  /**
   * As `readPlan`, for the cells of the same items.
   *
   * @internal
   */
  abstract writePlan(): Plan<Cell<T>>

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
  readonly #steps: string

  constructor(items: Plan<T>, cells: Plan<Cell<T>>, steps: string) {
    super()
    this.#items = items
    this.#cells = cells
    this.#steps = steps
  }

  /** @internal */
  get steps(): string {
    return this.#steps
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

function exposeAll<T>(cells: Cell<T>[], backward: boolean): IterableIterator<Mut<T>> {
  return iterate(new MappedCursor(new ArrayCursor(cells, backward, 0), exposeCell))
}
