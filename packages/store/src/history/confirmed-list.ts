import { compareLabels, copyOf, diff, Edits, labelsBetween } from '@segstore/seglist'
import type { Label, Version } from '@segstore/seglist'
import type { Rows } from '../rows/rows'
import { passes } from '../schemas/schema'
import { sameRow, type RowState } from './row-state'
import type { Track } from './track'
import type { Tracks } from './tracks'
import { claimKeys, type WriteBack } from './write-back'

/**
 * A part as it would be if every pending optimistic save failed. That is the committed version, with each row
 * that such a save wrote in its confirmed state. Catching up with a commit costs only that commit's rows.
 */
export class ConfirmedList {
  version: Version<unknown>
  /** The committed version at the last `catchUp`. */
  #lastCommitted: Version<unknown>
  /** The tracks whose layers have changed since the last `catchUp`. */
  #changed = new Set<Track>()
  /** Each track that a pending save wrote, and its confirmed row. */
  readonly #rows = new Map<Track, RowState>()
  /** The tracks of `#rows` whose confirmed row exists, by that row's slot and by its key. */
  readonly #bySlot = new Map<unknown, Track>()
  readonly #byKey = new Map<unknown, Track>()
  /** What `version` holds in each slot in which it may differ from the committed one. */
  readonly #differing = new Map<unknown, RowState>()
  /**
   * By slot, the label that a row wanted but found taken. The row got a nested label, and keeps it even once
   * the wanted label is free.
   */
  readonly #nested = new Map<unknown, unknown>()
  /**
   * Whether some row could not get its confirmed key, because another row has the key. Any commit may free that key.
   */
  #hasBlocked = false

  constructor(
    private readonly rows: Rows<unknown>,
    private readonly tracks: Tracks,
  ) {
    this.version = this.#lastCommitted = rows.committed
    tracks.onChanged = (track) => this.#changed.add(track)
  }

  close(): void {
    this.tracks.onChanged = undefined
  }

  get savingTracks(): Track[] {
    return [...this.#rows.keys()]
  }

  get isEmpty(): boolean {
    return !this.#rows.size
  }

  /** A track's row in `version`. */
  rowOf(track: Track): RowState {
    const row = this.#rows.get(track)
    return row && (this.#differing.get(row.id) ?? row)
  }

  /** Catches up with the part and its tracks. No transaction may be open. */
  catchUp(): void {
    const changed = this.#changed
    this.#changed = new Set()
    const { keys, committed } = this.rows
    /** The slots to update, each with the row that the previous committed version had there. */
    const slots = new Map<unknown, RowState>()
    diff(this.#lastCommitted, committed, (before, after) => {
      if (before) slots.set(before.id, copyOf(before))
      else if (!slots.has(after!.id)) slots.set(after!.id, undefined)
      const rival = after && keys && this.#byKey.get(keys.of(after.item))
      if (rival) changed.add(rival)
    })
    this.#lastCommitted = committed
    for (const slot of this.#confirm(changed))
      if (!slots.has(slot)) slots.set(slot, this.rows.slots.get(slot as number))
    this.#write(slots)
  }

  /** Recomputes the confirmed rows of some tracks, and returns their old and new slots. */
  #confirm(changed: Iterable<Track>): unknown[] {
    const { keys, schema, validator, name } = this.rows
    const slots: unknown[] = []
    const take = (tracks: Iterable<Track>): WriteBack[] =>
      [...tracks].flatMap((track) => {
        slots.push(this.#rows.get(track)?.id, track.slot)
        this.#forget(track)
        if (!track.isSaving) return []
        const { present: now, confirmed } = track
        // If the schema refuses the confirmed row, a failed save would leave the row as it is now.
        const isValid = !confirmed || passes(schema, confirmed.item)
        return { track, now, next: isValid ? confirmed : now, blocked: false }
      })

    let writes = take(changed)
    if (keys && (this.#hasBlocked || this.#mayClash(writes))) {
      writes = writes.concat(take(this.savingTracks))
      claimKeys(keys, writes)
      this.#hasBlocked = writes.some(({ blocked }) => blocked)
    }
    for (const { track, next } of writes) {
      this.#rows.set(track, next && { ...next, item: validator.admit(name, next.item) })
      if (!next) continue
      slots.push(next.id)
      this.#bySlot.set(next.id, track)
      if (keys) this.#byKey.set(keys.of(next.item), track)
    }
    return slots.filter((slot) => slot !== undefined)
  }

  /** Whether one of these rows wants a key that another row has or wants. Only a rekey can cause that. */
  #mayClash(writes: readonly WriteBack[]): boolean {
    const keys = this.rows.keys!
    const wanted = new Set<unknown>()
    return writes.some(({ track, next }) => {
      if (!next) return false
      const key = keys.ofUnchecked(next.item)
      const isShownByOther = (keys.slotOf(key) ?? track.slot) !== track.slot
      return isShownByOther || this.#byKey.has(key) || wanted.size === wanted.add(key).size
    })
  }

  #forget(track: Track): void {
    const row = this.#rows.get(track)
    this.#rows.delete(track)
    if (!row) return
    if (this.#bySlot.get(row.id) === track) this.#bySlot.delete(row.id)
    this.#byKey.delete(this.rows.keys?.of(row.item))
  }

  /** Brings these slots of `version` up to date. */
  #write(slots: ReadonlyMap<unknown, RowState>): void {
    const edits = new Edits<unknown>()
    const freed = new Set<unknown>()
    const arriving: NonNullable<RowState>[] = []
    for (const [slot, lastCommitted] of slots) {
      const had = this.#differing.has(slot) ? this.#differing.get(slot) : lastCommitted
      let wanted = this.#wantedIn(slot as number)
      if (had && wanted && this.#nested.get(slot) === wanted.label)
        wanted = { ...wanted, label: had.label }
      else this.#nested.delete(slot)
      if (sameRow(had, wanted)) this.#note(slot, had)
      else if (had && had.label === wanted?.label) {
        edits.put(had.label, had.id, wanted!.item)
        this.#note(slot, wanted)
      } else {
        if (had) edits.remove(had.label)
        if (had) freed.add(had.label)
        if (wanted) arriving.push(wanted)
        else this.#note(slot, undefined)
      }
    }
    const taken = new Set<unknown>()
    for (const row of arriving) {
      let label = row.label as Label
      // A row that was added where a pending write removed another row may have the same label as the removed row.
      while (taken.has(label) || (!freed.has(label) && this.version.find(label)))
        label = labelsBetween(label, label, 1)(0)
      taken.add(label)
      if (label !== row.label) this.#nested.set(row.id, row.label)
      edits.put(label, row.id, row.item)
      this.#note(row.id, { ...row, label })
    }
    this.version = this.version.edit(edits.sort(compareLabels))
  }

  #wantedIn(slot: number): RowState {
    const owner = this.#bySlot.get(slot)
    if (owner) return this.#rows.get(owner)
    return this.#rows.has(this.tracks.ofSlot(slot)!) ? undefined : this.rows.slots.get(slot)
  }

  #note(slot: unknown, row: RowState): void {
    if (sameRow(row, this.rows.slots.get(slot as number))) this.#differing.delete(slot)
    else this.#differing.set(slot, row)
  }
}
