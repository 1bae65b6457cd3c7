import type { Change } from '../merge/change'
import type { Action } from './action'
import type { Stacked } from './layer-stack'
import type { Outcome } from './saves'
import type { Switch } from './switch'
import type { Track } from './track'

/** One write to one row, which can be switched off and on. */
export class Layer implements Stacked {
  index = 0
  active = true
  /** The undos and redos of this write that a server may yet refuse, oldest first. */
  switches: Switch[] | undefined
  /**
   * What the next refetch replays of this pending write, if that differs from `change`. Null once a refetch
   * has put a copy of the layer on top, because only the copy is replayed.
   */
  toReplay: Change | null | undefined

  constructor(
    public track: Track,
    public change: Change,
    /** A layer without an action is never switched again. Someone else's write has none from the start. */
    public action: Action | undefined,
    /**
     * Set on a write that only repeats what these pending saves wrote. The layer takes effect once one of the
     * saves has failed. If it took effect sooner, undo could not take back a save that succeeds.
     */
    public appliesIfFailed: Outcome | undefined,
  ) {
    action?.layers.push(this)
    appliesIfFailed?.layers.push(this)
  }

  get effect(): Change | undefined {
    const { active, appliesIfFailed, change } = this
    return active && (!appliesIfFailed || appliesIfFailed.save === 'failed') ? change : undefined
  }

  get confirmedEffect(): Change | undefined {
    const { active, action, appliesIfFailed, change } = this
    return active && action?.save !== 'pending' && appliesIfFailed?.save !== 'done'
      ? change
      : undefined
  }

  /** Whether the write applies for good, so that it can be merged with a final layer beneath. */
  get isFinal(): boolean {
    return this.active && !this.action && !this.appliesIfFailed
  }

  /** Another write that is switched together with this one. */
  copyWith(change: Change): Layer {
    const copy = new Layer(this.track, change, this.action, this.appliesIfFailed)
    copy.active = this.active
    return copy
  }

  switch(active: boolean): void {
    this.active = active
    this.track.invalidate(this)
  }

  /** Makes the write count as never made: the layer leaves its action, and stays off. */
  withdraw(): void {
    const { action } = this
    if (!action) return
    this.action = undefined
    action.onWithdrawn(this)
    this.track.spent++
    this.switch(false)
  }
}
