import type { CommitRecord } from '../core/commit'
import type { RowsChange } from '../core/core'
import { replacement } from '../merge/change'
import type { Rows } from '../rows/rows'
import { isLocal, openTransaction } from '../transactions/transaction'
import type { WriteOptions } from '../types'
import { Action } from './action'
import { applyCorrection, type Correction } from './corrections'
import type { Attempt, Ledger } from './ledger'
import type { Refetched, Rewind } from './rebaser'
import { arraysGiven, Restatement } from './restatements'
import { changeOfRow, type RowState } from './row-state'
import type { Track } from './track'

/** Facts about the open transaction that its commit will not show. */
export interface TransactionNotes {
  /** The rows in which the transaction has repeated what a pending save wrote. */
  readonly restated: Map<Track, Restatement>
  /** The parts on which the transaction has called `clear()`. */
  readonly cleared: Rows<unknown>[]
  /** The parts that the transaction refetches, each with its `Rewind` if the `Rebaser` rewound the part. */
  readonly refetches: Map<Rows<unknown>, Rewind | undefined>
  /** The rows whose pending writes the `Rebaser` has put on top again. */
  readonly refetched: Map<Rows<unknown>, Refetched[]>
  /** Set if the transaction is that of `optimistic`. The recorder fills the attempt in. */
  attempt?: Attempt
  /** Set if the transaction corrects earlier ones, and is not a write on top of them. */
  correction?: Correction
}

const isUndoable = (options?: WriteOptions): boolean =>
  isLocal(options) && options?.history !== false

/** Turns each transaction into layers of the ledger's tracks, and hands the actions of a local one to the listeners. */
export class Recorder {
  #notes: TransactionNotes | undefined

  constructor(private readonly ledger: Ledger) {}

  /** The notes on the open transaction, to read or add to. They are recorded when the transaction succeeds. */
  notes(): TransactionNotes {
    const transaction = openTransaction()
    if (transaction && !this.#notes) {
      transaction.onEnd((succeeded) => {
        // A commit has been recorded by now. A transaction that made none may still have restated a row.
        if (succeeded && this.#notes) this.record(transaction.options)
        this.#notes = undefined
        this.ledger.rebaser?.updateConfirmed(transaction.source)
      })
    }
    return (this.#notes ??= {
      restated: new Map(),
      cleared: [],
      refetches: new Map(),
      refetched: new Map(),
    })
  }

  /** Whether the open transaction is that of `optimistic`. */
  get isOptimistic(): boolean {
    return !!this.#notes?.attempt
  }

  /** Whether the open transaction has rewound a part to its confirmed version. */
  isRewound(rows: Rows<unknown>): boolean {
    return !!this.#notes?.refetches.get(rows)
  }

  /** The open transaction's restatement of a row. */
  restate(track: Track): Restatement {
    const { restated } = this.notes()
    if (!restated.has(track)) restated.set(track, new Restatement(track))
    return restated.get(track)!
  }

  /**
   * Restates each array that a write from elsewhere has `assigned` whole, so that a failed save removes no
   * element from the array.
   */
  restateArrays(
    track: Track,
    before: RowState,
    after: RowState,
    assigned: ReadonlySet<unknown>,
  ): void {
    if (track.hasPending)
      this.restate(track).paths.push(...arraysGiven(before?.item, after?.item, assigned))
  }

  /** Records a transaction that has succeeded, with its commit if it made one. */
  record(options: WriteOptions | undefined, commit?: CommitRecord<Rows<unknown>>): void {
    const { ledger } = this
    const { attempt, correction, cleared = [] } = this.#notes ?? {}
    const changes = commit?.changes ?? []
    if (correction) return this.#recordCorrection(correction, changes)
    const listeners = [...ledger.listeners].filter(({ takesAll }) =>
      takesAll ? isLocal(options) : isUndoable(options),
    )
    const isTracked = changes.some(({ part }) => !ledger.tracksOf(part).isEmpty)
    if (!listeners.length && !isTracked && !this.#notes) return
    const actions = new Map<Rows<unknown>, Action>()
    /** A part gets an action only if a listener or the attempt will own the action. */
    const actionOn = (rows: Rows<unknown>, refCount: number): Action | undefined => {
      if (!actions.has(rows) && (refCount || attempt)) {
        const action = new Action(rows)
        action.refCount = refCount + +!!attempt
        if (attempt) action.save = 'pending'
        actions.set(rows, action)
      }
      return actions.get(rows)
    }

    for (const { part } of changes)
      actionOn(part, listeners.filter(({ parts }) => parts.includes(part)).length)
    const refetched = this.#addRefetched(actions)
    const assigned = isLocal(options) ? undefined : commit?.assigned
    for (const it of changes)
      this.#addWrites(it, actions.get(it.part), refetched.get(it.part), assigned)
    const changed = [...actions.values()]
    for (const [track, it] of this.#notes?.restated ?? []) it.record(actionOn(track.rows, 0))
    // Rows that someone else has cleared stay gone, even those that an undo would have brought back.
    if (!attempt && !isUndoable(options)) {
      for (const rows of cleared) {
        for (const track of ledger.tracksOf(rows).all())
          if (!track.isSaving || !refetched.has(rows)) track.add(replacement(track.present))
      }
    }
    this.#notes = undefined

    if (attempt) {
      attempt.record = commit
      attempt.actions.push(...actions.values())
      for (const action of attempt.actions) ledger.pending.add(action)
    }
    for (const listener of listeners) {
      const taken = changed.filter(({ rows }) => listener.parts.includes(rows))
      if (taken.length) listener.take(taken, options)
    }
  }

  #recordCorrection(correction: Correction, changes: readonly RowsChange[]): void {
    const { ledger } = this
    const refetched = this.#addRefetched()
    this.#notes = undefined
    const { tracks, emptied } = applyCorrection(correction, ledger.tracks, changes, refetched)
    if (emptied.length) ledger.announceEnd(emptied, true)
    for (const track of tracks) track.compact()
  }

  /** Adds the layers of the rows whose pending writes were replayed, and returns the slots of those rows. */
  #addRefetched(actions?: Map<Rows<unknown>, Action>): Map<Rows<unknown>, Set<unknown>> {
    const slots = new Map<Rows<unknown>, Set<unknown>>()
    for (const [rows, writes] of this.#notes?.refetched ?? []) {
      slots.set(rows, new Set(writes.flatMap(({ shown, next }) => [shown?.id, next?.id])))
      for (const write of writes) {
        const { track, shown, next, replay } = write
        if (shown && next) track.owner.followKey(track, next.item, actions?.get(rows))
        replay.record(actions?.get(rows))
        this.ledger.switcher.place(write)
      }
    }
    return slots
  }

  /** Adds a layer for each row of one part that the commit changed, except in the `skipped` slots. */
  #addWrites(
    change: RowsChange,
    action: Action | undefined,
    skipped: ReadonlySet<unknown> | undefined,
    assigned: ReadonlySet<unknown> | undefined,
  ): void {
    const tracks = this.ledger.tracksOf(change.part)
    if (!action && tracks.isEmpty) return
    for (const [track, [before, after]] of tracks.writesOf(change, !!action, skipped)) {
      if (before && after) tracks.followKey(track, after.item, action)
      tracks.place(track, after)
      if (assigned) this.restateArrays(track, before, after, assigned)
      if (action) track.add(changeOfRow(before, after), action)
      else track.addFromElsewhere(before, after)
    }
  }
}
