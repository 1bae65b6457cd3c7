import { ABSENT, decode, type FieldEdit } from '@segstore/store'
import type * as Y from 'yjs'
import { applyEdit, fieldEditsOf } from './fields'
import { Identities } from './identities'
import { isPlace, type Place } from './place'
import { encodeValue } from './values'

/**
 * The maps that hold whole rows, weakest first: rows as a store declared them, rows that it held before
 * it was shared, and rows added or removed since. So no joiner overwrites anyone's work.
 */
const LAYERS = ['start', 'held', 'rows'] as const

type Layer = (typeof LAYERS)[number]

/** A row that takes another name. Its `item` counts only if the document's, with the `edits`, will not do. */
export interface Renaming {
  readonly from: string
  readonly to: string
  readonly place: Place
  readonly edits: readonly FieldEdit[]
  readonly item: unknown
}

export const mapName = (part: string, map: string): string => `segstore/${part}/${map}`

const fieldName = (row: string, path: readonly string[]): string =>
  `[${[row, ...path.map((name) => JSON.stringify(name))].join()}]`

function pathOf(field: string): string[] {
  const path = (JSON.parse(field) as unknown[]).slice(1)
  if (path.every((name) => typeof name === 'string')) return path
  throw new SyntaxError(`the field ${field} has no path`)
}

/** The row of a field's name. A name that is no field's counts as a row's, and is reported as that. */
function rowOfField(field: string): string {
  try {
    return JSON.stringify((JSON.parse(field) as unknown[])[0]) ?? field
  } catch {
    return field
  }
}

/**
 * One part of a store as the document holds it, in the format of docs/formats.md. Every map is flat and
 * at the root, since of two nested types that peers make at once, Yjs keeps only one.
 */
export class PartMaps {
  private readonly maps: Record<Layer | 'places' | 'fields' | 'ids', Y.Map<unknown>>
  readonly ids: Identities
  /** The names in `maps.fields`, by row. */
  private readonly fields = new Map<string, Set<string>>()

  constructor(
    doc: Y.Doc,
    private readonly part: string,
    /** Whether an item has the key that a name stands for. */
    private readonly fits: (row: string, item: unknown) => boolean,
  ) {
    const names = [...LAYERS, 'places', 'fields', 'ids'] as const
    this.maps = Object.fromEntries(names.map((it) => [it, doc.getMap(mapName(part, it))])) as never
    this.ids = new Identities(this.maps.ids, this.maps.rows)
    for (const field of this.maps.fields.keys()) this.index(field)
  }

  /** Tells which row each change touches, unless it has the `ownOrigin`. Gives the way to stop. */
  observe(ownOrigin: object, touched: (row: string) => void): () => void {
    const observer = ({ target, keysChanged, transaction }: Y.YMapEvent<unknown>): void => {
      for (const name of keysChanged as Set<string>) {
        const row = target === this.maps.fields ? this.index(name) : name
        const former = target === this.maps.ids ? this.ids.index(row) : []
        if (transaction.origin === ownOrigin) continue
        touched(row)
        for (const other of [...former, ...this.ids.namesLike(row)]) touched(other)
      }
    }
    for (const map of Object.values(this.maps)) map.observe(observer)
    return () => Object.values(this.maps).forEach((map) => map.unobserve(observer))
  }

  /** Every row that is or was here. A name may come more than once. */
  *names(): IterableIterator<string> {
    for (const layer of LAYERS) yield* this.maps[layer].keys()
  }

  /** Whether no row is or was here. */
  get isBlank(): boolean {
    return !!this.names().next().done
  }

  /** Where a row stands, unless it is removed, unknown or malformed. It does not read the item. */
  placeOf(row: string): Place | undefined {
    const entry = this.maps[this.layerOf(row) ?? 'rows'].get(row)
    const isShown = Array.isArray(entry) && this.ids.currentName(row) === row
    const place: unknown = isShown && (this.movedTo(row) ?? entry[0])
    return isPlace(place) ? place : undefined
  }

  /** The strongest layer that knows a row. */
  layerOf(row: string): Layer | undefined {
    return LAYERS.findLast((layer) => this.maps[layer].has(row))
  }

  /** A row with its edits, unless it is removed or unknown. It throws if an entry is malformed. */
  read(row: string): { place: Place; item: unknown } | undefined {
    const layer = this.layerOf(row)
    const entry = layer ? this.maps[layer].get(row) : null
    if (entry === null || this.ids.currentName(row) !== row) return undefined
    if (!Array.isArray(entry) || entry.length !== 2) throw new SyntaxError('it is no [place, item]')
    const place: unknown = this.movedTo(row) ?? entry[0]
    if (!isPlace(place)) throw new SyntaxError('its place is malformed')
    // An edit under another name is passed over if it would bring back that name's key.
    const keepsKey = (edit: FieldEdit): boolean => this.fits(row, applyEdit(decode(entry[1]), edit))
    const aliases = this.ids.aliasesOf(row)
    const isGivenUp = (alias: string): boolean => this.maps.rows.get(alias) === null
    const inherited = [
      ...this.editsOf(...aliases.filter(isGivenUp)),
      ...aliases.flatMap((alias) => (isGivenUp(alias) ? [] : this.editsOf(alias))),
    ].filter(keepsKey)
    const edits = [...inherited, ...this.editsOf(row)]
    return { place, item: edits.reduce(applyEdit, decode(entry[1])) }
  }

