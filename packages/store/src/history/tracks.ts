import { copyOf, diff, type Entry } from '@segstore/seglist'
import type { RowsChange } from '../core/core'
import type { Rows } from '../rows/rows'
import type { Action } from './action'
import type { Layer } from './layer'
import type { RowState } from './row-state'
import { Track } from './track'
import { Translation, type Translate } from './translation'

/**
 * The tracks of one part. A track follows its row's slot, through any rekey. Once the row is removed, the
 * track stays under the row's last key. A row that is later added with that key continues the track.
 */
export class Tracks {
  readonly translation = new Translation()
  readonly #bySlot = new Map<unknown, Track>()
  readonly #byIdentity = new Map<unknown, Track>()
  /** The tracks of removed rows whose key another track has taken. */
  readonly #displaced = new Set<Track>()

  /** Called when the layers change in a track that a pending save wrote. */
  onChanged: ((track: Track) => void) | undefined

  constructor(readonly rows: Rows<unknown>) {}

  get isEmpty(): boolean {
    return !this.#byIdentity.size && !this.#displaced.size
  }

  all(): Track[] {
    return [...this.#byIdentity.values(), ...this.#displaced]
  }

  ofKey(key: unknown): Track | undefined {
    return this.#byIdentity.get(key)
  }

  ofSlot(slot: number): Track | undefined {
    return this.#bySlot.get(slot)
  }

  /** The track that a row of the open transaction has, or will continue. */
  ofRow(row: Entry<unknown>): Track | undefined {
    const own = this.#bySlot.get(row.id)
    if (own) return own
    const vacant = this.#trackToContinue(row)
    return vacant?.present ? undefined : vacant
  }

  /** Records where a track's row is now, if anywhere. */
  place(track: Track, row: RowState): void {
    if (!row) {
      this.#leaveSlot(track)
      track.slot = undefined
      return
    }
    const identity = this.#identityOf(row)
    const other = this.#byIdentity.get(identity)
    if (other === track && track.slot === row.id) return
    this.delete(track)
    if (other && other !== track) this.#displaced.add(other)
    this.#byIdentity.set((track.identity = identity), track)
    this.#bySlot.set((track.slot = row.id as number), track)
  }

  /** Called when a server has given more real keys. */
  translate(translate: Translate): void {
    const { translation } = this
    // Another server's function does not know the earlier keys.
    if (translation.epoch && translation.data !== translate)
      for (const track of this.all()) track.translate()
    translation.data = translate
    translation.epoch++
  }

  /**
   * Translates a layer whose commit has been answered, so that all its real keys are known. Translating
   * lazily would be too late here: `sync` may have forgotten those keys by the time the layer is read. The
   * track of a removed row moves to the real key.
   */
  translateAnswered(layer: Layer): void {
    const { track } = layer
    track.translateLayer(layer)
    track.translateLayer(undefined)
    if (track.slot !== undefined || !this.rows.keys) return
    const identity = this.translation.data(track.identity)
    if (Object.is(identity, track.identity)) return
    if (this.#byIdentity.get(track.identity) === track) this.#byIdentity.delete(track.identity)
    track.identity = identity
    if (this.#byIdentity.has(identity)) this.#displaced.add(track)
    else if (!this.#displaced.has(track)) this.#byIdentity.set(identity, track)
  }

  /**
   * Call it before `place` for an edited row. If the item has a new key, the track's earlier rows stay at the
   * old key.
   */
  followKey(track: Track, item: unknown, action: Action | undefined): void {
    if (this.rows.keys?.isKeyOf(item, track.identity) !== false) return
    const others = track.splitOff()
    track.rekeyed ||= !!action
    if (others.isEmpty) return
    if (this.#byIdentity.get(track.identity) === track) this.#byIdentity.set(track.identity, others)
    else this.#displaced.add(others)
  }

  delete(track: Track): void {
    this.#leaveSlot(track)
    if (this.#byIdentity.get(track.identity) === track) this.#byIdentity.delete(track.identity)
    this.#displaced.delete(track)
  }

  /**
   * The state of each track's row before and after a commit, except in the `skipped` slots. With `starts`, a
   * changed row that has no track gets one.
   */
  writesOf(
    change: RowsChange,
    starts: boolean,
    skipped?: ReadonlySet<unknown>,
  ): Map<Track, [before: RowState, after: RowState]> {
    const writes = new Map<Track, [RowState, RowState]>()
    const arrivals: Entry<unknown>[] = []
    diff(change.before, change.after, (old, entry) => {
      if (skipped?.has((old ?? entry!).id)) return
      if (old) {
        const track = this.#bySlot.get(old.id)
        if (!track && !starts) return
        // A change applies without a merge to the identical object that it was made from.
        const before = copyOf(old)
        writes.set(track ?? this.#start(before), [before, entry && copyOf(entry)])
      } else if (starts || this.#bySlot.has(entry!.id) || this.#trackToContinue(entry!))
        arrivals.push(copyOf(entry!))
    })
    if (!arrivals.length) return writes
    const added = arrivals.filter((entry) => {
      const moved = this.#bySlot.get(entry.id)
      if (moved) writes.get(moved)![1] = entry
      return !moved
    })
    for (const entry of added) {
      const track = this.#trackToContinue(entry)
      const write = track && writes.get(track)
      if (track && !write?.[1]) writes.set(track, [write?.[0], entry])
      else if (starts) writes.set(this.#start(undefined), [undefined, entry])
    }
    return writes
  }

  #start(base: RowState): Track {
    const track = new Track(this, base)
    this.place(track, base)
    return track
  }

  /**
   * The track under a row's key, for the row to continue. A rekeyed track belongs to another row, as an undo
   * may move it away.
   */
  #trackToContinue(row: Entry<unknown>): Track | undefined {
    const track = this.#byIdentity.get(this.#identityOf(row))
    return track?.rekeyed ? undefined : track
  }

  #identityOf({ id, item }: Entry<unknown>): unknown {
    return this.rows.keys ? this.rows.keys.of(item) : id
  }

  #leaveSlot(track: Track): void {
    if (this.#bySlot.get(track.slot) === track) this.#bySlot.delete(track.slot)
  }
}
