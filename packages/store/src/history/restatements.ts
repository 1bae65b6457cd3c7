import { fieldOf, isData, isObject, sameData } from '../data/data'
import { fieldsOf } from '../data/fields'
import { WalkMemo } from '../data/walk-memo'
import { Rewrites, type Path } from '../drafts/rewrites'
import { replacement, withFields, type Change } from '../merge/change'
import type { Rows } from '../rows/rows'
import type { IntentListener } from '../rows/intent'
import type { Action } from './action'
import type { Ledger } from './ledger'
import { changeOfRow, type RowState } from './row-state'
import type { Track } from './track'

// A write may say again what a pending optimistic write has put there: a second click, a refetch, a
// `clear()` after a removal. That changes nothing now, so no commit shows it, yet it must outlast the
// failure of the pending write.

/** What one transaction said again about one row. */
export class Restatement {
  /** Whether it said all there is: the row's presence, place and item. */
  whole = false
  /** Whether it said that the row is there, as `upsert` does. */
  exists = false
  readonly paths: Path[] = []

  constructor(private readonly track: Track) {}

  /** Its writes to a row that the transaction has left in this state, each with whether it says only that the row is there. */
  changes(row: RowState): [change: Change, existsOnly: boolean][] {
    const { track, whole, paths } = this
    if (whole) return [[replacement(row), false]]
    const changes: [Change, boolean][] = []
    if (this.exists && track.hasPendingPresence) changes.push([replacement(row), true])
    if (row && paths.length)
      changes.push([changeOfRow({ ...row, item: paths.reduce(blanked, row.item) }, row), false])
    return changes
  }

  /** Adds it to the track, once the transaction's own writes are there. */
  record(action: Action | undefined): void {
    const { track, whole } = this
    for (const [change, existsOnly] of this.changes(track.present)) {
      const pending = track.pending(existsOnly, action)
      if (pending) track.add(change, action, pending)
      else if (whole && track.blocked) track.add(change, action)
    }
  }
}

const UNKNOWN = Symbol()

/** A value that differs from this one at a path and nowhere else, so that the change back writes that path. */
function blanked(value: unknown, path: Path): unknown {
  if (!path.length) return UNKNOWN
  if (!isData(value)) return value
  const [key, ...rest] = path
  if (value instanceof Set) {
    const members = new Set<unknown>(value)
    return members.delete(key) ? members : members.add(key)
  }
  const field = blanked(fieldOf(value, key), rest)
  if (Array.isArray(value)) return Object.assign([...value], { [key as number]: field })
  return withFields(value, [[key, field]], () => field)
}

const arraysFound = /* @__PURE__ */ new WalkMemo()

/**
 * The paths of the arrays that a write put in place whole, alone or inside an object. Where a large object
 * stands at a second path, that path stands for all its arrays.
 */
export function arraysGiven(
  before: unknown,
  after: unknown,
  assigned: ReadonlySet<unknown> | 'all',
): Path[] {
  if (before === after || !isData(after) || after instanceof Set) return []
  if (assigned !== 'all' && assigned.has(after)) assigned = 'all'
  if (Array.isArray(after)) return assigned === 'all' ? [[]] : []
  const inFields = (): Path[] =>
    [...fieldsOf(after)].flatMap(([key, field]) =>
      arraysGiven(fieldOf(before, key), field, assigned).map((path) => [key, ...path]),
    )
  return arraysFound.once([after, before, assigned], inFields, ({ length }) => (length ? [[]] : []))
}

/** Hears the writes to one part, and notes those that restate a row. Other rows cost a lookup. */
export function intentListenerFor(rows: Rows<unknown>, ledger: Ledger): IntentListener<unknown> {
  const { recorder } = ledger
  const tracks = ledger.tracksOf(rows)
  // A write to the confirmed version finds no pending write to repeat.
  const ifPending = (track?: Track): Track | undefined =>
    (track?.blocked || track?.hasPending) && !recorder.isSetBack(rows) ? track : undefined
  const trackAt = (slot: number): Track | undefined => {
    const entry = ledger.pending.size ? rows.slots.get(slot) : undefined
    return entry && ifPending(tracks.ofRow(entry))
  }
  return {
    rewrites(slot) {
      const track = trackAt(slot)
      return (
        track && ((root) => new Rewrites(root, (path) => recorder.restate(track).paths.push(path)))
      )
    },
    given(slot, item, by) {
      const track = trackAt(slot)
      if (!track) return
      const restatement = recorder.restate(track)
      restatement.exists ||= by === 'upsert'
      // An item that differs may be `{ ...row, title }`, which says nothing of the other fields. So may
      // an equal one from `updateEach((row) => ({ ...row, seen: true }))`, which passes every row.
      const meant = by !== 'recipe' || !isObject(item) || recorder.isOptimistic
      if (meant && sameData(rows.slots.get(slot)!.item, item)) restatement.paths.push([])
    },
    missing(key) {
      const track = ifPending(tracks.ofKey(key))
      if (track) recorder.restate(track).whole = true
    },
    refetching: () => ledger.rebaser?.setBack(rows),
    listed(items) {
      let given: Set<unknown> | undefined
      for (const track of recorder.isSetBack(rows) ? [] : ledger.pendingTracks(rows)) {
        // A row that is handed back as the very object was taken from the store, and not from a server.
        const { present } = track
        if (!present || !(given ??= new Set(items)).has(present.item))
          recorder.restate(track).whole = true
      }
    },
    cleared() {
      this.listed!([])
      recorder.notes().cleared.push(rows)
    },
  }
}
