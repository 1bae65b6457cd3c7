import type { LateOp } from '@segstore/persist'
import { bisect } from '@segstore/seglist'
import { ABSENT, diffOfChange, passes } from '@segstore/store'
import type { Anchor, FieldEdit, PartChange } from '@segstore/store'
import { applyEdit, fieldEditsOf } from './fields'
import type { SharedPart } from './shared-part'
import { comparePlaces, placeForRenamed, placesBetween, type Place } from './place'
import type { PartMaps, Renaming } from './part-maps'

// A late op was made while no document took it, as before the first sync, and is written to one that has
// moved on since. So it names its rows by key, and its place by the row before.

/** One write to a part's maps, as data. Its hash is a stored client id, so its form cannot change. */
export type MapWrite =
  | [verb: 'rows' | 'held', row: string, place?: Place, item?: unknown]
  | [verb: 'move', row: string, place: Place]
  | [verb: 'edit', row: string, edit: FieldEdit]
  | [verb: 'rename', renamings: Renaming[]]

/** Where pushed rows go while the document knows none of the part: behind any that peers may have. */
const FAR_END = 2 ** 40

function lateOpsOf(change: PartChange): LateOp[] {
  const diff = diffOfChange(change)
  const edits = diff.edits()
  const refs = edits.map(([key]) => key)
  const values = edits.map(
    ([, before, after]) =>
      () =>
        fieldEditsOf(before, after),
  )
  return [...diff.placementsAndRekeys(), { op: 'edit', part: diff.part, refs, values }]
}

/** Writes to the document what the store did to this part while it waited. */
export function writeLateChanges(shared: SharedPart, changes: readonly PartChange[]): void {
  const ops = changes.flatMap((it) => (it.part === shared.rows ? lateOpsOf(it) : []))
  const writer = new LateWriter(shared, shared.maps)
  for (const op of ops) writer.write(writer.plan(op))
  for (const op of ops) repairRows(shared, op)
}

/** Writes late ops to a part's maps, which nothing else may change meanwhile. */
export class LateWriter {
  /** The places of the rows, with their names, in order. It is made when first needed. */
  private sorted: Place[] | undefined

  constructor(
    private readonly shared: SharedPart,
    readonly maps: PartMaps,
  ) {}

  plan(late: LateOp): MapWrite[] {
    const { shared, maps } = this
    const named = late.refs.map((key) => shared.nameOfKey(key))
    const layer = late.older ? 'held' : 'rows'
    if (late.op === 'remove') return named.map((row) => [layer, row])
    if (late.op === 'insert') {
      const place = this.placesAt(late.place, named.length)
      const kept = (row: string): Place | undefined => (late.older ? maps.placeOf(row) : undefined)
      return named.map((row, index) => [layer, row, kept(row) ?? place(index), late.values[index]])
    }
    // The other ops follow their rows, if a peer has rekeyed those.
    const rows = named.map((row) => maps.ids.currentName(row))
    if (late.op === 'move') {
      const place = this.placesAt(late.place, rows.length)
      return rows.map((row, index) => ['move', row, place(index)])
    }
    if (late.op === 'rekey') {
      const renamings = late.values.map(([key, before, item], index): Renaming => {
        const [from, to] = [rows[index], shared.nameOfKey(key)]
        const place = this.placeAfterRekey(from, to)
        return { from, to, place, edits: fieldEditsOf(before, item), item }
      })
      return [['rename', renamings]]
    }
    return rows.flatMap((row, index) => {
      const item = maps.layerOf(row) ? maps.peek(row)?.item : shared.itemOf(late.refs[index])
      // One that would bring back the old key is left under the old name, where it is passed over.
      return late.values[index](item).map((edit): MapWrite => {
        const keepsKey =
          row === named[index] || shared.fits(row, applyEdit(maps.peek(row)?.item, edit))
        return ['edit', keepsKey ? row : named[index], edit]
      })
    })
  }

  write(writes: readonly MapWrite[]): void {
    const { maps } = this
    // Sorting again is cheaper than many splices.
    if (writes.length > 64 || writes[0]?.[0] === 'rename') this.sorted = undefined
    const { sorted } = this
    for (const write of writes) {
      if (write[0] === 'rename') maps.rename(write[1])
      else if (write[0] === 'edit') maps.edit(write[1], write[2])
      else {
        const row = write[1]
        const old = sorted && this.placeOf(row)
        if (old) sorted.splice(indexAfter(sorted, old) - 1, 1)
        if (write[0] === 'move') maps.move(row, write[2])
        else maps.put(write[0], row, write[2], write[3])
        const place = sorted && this.placeOf(row)
        if (place) sorted.splice(indexAfter(sorted, place), 0, place)
      }
    }
  }

  private placeOf(row: string): Place | undefined {
    const place = this.maps.placeOf(row)
    return place && [...place, row]
  }

  private inOrder(): Place[] {
    return (this.sorted ??= [...new Set(this.maps.names())]
      .map((row) => this.placeOf(row))
      .filter((place) => !!place)
      .sort(comparePlaces))
  }

  /** A row that the document lacks by its old name stays where the store brought it, or else goes last. */
  private placeAfterRekey(from: string, to: string): Place {
    const own = this.placeOf(from)
    if (!own) return this.maps.placeOf(to) ?? this.placesAt('end', 1)(0)
    const sorted = this.inOrder()
    const next = indexAfter(sorted, own)
    return placeForRenamed(sorted[next - 2], own, sorted[next])
  }

  private placesAt(anchor: Anchor, count: number): (index: number) => Place {
    if (this.maps.isBlank) return (index) => [(anchor === 'start' ? -count : FAR_END) + index]
    const sorted = this.inOrder()
    const name = typeof anchor === 'object' && this.shared.nameOfKey(anchor.after)
    const low = name && this.placeOf(this.maps.ids.currentName(name))
    const index = low ? indexAfter(sorted, low) : anchor === 'start' ? 0 : sorted.length
    return placesBetween(sorted[index - 1], sorted[index], count)
  }
}

/** The keys that an op's rows have after it. */
const keysAfter = (op: LateOp): readonly unknown[] =>
  op.op === 'rekey' ? op.values.map(([key]) => key) : op.refs

const indexAfter = (sorted: readonly Place[], place: Place): number =>
  bisect(0, sorted.length, (at) => comparePlaces(sorted[at], place) <= 0)

/**
 * Sees to it that the rows of an edit, which is in the document by now, can be shown. A row that the
 * document lacks is brought, and one that the merge made invalid becomes the store's.
 */
export function repairRows(shared: SharedPart, late: LateOp): void {
  const { maps, rows } = shared
  const { op } = late
  if (op === 'remove') return
  for (const key of keysAfter(late)) {
    const [row, ours] = [shared.nameOfKey(key), shared.itemOf(key)]
    if (ours === ABSENT) continue
    if (!maps.layerOf(row)) maps.put('held', row, shared.sharedPlaceOf(ours), ours)
    const merged = (op === 'edit' || op === 'rekey') && rows.schema && maps.peek(row)
    if (!merged || passes(rows.schema, merged.item)) continue
    for (const field of fieldEditsOf(merged.item, ours)) maps.edit(row, field)
  }
}

/** Gives rows the places that they have in the store, which has just brought the rows around them. */
export function placeAsInStore(shared: SharedPart, late: LateOp): void {
  if (late.op === 'remove' || late.op === 'edit') return
  for (const key of keysAfter(late)) {
    const place = shared.places.get(key)
    if (place) shared.maps.move(shared.nameOfKey(key), place.slice(0, -1))
  }
}
