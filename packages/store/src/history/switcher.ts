import { invariant } from '@segstore/iterable'
import type { Core } from '../core/core'
import { pushTo } from '../data/push-to'
import type { Rows } from '../rows/rows'
import { openTransaction, transact, type Transaction } from '../transactions/transaction'
import type { WriteOptions } from '../types'
import type { RowState } from './row-state'
import type { Switch } from './switch'
import type { Track } from './track'
import { writeBack, writeBackOf, type WriteBack } from './write-back'

/** Makes the commit of an undo, a redo or a failed save, and is that commit's `source`. */
export class Switcher {
  /** What the open transaction switches, if it is such a commit. */
  current: Switch | undefined
  /**
   * The tracks whose rows could not go back, as other rows have their keys. Each switch tries them again
   * while a save is pending, because the failure of that save may free a key.
   */
  readonly blocked = new Set<Track>()

  constructor(private readonly core: Core) {}

  /** Switches layers off or on, and writes the rows that result. If the commit fails, the layers go back. */
  commit(operation: string, switched: Switch, options: WriteOptions, save?: 'failed'): void {
    invariant(!openTransaction(), 'a switch is a whole commit')
    const { actions, active } = switched
    const states = new Map<Track, RowState>()
    for (const tracks of [...actions.map((action) => action.tracks), this.blocked])
      for (const track of tracks)
        if (!states.has(track) && !track.isEmpty) states.set(track, track.state)
    const writes = new Map<Rows<unknown>, WriteBack[]>()
    const earlier = actions.map(({ active, save }) => ({ active, save }))
    // `Action.set` tells the track of each layer.
    for (const layer of switched.layers) layer.active = active
    for (const action of actions) action.set({ active, save: save ?? action.save })
    this.current = switched
    try {
      const write = (transaction: Transaction): void => {
        transaction.source = this
        transaction.relabels = true
        for (const [track, was] of states)
          pushTo(writes, track.rows, writeBackOf(track, was, track.state, track.present))
        for (const [rows, ofPart] of writes) writeBack(operation, rows, ofPart)
      }
      transact(this.core, operation, write, { ...options, history: false })
    } catch (error) {
      for (const layer of switched.layers) layer.active = !active
      actions.forEach((action, index) => action.set(earlier[index]))
      throw error
    } finally {
      this.current = undefined
    }
    for (const write of [...writes.values()].flat()) this.place(write)
  }

  /** Records where a row was written back to, and whether another row blocked it. */
  place({ track, next, blocked }: WriteBack): void {
    track.owner.place(track, next)
    if (track.blocked !== blocked) track.owner.onChanged?.(track)
    track.blocked = blocked
    if (blocked) this.blocked.add(track)
    else if (this.blocked.delete(track)) track.compact()
  }

  /** Leaves the blocked rows as they are for good. Call it once no save is pending. */
  giveUpBlocked(): void {
    for (const track of this.blocked) {
      track.acceptPresent()
      track.compact()
    }
    this.blocked.clear()
  }
}
