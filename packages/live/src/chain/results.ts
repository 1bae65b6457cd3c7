import { type Addend, checkFunction, checkInteger, type SortKey } from '@segstore/iterable'
import { EMPTY, type Snapshot, type Version } from '@segstore/seglist'
import { Observable } from 'rxjs'
import { changesBetween } from '../changes'
import { meter } from '../graph/meter'
import { Derived } from '../graph/signal'
import type { LiveValue } from '../live'
import { averager, chooser, guarded, reducer, summer } from '../reducers'
import type { ListChange } from '../types'
import { itself, StepMembers } from './steps'
import type { Fn } from './value'

/** The results of `LiveView`. */
export abstract class ResultMembers<T> extends StepMembers<T> {
  changes(): Observable<ListChange<T>[]> {
    return new Observable((subscriber) => {
      let last: Version<T> | undefined
      return this.subscribe({
        next({ version }) {
          const changes = changesBetween(last ?? EMPTY, version)
          const first = !last
          last = version
          if (first || changes.length) subscriber.next(changes)
        },
        error: (error: unknown) => subscriber.error(error),
        complete: () => subscriber.complete(),
      })
    })
  }

  count(): LiveValue<number> {
    return this.#measured('count', ({ size }) => size)
  }
  first(): LiveValue<T | undefined> {
    return this.at(0)
  }
  last(): LiveValue<T | undefined> {
    return this.at(-1)
  }
  at(index: number): LiveValue<T | undefined> {
    if (checkInteger('at', index) < 0) return this.reversed().at(-1 - index)
    return this.taken(index + 1).#measured('at', (head) =>
      head.size > index ? head.at(index).item : undefined,
    )
  }
  find(test: Fn<T>): LiveValue<T | undefined> {
    return this.filtered(test, 'find').first()
  }
  some(test: Fn<T>): LiveValue<boolean> {
    const found = this.filtered(test, 'some').taken(1)
    return found.#measured('some', ({ size }) => size > 0)
  }
  every(test: Fn<T>): LiveValue<boolean> {
    checkFunction('every', test)
    const found = this.filtered((item) => !test(item), 'every').taken(1)
    return found.#measured('every', ({ size }) => !size)
  }
  sum(f = itself as Fn<T, Addend>): LiveValue<number> {
    return this.#measured('sum', summer('sum', f))
  }
  mean(f = itself as Fn<T, Addend>): LiveValue<number | undefined> {
    return this.#measured('mean', averager(f))
  }
  min(f = itself as Fn<T, SortKey>): LiveValue<unknown> {
    return this.#best('min', f, 1, 'key')
  }
  max(f = itself as Fn<T, SortKey>): LiveValue<unknown> {
    return this.#best('max', f, -1, 'key')
  }
  minBy(key: Fn<T, SortKey>): LiveValue<unknown> {
    return this.#best('minBy', key, 1, 'item')
  }
  maxBy(key: Fn<T, SortKey>): LiveValue<unknown> {
    return this.#best('maxBy', key, -1, 'item')
  }
  fold<A>(initial: A, f: (result: A, item: T) => A): LiveValue<A> {
    checkFunction('fold', f)
    return this.#digested(
      'fold',
      guarded('fold', initial, (snapshot: Snapshot<T>) => {
        meter.work += snapshot.size
        return snapshot.fold(initial, f)
      }),
    )
  }
  aggregate<A>(identity: A, f: Fn<T, A>, combine: (a: A, b: A) => A): LiveValue<A> {
    const step = 'aggregate'
    const reduce = reducer(identity, checkFunction(step, f), checkFunction(step, combine))
    return this.#digested(
      step,
      guarded(step, identity, ({ version }: Snapshot<T>) => reduce(version)),
    )
  }
  toArray(): LiveValue<T[]> {
    return this.#digested('toArray', (snapshot) => snapshot.toArray())
  }
  iter(): IterableIterator<T> {
    return this.get().iter()
  }
  iterRev(): IterableIterator<T> {
    return this.get().iterRev()
  }

  /** A result that is a primitive or an item, and so is the same again for an equal list. */
  #measured<R>(step: string, f: Fn<Version<T>, R>): LiveValue<R> {
    return this.makeValue(new Derived(step, [this.stage], f))
  }

  /** A result that may be a new object each time, and so waits for the list to really change. */
  #digested<R>(step: string, f: Fn<Snapshot<T>, R>): LiveValue<R> {
    return this.makeValue(new Derived(step, [this.signal], f))
  }

  #best(step: string, key: Fn<T, SortKey>, sign: 1 | -1, part: 'key' | 'item'): LiveValue<unknown> {
    const choose = chooser(checkFunction(step, key), sign)
    return this.#digested(step, ({ version }) => choose(version)?.[part])
  }
}
