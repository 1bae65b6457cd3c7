import {
  addMethod,
  checkFunction,
  INSPECT,
  keepFromVue,
  LIVE,
  refuse,
  StoreError,
  type Cell,
  type SortKey,
} from '@segstore/iterable'
import { sameList, type Snapshot } from '@segstore/seglist'
import { Observable } from 'rxjs'
import { adapter } from './adapters'
import { changesOf } from './changes'
import { handleOf } from './copies'
import type { Route } from './editor'
import { giveName } from './graph/names'
import { evaluate, refuseInCallback } from './graph/runtime'
import { Derived, type Signal } from './graph/signal'
import { watch } from './graph/watcher'
import { createIndex, type LiveIndex, type LiveIndexMut } from './indexes/live-index'
import { printLive } from './print'
import { RESULTS, type ResultCall } from './results'
import type { Handle } from './handle'
import type { Stage } from './stages/stage'
import { Switched, SwitchedValue } from './stages/switched'
import type { Call, Step, StepName } from './step'
import * as steps from './steps'
import type {
  ListChange,
  Live,
  LiveResults,
  LiveSteps,
  LiveTwins,
  LiveViewMut,
  Test,
} from './types'
import { snapshotOf } from './snapshot-of'
import { prepareWrite, all, cellsOf, firstPassing, atIndex } from './writes'

// The two public classes. They share a file because each makes the other: `switchView` turns a value
// into a list, and a result turns a list into a value.

export class LiveValue<T> extends Observable<T> implements Live<T> {
  constructor(public signal: Signal<T>) {
    super((subscriber) => watch(this.signal, subscriber))
  }

  static {
    keepFromVue(this.prototype)
  }

  get [LIVE](): unknown {
    return adapter
  }

  get(): T {
    refuseInCallback('get')
    return evaluate(this.signal)
  }

  select<U>(fn: (value: T) => U, equals: (a: U, b: U) => boolean = Object.is): Live<U> {
    checkFunction('select', equals)
    return new LiveValue(new Derived('select', [this.signal], checkFunction('select', fn), equals))
  }

  switchView<Chosen>(choose: (value: T) => Chosen): Chosen {
    const name = 'switchView'
    checkFunction(name, choose)
    const choice = new Derived('', [this.signal], (value: T) => {
      const chosen = choose(value)
      return (
        handleOf(name, chosen) ??
        refuse(TypeError, name, chosen, 'live. Return a view or a live value, or use select()')
      )
    })
    // Only running `choose` tells whether the result is a view, so it is always made as one.
    const list = new LiveList(new Switched(name, choice), true)
    list.signal = new SwitchedValue(choice, list.signal) as typeof list.signal
    return list as Chosen
  }

  named(name: string): this {
    giveName(this.signal, name, (this as Handle).stage)
    return this
  }

  toJSON(): unknown {
    const value = this.get() as { toJSON?(): unknown } | undefined
    return typeof value?.toJSON === 'function' ? value.toJSON() : value
  }

  /** For a browser's console, which lists an object's getters and has no hook for printing. */
  get description(): string {
    return printLive(this)
  }

  [INSPECT](): string {
    return this.description
  }

  [Symbol.toPrimitive](): never {
    throw new StoreError(
      'NOT_A_VALUE',
      `${this.signal.name ?? (this.signal.step || 'view')}: a live value was used as a number or string. Call get() on it, or useLive() in React.`,
    )
  }
}

/** The compiler checks here that every declared step is implemented. */
const STEPS = Object.entries(steps satisfies { [Name in StepName]: Step<Name> }) as [
  name: string,
  step: {
    twin?: true
    stage(call: Call, ...args: unknown[]): Stage<unknown>
    canWrite?(argument: unknown): boolean
  },
][]

const lacksTwin = (method: string): boolean =>
  STEPS.some(([name, { twin }]) => name === method && !twin)
const viewOf = (stage: Stage<unknown>): LiveList => new LiveList(stage)
const sameSnapshot = (a: Snapshot<unknown>, b: Snapshot<unknown>): boolean =>
  sameList(a.version, b.version)

export interface LiveList extends LiveSteps<unknown>, LiveTwins<unknown>, LiveResults<unknown> {}

/** Every list has the members of a writable one. A read-only one refuses the writes. */
export class LiveList extends LiveValue<Snapshot<unknown>> implements LiveViewMut<unknown> {
  static {
    for (const [name, step] of STEPS) {
      addMethod(this.prototype, name, function (this: LiveList, ...args: unknown[]) {
        return viewOf(step.stage({ name, input: this.stage, viewOf }, ...args))
      })
      if (!step.twin) continue
      addMethod(this.prototype, `${name}Mut`, function (this: LiveList, ...args: unknown[]) {
        const stage = step.stage({ name, input: this.stage, viewOf }, ...args)
        return new LiveList(stage, this.writable && step.canWrite?.(args[0]) !== false)
      })
    }
    for (const [name, result] of Object.entries(RESULTS)) {
      const signalOf = result as (call: ResultCall, ...args: unknown[]) => Signal<unknown>
      addMethod(this.prototype, name, function (this: LiveList, ...args: unknown[]) {
        return new LiveValue(signalOf({ name, stage: this.stage, snapshots: this.signal }, ...args))
      })
    }
  }

