import type { Core } from '../core/core'
import type { Rows } from '../rows/rows'
import { passes } from '../schemas/schema'
import { isLocal, openTransaction, type Transaction } from '../transactions/transaction'
import { ConfirmedList } from './confirmed-list'
import type { Ledger } from './ledger'
import { Replay } from './replay'
import { changeOfRow, withRowChange, type RowState } from './row-state'
import type { Track } from './track'
import { writeBack, writeBackOf, type WriteBack } from './write-back'

/** What a refetch says of a row that a pending save wrote. */
interface Fetched {
  readonly track: Track
  /** The row as it was shown before the refetch (`shown`), and as the working list has it (`now`). */
  readonly shown: RowState
  readonly now: RowState
  /** The row's confirmed state before the refetch (`from`), and after (`to`). */
  readonly from: RowState
  readonly to: RowState
}

/** A fetched row, once its pending writes are on top again. */
export interface Refetched extends WriteBack {
  readonly shown: RowState
  readonly replay: Replay
}

/** A part that the open transaction has rewound to its confirmed version. */
export interface Rewind {
  readonly shown: ReadonlyMap<Track, RowState>
  /** Rows from this slot on are new. */
  readonly firstSlot: number
}

/**
 * Keeps the writes of `optimistic` on top of a confirmed version of each part that has such writes. Add-ons
 * see that version as `Part.confirmed`. The writes themselves are layers of the ledger.
 */
export class Rebaser {
  readonly #lists = new Map<Rows<unknown>, ConfirmedList>()

  constructor(
    private readonly core: Core,
    private readonly ledger: Ledger,
  ) {
    core.beforeCommit = (transaction) => this.#beforeCommit(transaction)
  }

  /**
   * Called before the open transaction writes a part's confirmed rows. Resets the working list to the
   * confirmed version.
   */
  rewind(rows: Rows<unknown>): void {
    const list = this.#lists.get(rows)
    if (!list || this.ledger.recorder.isOptimistic) return
    const { refetches } = this.ledger.recorder.notes()
    if (refetches.has(rows)) return
    // A rewind would lose the transaction's earlier writes. So the whole transaction counts as one write from
    // elsewhere.
    if (openTransaction()!.parts.includes(rows)) return void refetches.set(rows, undefined)
    const shown = new Map(list.savingTracks.map((track) => [track, track.present]))
    refetches.set(rows, { shown, firstSlot: rows.slots.nextSlot })
    rows.touch(0)
    rows.reset(list.version)
  }

  /** Brings the confirmed versions up to date with the ledger, and tells add-ons which ones have changed. */
  updateConfirmed(source?: object): void {
    const changed: Rows<unknown>[] = []
    for (const [rows, list] of this.#lists) {
      const { versions } = rows
      const before = versions.confirmed
      list.catchUp()
      const hasEnded = list.isEmpty || versions.isShared
      if (hasEnded) {
        list.close()
        this.#lists.delete(rows)
      }
      versions.confirmed = hasEnded ? undefined : list.version
      if (before !== (versions.confirmed ?? rows.committed)) changed.push(rows)
    }
    if (changed.length) for (const listener of this.core.confirmations) listener(changed, source)
  }

  #beforeCommit(transaction: Transaction): void {
    if (this.ledger.recorder.isOptimistic) return this.#begin(transaction.parts as Rows<unknown>[])
    if (!this.#lists.size || transaction.source === this.ledger.switcher) return
    const { refetches, correction, refetched } = this.ledger.recorder.notes()
    const isFromElsewhere = !isLocal(transaction.options) && !correction
    for (const [rows, list] of this.#lists) {
      const rewind = refetches.get(rows)
      let fetched: Fetched[] = []
      if (rewind) fetched = fetchedRows(rows, list, rewind)
      else if (refetches.has(rows) || (isFromElsewhere && !rows.versions.isShared))
        fetched = this.#writtenRows(rows, transaction)
      if (!fetched.length) continue
      transaction.relabels = true
      refetched.set(rows, putOnTop(rows, fetched))
    }
  }

  /**
   * Starts a confirmed version for parts that are about to get a pending write, unless `sync` or a shared
   * document has the part.
   */
  #begin(parts: readonly Rows<unknown>[]): void {
    for (const rows of parts) {
      const { versions } = rows
      if (versions.confirmed || versions.isShared) continue
      const list = new ConfirmedList(rows, this.ledger.tracksOf(rows))
      this.#lists.set(rows, list)
      versions.confirmed = list.version
    }
  }

  /** For a write that ran without a rewind: applies the fields that it changed or restated to the confirmed rows. */
  #writtenRows(rows: Rows<unknown>, { assigned, options }: Transaction): Fetched[] {
    const { ledger } = this
    const { restated, refetches } = ledger.recorder.notes()
    const change = { part: rows, before: rows.committed, after: rows.slots.version }
    const writes = ledger.tracksOf(rows).writesOf(change, false)
    for (const track of restated.keys())
      if (track.rows === rows && !writes.has(track))
        writes.set(track, [track.present, track.present])

    return [...writes].flatMap(([track, [shown, now]]) => {
      // A writer that rekeys a row found the row by its shown key, and so already knows of any pending rekey.
      if (
        !track.isSaving ||
        (shown && now && rows.keys?.isKeyOf(now.item, track.identity) === false)
      )
        return []
      if (assigned && !isLocal(options)) ledger.recorder.restateArrays(track, shown, now, assigned)
      const restatement = restated.get(track)
      const written = shown || now ? [changeOfRow(shown, now)] : []
      const again = restatement?.changes(now).map(([change]) => change) ?? []
      const from = track.confirmed
      const to = [...written, ...again].reduce(withRowChange, from)
      // If only a pending write has added the row, an edit or a removal applies to that pending row.
      const isLeftOut = !now && (restatement?.whole || refetches.has(rows))
      if (!from && !to && !isLeftOut) return []
      restated.delete(track)
      return { track, shown, now, from, to }
    })
  }
}

/** Finds the rows of pending writes in a part that was rewound, and has been written since. */
function fetchedRows(rows: Rows<unknown>, list: ConfirmedList, rewind: Rewind): Fetched[] {
  const { keys, slots } = rows
  const claimed = new Set<number>()
  const arrivalAt = (key: unknown): RowState => {
    const slot = keys!.slotOf(key) ?? 0
    if (slot < rewind.firstSlot || claimed.has(slot)) return undefined
    claimed.add(slot)
    return slots.get(slot)
  }
  return [...rewind.shown].map(([track, shown]) => {
    const from = list.rowOf(track)
    let now = from && slots.get(from.id as number)
    if (keys) now ??= arrivalAt(from ? keys.of(from.item) : track.identity)
    // The identical object must have been read from the store, so it includes the pending writes and is not
    // server data.
    const isHandedBack = now && now.item === shown?.item
    return {
      track,
      shown,
      now,
      from,
      to: isHandedBack ? from && { ...now!, item: from.item } : now,
    }
  })
}

function putOnTop(rows: Rows<unknown>, fetched: readonly Fetched[]): Refetched[] {
  const writes = fetched.map(({ track, shown, now, from, to }) => {
    const replay = new Replay(track, from, to, (item) => passes(rows.schema, item))
    return { ...writeBackOf(track, track.state, replay.state, shown), now, shown, replay }
  })
  writeBack(`${rows.name}: optimistic`, rows, writes)
  return writes
}
