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

// A restatement is a write that repeats what a pending optimistic write has already done: a second click, a
// refetch, or a `clear()` after a removal. It changes nothing now, so no commit shows it. It must still take
// effect if the pending save fails.

/** What one transaction restated about one row. */
export class Restatement {
  /** Whether the transaction restated everything: the row's presence, place and item. */
  whole = false
  /** Whether the transaction restated that the row exists, as `upsert` does. */
  exists = false
  readonly paths: Path[] = []

  constructor(private readonly track: Track) {}

  /**
   * The restatement as changes, given the row after the transaction. `existsOnly` marks a change that only
   * restates the row's presence.
   */
  changes(row: RowState): [change: Change, existsOnly: boolean][] {
    const { track, whole, paths } = this
    if (whole) return [[replacement(row), false]]
    const changes: [Change, boolean][] = []
    if (this.exists && track.hasPendingPresence) changes.push([replacement(row), true])
    if (row && paths.length)
      changes.push([changeOfRow({ ...row, item: paths.reduce(blanked, row.item) }, row), false])
    return changes
  }

  /** Adds the restatement to the track. Call it after the transaction's real writes are recorded. */
  record(action: Action | undefined): void {
    const { track, whole } = this
    for (const [change, existsOnly] of this.changes(track.present)) {
      const pending = track.pendingOutcome(existsOnly, action)
      if (pending) track.add(change, action, pending)
      else if (whole && track.blocked) track.add(change, action)
    }
  }
}

const UNKNOWN = Symbol()

/**
 * A copy of `value` that differs only at `path`. The change from the copy back to `value` then writes exactly
 * that path.
 */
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
 * The paths of the arrays that a write assigned whole, alone or inside an object. If a large object occurs at
 * a second path, that one path is returned in place of the paths of the object's arrays.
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

/**
 * Listens to the writes to one part, and notes those that restate a row. A write to any other row costs one lookup.
 */
export function intentListenerFor(rows: Rows<unknown>, ledger: Ledger): IntentListener<unknown> {
  const { recorder } = ledger
  const tracks = ledger.tracksOf(rows)
  // A write to the confirmed version finds no pending write to repeat.
  const ifPending = (track?: Track): Track | undefined =>
    (track?.blocked || track?.hasPending) && !recorder.isRewound(rows) ? track : undefined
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
      // An item that differs may be `{ ...row, title }`, which does not restate the other fields. Nor does an
      // equal item from `updateEach((row) => ({ ...row, seen: true }))`, which visits every row.
      const meant = by !== 'recipe' || !isObject(item) || recorder.isOptimistic
      if (meant && sameData(rows.slots.get(slot)!.item, item)) restatement.paths.push([])
    },
    missing(key) {
      const track = ifPending(tracks.ofKey(key))
      if (track) recorder.restate(track).whole = true
    },
    refetching: () => ledger.rebaser?.rewind(rows),
    listed(items) {
      let given: Set<unknown> | undefined
      for (const track of recorder.isRewound(rows) ? [] : ledger.pendingTracks(rows)) {
        // The identical object must have been read from the store, and so is not server data.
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
