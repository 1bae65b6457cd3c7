import type { Action } from './action'
import type { Layer } from './layer'

/** How one optimistic save is going, or several together. */
export class Outcome {
  save: 'pending' | 'done' | 'failed' | undefined
  /** The layers whose effect depends on this outcome. */
  layers: Layer[] = []
  readonly joints: JointOutcome[] = []

  /** Updates the joint outcomes that include this one. Returns this outcome and those that changed. */
  protected propagate(): Outcome[] {
    const changed: Outcome[] = [this]
    for (const { joints } of changed)
      for (const joint of joints) if (joint.update()) changed.push(joint)
    return changed
  }
}

/** Two outcomes as one, which has failed once either has, and is done once both are. */
class JointOutcome extends Outcome {
  constructor(private readonly parts: readonly [Outcome, Outcome]) {
    super()
    for (const part of parts) part.joints.push(this)
    this.update()
  }

  /** Recomputes `save`, and returns whether it changed. */
  update(): boolean {
    const { save, parts } = this
    if (parts.some((part) => part.save === 'failed')) this.save = 'failed'
    else this.save = parts.every((part) => part.save === 'done') ? 'done' : 'pending'
    return this.save !== save
  }
}

const isPending = ({ save, active }: Action): boolean => save === 'pending' && active

/** A set of actions whose saves are pending. An undone action does not count until it is redone. */
export class PendingSaves {
  readonly #actions = new Set<Action>()
  /**
   * The joint outcome of all actions except `#unjoined`. Each joint outcome builds on the last, so n of them
   * take O(n) memory.
   */
  #joint: Outcome | undefined
  #unjoined: Action[] | undefined

  get isEmpty(): boolean {
    for (const action of this.#actions) if (isPending(action)) return false
    return true
  }

  /** The number of actions, including undone ones. */
  get size(): number {
    return this.#actions.size
  }

  add(action: Action): void {
    if (!this.#actions.has(action)) this.#unjoined?.push(action)
    this.#actions.add(action)
  }

  /** Call it when an action has been switched off or on, or its save has ended. */
  update(action: Action): void {
    if (action.save !== 'pending') this.#actions.delete(action)
    if (action.save !== 'done') this.#joint = this.#unjoined = undefined
  }

  /**
   * The joint outcome of all the actions except the one that is `recording`. Undefined if no such save is pending.
   */
  outcome(recording: Action | undefined): Outcome | undefined {
    const unjoined = (this.#unjoined ?? [...this.#actions]).filter(isPending)
    for (const action of unjoined) {
      if (action !== recording)
        this.#joint = this.#joint ? new JointOutcome([this.#joint, action]) : action
    }
    this.#unjoined = unjoined.filter((action) => action === recording)
    return this.#joint?.save === 'pending' ? this.#joint : undefined
  }
}
