import { invariant } from '@segstore/iterable'
import type { Rows } from '../rows/rows'
import type { Layer } from './layer'
import { Outcome } from './saves'
import type { Track } from './track'

/** What one commit did to one part: a layer on the track of each row that the commit wrote. */
export class Action extends Outcome {
  /** False while the action is undone. A server's refusal of the undo may have switched some layers back on since. */
  active = true
  /** How many histories, servers and optimistic saves may still switch the action off or on. */
  refCount = 0
  readonly tracks = new Set<Track>()
  /** How many of `layers` have been withdrawn. */
  #withdrawn = 0

  constructor(readonly rows: Rows<unknown>) {
    super()
  }

  /** The action's own layers. `layers` also has those that apply only if its save fails, and some withdrawn ones. */
  get writes(): Layer[] {
    return this.layers.filter(({ action }) => action === this)
  }

  /**
   * Records an undo, a redo or the end of the save, and notifies the track of each layer that depends on the action.
   */
  set(fields: Partial<Pick<Action, 'active' | 'save'>>): void {
    Object.assign(this, fields)
    for (const outcome of this.propagate())
      for (const layer of outcome.layers) layer.track.refresh(layer, outcome)
  }

  /**
   * Merges the `newest` action into this one, and returns whether it could. It cannot if either action has a
   * second owner.
   */
  absorb(newest: Action): boolean {
    if (this.refCount > 1 || newest.refCount > 1) return false
    if (![...newest.tracks].every((track) => track.canJoin(this))) return false
    for (const track of newest.tracks) track.join(this)
    return true
  }

  /** Drops one reference. After the last one the layers are spent, and `Track.compact` removes them. */
  release(): void {
    invariant(this.refCount > 0, 'an action is released once per owner')
    if (--this.refCount) return
    for (const layer of this.layers.splice(0)) layer.track.spent++
  }

  /** Called when a layer has left the action. Such layers are dropped in batches, so that each costs O(1). */
  onWithdrawn({ track }: Layer): void {
    this.tracks.delete(track)
    if (++this.#withdrawn * 2 < this.layers.length) return
    this.#withdrawn = 0
    this.layers = this.layers.filter((layer) => layer.action || layer.appliesIfFailed)
  }
}
