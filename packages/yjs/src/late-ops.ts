import type { LateOp } from '@segstore/persist'
import { bisect } from '@segstore/seglist'
import { ABSENT, diffOfChange, passes } from '@segstore/store'
import type { Anchor, PartChange } from '@segstore/store'
import type { PartMaps, Plan, Renaming } from './document/part-maps'
import { fieldChangesOf, withField } from './items/fields'
import type { Packed } from './items/tree'
import { comparePlaces, placeForRenamed, type Place } from './places/place'
import type { SharedPart } from './shared-part'

// A late op is a write that reached no document when it was made, as before the first sync. It is written to
// a document that has changed since. So it names its rows by key, and a place by the preceding row.

/**
 * One write to a part's maps, as data. Its hash becomes a Yjs client id. So it must fully determine the
 * write, and the names of its fields, and of those in `Plan` and `Renaming`, cannot change.
 */
export type MapWrite =
  | [verb: 'rows' | 'held', row: string, place?: Place, item?: Packed]
  | [verb: 'move', row: string, place: Place]
  | [verb: 'edit', row: string, plan: Plan]
  | [verb: 'rename', renamings: Renaming[]]

/** Where pushed rows go while the document has no row of the part: behind any rows that peers may have. */
const FAR_END = 2 ** 40

function lateOpsOf(change: PartChange): LateOp[] {
  const diff = diffOfChange(change)
  const edits = diff.edits()
  const refs = edits.map(([key]) => key)
  const values = edits.map(
    ([, before, after]) =>
      () =>
        [before, after] as const,
  )
  return [...diff.placementsAndRekeys(), { op: 'edit', part: diff.part, refs, values }]
}

/** The ops for what the store did to this part while the binding waited. */
export const lateOpsIn = (shared: SharedPart, changes: readonly PartChange[]): LateOp[] =>
  changes.flatMap((it) => (it.part === shared.rows ? lateOpsOf(it) : []))

/**
 * Undoes the ops' edits, latest first, and puts the results in `shared.unedited`. A row that the document
 * lacks is seeded as it was before the edits, because an edit of an array element, unlike one of a field, is
 * not idempotent.
 */
export function rewind(shared: SharedPart, ops: readonly LateOp[]): void {
  for (const late of ops.toReversed()) {
    if (late.op !== 'edit') continue
    late.refs.forEach((key, index) => {
      const row = shared.nameOfKey(key)
      const item = shared.itemToSeed(row, shared.itemOf(key))
      if (item === ABSENT) return
      const changes = fieldChangesOf(...late.values[index](item))
      shared.unedited.set(
        row,
        changes.reduce((it, [path, old]) => withField(it, path, old), item),
      )
    })
  }
}

export function writeLateOps(shared: SharedPart, ops: readonly LateOp[]): void {
  const writer = new LateWriter(shared, shared.maps)
  for (const op of ops) writer.write(writer.plan(op))
  for (const op of ops) repairRows(shared, op)
}

/** Writes late ops to a part's maps, which nothing else may change meanwhile. */
export class LateWriter {
  /** The rows' places, each ending with the row's name, in order. Built when first needed. */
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
      const places = this.placesAt(late.place, named)
      return named.map((row, index) => {
        const [item, place] = [late.values[index], places[index]]
        if (!late.older) return [layer, row, place, maps.packAdded(row, item)]
        return [layer, row, maps.placeOf(row) ?? place, maps.packBeneath(row, item)]
      })
    }
    // The other ops follow their rows, if a peer has rekeyed those.
    const rows = named.map((row) => maps.ids.currentName(row))
    if (late.op === 'move') {
      const places = this.placesAt(late.place, rows)
      return rows.map((row, index) => ['move', row, places[index]])
    }
    if (late.op === 'rekey') {
      const renamings = late.values.map(([key, before, item], index): Renaming => {
        const [from, to] = [rows[index], shared.nameOfKey(key)]
        const place = this.placeAfterRekey(from, to)
        return { from, to, place, changes: fieldChangesOf(before, item), item }
      })
      return [['rename', renamings]]
    }
    return rows.map((row, index) => {
      const ours = shared.itemOf(late.refs[index])
      const item = maps.layerOf(row) ? maps.peek(row)?.item : ours
      // A change that would bring back the old key is skipped.
      const changes = fieldChangesOf(...late.values[index](item)).filter(
        ([path, , value]) => row === named[index] || shared.fits(row, withField(item, path, value)),
      )
      return ['edit', row, maps.plan(row, changes, shared.itemToSeed(named[index], ours))]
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
        const old = this.placeOf(row)
        if (old) maps.former.places.add(old)
        if (old) sorted?.splice(indexAfter(sorted, old) - 1, 1)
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

  /** If the document has no row under the old name, the row stays where the store seeded it, or else goes last. */
  private placeAfterRekey(from: string, to: string): Place {
    const own = this.placeOf(from)
    if (!own) return this.maps.placeOf(to) ?? this.placesAt('end', [to])[0]
    const sorted = this.inOrder()
    const next = indexAfter(sorted, own)
    return placeForRenamed(sorted[next - 2], own, sorted[next])
  }

  private placesAt(anchor: Anchor, rows: readonly string[]): Place[] {
    const first = anchor === 'start' ? -rows.length : FAR_END
    if (this.maps.isBlank) return rows.map((_, index) => [first + index])
    const sorted = this.inOrder()
    const name = typeof anchor === 'object' && this.shared.nameOfKey(anchor.after)
    const low = name && this.placeOf(this.maps.ids.currentName(name))
    const index = low ? indexAfter(sorted, low) : anchor === 'start' ? 0 : sorted.length
    return this.maps.former.places.between(sorted[index - 1], sorted[index], rows)
  }
}

/** The keys that an op's rows have after the op. */
const keysAfter = (op: LateOp): readonly unknown[] =>
  op.op === 'rekey' ? op.values.map(([key]) => key) : op.refs

const indexAfter = (sorted: readonly Place[], place: Place): number =>
  bisect(0, sorted.length, (at) => comparePlaces(sorted[at], place) <= 0)

/**
 * Makes sure that the rows of an op, which is in the document by now, can be shown. A row that the document
 * lacks is seeded. A row that the merge made invalid is overwritten with the store's version.
 */
export function repairRows(shared: SharedPart, late: LateOp): void {
  const { maps, rows } = shared
  const { op } = late
  if (op === 'remove') return
  for (const key of keysAfter(late)) {
    const [row, ours] = [shared.nameOfKey(key), shared.itemOf(key)]
    if (ours === ABSENT) continue
    if (!maps.layerOf(row)) {
      const item = maps.packBeneath(row, shared.itemToSeed(row, ours))
      maps.put('held', row, shared.sharedPlaceOf(ours), item)
    }
    const merged = (op === 'edit' || op === 'rekey') && rows.schema && maps.peek(row)
    if (!merged || passes(rows.schema, merged.item)) continue
    maps.edit(row, maps.plan(row, fieldChangesOf(merged.item, ours), merged.item))
  }
}

/**
 * Gives an op's rows the places that they have in the store. Call it after the store has seeded the rows around them.
 */
export function placeAsInStore(shared: SharedPart, late: LateOp): void {
  if (late.op === 'remove' || late.op === 'edit') return
  for (const key of keysAfter(late)) {
    const place = shared.places.get(key)
    if (place) shared.maps.move(shared.nameOfKey(key), place.slice(0, -1))
  }
}