  /** As `read`, but a malformed row counts as none. */
  peek(row: string): ReturnType<PartMaps['read']> {
    try {
      return this.read(row)
    } catch {
      return undefined
    }
  }

  /** Writes a whole row, or with no `place`, that it is removed. */
  put(layer: Layer, row: string, place?: Place, item?: unknown): void {
    if (layer === 'rows') {
      this.freeName(row)
      this.dropFields(row, [])
      if (place) this.ids.delete(row)
    }
    this.write(layer, row, place, item)
  }

  /** Gives rows other names, all at once. Each takes along what the document has of it by now. */
  rename(renamings: readonly Renaming[]): void {
    const moves = renamings.map(({ from: named, to, place, edits, item }) => {
      const from = this.ids.currentName(named)
      const theirs = this.peek(from)
      // `applyEdit` writes into the item, so it gets copies of the store's values.
      const copies = edits.map(([path, value]): FieldEdit => {
        return [path, value === ABSENT ? value : decode(encodeValue(value, [this.part, to]))]
      })
      const merged = theirs && copies.reduce(applyEdit, theirs.item)
      const id = this.ids.idOf(from) ?? this.ids.newId(from)
      const byField = !!theirs && edits.every(([path]) => path.length) && this.fits(to, merged)
      return { from, to, place, id, edits, byField, item: byField ? merged : item }
    })
    // The new entry has every edit so far. They are also left as fields, in case another peer's rekey wins.
    for (const { from, id, byField } of moves) {
      if (byField) this.retire(from)
      else this.put('rows', from)
      this.ids.set(from, id)
    }
    for (const { to, place, id, item, edits, byField } of moves) {
      this.put('rows', to, place, item)
      this.ids.set(to, id)
      if (byField) for (const edit of edits) this.edit(to, edit)
    }
  }

  move(row: string, place: Place): void {
    this.maps.places.set(row, place)
  }

  edit(row: string, [path, value]: FieldEdit): void {
    const field = fieldName(row, path)
    // An older edit under a former name would tie with this one, should a peer rekey the row again.
    const aliases = this.ids.currentName(row) === row ? this.ids.aliasesOf(row) : []
    for (const name of [row, ...aliases]) this.dropFields(name, path)
    const entry = value === ABSENT ? [] : [encodeValue(value, [this.part, row, ...path])]
    this.maps.fields.set(field, entry)
    this.index(field, row)
  }

  private write(layer: Layer, row: string, place?: Place, item?: unknown): void {
    if (layer === 'rows')
      for (const map of ['start', 'held', 'places'] as const) this.maps[map].delete(row)
    this.maps[layer].set(row, place ? [place, encodeValue(item, [this.part, row])] : null)
  }

  /** Removes every name of a row, and of the edits under them only those that no longer show. */
  private retire(row: string): void {
    const names = [...this.ids.aliasesOf(row), row]
    names.forEach((name, index) => {
      for (const [path] of this.editsOf(name))
        for (const weaker of names.slice(0, index)) this.dropFields(weaker, path)
      if (this.maps.rows.get(name) === null) this.maps.places.delete(name)
      else this.write('rows', name)
    })
  }

  /** Readies a name for a write to `rows`, which must not change what its row shows under another name. */
  private freeName(row: string): void {
    const current = this.ids.currentName(row)
    if (current === row) {
      // The row goes, so its other names must neither take its place nor hand on old edits.
      for (const alias of this.ids.aliasesOf(row)) {
        if (this.maps.rows.get(alias) !== null) this.write('rows', alias)
        this.maps.places.delete(alias)
        this.dropFields(alias, [])
      }
      return
    }
    const hasWrites = this.fields.has(row) || this.maps.places.has(row)
    const shown = hasWrites && this.peek(current)
    if (!shown) return
    // The write deletes edits and a move that the row has inherited, so they become its own.
    this.dropFields(row, [])
    for (const edit of fieldEditsOf(this.peek(current)?.item, shown.item)) this.edit(current, edit)
    if (this.maps.places.has(row)) this.move(current, shown.place)
  }

  private movedTo(row: string): unknown {
    const { places } = this.maps
    return places.get([row, ...this.ids.aliasesOf(row)].find((it) => places.has(it)) ?? row)
  }

  /** An edit inside an object comes after an edit of that whole object. Ties go by name. */
  private editsOf(...rows: string[]): FieldEdit[] {
    const edits = rows
      .flatMap((row) => [...(this.fields.get(row) ?? [])].sort())
      .map((field) => this.editAt(field))
    return edits.sort(([a], [b]) => a.length - b.length)
  }

  private editAt(field: string): FieldEdit {
    const path = pathOf(field)
    const entry = this.maps.fields.get(field)
    if (!Array.isArray(entry) || entry.length > 1 || !(entry.length || path.length))
      throw new SyntaxError(`the field ${field} is malformed`)
    return [path, entry.length ? decode(entry[0]) : ABSENT]
  }

  /** Deletes the edits of a field and of those inside it, which a new value outdates. */
  private dropFields(row: string, path: readonly string[]): void {
    const start = fieldName(row, path).slice(0, -1)
    for (const field of this.fields.get(row) ?? []) {
      if (path.length && !field.startsWith(start)) continue
      this.maps.fields.delete(field)
      this.index(field, row)
    }
  }

  private index(field: string, row = rowOfField(field)): string {
    const fields = this.fields.get(row) ?? new Set()
    if (this.maps.fields.has(field)) this.fields.set(row, fields.add(field))
    else if (fields.delete(field) && !fields.size) this.fields.delete(row)
    return row
  }
}
