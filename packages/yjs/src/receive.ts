import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { bisect } from '@segstore/seglist'
import { keepEqual } from './fields'
import type { SharedPart } from './shared-part'
import { comparePlaces, isFarOut, type Place } from './place'
import { keyOf } from './values'

const OPERATION = 'bindYjs'

/** A row as the store should hold it. Without a place, the store should not. */
interface Wanted {
  readonly key: unknown
  /** Where the store holds it now. */
  readonly slot: number | undefined
  readonly place?: Place
  readonly item?: unknown
}

function read(shared: SharedPart, row: string): Wanted | undefined {
  const { rows, maps } = shared
  const key = keyOf(row, rows.name)
  if (rows.single && key !== null) throw new SyntaxError(`${rows.name} is a value here`)
  const slot = rows.keys ? rows.keys.slotOf(key) : rows.slots.slotAt(0)
  const theirs = maps.read(row)
  if (!theirs && rows.single) throw new SyntaxError('a value cannot be removed')
  if (!theirs) return { key, slot }
  const ours = slot === undefined ? undefined : rows.item(slot)
  const item = rows.validator.admit(
    `${OPERATION}: row ${row} of ${rows.name}`,
    keepEqual(ours, theirs.item),
    ours,
  )
  if (rows.keys && !rows.keys.isKeyOf(item, key))
    throw new SyntaxError(`its item has the key ${describe(shared.keyOf(item))}`)
  return { key, slot, place: [...theirs.place, row], item }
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

/** Inserts rows, sorted by place, in as few runs as the list's own rows allow. */
function insert(shared: SharedPart, arriving: readonly Wanted[]): void {
  const { rows } = shared
  const isBefore = (index: number, { place }: Wanted): boolean =>
    index < rows.slots.size && comparePlaces(shared.placeOf(rows.slots.itemAt(index))!, place!) < 0
  for (let start = 0; start < arriving.length;) {
    const first = arriving[start]
    const index = bisect(0, rows.slots.size, (at) => isBefore(at, first))
    const end = bisect(start + 1, arriving.length, (at) => !isBefore(index, arriving[at]))
    const run = arriving.slice(start, (start = end))
    const items = run.map(({ item }) => item)
    const slots = run.map(({ slot }) => slot)
    rows.insert(OPERATION, index, items, slots)
    for (const { key, place } of run) shared.displace(key, place)
  }
}

/**
 * Makes the stale rows of the store equal to the document's, in the open transaction. A row that the store
 * refuses stays as it is on both sides, and gives an error.
 */
export function receive(shared: SharedPart): StoreError[] {
  const { rows, places } = shared
  const errors: StoreError[] = []
  const leaving: number[] = []
  const arriving: Wanted[] = []
  for (const row of shared.stale) {
    let wanted: Wanted | undefined
    try {
      wanted = read(shared, row)
      shared.refused.delete(row)
    } catch (error) {
      errors.push(reportOf(error, shared, row))
      shared.refused.add(row)
    }
    if (!wanted) continue
    const { key, slot, place, item } = wanted
    if (place && slot !== undefined && (rows.single || !comparePlaces(place, places.get(key)!))) {
      if (!Object.is(item, rows.item(slot))) rows.amend(OPERATION, slot, item)
      continue
    }
    if (place && isFarOut(place.slice(0, -1))) errors.push(farOut(shared, row))
    if (slot !== undefined) leaving.push(slot)
    if (place) arriving.push(wanted)
    else shared.displace(key, undefined)
  }
  if (leaving.length) rows.remove(leaving)
  arriving.sort((a, b) => comparePlaces(a.place!, b.place!))
  insert(shared, arriving)
  return errors
}
