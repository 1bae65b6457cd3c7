import { labelsBetween, revive, type Entry, type Label } from '@segstore/seglist'
import { rebase } from '../merge/change'
import { keepingKey } from '../merge/keeping-key'
import type { Keys } from '../rows/keys'
import type { Rows } from '../rows/rows'
import type { RowState } from './row-state'
import type { Track } from './track'

/** The write that takes one row from what the store has (`now`) to the state of its track (`next`). */
export interface WriteBack {
  readonly track: Track
  readonly now: RowState
  next: RowState
  /** Whether another row has the key or slot that this row needs, so that `next` differs from the track's state. */
  blocked: boolean
}

/** The write for a track whose state has changed from `was` to `state`, while the store shows the row as `now`. */
export function writeBackOf(
  track: Track,
  was: RowState,
  state: RowState,
  now: RowState,
): WriteBack {
  if (!state || !now || !was) return { track, now, next: state, blocked: false }
  const item = track.blocked ? state.item : rebase(now.item, was.item, state.item)
  const { id, label } = state.id === was.id && state.label === was.label ? now : state
  return { track, now, next: { item, id, label }, blocked: false }
}

/** Writes the rows of one part. A row never takes a key or a slot that another one keeps. */
export function writeBack(
  operation: string,
  rows: Rows<unknown>,
  writes: readonly WriteBack[],
): void {
  const rekeyed = rows.keys && claimKeys(rows.keys, writes)
  const leaving: number[] = []
  const coming: WriteBack[] = []
  for (const it of writes) {
    const { now, next } = it
    // A rekeyed row is removed and inserted again, so that rows can swap their keys.
    if (now && next?.id === now.id && next.label === now.label && !rekeyed?.has(it)) {
      if (!Object.is(next.item, now.item)) rows.amend(operation, now.id as number, next.item)
      continue
    }
    if (now) leaving.push(now.id as number)
    if (next) coming.push(it)
  }
  if (!leaving.length && !coming.length) return
  rows.remove(leaving)
  bringBack(operation, rows, coming)
}

/** Puts removed rows back into their slots and places. */
function bringBack(operation: string, rows: Rows<unknown>, writes: readonly WriteBack[]): void {
  const { version } = rows.slots
  const keepsPlace = ({ now, next }: WriteBack): boolean => now?.label === next!.label
  const labels = new Set(writes.filter(keepsPlace).map(({ now }) => now!.label))
  const arriving = new Map<number, Entry<unknown>>()
  for (const it of writes) {
    const { id, item } = it.next!
    // A `restore` may have brought the row back already, under a key that it once had.
    if (arriving.has(id as number) || rows.slots.get(id as number)) {
      it.next = undefined
      it.blocked = true
      continue
    }
    let label = it.next!.label as Label
    // If the label is taken, use a label nested under it. Any later label could lie beyond the label of a row
    // that is still to come back, and the two rows would change places.
    if (!keepsPlace(it) && (labels.has(label) || version.find(label)))
      label = labelsBetween(label, label, 1)(0)
    labels.add(label)
    arriving.set(id as number, { id, item, label })
  }
  const entries = [...arriving.values()]
  const given = entries.map(({ item }) => rows.validator.checkOneOfMany(operation, item))
  const items = rows.validator.admitAll(operation, given, (at) => entries[at].id as number)
  revive(
    rows.slots,
    entries.map((entry, at) => ({ ...entry, item: items[at] })),
  )
}

/** Blocks each write that needs a key which another row keeps. Returns the writes that do get a new key. */
export function claimKeys(keys: Keys<unknown>, writes: readonly WriteBack[]): Set<WriteBack> {
  const vacated = new Set<unknown>()
  const wishes: [key: unknown, by: WriteBack][] = []
  for (const it of writes) {
    const { now, next } = it
    const key = next && keys.ofUnchecked(next.item)
    if (now && next && keys.isKeyOf(now.item, key)) continue
    if (now) vacated.add(now.id)
    if (next) wishes.push([key, it])
  }

  const claims = new Map<unknown, WriteBack>()
  const refused: WriteBack[] = []
  for (const [key, it] of wishes) {
    const holder = keys.slotOf(key)
    if (claims.has(key) || (holder && !vacated.has(holder))) refused.push(it)
    else claims.set(key, it)
  }
  for (const it of refused) {
    const { now, next } = it
    it.blocked = true
    it.next = now && { ...next!, item: keepingKey(keys, now.item, next!.item) }
    if (!now) continue
    // The blocked row keeps its old key, so a write that claimed that key is blocked too.
    const key = keys.of(now.item)
    if (claims.has(key)) refused.push(claims.get(key)!)
    claims.delete(key)
  }
  return new Set(claims.values())
}
