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

/** A holder of actions: a history, which can undo them, or a server, which may refuse them. */
export interface LedgerListener {
  readonly parts: readonly Rows<unknown>[]
  /** Whether it also takes local commits with `history: false`, as a server may refuse those too. */
  readonly takesAll?: boolean
  /** Gets the actions of one commit, one for each of `parts` that changed. It must `release` each in the end. */
  take(actions: Action[], options: WriteOptions | undefined): void
  /** Hears that the save of these actions has ended. */
  saved?(actions: readonly Action[], failed: boolean): void
}

/** One call of `optimistic`. A recipe that changes nothing makes no commit, and leaves `record` unset. */
export interface Attempt {
  readonly actions: Action[]
  record?: CommitRecord<Rows<unknown>>
}

const ledgers = new WeakMap<Core, Ledger>()

/**
 * Keeps a store's commits for as long as someone may take them back, which history, `optimistic` and `sync` all do.
 * It has a `Track` for each row that such a commit wrote, and no version of the store.
 *
 * - The `Recorder` turns each commit into layers of those tracks.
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
      this.rebaser?.follow()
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

  /** Takes one holder from each action. A track is tidied once, though thousands of the actions may have written it. */
  release(actions: readonly Action[]): void {
    for (const action of actions) action.release()
    const ended = actions.filter(({ holders, save }) => !holders || save)
    for (const track of new Set(ended.flatMap(({ tracks }) => [...tracks]))) track.tidy()
  }

  #settle(): void {
    if (!this.pending.size) this.switcher.concede()
    this.rebaser?.follow()
  }
}
