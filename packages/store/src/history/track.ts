import type { Entry } from '@segstore/seglist'
import type { Rows } from '../rows'
import { rebase } from '../merge/change'

/** A row's slot, place and item, or `undefined` while it is not in its list. */
export type RowState = Entry<unknown> | undefined

/** What one commit did to one row. */
export interface Write {
  before: RowState
  after: RowState
}

export interface Layer extends Write {
  /** The commit that it belongs to, which may be switched off. */
  step: { readonly active: boolean }
}

const SETTLED = { active: true }
const MAX_WAITING = 16

/** Makes a write to another state of its row. The slot and the place are fields like the item's. */
function applied(state: RowState, { before, after }: Write): RowState {
  if (before === after) return state
  if (!before || !after) return after
  return (
    state && {
      id: before.id === after.id ? state.id : after.id,
      label: before.label === after.label ? state.label : after.label,
      item: rebase(state.item, before.item, after.item),
    }
  )
}

/**
 * A row with writes that may yet be taken back. The row is `base` with its active layers on top, so
 * switching any layer off or on, in any order, changes just the fields that no later one has written.
 */
export class Track {
  layers: Layer[]
  #base: RowState

  constructor(
    readonly rows: Rows<unknown>,
    /** The row's key if it has one, and else its slot. */
    readonly identity: unknown,
    first: Layer,
  ) {
    this.#base = first.before
    this.layers = [first]
  }

  get state(): RowState {
    let state = this.#base
    for (const layer of this.layers) if (layer.step.active) state = applied(state, layer)
    return state
  }

  /** Takes in a write that is for good. The first `count` layers lose the fields that it wrote. */
  absorb(write: Write, count = this.layers.length): void {
    this.#base = applied(this.#base, write)
    for (const layer of this.layers.slice(0, count)) {
      layer.before = applied(layer.before, write)
      layer.after = applied(layer.after, write)
    }
  }

  /** Ends a step's layer as it is: for good if it is active, and else as if it had never been. */
  settle(step: Layer['step']): void {
    const { layers } = this
    const index = layers.findIndex((layer) => layer.step === step)
    if (step.active) layers[index].step = SETTLED
    else layers.splice(index, 1)
    // Layers that are applied in their own order merge arrays best, so a few wait for those below them.
    for (;;) {
      const waiting = layers.filter((layer) => layer.step === SETTLED)
      const at = layers.indexOf(waiting[0])
      if (at && waiting.length <= MAX_WAITING) return
      this.absorb(layers.splice(at, 1)[0], at)
    }
  }

  /** Whether the newest layer can join an earlier step's: no other may lie between them. */
  canJoin(step: Layer['step']): boolean {
    return this.layers.slice(0, -2).every((layer) => layer.step !== step)
  }

  /** Hands the newest layer to an earlier step, and tells whether that had none here. */
  join(step: Layer['step']): boolean {
    const { layers } = this
    const earlier = layers.at(-2)
    if (earlier?.step === step) earlier.after = applied(earlier.after, layers.pop()!)
    else layers.at(-1)!.step = step
    return earlier?.step !== step
  }
}
