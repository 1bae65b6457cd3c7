import {
  checkCount,
  checkFunction,
  checkInteger,
  checkStep,
  describe,
  view,
  type SortKey,
  type Source,
} from '@segstore/iterable'
import { sameList, Snapshot, type Version } from '@segstore/seglist'
import { Observable } from 'rxjs'
import { gather } from './capacity'
import type { Route } from './editor'
import { StoreError } from './error'
import { evaluate, refuseInCallback } from './graph/clock'
import { Derived, Held, type Signal } from './graph/signal'
import { watch } from './graph/watcher'
import { chooser, reducer, summer } from './reducers'
import { Chained } from './steps/chained'
import { Filtered } from './steps/filtered'
import { Fixed } from './steps/fixed'
import { Flattened } from './steps/flattened'
import { Enumerated, SteppedBy, Zipped } from './steps/indexed'
import { Mapped } from './steps/mapped'
import { Reversed } from './steps/reversed'
import { Skipped, Taken } from './steps/sliced'
import type { Stage } from './steps/stage'
import { Switched } from './steps/switched'
import { SkippedWhile, TakenWhile } from './steps/while'
import { aim, all, cellsOf, firstPassing, itemAt } from './writes'

// These two classes are `Live` and `LiveViewMut` of types.ts, which documents them. They share a
// file because each makes the other. They check arguments and join steps; the work is in steps/.

type Fn<T, U = unknown> = (item: T) => U
type Count = number | LiveValue<number>

export class LiveValue<T> extends Observable<T> {
  constructor(readonly signal: Signal<T>) {
    super((subscriber) => watch(signal, subscriber))
  }

  get(): T {
    refuseInCallback('get')
    return evaluate(this.signal)
  }

  select<U>(fn: Fn<T, U>, equals: (a: U, b: U) => boolean = Object.is): LiveValue<U> {
    checkFunction('select', equals)
    return new LiveValue(new Derived('select', [this.signal], checkFunction('select', fn), equals))
  }

  switchView<U>(choose: Fn<T, LiveList<U>>): LiveList<U> {
    checkFunction('switchView', choose)
    const choice = new Derived('switchView', [this.signal], (value: T) => {
      const chosen = choose(value)
      if (chosen instanceof LiveList) return chosen
      throw new TypeError(
        `switchView: ${describe(chosen)} is not a live view. Return one, and put results such as count() after switchView().`,
      )
    })
    return new LiveList(new Switched(choice), true)
  }

  named(name: string): this {
    this.signal.name = name
    return this
  }

  [Symbol.toPrimitive](): never {
    throw new StoreError(
      'NOT_A_VALUE',
      `${this.signal.step}: a live value was used as a number or string. Call get() on it, or useLive() in React.`,
    )
  }
}

export class LiveList<T> extends LiveValue<Snapshot<T>> {
  constructor(
    readonly stage: Stage<T>,
    private readonly writable = false,
  ) {
    super(snapshotOf(stage))
  }

  route(operation: string): Route {
    if (this.writable) return this.stage.route(operation)
    throw new StoreError(
      'NOT_WRITABLE',
      `${operation}: the view is read-only. Use the Mut twin of every step in its chain, such as filteredMut().`,
    )
  }

  chained(other: LiveList<T> | Source<T>): LiveList<T> {
    return new LiveList(new Chained([this.stage, stageOf('chained', other)]))
  }
  filtered(test: Fn<T>): LiveList<T> {
    return new LiveList(new Filtered('filtered', this.stage, checkFunction('filtered', test)))
  }
  flattened<U>(this: LiveList<Iterable<U>>): LiveList<U> {
    return this.flatMapped((item) => item, 'flattened')
  }
  fused(): LiveList<T> {
    return new LiveList(this.stage)
  }
  reversed(): LiveList<T> {
    return new LiveList(new Reversed(this.stage))
  }
  skipped(count: Count): LiveList<T> {
    return new LiveList(new Skipped('skipped', this.stage, argument('skipped', count, checkCount)))
  }
  skippedWhile(test: Fn<T>): LiveList<T> {
    return new LiveList(
      new SkippedWhile('skippedWhile', this.stage, checkFunction('skippedWhile', test)),
    )
  }
  steppedBy(step: Count): LiveList<T> {
    return new LiveList(new SteppedBy(this.stage, argument('steppedBy', step, checkStep)))
  }
  taken(count: Count): LiveList<T> {
    return new LiveList(new Taken('taken', this.stage, argument('taken', count, checkCount)))
  }
  takenWhile(test: Fn<T>): LiveList<T> {
    return new LiveList(new TakenWhile('takenWhile', this.stage, checkFunction('takenWhile', test)))
  }