  constructor(
    readonly stage: Stage<unknown>,
    readonly writable = false,
  ) {
    super(new Derived('', [stage], snapshotOf, sameSnapshot))
    if (writable) this.bind('updateEach updateAt removeAt removeAll replaceAll move')
  }

  through<R>(step: (view: this) => R): R {
    return checkFunction('through', step)(this)
  }
  indexedBy<K extends SortKey>(key: (item: unknown) => K): LiveIndex<unknown, K> {
    return createIndex(this.stage, key, viewOf)
  }
  indexedByMut<K extends SortKey>(key: (item: unknown) => K): LiveIndexMut<unknown, K> {
    return createIndex(this.stage, key, (stage) => new LiveList(stage, this.writable))
  }
  changes(): Observable<ListChange<unknown>[]> {
    return changesOf(this)
  }
  indexOfKey(key: unknown): number {
    refuseInCallback('indexOfKey')
    const { stage } = this
    const read = (): number[] =>
      stage.idsOfKey(key).flatMap((id) => stage.positionOf(id)?.index ?? [])
    const indexes = evaluate({ read })
    return indexes.length ? Math.min(...indexes) : -1
  }
  first(): Live<unknown> {
    return this.at(0)
  }
  last(): Live<unknown> {
    return this.at(-1)
  }
  iter(): IterableIterator<unknown> {
    return this.get().iter()
  }
  iterRev(): IterableIterator<unknown> {
    return this.get().iterRev()
  }

  iterMut(): IterableIterator<unknown> {
    return cellsOf(this.#operationName('iterMut'), this, all, true)
  }
  iterMutRev(): IterableIterator<unknown> {
    return cellsOf(this.#operationName('iterMutRev'), this, (stage) => all(stage).reversed(), true)
  }
  cells(): IterableIterator<Cell<unknown>> {
    return cellsOf(this.#operationName('cells'), this, all, false) as IterableIterator<
      Cell<unknown>
    >
  }
  findMut(test: Test<unknown>): unknown {
    const operation = this.#operationName('findMut')
    return cellsOf(operation, this, firstPassing(operation, test), true).next().value
  }
  updateEach(recipe: (item: unknown) => unknown): number {
    const operation = this.#operationName('updateEach')
    const [editor, addresses] = prepareWrite(operation, this, all)
    return editor.update(operation, addresses, checkFunction(operation, recipe))
  }
  updateAt(index: number, recipe: (item: unknown) => unknown): void {
    const operation = this.#operationName('updateAt')
    const [editor, addresses] = prepareWrite(operation, this, atIndex(operation, index))
    editor.update(operation, addresses, checkFunction(operation, recipe))
  }
  removeAt(index: number): unknown {
    const operation = this.#operationName('removeAt')
    const [editor, addresses] = prepareWrite(operation, this, atIndex(operation, index))
    return editor.remove(operation, addresses)[0]
  }
  removeAll(): number {
    const operation = this.#operationName('removeAll')
    const [editor, addresses] = prepareWrite(operation, this, all)
    return editor.remove(operation, addresses).length
  }
  replaceAll(items: Iterable<unknown>): number {
    const operation = this.#operationName('replaceAll')
    const [editor, addresses] = prepareWrite(operation, this, all)
    return editor.replace(operation, addresses, items)
  }
  move(from: number, to: number): void {
    const operation = this.#operationName('move')
    const [editor, moved] = prepareWrite(operation, this, atIndex(operation, from))
    editor.move(operation, moved, prepareWrite(operation, this, atIndex(operation, to))[1])
  }

  /** Maps this view's ids to its store, or throws `NOT_WRITABLE`. */
  route(operation: string): Route {
    if (this.writable) return this.stage.route(operation)
    const cause =
      this.stage.readOnlyReason(lacksTwin) ??
      '. Use the Mut twin of every step in its chain, such as filteredMut()'
    throw new StoreError('NOT_WRITABLE', `${operation}: the view is read-only${cause}.`)
  }

  /** Lets methods be passed as callbacks, as in `onClick={done.removeAll}`. */
  protected bind(names: string): void {
    const methods = this as unknown as Record<string, () => unknown>
    for (const name of names.split(' ')) addMethod(this, name, methods[name].bind(this))
  }

  /** A method's name as errors give it. */
  #operationName(method: string): string {
    return this.signal.name ? `${this.signal.name}.${method}` : method
  }
}
