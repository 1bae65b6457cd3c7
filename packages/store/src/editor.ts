import { describe, type Cell } from '@segstore/iterable'
import { refuseInCallback, StoreError, type Editor, type Place } from '@segstore/live'
import { fieldOf, isData, isObject, own, plain, sameData } from './data'
import { refuseAsync, runRecipe } from './drafts'
import type { Rows } from './rows'
import {
  openTransaction,
  refuseOtherStore,
  transact,
  type Host,
  type Transaction,
} from './transaction'

const rowsOf = (place: Place): Rows<unknown> => place.rows as Rows<unknown>
const isPresent = (place: Place): boolean => !!rowsOf(place).slots.get(place.slot)

/** The draft of the array that holds an item of a flattened view. */
function holderOf(operation: string, place: Place): unknown[] {
  const holder = place.path.slice(0, -1).reduce(fieldOf, rowsOf(place).draft(place.slot))
  if (Array.isArray(holder)) return holder
  throw new StoreError(
    'NOT_WRITABLE',
    `${operation}: flattenedMut() writes only into arrays, and ${describe(holder)} is none. Edit the outer item instead.`,
  )
}

function needTransaction(operation: string): never {
  throw new StoreError(
    'NO_TRANSACTION',
    `${operation}: drafts and cells last only as long as a transaction. Use them inside store.update(), or call updateEach().`,
  )
}

class PlaceCell implements Cell<unknown> {
  /** What the cell last held, which it goes on holding if its item is removed. */
  private last: unknown

  constructor(
    private readonly operation: string,
    private readonly transaction: Transaction,
    private readonly place: Place,
  ) {
    this.last = place.path.reduce(fieldOf, rowsOf(place).slots.get(place.slot)!.item)
  }

  get value(): unknown {
    const { operation, place } = this
    if (!this.reaches()) return this.last
    const { slot, path } = place
    return (this.last = path.length
      ? holderOf(operation, place)[path.at(-1)!]
      : rowsOf(place).draft(slot))
  }

  set value(value: unknown) {
    const { operation, place } = this
    if (!this.reaches()) this.last = value
    else if (place.path.length) holderOf(operation, place)[place.path.at(-1)!] = value
    else rowsOf(place).replace(operation, place.slot, value)
  }

  private reaches(): boolean {
    refuseInCallback(this.operation)
    if (openTransaction() !== this.transaction) needTransaction(this.operation)
    return isPresent(this.place)
  }
}

function* cellsAt(
  operation: string,
  transaction: Transaction,
  places: Iterable<Place>,
  drafts: boolean,
): Generator<Cell<unknown>> {
  for (const place of places) {
    if (openTransaction() !== transaction) needTransaction(operation)
    if (!isPresent(place)) continue
    const cell = new PlaceCell(operation, transaction, place)
    const item = drafts && cell.value
    if (isObject(item) && !isData(item)) {
      throw new StoreError(
        'NOT_DRAFTABLE',
        `${operation}: Immer cannot draft ${describe(item)}. Use updateEach() with a recipe that returns a replacement.`,
      )
    }
    yield cell
  }
}

function editNested(operation: string, place: Place, recipe: (item: unknown) => unknown): boolean {
  if (!isPresent(place)) return false
  const holder = holderOf(operation, place)
  const index = place.path.at(-1)!
  const before = plain(operation, holder[index])
  rowsOf(place).touch()
  const replacement = runRecipe(operation, recipe, holder[index], before)
  if (replacement !== undefined) holder[index] = replacement
  return !sameData(before, plain(operation, holder[index]))
}

function removeAll(operation: string, places: Iterable<Place>): unknown[] {
  // A chain may repeat an item, and indexes into an array hold only until something is removed.
  const slots = new Map<Rows<unknown>, Set<number>>()
  const nested = new Map<unknown[], Set<number>>()
  const note = <K>(map: Map<K, Set<number>>, key: K, index: number): unknown =>
    map.set(key, (map.get(key) ?? new Set<number>()).add(index))
  let frozen = true
  for (const place of places) {
    frozen = rowsOf(place).touch().host.frozen
    if (place.path.length) note(nested, holderOf(operation, place), place.path.at(-1)!)
    else note(slots, rowsOf(place), place.slot)
  }

  const removed: unknown[][] = []
  for (const [holder, indexes] of nested) {
    removed.push([...indexes].map((index) => own(operation, frozen, holder[index])))
    let kept = 0
    for (let i = 0; i < holder.length; i++) if (!indexes.has(i)) holder[kept++] = holder[i]
    holder.length = kept
  }
  for (const [rows, ids] of slots) removed.push(rows.remove([...ids]))
  return removed.flat()
}

/** Carries out the writes that are made through a store's views. */
export function editorFor(host: Host): Editor {
  return {
    cells(operation, places, drafts) {
      refuseOtherStore(host, operation)
      const transaction = openTransaction() ?? needTransaction(operation)
      return cellsAt(operation, transaction, places(), drafts)
    },

    update: (operation, places, recipe) =>
      transact(host, operation, () => {
        refuseAsync(operation, recipe)
        const run = recipe as (item: unknown) => unknown
        let changed = 0
        for (const place of places()) {
          const edited = place.path.length
            ? editNested(operation, place, run)
            : rowsOf(place).edit(operation, place.slot, run)
          if (edited) changed++
        }
        return changed
      }),

    remove: (operation, places) => transact(host, operation, () => removeAll(operation, places())),
  }
}