  chainedMut(other: LiveList<T>): LiveList<T> {
    return this.twin(this.chained(other), other instanceof LiveList && other.writable)
  }
  filteredMut(test: Fn<T>): LiveList<T> {
    return this.twin(this.filtered(test))
  }
  flattenedMut<U>(this: LiveList<Iterable<U>>): LiveList<U> {
    return this.twin(this.flattened())
  }
  fusedMut(): LiveList<T> {
    return this.twin(this.fused())
  }
  reversedMut(): LiveList<T> {
    return this.twin(this.reversed())
  }
  skippedMut(count: Count): LiveList<T> {
    return this.twin(this.skipped(count))
  }
  skippedWhileMut(test: Fn<T>): LiveList<T> {
    return this.twin(this.skippedWhile(test))
  }
  steppedByMut(step: Count): LiveList<T> {
    return this.twin(this.steppedBy(step))
  }
  takenMut(count: Count): LiveList<T> {
    return this.twin(this.taken(count))
  }
  takenWhileMut(test: Fn<T>): LiveList<T> {
    return this.twin(this.takenWhile(test))
  }

  mapped<U>(f: Fn<T, U>, step = 'mapped'): LiveList<U> {
    return new LiveList(new Mapped(step, this.stage, checkFunction(step, f)))
  }
  filterMapped<U>(f: Fn<T, U>): LiveList<U> {
    return this.mapped(f, 'filterMapped').filtered(isDefined)
  }
  flatMapped<U>(f: Fn<T, Iterable<U>>, step = 'flatMapped'): LiveList<U> {
    checkFunction(step, f)
    return new LiveList(new Flattened(step, this.mapped((it) => gather(step, f(it)), step).stage))
  }
  mappedWhile<U>(f: Fn<T, U>): LiveList<U> {
    return this.mapped(f, 'mappedWhile').takenWhile(isDefined)
  }
  enumerated(): LiveList<[number, T]> {
    return new LiveList(new Enumerated(this.stage))
  }
  zipped<U>(other: LiveList<U> | Source<U>): LiveList<[T, U]> {
    return new LiveList(new Zipped(this.stage, stageOf('zipped', other)))
  }
  through<R>(step: Fn<this, R>): R {
    return checkFunction('through', step)(this)
  }

  count(): LiveValue<number> {
    return this.measured('count', ({ size }) => size)
  }
  first(): LiveValue<T | undefined> {
    return this.at(0)
  }
  last(): LiveValue<T | undefined> {
    return this.at(-1)
  }
  at(index: number): LiveValue<T | undefined> {
    if (checkInteger('at', index) < 0) return this.reversed().at(-1 - index)
    const pick = (head: Version<T>): T | undefined =>
      head.size > index ? head.at(index).item : undefined
    return this.taken(index + 1).measured('at', pick)
  }
  find(test: Fn<T>): LiveValue<T | undefined> {
    return this.filtered(checkFunction('find', test)).first()
  }
  some(test: Fn<T>): LiveValue<boolean> {
    return this.filtered(checkFunction('some', test))
      .taken(1)
      .measured('some', ({ size }) => size > 0)
  }
  every(test: Fn<T>): LiveValue<boolean> {
    checkFunction('every', test)
    return this.filtered((item) => !test(item))
      .taken(1)
      .measured('every', ({ size }) => !size)
  }
  sum(f = itself as Fn<T, number>): LiveValue<number> {
    return this.measured('sum', summer('sum', checkFunction('sum', f)))
  }
  mean(f = itself as Fn<T, number>): LiveValue<number | undefined> {
    const sum = summer('mean', checkFunction('mean', f))
    return this.measured('mean', (list) => (list.size ? sum(list) / list.size : undefined))
  }
  min(f = itself as Fn<T, SortKey>): LiveValue<unknown> {
    return this.best('min', f, 1, 'key')
  }
  max(f = itself as Fn<T, SortKey>): LiveValue<unknown> {
    return this.best('max', f, -1, 'key')
  }
  minBy(key: Fn<T, SortKey>): LiveValue<unknown> {
    return this.best('minBy', key, 1, 'item')
  }
  maxBy(key: Fn<T, SortKey>): LiveValue<unknown> {
    return this.best('maxBy', key, -1, 'item')
  }
  fold<A>(initial: A, f: (result: A, item: T) => A): LiveValue<A> {
    checkFunction('fold', f)
    return this.digested('fold', (snapshot) => snapshot.fold(initial, f))
  }
  aggregate<A>(identity: A, f: Fn<T, A>, combine: (a: A, b: A) => A): LiveValue<A> {
    const reduce = reducer(
      identity,
      checkFunction('aggregate', f),
      checkFunction('aggregate', combine),
    )
    return this.digested('aggregate', ({ version }) => reduce(version))
  }
  toArray(): LiveValue<T[]> {
    return this.digested('toArray', (snapshot) => snapshot.toArray())
  }
  iter(): IterableIterator<T> {
    return this.get().iter()
  }
  iterRev(): IterableIterator<T> {
    return this.get().iterRev()
  }

