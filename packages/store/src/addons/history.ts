import type { Core } from '../core/core'
import { pushTo } from '../data/push-to'
import type { Action } from '../history/action'
import { UnansweredWrites, type UnansweredWrite, type RowName } from '../history/unanswered-writes'
import type { Layer } from '../history/layer'
import { Ledger, type LedgerListener } from '../history/ledger'
import type { RowState } from '../history/row-state'
import { SavedForms } from '../history/saved-forms'
import type { Switch } from '../history/switch'
import type { Track } from '../history/track'
import { changeOf } from '../merge/change'
import { rowsOf, type Part } from './part'

/** What one local commit did to history. An add-on treats an action as an opaque token. */
export interface HistoryEntry {
  /** The commit's own actions, or those that it undid or redid. `HistoryLink.release` empties the list. */
  readonly retained: Action[]
  /** Set if the commit is an undo or a redo. */
  readonly switch: Switch | undefined
  /** The actions of earlier commits that this commit undid or redid. */
  readonly switched: readonly object[]
  readonly isUndo: boolean
}

/**
 * Writes that must count as never made: all writes of some commits, or only their writes to some rows. If
 * such a commit is an undo or a redo, its step returns to the list that it came from, so the user can try
 * again.
 */
export interface Withdrawal {
  readonly entries: readonly HistoryEntry[]
  /**
   * Limits the withdrawal to these rows. Each row costs O(1) if every call about the same commits passes the
   * same `entries` array.
   */
  readonly rows?: readonly RowName[] | undefined
}

/** A row that a server has saved: the item that was `sent`, and the item in the answer, if the answer had one. */
export interface SavedRow extends RowName {
  readonly sent: unknown
  readonly answered: unknown
}

/** What a server's answer changes in history. See `HistoryLink.correct`. */
export interface HistoryCorrection {
  readonly withdrawn?: readonly Withdrawal[] | undefined
  /** Parts whose whole history is forgotten. */
  readonly forgotten?: readonly Part[] | undefined
  /** Rows whose whole history is forgotten, because their keys now belong to other rows. */
  readonly forgottenRows?: readonly { readonly part: string; readonly key: unknown }[] | undefined
  /**
   * Replaces temporary keys with real ones in any data. History also calls the function later, so the
   * function must know every key so far, and must be idempotent.
   */
  readonly translate?: ((value: unknown) => unknown) | undefined
}

function writesMeantBy({ entries, rows }: Withdrawal): UnansweredWrite[] {
  const writes = UnansweredWrites.of(entries)
  return rows ? [...new Set(rows.flatMap((row) => writes.toRow(row)))] : writes.all()
}

/**
 * Lets an add-on take a commit out of history again, so that undo skips a write that a server refused. The
 * add-on calls, in this order:
 *
 * 1. `open`, once, before `StoreLink.attach`.
 * 2. `take`, in its `onCommit`, once for each local commit.
 * 3. `saved` or `correct`, when the server answers.
 * 4. `release`, for every entry that it took. History keeps an entry's rows in memory until then.
 */
export class HistoryLink {
  readonly #ledger: Ledger
  readonly #parts: Core['parts']
  readonly #listener: LedgerListener
  /** The actions of the commit that is being published, until `take` collects them. */
  #taken: Action[] = []

  constructor(core: Core, parts: readonly Part[]) {
    this.#ledger = Ledger.of(core)
    this.#parts = core.parts
    this.#listener = {
      parts: parts.map(rowsOf),
      takesAll: true,
      take: (actions) => (this.#taken = actions),
    }
  }

  /** Whether the open transaction is that of an `optimistic` call. */
  get isOptimistic(): boolean {
    return this.#ledger.recorder.isOptimistic
  }

  /** Whether the open transaction is an undo or a redo. */
  get isSwitching(): boolean {
    return !!this.#ledger.switcher.current
  }

