import { checkFunction, LIVE, refuse } from '@segstore/iterable'
import { Observable } from 'rxjs'
import { adapter } from '../adapters'
import { refuseOtherCopy } from '../copies'
import { StoreError } from '../error'
import { evaluate, refuseInCallback } from '../graph/clock'
import { giveName } from '../graph/names'
import { Derived, type Signal } from '../graph/signal'
import { watch } from '../graph/watcher'
import type { LiveList, LiveValue } from '../live'
import type { Stage } from '../steps/stage'
import { Switched, SwitchedValue } from '../steps/switched'

export type Fn<T, U = unknown> = (item: T) => U

/** The members of `Live`. */
export abstract class ValueMembers<T> extends Observable<T> {
  constructor(public signal: Signal<T>) {
    super((subscriber) => watch(this.signal, subscriber))
  }

  protected abstract makeValue<U>(signal: Signal<U>): LiveValue<U>
  protected abstract makeList<U>(stage: Stage<U>, writable?: boolean): LiveList<U>

  get [LIVE](): unknown {
    return adapter
  }

  get(): T {
    refuseInCallback('get')
    return evaluate(this.signal)
  }

  select<U>(fn: Fn<T, U>, equals: (a: U, b: U) => boolean = Object.is): LiveValue<U> {
    checkFunction('select', equals)
    return this.makeValue(new Derived('select', [this.signal], checkFunction('select', fn), equals))
  }

  switchView<U>(choose: Fn<T, LiveList<U>>): LiveList<U> {
    checkFunction('switchView', choose)
    const choice = new Derived('', [this.signal], (value: T) => {
      const chosen = choose(value)
      if (chosen instanceof ValueMembers) return chosen
      refuseOtherCopy('switchView', chosen)
      return refuse(
        TypeError,
        'switchView',
        chosen,
        'live. Return a view or a live value, or use select()',
      )
    })
    // Whether it is a view shows only once `choose` has run, so it is made as one.
    const list = this.makeList(new Switched<U>(choice), true)
    list.signal = new SwitchedValue(choice, list.signal) as typeof list.signal
    return list
  }

  named(name: string): this {
    giveName(this.signal, name, (this as { stage?: object }).stage)
    return this
  }

  toJSON(): unknown {
    const value = this.get() as { toJSON?(): unknown } | undefined
    return typeof value?.toJSON === 'function' ? value.toJSON() : value
  }

  [Symbol.toPrimitive](): never {
    throw new StoreError(
      'NOT_A_VALUE',
      `${this.signal.name ?? (this.signal.step || 'view')}: a live value was used as a number or string. Call get() on it, or useLive() in React.`,
    )
  }
}
