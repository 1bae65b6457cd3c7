import type { Json } from '@segstore/store'
import type * as Y from 'yjs'
import { areLevels, isNumeric, type Levels } from '../places/levels'
import { placeFrom, prefixOf, type Place } from '../places/place'
import { Prefix, PREFIX_LENGTH } from '../places/prefix'

/** A row's place until the prefix of its real place arrives. */
const PLACEHOLDER: Place = [0]

const isLevel = (level: unknown): boolean => isNumeric(level) || typeof level === 'string'

/** Reads and writes places, and the map that holds their prefixes. */
export class Prefixes {
  /** The rows that were read while the prefix of their place was missing. Updates may come in any order. */
  private readonly waiting = new Set<string>()
  private readonly parsed = new Map<string, Prefix>()

  constructor(private readonly map: Y.Map<unknown>) {}

  /** The rows to read again, now that a prefix has arrived. */
  takeWaiting(): string[] {
    const rows = [...this.waiting]
    this.waiting.clear()
    return rows
  }

  /** The place of a row, unless its JSON is malformed. */
  read(json: unknown, row: string): Place | undefined {
    if (areLevels(json)) return placeFrom(undefined, json)
    if (!Array.isArray(json)) return undefined
    const [id, ...levels] = json as unknown[]
    if (typeof id !== 'string' || !levels.every(isLevel) || !isNumeric(levels.at(-1)))
      return undefined
    const prefix = this.prefixWith(id)
    if (!prefix) this.waiting.add(row)
    return prefix ? placeFrom(prefix, levels as Levels) : PLACEHOLDER
  }

  /** Returns the JSON of a place, and writes the place's prefixes that the document lacks. */
  write(place: Place): Json {
    for (let it = prefixOf(place); it && !this.map.has(it.id); it = it.parent)
      this.map.set(it.id, [it.parent?.id ?? null, ...it.levels])
    return jsonOfPlace(place)
  }

  /** A malformed prefix counts as missing. */
  private prefixWith(id: string): Prefix | undefined {
    const unparsed = new Map<string, Levels>()
    let next: unknown = id
    while (next !== null && !this.parsed.has(next as string)) {
      if (typeof next !== 'string' || unparsed.has(next)) return undefined
      const entry = this.map.get(next)
      const [parent, ...levels] = Array.isArray(entry) ? (entry as unknown[]) : []
      if (levels.length !== PREFIX_LENGTH || !levels.every(isLevel)) return undefined
      unparsed.set(next, levels as Levels)
      next = parent
    }
    let prefix = this.parsed.get(next as string)
    for (const [name, levels] of [...unparsed].reverse())
      this.parsed.set(name, (prefix = new Prefix(prefix, levels)))
    return prefix
  }
}

export const jsonOfPlace = (place: Place): Json =>
  place.map((level) => (level instanceof Prefix ? level.id : level))