  iterMut(): IterableIterator<unknown> {
    return cellsOf(this.verb('iterMut'), this, all, true)
  }
  iterMutRev(): IterableIterator<unknown> {
    return cellsOf(this.verb('iterMutRev'), this, (stage) => stage.read().reversed(), true)
  }
  cells(): IterableIterator<unknown> {
    return cellsOf(this.verb('cells'), this, all, false)
  }
  findMut(test: Fn<T>): unknown {
    const operation = this.verb('findMut')
    return cellsOf(operation, this, firstPassing(operation, test), true).next().value
  }
  updateEach(recipe: Fn<T>): number {
    const operation = this.verb('updateEach')
    const [editor, places] = aim(operation, this, all)
    return editor.update(operation, places, checkFunction(operation, recipe))
  }
  updateAt(index: number, recipe: Fn<T>): void {
    const operation = this.verb('updateAt')
    const [editor, places] = aim(operation, this, itemAt(operation, index))
    editor.update(operation, places, checkFunction(operation, recipe))
  }
  removeAt(index: number): T {
    const operation = this.verb('removeAt')
    const [editor, places] = aim(operation, this, itemAt(operation, index))
    return editor.remove(operation, places)[0] as T
  }
  removeAll(): number {
    const operation = this.verb('removeAll')
    const [editor, places] = aim(operation, this, all)
    return editor.remove(operation, places).length
  }

  /** A method's name as errors give it. */
  protected verb(method: string): string {
    return this.signal.name ? `${this.signal.name}.${method}` : method
  }

  private twin<U>({ stage }: LiveList<U>, writable = true): LiveList<U> {
    return new LiveList(stage, writable && this.writable)
  }

  /** A result that is a primitive or an item, and so is the same again for an equal list. */
  private measured<R>(step: string, f: Fn<Version<T>, R>): LiveValue<R> {
    return new LiveValue(new Derived(step, [this.stage], f))
  }

  /** A result that may be a new object each time, and so waits for the list to really change. */
  private digested<R>(step: string, f: Fn<Snapshot<T>, R>): LiveValue<R> {
    return new LiveValue(new Derived(step, [this.signal], f))
  }

  private best(
    step: string,
    key: Fn<T, SortKey>,
    sign: 1 | -1,
    part: 'key' | 'item',
  ): LiveValue<unknown> {
    const choose = chooser(checkFunction(step, key), sign)
    return this.digested(step, ({ version }) => choose(version)?.[part])
  }
}

const itself = (item: unknown): unknown => item
const isDefined = (item: unknown): boolean => item !== undefined

function snapshotOf<T>(stage: Stage<T>): Signal<Snapshot<T>> {
  const wrap = (version: Version<T>): Snapshot<T> => new Snapshot(version)
  return new Derived(stage.step, [stage], wrap, (a, b) => sameList(a.version, b.version))
}

/** A step's parameter, which is checked now if it is plain and on each change if it is live. */
function argument<A>(
  step: string,
  given: A | LiveValue<A>,
  check: (step: string, value: A) => A,
): Signal<A> {
  if (given instanceof LiveValue)
    return new Derived(step, [given.signal], (value: A) => check(step, value))
  const value = check(step, given)
  return new Held(step, () => value)
}

function stageOf<T>(step: string, other: LiveList<T> | Source<T>): Stage<T> {
  return other instanceof LiveList ? other.stage : new Fixed(step, view(other))
}
