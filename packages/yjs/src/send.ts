import { diff, EMPTY, type Delta, type SlotChange } from '@segstore/seglist'
import { ABSENT, deltaByKey, deltaByRow, runsOf, sameData, withEdit } from '@segstore/store'
import type { PartChange } from '@segstore/store'
import type { Renaming } from './document/part-maps'
import { fieldChangesOf, hasFields, ownField, type FieldChange } from './items/fields'
import { encodeValue, keyOfName } from './items/values'
import { placeForRenamed, type Place } from './places/place'
import { placesOfUndo } from './reorders'
import type { SharedPart } from './shared-part'

/** Throws if a change holds anything that the document cannot carry. */
export function checkChange(shared: SharedPart, { part, before, after }: PartChange): void {
  diff(before, after, (old, entry) => {
    if (!entry) return
    const where = part.single ? [part.name] : [part.name, shared.nameOf(entry.item)]
    for (const [path, , value] of fieldChangesOf(old ? old.item : ABSENT, entry.item))
      if (value !== ABSENT) encodeValue(value, [...where, ...path])
  })
}

/** Throws if a part holds anything that the document cannot carry. */
export const checkRows = (shared: SharedPart): void =>
  checkChange(shared, { part: shared.rows, before: EMPTY, after: shared.rows.committed })

const isRekey = ({ rows }: SharedPart, { from, before, after }: SlotChange<unknown>): boolean =>
  from >= 0 && !!rows.keys && !rows.keys.isKeyOf(before, rows.keys.of(after))

/** Brings `shared.places` up to date for a change, and returns the change's removals and rekeys. */
function updatePlaces(
  shared: SharedPart,
  change: PartChange,
  { olds, news }: Delta<unknown>,
): [removed: SlotChange<unknown>[], rekeyed: SlotChange<unknown>[]] {
  const { after } = change
  const placeAt = (index: number, version = after): Place | undefined =>
    index >= 0 && index < version.size ? shared.placeOf(version.at(index).item) : undefined
  const removed = olds.filter(({ to }) => to < 0)
  const rekeyed = news.filter((it) => isRekey(shared, it))
  const kept = rekeyed.map(({ from, before }) => {
    const [low, high] = [placeAt(from - 1, change.before), placeAt(from + 1, change.before)]
    return placeForRenamed(low, shared.placeOf(before)!, high)
  })
  const { places: former } = shared.maps.former
  for (const { stays, before } of olds) if (!stays) former.add(shared.placeOf(before)!)
  const moved = olds.filter(({ to, stays }) => to >= 0 && !stays)
  former.addReorder(moved.map(({ before }) => shared.placeOf(before)!))
  for (const { before } of [...removed, ...rekeyed]) shared.places.delete(shared.keyOf(before))
  for (const [index, { after: item }] of rekeyed.entries())
    shared.places.set(shared.keyOf(item), [...kept[index], shared.nameOf(item)])

  for (const run of runsOf(news)) {
    const [{ to }] = run
    const names = run.map(({ after: item }) => shared.nameOf(item))
    const places = former.between(placeAt(to - 1), placeAt(to + run.length), names)
    for (const [index, { after: item }] of run.entries())
      shared.places.set(shared.keyOf(item), [...places[index], names[index]])
  }
  shared.placedVersion = after
  return [removed, rekeyed]
}

/** If a change undoes a reorder, moves the reordered rows back to their former places, and returns true. */
function undoReorder(shared: SharedPart, { after }: PartChange, delta: Delta<unknown>): boolean {
  const keepsKeys =
    delta.olds.every(({ to }) => to >= 0) && !delta.news.some((it) => isRekey(shared, it))
  const places = keepsKeys && placesOfUndo(shared, delta, after)
  if (!places) return false
  const { places: former } = shared.maps.former
  const left: Place[] = []
  for (const place of places) {
    const row = place.at(-1) as string
    const key = keyOfName(row, shared.rows.name)
    left.push(shared.places.get(key)!)
    shared.places.set(key, place)
    shared.maps.move(row, place.slice(0, -1))
  }
  former.addReorder(left)
  shared.placedVersion = after
  return true
}

