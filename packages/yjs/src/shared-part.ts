import type { Version } from '@segstore/seglist'
import { ABSENT, isObject, sameData, type PartChange, type Part } from '@segstore/store'
import type * as Y from 'yjs'
import type { Place } from './places/place'
import { PartMaps } from './document/part-maps'
import { nameOfKey } from './items/values'

/**
 * One part of a store, and the same part in the document. A row's _name_ in the document is its key as JSON.
 * A value is one row, with the key `null`.
 */
export class SharedPart {
  readonly maps: PartMaps
  /** The part's generation when it was bound. */
  readonly generation: number
  /**
   * Each row's place, ending with its name, by key. The store's list is in this order, even if the document
   * has changed since.
   */
  readonly places = new Map<unknown, Place>()
  /** The names of the rows in which the store may differ from the document. */
  readonly stale = new Set<string>()
  /** The names of the rows that the store refused when it last read them. */
  readonly refused = new Set<string>()
  /** The names of the rows that the store had when it seeded the document. */
  readonly seeded = new Set<string>()
  /** By name, the items of rows as they were before edits that are still to be written to the document. */
  readonly unedited = new Map<string, unknown>()
  /** By name, the id that each rekeyed row of the store had when it was last read. */
  readonly ids = new Map<string, string>()
  /** The names that the store or storage has given to rows since the last read. Those rows keep their slots. */
  readonly named = new Set<string>()
  /** The document's form of each item that the schema changed when it parsed the item. */
  private readonly unparsed = new WeakMap<object, unknown>()
  /** Whether the store has read the document. Until it has, all of its rows count as `named`. */
  hasRead = false
  /** Whether the store joined after the first sync, found rows in the document, and so seeded none. */
  joined = false
  /**
   * Whether the store seeded changed rows before it had seen a stored document. Another tab may have seeded
   * newer versions of those rows, and Yjs chooses between two such writes by client id, not by age.
   */
  provisional = false
  /** The version of the part that `places` stands for. */
  placedVersion: Version<unknown>
  /** The earlier places of the rows that the open commit has moved, in case it is refused. */
  private displaced: [key: unknown, Place | undefined][] = []

  constructor(
    doc: Y.Doc,
    readonly rows: Part,
  ) {
    this.maps = new PartMaps(doc, rows.name, this.fits)
    this.generation = rows.generation
    this.placedVersion = rows.committed
  }

  /** Whether an item has the key that a name stands for. */
  readonly fits = (row: string, item: unknown): boolean => {
    try {
      return this.nameOf(item) === row
    } catch {
      // Expected: the app's key function throws on a peer's invalid item, or returns a key that has no name.
      return false
    }
  }

  /**
   * Continues from the same part in a closed binding to this document. Returns the part's change since that
   * binding closed.
   */
  resume(earlier: SharedPart): PartChange {
    for (const [key, place] of earlier.places) this.places.set(key, place)
    for (const [row, id] of earlier.ids) this.ids.set(row, id)
    for (const row of earlier.named) this.named.add(row)
    for (const row of earlier.seeded) this.seeded.add(row)
    this.maps.former = earlier.maps.former
    this.hasRead = earlier.hasRead
    this.provisional = earlier.provisional
    this.placedVersion = earlier.placedVersion
    return { part: this.rows, before: this.placedVersion, after: this.rows.committed }
  }

  /** Sets or deletes a row's place, during the commit that receives the stale rows. */
  setReceivedPlace(key: unknown, place: Place | undefined): void {
    this.displaced.push([key, this.places.get(key)])
    this.setPlace(key, place)
  }

  /** Call it once the commit that receives the stale rows is made. */
  confirmReceived(): void {
    for (const row of this.stale) {
      if (this.refused.has(row)) continue
      const id = this.maps.ids.idOf(row)
      if (id !== undefined && this.maps.placeOf(row)) this.ids.set(row, id)
      else this.ids.delete(row)
    }
    this.named.clear()
    this.unedited.clear()
    this.hasRead = true
    this.stale.clear()
    this.displaced = []
    this.placedVersion = this.rows.committed
  }

  /** Call it if the commit that receives the stale rows is refused. The rows stay stale. */
  restorePlaces(): void {
    for (const [key, place] of this.displaced.splice(0).reverse()) this.setPlace(key, place)
  }

  /** An item of the store as the document has it. */
  documentFormOf(item: unknown): unknown {
    return this.unparsed.get(item as object) ?? item
  }

  /** Records the form in which the document has an item of the store. */
  setDocumentForm(item: unknown, form: unknown): void {
    if (!this.rows.schema || !isObject(item)) return
    if (sameData(item, form)) this.unparsed.delete(item)
    else this.unparsed.set(item, form)
  }

  /**
   * The item with which to seed a row that the document lacks: the store's item, without the edits that will follow.
   */
  itemToSeed(row: string, item: unknown): unknown {
    return this.unedited.has(row) ? this.unedited.get(row) : item
  }

  /** The store's item with this key, or else `ABSENT`. */
  itemOf(key: unknown): unknown {
    const slot = this.slotOf(key)
    return slot === undefined ? ABSENT : this.itemAt(slot)
  }

  slotOf(key: unknown): number | undefined {
    return this.rows.slotOf(key)
  }

  itemAt(slot: number | undefined): unknown {
    return this.rows.entryAt(slot)?.item
  }

  nameOfKey(key: unknown): string {
    return nameOfKey(this.rows.single ? null : key, this.rows.name)
  }

  keyOf(item: unknown): unknown {
    return this.rows.keys ? this.rows.keys.of(item) : null
  }

  nameOf(item: unknown): string {
    return nameOfKey(this.keyOf(item), this.rows.name)
  }

  /** A row's place as the document has it, which is without the row's name. */
  sharedPlaceOf(item: unknown): Place {
    return this.placeOf(item)!.slice(0, -1)
  }

  placeOf(item: unknown): Place | undefined {
    return this.places.get(this.keyOf(item))
  }

  private setPlace(key: unknown, place: Place | undefined): void {
    if (place) this.places.set(key, place)
    else this.places.delete(key)
  }
}
