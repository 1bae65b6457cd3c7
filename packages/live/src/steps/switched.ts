import type { Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { Signal } from '../graph/signal'
import { Step, type Stage } from './stage'

/** A view as a step needs it: its list, and its way back to the store if it is writable. */
export interface Choice<T> {
  readonly stage: Stage<T>
  route(operation: string): Route
}

/** What `switchView` chose: any live value. A view also has the members of `Choice`. */
export type Chosen<T> = Partial<Choice<T>> & { readonly signal: Signal<unknown> }

function viewOf<T>(chosen: Chosen<T>): Choice<T> {
  if (chosen.stage) return chosen as Choice<T>
  throw new TypeError(
    'switchView: it was used as a view, but its function gave a single value. Return a view.',
  )
}

/** The value of a switch: that of a chosen value, or else `snapshots`, which outlasts the views. */
export class SwitchedValue extends Signal<unknown> {
  constructor(
    private readonly choice: Signal<Chosen<unknown>>,
    private readonly snapshots: Signal<unknown>,
  ) {
    super('', [choice])
  }

  read(): unknown {
    const { stage, signal } = this.choice.read()
    const inner = stage ? this.snapshots : signal
    if (inner !== this.inputs[1]) this.rewire([this.choice, inner])
    return inner.read()
  }
}

export class Switched<T> extends Step<T> {
  constructor(private readonly choice: Signal<Chosen<T>>) {
    super('switchView', [choice])
  }

  protected compute(front: number, back: number): Version<T> {
    const { stage } = viewOf(this.choice.read())
    if (stage !== this.inputs[1]) this.rewire([this.choice, stage])
    return stage.window(front, back)
  }

  override route(operation: string): Route {
    return viewOf(this.choice.read()).route(operation)
  }
}
