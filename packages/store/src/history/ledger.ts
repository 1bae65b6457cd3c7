import { batch } from '@segstore/live'
import type { CommitRecord } from '../core/commit'
import type { Core } from '../core/core'
import type { Rows } from '../rows/rows'
import type { WriteOptions } from '../types'
import type { Action } from './action'
import type { Rebaser } from './rebaser'
import { Recorder } from './recorder'
import { intentListenerFor } from './restatements'
import { Switch } from './switch'
import { Switcher } from './switcher'
import type { Track } from './track'
import { Tracks } from './tracks'

/** An owner of actions: a history, which can undo them, or a server, which may refuse them. */
export interface LedgerListener {
  readonly parts: readonly Rows<unknown>[]
  /** Whether the listener also takes local commits with `history: false`. A server may refuse those too. */
  readonly takesAll?: boolean
  /**
   * Called after each local commit, with one action for each of `parts` that changed. Each action's
   * `refCount` already counts this listener, which must pass the action to `Ledger.release` exactly once.
   */
  take(actions: Action[], options: WriteOptions | undefined): void
  /** Called when the optimistic save of these actions has ended, or a server has refused all their writes. */
  saved?(actions: readonly Action[], failed: boolean): void
}

/** One call of `optimistic`. A recipe that changes nothing makes no commit, and leaves `record` unset. */
export interface Attempt {
  readonly actions: Action[]
  record?: CommitRecord<Rows<unknown>>
}

const ledgers = new WeakMap<Core, Ledger>()

/**
 * Keeps a store's commits for as long as history, `optimistic` or `sync` may take them back. The ledger keeps
 * no version of the store. It keeps a `Track` for each row that such a commit wrote: the row's base state,
 * and one `Layer` for each write. An `Action` is the layers of one commit in one part.
 *
 * - The `Recorder` turns each commit into layers.
 * - The `Switcher` switches layers off or on, and commits the rows that result.
 * - The `Rebaser` keeps pending optimistic writes on top of a refetch.
 */
export class Ledger {
  readonly listeners = new Set<LedgerListener>()
  readonly tracks = new Map<Rows<unknown>, Tracks>()
  /** The actions whose optimistic saves have not ended. */
  readonly pending = new Set<Action>()
  readonly recorder: Recorder = new Recorder(this)
  readonly switcher: Switcher
  /** The first call of `optimistic` sets it, so that an app with only undo does not load its code. */
  rebaser: Rebaser | undefined

  static of(core: Core): Ledger {
    if (!ledgers.has(core)) ledgers.set(core, new Ledger(core))
    return ledgers.get(core)!
  }

  private constructor(core: Core) {
    this.switcher = new Switcher(core)
    for (const rows of core.parts.values()) {
      this.tracks.set(rows, new Tracks(rows))
      rows.intents.add(intentListenerFor(rows, this))
    }
    core.listeners.add((record) => {
      if (record.source !== this.switcher) this.recorder.record(record.options, record)
    })
  }

  tracksOf(rows: Rows<unknown>): Tracks {
    return this.tracks.get(rows)!
  }

  /** The tracks of a part whose rows may change when a save ends. */
  pendingTracks(rows: Rows<unknown>): Track[] {
    const tracks = [...this.pending].flatMap((action) =>
      action.rows === rows ? [...action.tracks] : [],
    )
    return [...tracks, ...this.switcher.blocked].filter(
      (track) => track.rows === rows && !track.isEmpty,
    )
  }

  /** Makes an undo or a redo. Call it inside `batch`, so that subscribers see the rows and `canUndo` change together. */
  switch(operation: string, switched: Switch): void {
    this.switcher.commit(operation, switched, { label: operation })
    this.#settle()
  }

  /** Takes back an attempt whose save has failed, in a commit with these options. */
  revert({ actions }: Attempt, options: WriteOptions): void {
    batch(() => {
      this.switcher.commit('optimistic', new Switch(actions, false), options, 'failed')
      this.announceEnd(actions, true)
      this.rebaser?.updateConfirmed()
    })
  }

  /** Ends an attempt. Its writes stand, unless `revert` has taken them back. */
  finish({ actions }: Attempt): void {
    const standing = actions.filter(({ save }) => save === 'pending')
    for (const action of standing) action.set({ save: 'done' })
    batch(() => this.announceEnd(standing, false))
    for (const action of actions) this.pending.delete(action)
    this.release(actions)
    this.#settle()
  }

  /** Tells the listeners that the save of these actions has ended. */
  announceEnd(actions: readonly Action[], failed: boolean): void {
    for (const listener of this.listeners) listener.saved?.(actions, failed)
  }

  /** Drops one reference to each action. Each track is compacted once, even if thousands of the actions wrote it. */
  release(actions: readonly Action[]): void {
    for (const action of actions) action.release()
    const ended = actions.filter(({ refCount, save }) => !refCount || save)
    for (const track of new Set(ended.flatMap(({ tracks }) => [...tracks]))) track.compact()
  }

  #settle(): void {
    if (!this.pending.size) this.switcher.giveUpBlocked()
    this.rebaser?.updateConfirmed()
  }
}
