import { ABSENT, decode, type FieldEdit } from '@segstore/store'
import type * as Y from 'yjs'
import { applyEdit } from './fields'
import { isPlace, type Place } from './place'
import { encodeValue } from './values'

/**
 * The maps that hold whole rows, weakest first: rows as a store declared them, rows that it held before
 * it was shared, and rows added or removed since. So no joiner overwrites anyone's work.
 */
const LAYERS = ['start', 'held', 'rows'] as const

export type Layer = (typeof LAYERS)[number]

export const mapName = (part: string, map: string): string => `segstore/${part}/${map}`

const fieldName = (row: string, path: readonly string[]): string =>
  `[${[row, ...path.map((step) => JSON.stringify(step))].join()}]`

function pathOf(field: string): string[] {
  const path = (JSON.parse(field) as unknown[]).slice(1)
  if (path.every((step) => typeof step === 'string')) return path
  throw new SyntaxError(`the field ${field} has no path`)
}

/** The row of a field's name. A name that is no field's counts as a row's, and is reported as that. */
function rowOf(field: string): string {
  try {
    return JSON.stringify((JSON.parse(field) as unknown[])[0]) ?? field
  } catch {
    return field
  }
}

/**
 * One part of a store as the document holds it, in the format of docs/sharing.md. Every map is flat and
 * at the root, since of two nested types that peers make at once, Yjs keeps only one.
 */
export class PartMaps {
  private readonly maps: Record<Layer | 'places' | 'fields', Y.Map<unknown>>
  /** The names in `maps.fields`, by row. */
  private readonly fields = new Map<string, Set<string>>()

  constructor(
    doc: Y.Doc,
    readonly part: string,
  ) {
    const names = [...LAYERS, 'places', 'fields'] as const
    this.maps = Object.fromEntries(names.map((it) => [it, doc.getMap(mapName(part, it))])) as never
    for (const field of this.maps.fields.keys()) this.index(field)
  }

  /** Tells which row each change touches, unless it has the `ownOrigin`. Gives the way to stop. */
  observe(ownOrigin: object, touched: (row: string) => void): () => void {
    const observer = ({ target, keysChanged, transaction }: Y.YMapEvent<unknown>): void => {
      for (const name of keysChanged as Set<string>) {
        const row = target === this.maps.fields ? this.index(name) : name
        if (transaction.origin !== ownOrigin) touched(row)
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
    const place: unknown = Array.isArray(entry) && (this.maps.places.get(row) ?? entry[0])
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
    if (entry === null) return undefined
    if (!Array.isArray(entry) || entry.length !== 2) throw new SyntaxError('it is no [place, item]')
    const place: unknown = this.maps.places.get(row) ?? entry[0]
    if (!isPlace(place)) throw new SyntaxError('its place is malformed')
    // An edit inside an object comes after an edit of that whole object. Ties go by name.
    const edits = [...(this.fields.get(row) ?? [])].sort().map((field) => this.editAt(field))
    edits.sort(([a], [b]) => a.length - b.length)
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
      for (const map of ['start', 'held', 'places'] as const) this.maps[map].delete(row)
      this.dropFields(row, [])
    }
    this.maps[layer].set(row, place ? [place, encodeValue(item, [this.part, row])] : null)
  }

  move(row: string, place: Place): void {
    this.maps.places.set(row, place)
  }

  edit(row: string, [path, value]: FieldEdit): void {
    const field = fieldName(row, path)
    this.dropFields(row, path)
    const entry = value === ABSENT ? [] : [encodeValue(value, [this.part, row, ...path])]
    this.maps.fields.set(field, entry)
    this.index(field, row)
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

  private index(field: string, row = rowOf(field)): string {
    const fields = this.fields.get(row) ?? new Set()
    if (this.maps.fields.has(field)) this.fields.set(row, fields.add(field))
    else if (fields.delete(field) && !fields.size) this.fields.delete(row)
    return row
  }
}
