import { iterablePlan, type Source, sourcePlan } from './adapt'
import { checkCount, checkFunction, checkInteger, checkStep } from './checks'
import { END, iterate } from './cursor'
import type { SortKey } from './keys'
import { collect, fold, itemAt, type Plan } from './plan'
import { count, extreme, firstMatch, orUndefined, selected, sumAndCount } from './results'
import { compareFor, type Direction } from './sorting'
import { chained } from './steps/chained'
import { cloned } from './steps/cloned'
import { copied } from './steps/copied'
import { distinctBy } from './steps/distinct-by'
import { enumerated } from './steps/enumerated'
import { filterMapped } from './steps/filter-mapped'
import { filtered } from './steps/filtered'
import { flattened } from './steps/flattened'
import { groupedBy } from './steps/grouped-by'
import { inspected } from './steps/inspected'
import { joined, joinOf } from './steps/joined'
import { mapped } from './steps/mapped'
import { mappedWhile } from './steps/mapped-while'
import { reversed } from './steps/reversed'
import { skipped } from './steps/skipped'
import { skippedWhile } from './steps/skipped-while'
import { sorted } from './steps/sorted'
import { steppedBy } from './steps/stepped-by'
import { taken } from './steps/taken'
import { takenWhile } from './steps/taken-while'
import { zipped } from './steps/zipped'
import type { Addend, View } from './view'
import type { Group, GroupItems } from './view-steps'

/** The whole reading vocabulary, for any class that has a plan of its items. */
export abstract class BaseView<T> implements View<T> {
  /**
   * What steps and results read. A chain keeps the plan, so the plan must look at the items afresh
   * on each call.
   *
   * @internal
   */
  abstract readPlan(): Plan<T>

  chained<U = T>(other: Source<U>): View<T | U> {
    return chain(this, chained<T | U>, sourcePlan('chained', other))
  }
  filtered<S extends T>(predicate: (item: T) => item is S): View<S>
  filtered(predicate: (item: T) => unknown): View<T>
  filtered(predicate: (item: T) => unknown): View<T> {
    return chain(this, filtered<T>, checkFunction('filtered', predicate))
  }
  flattened<U>(this: View<Iterable<U>>): View<U>
  flattened(): View<unknown> {
    return chain(this, flattened<T, unknown>, (item) =>
      iterablePlan('flattened', item as Iterable<unknown>),
    )
  }
  fused(): View<T> {
    return new Chain(this.readPlan())
  }
  reversed(): View<T> {
    return new Chain(reversed(this.readPlan()))
  }
  skipped(count: number): View<T> {
    return chain(this, skipped<T>, checkCount('skipped', count))
  }
  skippedWhile(predicate: (item: T) => unknown): View<T> {
    return chain(this, skippedWhile<T>, checkFunction('skippedWhile', predicate))
  }
  steppedBy(step: number): View<T> {
    return chain(this, steppedBy<T>, checkStep('steppedBy', step))
  }
  taken(count: number): View<T> {
    return chain(this, taken<T>, checkCount('taken', count))
  }
  takenWhile(predicate: (item: T) => unknown): View<T> {
    return chain(this, takenWhile<T>, checkFunction('takenWhile', predicate))
  }
  sorted(compare: (a: T, b: T) => number): View<T> {
    return chain(this, sorted<T, T>, {
      keyOf: (item) => item,
      compare: checkFunction('sorted', compare),
    })
  }

  sortedBy(key: (item: T) => SortKey, direction: Direction = 'asc'): View<T> {
    const keyOf = checkFunction('sortedBy', key)
    return chain(this, sorted<T, SortKey>, { keyOf, compare: compareFor('sortedBy', direction) })
  }

  distinctBy(key: (item: T) => unknown): View<T> {
    return chain(this, distinctBy<T>, checkFunction('distinctBy', key))
  }

  groupedBy<K>(key: (item: T) => K): View<Group<K, GroupItems<T>>>
  groupedBy<K, V>(key: (item: T) => K, summarize: (group: View<T>) => V): View<Group<K, V>>
  groupedBy<K>(
    key: (item: T) => K,
    summarize = (group: View<T>): unknown => group,
  ): View<Group<K, unknown>> {
    checkFunction('groupedBy', summarize)
    return chain(this, groupedBy<T, K>, checkFunction('groupedBy', key)).mapped(([key, items]) => ({
      key,
      value: summarize(new Gathered(items)),
    }))
  }

  joined<U>(
    right: Source<U>,
    leftKey: (item: T) => unknown,
    rightKey: (item: U) => unknown,
  ): View<[T, U]> {
    return chain(this, joined<T, U>, joinOf('joined', right, leftKey, rightKey))
  }

  leftJoined<U>(
    right: Source<U>,
    leftKey: (item: T) => unknown,
    rightKey: (item: U) => unknown,
  ): View<[T, U | undefined]> {
    return chain(this, joined<T, U>, joinOf('leftJoined', right, leftKey, rightKey))
  }

  mapped<U>(f: (item: T) => U): View<U> {
    return chain(this, mapped<T, U>, checkFunction('mapped', f))
  }
  filterMapped<U>(f: (item: T) => U | undefined): View<U> {
    return chain(this, filterMapped<T, U>, checkFunction('filterMapped', f))
  }
  flatMapped<U>(f: (item: T) => Iterable<U>): View<U> {
    checkFunction('flatMapped', f)
    return chain(this, flattened<T, U>, (item) => iterablePlan('flatMapped', f(item)))
  }
  mappedWhile<U>(f: (item: T) => U | undefined): View<U> {
    return chain(this, mappedWhile<T, U>, checkFunction('mappedWhile', f))
  }
  enumerated(): View<[index: number, item: T]> {
    return new Chain(enumerated(this.readPlan()))
  }
  zipped<U>(other: Source<U>): View<[T, U]> {
    return chain(this, zipped<T, U>, sourcePlan('zipped', other))
  }
  cloned(): View<T> {
    return new Chain(cloned(this.readPlan()))
  }
  copied(): View<T> {
    return new Chain(copied(this.readPlan()))
  }
  inspected(inspect: (item: T) => void): View<T> {
    return chain(this, inspected<T>, checkFunction('inspected', inspect))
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
}

/** The view of a plan. It shares this file with its base class, as each needs the other. */
export class Chain<T> extends BaseView<T> {
  readonly #plan: Plan<T>

  constructor(plan: Plan<T>) {
    super()
    this.#plan = plan
  }

  /** @internal */
  readPlan(): Plan<T> {
    return this.#plan
  }
}

function chain<T, A, U>(
  source: { readPlan(): Plan<T> },
  step: (source: Plan<T>, argument: A) => Plan<U>,
  argument: NoInfer<A>,
): View<U> {
  return new Chain(step(source.readPlan(), argument))
}

class Gathered<T> extends Chain<T> implements GroupItems<T> {
  readonly size: number

  constructor(items: T[]) {
    super(iterablePlan('groupedBy', items))
    this.size = items.length
  }
}
