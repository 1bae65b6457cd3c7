import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { bisect } from '@segstore/seglist'
import { parseEdit, parseKeepingKey } from '@segstore/store'
import { keepEqual } from './items/keep-equal'
import { originOf } from './document/identities'
import type { SharedPart } from './shared-part'
import { comparePlaces, isFarOut, type Place } from './places/place'
import { keyOfName } from './items/values'

const OPERATION = 'bindYjs'

/** A row as the store should have it. Without a `place`, the store should not have the row. */
interface Wanted {
  readonly row: string
  readonly key: unknown
  /** The slot that has this key in the store now. */
  readonly slot: number | undefined
  readonly place?: Place
  readonly item?: unknown
}

function read(shared: SharedPart, row: string): Wanted {
  const { rows, maps } = shared
  const key = keyOfName(row, rows.name)
  if (rows.single && key !== null) throw new SyntaxError(`${rows.name} is a value here`)
  const slot = shared.slotOf(key)
  const theirs = maps.read(row)
  if (!theirs && rows.single) throw new SyntaxError('a value cannot be removed')
  if (!theirs) return { row, key, slot }
  const ours = shared.itemAt(slot)
  const operation = `${OPERATION}: row ${row} of ${rows.name}`
  // If the store has read the row before, the difference is an edit. Any other row is parsed whole.
  const isEdit = slot !== undefined && shared.hasRead && !shared.refused.has(row)
  const next = isEdit
    ? parseEdit(operation, rows, ours, shared.documentFormOf(ours), theirs.item)
    : parseKeepingKey(operation, rows, theirs.item)
  const item = rows.validator.admit(operation, keepEqual(ours, next), ours)
  shared.setDocumentForm(item, theirs.item)
  if (rows.keys && !rows.keys.isKeyOf(item, key))
    throw new SyntaxError(`its item has the key ${describe(shared.keyOf(item))}`)
  return { row, key, slot, place: [...theirs.place, row], item }
}

function reportOf(error: unknown, shared: SharedPart, row: string): StoreError {
  if (error instanceof StoreError && error.code === 'INVALID_ITEM') return error
  return new StoreError(
    'DAMAGED',
    `${OPERATION}: row ${describe(row)} of ${shared.rows.name} cannot be read (${(error as Error).message}). It stays in the document as it is: remove it there, or add a row with its key.`,
    { cause: error },
  )
}

const farOut = ({ rows }: SharedPart, row: string): StoreError =>
  new StoreError(
    'DAMAGED',
    `${OPERATION}: row ${describe(row)} of ${rows.name} has a place beyond 2^49, which Segstore never writes. The row is shown there: move it to mend that.`,
  )

/**
 * For each row that the store should have, the row whose slot it gets. That is the row itself, unless it was rekeyed.
 */
function sourcesOf(shared: SharedPart, all: readonly Wanted[]): Map<Wanted, Wanted> {
  const { ids, named, maps } = shared
  const sources = new Map<Wanted, Wanted>()
  const free = new Map(all.filter(({ slot }) => slot !== undefined).map((it) => [it.row, it]))
  const shown = all.filter(({ place }) => place)
  const claim = (wanted: Wanted, row: string | undefined): void => {
    const source = row === undefined || sources.has(wanted) ? undefined : free.get(row)
    if (source && free.delete(source.row)) sources.set(wanted, source)
  }
  const byId = new Map<string | undefined, string>()
  for (const { row, place } of free.values())
    byId.set(ids.get(row) ?? (place ? undefined : maps.ids.idOf(row)), row)

  for (const it of shown) if (!shared.hasRead || named.has(it.row)) claim(it, it.row)
  for (const it of shown) {
    const id = maps.ids.idOf(it.row)
    if (id === undefined) continue
    claim(it, byId.get(id))
    if (!ids.has(originOf(id))) claim(it, originOf(id))
  }
  for (const it of shown) claim(it, it.row)
  return sources
}

/** Inserts rows, sorted by place, in as few runs as the list's own rows allow. */
function insert(shared: SharedPart, arriving: readonly Wanted[]): void {
  const { rows } = shared
  const isBefore = (index: number, { place }: Wanted): boolean =>
    index < rows.working.size &&
    comparePlaces(shared.placeOf(rows.working.at(index).item)!, place!) < 0
  for (let start = 0; start < arriving.length;) {
    const first = arriving[start]
    const index = bisect(0, rows.working.size, (at) => isBefore(at, first))
    const end = bisect(start + 1, arriving.length, (at) => !isBefore(index, arriving[at]))
    const run = arriving.slice(start, end)
    const items = run.map(({ item }) => item)
    const slots = run.map(({ slot }) => slot)
    rows.insert(OPERATION, index, items, slots)
    for (const { key, place } of run) shared.setReceivedPlace(key, place)
    start = end
  }
}

/**
 * Makes the store's stale rows equal to the document's, in the open transaction. A row that the store refuses
 * stays as it is on both sides, and adds an error to the result.
 */
export function receive(shared: SharedPart): StoreError[] {
  const { rows, places } = shared
  const errors: StoreError[] = []
  const all: Wanted[] = []
  for (const row of shared.stale) {
    try {
      all.push(read(shared, row))
      shared.refused.delete(row)
    } catch (error) {
      errors.push(reportOf(error, shared, row))
      shared.refused.add(row)
    }
  }
  const sources = sourcesOf(shared, all)
  const leaving: number[] = []
  const arriving: Wanted[] = []
  for (const wanted of all) {
    const { row, key, slot, place, item } = wanted
    const source = sources.get(wanted)
    if (source === wanted && (rows.single || !comparePlaces(place!, places.get(key)!))) {
      if (!Object.is(item, shared.itemAt(slot))) rows.amend(OPERATION, slot!, item)
      continue
    }
    if (place && isFarOut(place.slice(0, -1))) errors.push(farOut(shared, row))
    if (slot !== undefined) leaving.push(slot)
    // A rekeyed row is removed and put back in its slot, so that rows can swap keys.
    const kept = source && source !== wanted ? keepEqual(shared.itemAt(source.slot), item) : item
    if (kept !== item) shared.setDocumentForm(kept, shared.documentFormOf(item))
    if (place) arriving.push({ ...wanted, slot: source?.slot, item: kept })
    else shared.setReceivedPlace(key, undefined)
  }
  if (leaving.length) rows.remove(leaving)
  arriving.sort((a, b) => comparePlaces(a.place!, b.place!))
  insert(shared, arriving)
  return errors
}