/** Forgets what the store knew under the name that an item had, and returns that name. */
function giveUpName(shared: SharedPart, item: unknown): string {
  const row = shared.nameOf(item)
  shared.ids.delete(row)
  if (shared.refused.has(row)) shared.stale.add(row)
  return row
}

/** The field changes that apply a local edit to the document, which may have the row in its unparsed form. */
function documentChangesOf(shared: SharedPart, before: unknown, after: unknown): FieldChange[] {
  const old = shared.documentFormOf(before)
  const next = withEdit(old, before, after)
  shared.setDocumentForm(after, next)
  // If only the schema's default had filled a field, the user still saw a value there. Use that value as the old one.
  return fieldChangesOf(old, next).map(([path, from, to]) =>
    from === ABSENT && path.length === 1 && hasFields(before)
      ? [path, ownField(before, path[0]), to]
      : [path, from, to],
  )
}

/** Writes a local change to the document, field by field. An item that is `assigned` replaces a refused row whole. */
export function send(
  shared: SharedPart,
  change: PartChange,
  assigned?: ReadonlySet<unknown>,
): void {
  const { maps } = shared
  const delta = deltaByRow(change)
  const isPlaced = undoReorder(shared, change, delta)
  const [removed, rekeyed] = isPlaced ? [[], []] : updatePlaces(shared, change, delta)
  // Keys are freed before they are taken: first by removals, and then by rekeys.
  for (const { before } of removed) maps.put('rows', giveUpName(shared, before))
  const renamings = rekeyed.map(({ before, after }): Renaming => {
    const [from, to] = [giveUpName(shared, before), shared.nameOf(after)]
    const whole = shared.refused.has(from) && assigned?.has(after)
    const changes = whole ? fieldChangesOf(ABSENT, after) : documentChangesOf(shared, before, after)
    // The document may have edits of the row that the store has not read.
    shared.stale.add(to)
    shared.named.add(to)
    return { from, to, place: shared.sharedPlaceOf(after), changes, item: after }
  })
  maps.rename(renamings)

  for (const it of delta.news) {
    if (isRekey(shared, it)) continue
    const { from, stays, before, after } = it
    const row = shared.nameOf(after)
    const refused = shared.refused.has(row)
    if (refused) shared.stale.add(row)
    const place = shared.sharedPlaceOf(after)
    if (from < 0 || (refused && assigned?.has(after))) {
      shared.setDocumentForm(after, after)
      maps.put('rows', row, place, maps.packAdded(row, after))
    } else {
      if (!stays && !isPlaced) maps.move(row, place)
      const changes = documentChangesOf(shared, before, after)
      if (changes.length) maps.edit(row, maps.plan(row, changes, before))
    }
  }
}

/**
 * Writes a change that came from storage, and so may be older than the document. A row stored last week must
 * not win over a peer's edit of today.
 *
 * - The change applies to rows that the document does not know.
 * - With `overStart`, it also applies to rows that are only in the `start` layer.
 * - It removes no row that another peer seeded.
 * - It corrects the rows that this store seeded before the load.
 * - Every other row of the store goes back to the document's version.
 */
export function sendStored(shared: SharedPart, change: PartChange, overStart: boolean): void {
  const { maps } = shared
  const delta = deltaByKey(change)
  const [removed] = updatePlaces(shared, change, delta)
  for (const { to, before, after } of [...removed, ...delta.news]) {
    const row = shared.nameOf(to < 0 ? before : after)
    const layer = maps.layerOf(row)
    shared.stale.add(row)
    shared.named.add(row)
    const seeded = shared.seeded.has(row)
    const yields = overStart && (seeded ? layer !== 'rows' : layer === 'start' && to >= 0)
    const corrects = shared.provisional && seeded && layer === 'held'
    if (layer && !yields && !(corrects && !sameData(maps.peek(row)?.item, after))) continue
    if (to < 0) maps.put('held', row)
    else maps.put('held', row, shared.sharedPlaceOf(after), maps.packBeneath(row, after))
  }
}
