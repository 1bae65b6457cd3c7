import { checkFunction, type Compare, type Direction, type SortKey } from '@segstore/iterable'
import type { Route } from '../editor'
import { StoreError } from '../error'
import type { LiveList } from '../live'
import { Fixed } from '../steps/fixed'
import { Stage } from '../steps/stage'
import { ResultMembers } from './results'
import type { MaybeLive } from './steps'
import { aim, all, cellsOf, firstPassing, itemAt } from './targets'
import type { Fn } from './value'

/** What `LiveViewMut` adds. Every list has these members, and a read-only one refuses the writes. */
export abstract class WriteMembers<T> extends ResultMembers<T> {
  constructor(
    stage: Stage<T>,
    private readonly writable = false,
  ) {
    super(stage)
    if (writable) this.bind('updateEach updateAt removeAt removeAll')
  }

  /** Lets methods be passed as callbacks, as in `onClick={done.removeAll}`. */
  protected bind(names: string): void {
    for (const name of names.split(' ')) {
      const value = (this as unknown as Record<string, () => unknown>)[name].bind(this)
      Object.defineProperty(this, name, { value, writable: true, configurable: true })
    }
  }

  route(operation: string): Route {
    if (this.writable) return this.stage.route(operation)
    const cause =
      this.#obstacleIn(this.stage) ??
      '. Use the Mut twin of every step in its chain, such as filteredMut()'
    throw new StoreError('NOT_WRITABLE', `${operation}: the view is read-only${cause}.`)
  }

  chainedMut(other: LiveList<T>): LiveList<T> {
    return this.#twin(this.chained(other), other instanceof WriteMembers && other.writable)
  }
  filteredMut(test: Fn<T>): LiveList<T> {
    return this.#twin(this.filtered(test))
  }
  flattenedMut<U>(this: LiveList<Iterable<U>>): LiveList<U> {
    return this.#twin(this.flattened())
  }
  fusedMut(): LiveList<T> {
    return this.#twin(this.fused())
  }
  reversedMut(): LiveList<T> {
    return this.#twin(this.reversed())
  }
  skippedMut(count: MaybeLive<number>): LiveList<T> {
    return this.#twin(this.skipped(count))
  }
  skippedWhileMut(test: Fn<T>): LiveList<T> {
    return this.#twin(this.skippedWhile(test))
  }
  sortedMut(compare: Compare<T>): LiveList<T> {
    return this.#twin(this.sorted(compare))
  }
  sortedByMut(key: Fn<T, SortKey>, direction?: MaybeLive<Direction>): LiveList<T> {
    return this.#twin(this.sortedBy(key, direction))
  }
  steppedByMut(step: MaybeLive<number>): LiveList<T> {
    return this.#twin(this.steppedBy(step))
  }
  takenMut(count: MaybeLive<number>): LiveList<T> {
    return this.#twin(this.taken(count))
  }
  takenWhileMut(test: Fn<T>): LiveList<T> {
    return this.#twin(this.takenWhile(test))
  }

  iterMut(): IterableIterator<unknown> {
    return cellsOf(this.#verb('iterMut'), this, all, true)
  }
  iterMutRev(): IterableIterator<unknown> {
    return cellsOf(this.#verb('iterMutRev'), this, (stage) => stage.read().reversed(), true)
  }
  cells(): IterableIterator<unknown> {
    return cellsOf(this.#verb('cells'), this, all, false)
  }
  findMut(test: Fn<T>): unknown {
    const operation = this.#verb('findMut')
    return cellsOf(operation, this, firstPassing(operation, test), true).next().value
  }
  updateEach(recipe: Fn<T>): number {
    const operation = this.#verb('updateEach')
    const [editor, places] = aim(operation, this, all)
    return editor.update(operation, places, checkFunction(operation, recipe))
  }
  updateAt(index: number, recipe: Fn<T>): void {
    const operation = this.#verb('updateAt')
    const [editor, places] = aim(operation, this, itemAt(operation, index))
    editor.update(operation, places, checkFunction(operation, recipe))
  }
  removeAt(index: number): T {
    const operation = this.#verb('removeAt')
    const [editor, places] = aim(operation, this, itemAt(operation, index))
    return editor.remove(operation, places)[0] as T
  }
  removeAll(): number {
    const operation = this.#verb('removeAll')
    const [editor, places] = aim(operation, this, all)
    return editor.remove(operation, places).length
  }

  /** What keeps a chain read-only whichever twins it uses, with the remedy. */
  #obstacleIn(stage: Stage<unknown>): string | undefined {
    const { step, inputs } = stage
    if (stage instanceof Fixed) {
      return ', as it chains a plain source, which is in no store. Write through the live side alone'
    }
    if (inputs.length && step !== 'switchView' && !(`${step}Mut` in this)) {
      return `, as no write passes through ${step}(). Write to the collection, or through a chain of Mut steps that ends before ${step}()`
    }
    return (
      inputs.map((input) => input instanceof Stage && this.#obstacleIn(input)).find(Boolean) ||
      undefined
    )
  }

  /** A method's name as errors give it. */
  #verb(method: string): string {
    return this.signal.name ? `${this.signal.name}.${method}` : method
  }

  #twin<U>({ stage }: LiveList<U>, writable = true): LiveList<U> {
    return this.makeList(stage, writable && this.writable)
  }
}