  /** The items that the open undo or redo would bring back, but for other rows that have their keys now. */
  blockedRestores(part: Part): unknown[] {
    const { layers = [], active } = this.#ledger.switcher.current ?? {}
    const byTrack = new Map<Track, Layer[]>()
    for (const layer of layers) {
      const { rows, slot } = layer.track
      if (rows === rowsOf(part) && slot !== undefined && layer.change.inside === 'whole')
        pushTo(byTrack, layer.track, layer)
    }
    // A step that both adds and removes a key brings back nothing under that key.
    return [...byTrack].flatMap(([track, [layer, ...others]]) => {
      const beneath = track.stateBeneath(layer)
      const added = layer.change.after as RowState
      const state = active ? added : added ? undefined : beneath
      return state && !others.length ? [state.item] : []
    })
  }

  /** Whether a part has a write of `optimistic` that is being saved. */
  hasOptimisticWrite(part: Part): boolean {
    return this.#ledger.pendingTracks(rowsOf(part)).length > 0
  }

  /** Retains the actions of each local commit from now on. */
  open(): void {
    this.#ledger.listeners.add(this.#listener)
  }

  close(): void {
    this.#ledger.listeners.delete(this.#listener)
  }

  /** The entry of the local commit that is being published. */
  take(): HistoryEntry {
    const switching = this.#ledger.switcher.current
    const switched =
      switching?.actions.filter(({ rows }) => this.#listener.parts.includes(rows)) ?? []
    // A later write empties the redo list, but a refusal of this undo must still find the step.
    for (const action of switched) action.refCount++
    switching?.retain(switched)
    const retained = [...this.#taken, ...switched]
    this.#taken = []
    return { retained, switch: switching, switched, isUndo: switching?.active === false }
  }

  /** Releases entries that can no longer be withdrawn. */
  release(entries: readonly HistoryEntry[]): void {
    for (const entry of entries) entry.switch?.release()
    const actions = entries.flatMap(({ retained }) => retained.splice(0))
    for (const { rows, layers } of actions) {
      const tracks = this.#ledger.tracksOf(rows)
      if (tracks.translation.epoch) for (const layer of layers) tracks.translateAnswered(layer)
    }
    this.#ledger.release(actions)
  }

  /**
   * Records that a server has saved these commits' writes to a row. Call it before the store shows the
   * answer. If a written field comes back in another form, such as trimmed, undo still treats that field as
   * the user's write.
   */
  saved(entries: readonly HistoryEntry[], row: SavedRow): void {
    const resaved = row.answered === undefined ? undefined : changeOf(row.sent, row.answered)
    const tracks = this.#ledger.tracksOf(this.#parts.get(row.part)!)
    if (!resaved && !tracks.ofKey(row.key)?.savedForms) return
    for (const { layer, switched } of UnansweredWrites.of(entries).toRow(row)) {
      // An undo sends the values from beneath its layers.
      if (switched?.active === false) continue
      layer.track.savedForms ??= new SavedForms(layer.track)
      layer.track.savedForms.add(layer, resaved)
    }
  }

  /** Records the open transaction as a correction of earlier commits, instead of as a new write on top of them. */
  correct({
    withdrawn = [],
    forgotten = [],
    forgottenRows = [],
    translate,
  }: HistoryCorrection): void {
    const layers: Layer[] = []
    const refused = new Map<Switch, Layer[]>()
    for (const { layer, switched } of withdrawn.flatMap(writesMeantBy)) {
      if (switched) pushTo(refused, switched, layer)
      else layers.push(layer)
    }
    const isWithdrawal = withdrawn.some(({ entries }) => entries.length)
    if (!translate && !isWithdrawal && !forgotten.length && !forgottenRows.length) return
    this.#ledger.recorder.notes().correction = {
      withdrawn: layers,
      refused: [...refused],
      forgotten: forgotten.map(rowsOf),
      forgottenRows: forgottenRows.map(({ part, key }) => [this.#parts.get(part)!, key]),
      translate,
    }
  }
}
