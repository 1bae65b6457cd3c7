import type { Version } from '@segstore/seglist'
import type { Route } from '../editor'
import type { Signal } from '../graph/signal'
import { Step, type Stage } from './stage'

/** A view as a step needs it: its list, and its way back to the store if it is writable. */
export interface Choice<T> {
  readonly stage: Stage<T>
  route(operation: string): Route
}

export class Switched<T> extends Step<T> {
  constructor(private readonly choice: Signal<Choice<T>>) {
    super('switchView', [choice])
  }

  protected compute(front: number, back: number): Version<T> {
    const { stage } = this.choice.read()
    if (stage !== this.inputs[1]) this.rewire([this.choice, stage])
    return stage.window(front, back)
  }

  override route(operation: string): Route {
    return this.choice.read().route(operation)
  }
}
