import type { Id, Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { saveForRollback } from '../graph/journal'
import { Signal } from '../graph/signal'
import type { Position } from './position'
import type { Handle } from '../handle'
import { Computed } from './computed'
import type { Stage } from './stage'

function asView(chosen: Handle): Required<Handle> {
  if (chosen.stage) return chosen as Required<Handle>
  throw new TypeError(
    'switchView: it was used as a view, but its function gave a single value. Return a view.',
  )
}

/**
 * The value of a `switchView`. If a view is chosen, this reads `snapshots`, which is one signal for all
 * chosen views.
 */
export class SwitchedValue extends Signal<unknown> {
  constructor(
    private readonly choice: Signal<Handle>,
    readonly snapshots: Signal<unknown>,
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

/** The list of a `switchView`. Each hook is passed on to the view that is chosen now. */
export class Switched extends Computed<unknown> {
  constructor(
    step: string,
    private readonly choice: Signal<Handle>,
  ) {
    super(step, choice)
  }

  protected override get keepsWidestWindow(): boolean {
    return false
  }

  protected compute(front: number, back: number): Version<unknown> {
    return this.#chosen().window(front, back)
  }

  override size(): number {
    return this.#chosen().size()
  }

  override resolveSwitch(): Stage<unknown> {
    return this.#chosen().resolveSwitch()
  }

  override withoutExtended(): Stage<unknown> {
    return this.#chosen().withoutExtended()
  }

  override seek(skipped: number, count: number, backwards: boolean): Version<unknown> | undefined {
    return this.#chosen().seek?.(skipped, count, backwards)
  }

  override idsOfKey(key: unknown): Id[] {
    return this.#chosen().idsOfKey(key)
  }

  override positionOf(id: Id): Position<unknown> | undefined {
    return this.#chosen().positionOf(id)
  }

  #chosen(): Stage<unknown> {
    const { stage } = asView(this.choice.read())
    if (stage !== this.inputs[1]) {
      if (stage instanceof Computed) stage.reuseResultsOf?.(this.inputs[1])
      saveForRollback(this)
      this.rewire([this.choice, stage])
    }
    return stage
  }

  override route(operation: string): Route {
    return asView(this.choice.read()).route(operation)
  }
}
