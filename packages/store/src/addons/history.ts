import type { Core } from '../core/core'
import { pushTo } from '../data/push-to'
import type { Action } from '../history/action'
import { HeldWrites, type HeldWrite, type RowName } from '../history/held-writes'
import type { Layer } from '../history/layer'
import { Ledger, type LedgerListener } from '../history/ledger'
import { SavedForms } from '../history/saved-forms'
import type { Switch } from '../history/switch'
import { changeOf } from '../merge/change'
import { rowsOf, type Part } from './part'

/** What one local commit did to history. To add-ons, an action is only a token. */
export interface HistoryEntry {
  /** Its own actions, or those that it has undone or redone, until they are released. */
  readonly held: Action[]
  readonly switch: Switch | undefined
  /** The actions of earlier commits that it has undone or redone. */
  readonly switched: readonly object[]
  readonly isUndo: boolean
}

/**
 * Writes that are to count as never made: all of some commits', or those to some rows. The step
 * of an undo or a redo goes back to where it was, to be tried again.
 */
export interface Withdrawal {
  readonly entries: readonly HistoryEntry[]
  /** Each costs O(1), if calls about the same commits pass the same array of `entries`. */
  readonly rows?: readonly RowName[] | undefined
}

/** A row that a server has saved: the item that was `sent`, and the one in the answer, if that had one. */
export interface SavedRow extends RowName {
  readonly sent: unknown
  readonly answered: unknown
}

export interface HistoryCorrection {
  readonly withdrawn?: readonly Withdrawal[] | undefined
  /** Parts whose whole history is forgotten. */
  readonly forgotten?: readonly Part[] | undefined
  /** Rows whose whole history is forgotten, as their keys are other rows' now. */
  readonly forgottenRows?: readonly { readonly part: string; readonly key: unknown }[] | undefined
  /** Replaces keys in any data. History calls it later too, so it must know all keys so far, and be idempotent. */
  readonly translate?: ((value: unknown) => unknown) | undefined
}

function writesMeantBy({ entries, rows }: Withdrawal): HeldWrite[] {
  const writes = HeldWrites.of(entries)
  return rows ? [...new Set(rows.flatMap((row) => writes.toRow(row)))] : writes.all()
}

/** Lets an add-on take a commit out of history again, so that undo passes over a write that was refused. */
export class HistoryLink {
  readonly #ledger: Ledger
  readonly #parts: Core['parts']
  readonly #listener: LedgerListener
  /** What history has made of the commit that is being published. */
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

  /** Whether a part has a write of `optimistic` that is being saved. */
  hasOptimisticWrite(part: Part): boolean {
    return this.#ledger.pendingTracks(rowsOf(part)).length > 0
  }

  /** Holds each local commit from now on. Call it before `attach`, and then `take` whenever such a commit is heard. */
  open(): void {
    this.#ledger.listeners.add(this.#listener)
  }

  close(): void {
    this.#ledger.listeners.delete(this.#listener)
  }

  take(): HistoryEntry {
    const switching = this.#ledger.switcher.current
    const switched =
      switching?.actions.filter(({ rows }) => this.#listener.parts.includes(rows)) ?? []
    // A later write empties redo, yet a refusal must still find the step.
    for (const action of switched) action.holders++
    switching?.hold(switched)
    const held = [...this.#taken, ...switched]
    this.#taken = []
    return { held, switch: switching, switched, isUndo: switching?.active === false }
  }

  /** Lets go of entries that will not be withdrawn any more. */
  release(entries: readonly HistoryEntry[]): void {
    for (const entry of entries) entry.switch?.release()
    const actions = entries.flatMap(({ held }) => held.splice(0))
    for (const { rows, layers } of actions) {
      const tracks = this.#ledger.tracksOf(rows)
      if (tracks.translation.epoch) for (const layer of layers) tracks.settle(layer)
    }
    this.#ledger.release(actions)
  }

  /**
   * Hears that a server has saved these commits' writes to a row. Call it before the store shows the answer. A
   * field that was written, and comes back in another form, then stays a part of the user's step.
   */
  saved(entries: readonly HistoryEntry[], row: SavedRow): void {
    const resaved = row.answered === undefined ? undefined : changeOf(row.sent, row.answered)
    const tracks = this.#ledger.tracksOf(this.#parts.get(row.part)!)
    if (!resaved && !tracks.ofKey(row.key)?.savedForms) return
    for (const { layer, switched } of HeldWrites.of(entries).toRow(row)) {
      // An undo sends the values from beneath its layers.
      if (switched?.active === false) continue
      layer.track.savedForms ??= new SavedForms(layer.track)
      layer.track.savedForms.add(layer, resaved)
    }
  }

  /** Makes the open transaction a correction of earlier ones, and not a write on top of them. */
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
