import { checkFunction, checkInteger } from './checks'
import { END, iterate } from './cursor'
import { INSPECT, titleOf } from './inspect'
import type { SortKey } from './sort-keys'
import { keepFromVue } from './vue'
import { collect, fold, itemAt, type Plan } from './plan'
import { count, extreme, firstMatch, orUndefined, selected, sumAndCount } from './results'
import { addMethod, type Call, type Step, type StepName } from './step'
import * as steps from './steps'
import { mapped } from './steps/mapped'
import type { Addend, View, ViewSteps } from './view'

/** The compiler checks here that every declared step is implemented. */
export const STEPS = Object.entries(steps satisfies { [Name in StepName]: Step<Name> }) as [
  name: string,
  step: { twin?: true; plan(call: Call, ...args: unknown[]): Plan<unknown> },
][]

export interface BaseView<T> extends ViewSteps<T> {}

/** Every reading method, for any class that has a plan of its items. */
export abstract class BaseView<T> implements View<T> {
  /**
   * What steps and results read. A chain keeps the plan, so the plan must look at the items again
   * on each call.
   *
   * @internal
   */
  abstract readPlan(): Plan<T>

  /**
   * The calls that made it, for printing: `range().filtered()`.
   *
   * @internal
   */
  abstract get steps(): string

  static {
    keepFromVue(this.prototype)
    for (const [name, step] of STEPS) {
      addMethod(this.prototype, name, function (this: BaseView<unknown>, ...args: unknown[]) {
        const plan = step.plan(callOf(name, this.readPlan()), ...args)
        return new Chain(plan, `${this.steps}.${name}()`)
      })
    }
  }

  through<R>(step: (view: this) => R): R {
    return checkFunction('through', step)(this)
  }

  count(): number {
    return count(this.readPlan())
  }
  first(): T | undefined {
    return this.at(0)
  }
  last(): T | undefined {
    return this.at(-1)
  }
  at(index: number): T | undefined {
    return orUndefined(itemAt(this.readPlan(), checkInteger('at', index)))
  }
  find<S extends T>(predicate: (item: T) => item is S): S | undefined
  find(predicate: (item: T) => unknown): T | undefined
  find(predicate: (item: T) => unknown): T | undefined {
    return orUndefined(firstMatch(this.readPlan(), checkFunction('find', predicate)))
  }
  some(predicate: (item: T) => unknown): boolean {
    return firstMatch(this.readPlan(), checkFunction('some', predicate)) !== END
  }
  every(predicate: (item: T) => unknown): boolean {
    checkFunction('every', predicate)
    return !this.some((item) => !predicate(item))
  }
  sum(this: View<Addend>): number
  sum(f: (item: T) => Addend): number
  sum(f?: (item: T) => Addend): number {
    return sumAndCount('sum', selected('sum', this.readPlan(), f))[0]
  }
  mean(this: View<Addend>): number | undefined
  mean(f: (item: T) => Addend): number | undefined
  mean(f?: (item: T) => Addend): number | undefined {
    const [sum, count] = sumAndCount('mean', selected('mean', this.readPlan(), f))
    return count ? sum / count : undefined
  }
  min<K extends SortKey>(this: View<K>): K | undefined
  min<K extends SortKey>(f: (item: T) => K): K | undefined
  min<K extends SortKey>(f?: (item: T) => K): K | undefined {
    return extreme('min', selected('min', this.readPlan(), f), (key) => key, 1)
  }
  max<K extends SortKey>(this: View<K>): K | undefined
  max<K extends SortKey>(f: (item: T) => K): K | undefined
  max<K extends SortKey>(f?: (item: T) => K): K | undefined {
    return extreme('max', selected('max', this.readPlan(), f), (key) => key, -1)
  }
  minBy(key: (item: T) => SortKey): T | undefined {
    return extreme('minBy', this.readPlan(), key, 1)
  }
  maxBy(key: (item: T) => SortKey): T | undefined {
    return extreme('maxBy', this.readPlan(), key, -1)
  }
  fold<A>(initial: A, f: (result: A, item: T) => A): A {
    return fold('fold', this.readPlan(), initial, checkFunction('fold', f))
  }
  aggregate<A>(identity: A, f: (item: T) => A, combine: (left: A, right: A) => A): A {
    const parts = mapped(this.readPlan(), checkFunction('aggregate', f))
    return fold('aggregate', parts, identity, checkFunction('aggregate', combine))
  }
  toArray(): T[] {
    return collect('toArray', this.readPlan())
  }

  toJSON(): T[] {
    return this.toArray()
  }

  iter(): IterableIterator<T> {
    return iterate(this.readPlan().open(false, 0))
  }
  iterRev(): IterableIterator<T> {
    return iterate(this.readPlan().open(true, 0))
  }
  boxedIter(): Iterator<T> {
    return this.iter()
  }
  [Symbol.iterator](): IterableIterator<T> {
    return this.iter()
  }

  /** @internal */
  [INSPECT](...options: unknown[]): unknown {
    return this.print(...options)
  }

  /**
   * Subclasses override this, and not `[INSPECT]`: a bundler cannot drop an unused class that has a
   * computed key.
   *
   * @internal
   */
  print(..._options: unknown[]): unknown {
    return `${titleOf('View', this.readPlan().size())} ${this.steps}`
  }
}

/** The view of a plan. It shares this file with its base class, as each needs the other. */
export class Chain<T> extends BaseView<T> {
  readonly #plan: Plan<T>
  readonly #steps: string

  constructor(plan: Plan<T>, steps: string) {
    super()
    this.#plan = plan
    this.#steps = steps
  }

  /** @internal */
  get steps(): string {
    return this.#steps
  }

  /** @internal */
  readPlan(): Plan<T> {
    return this.#plan
  }
}

const viewOf = <T>(plan: Plan<T>): View<T> => new Chain(plan, 'group')

export function callOf(name: string, source: Plan<unknown>): Call {
  return { name, source, onItems: (callback) => checkFunction(name, callback), viewOf }
}
