import { decode, isObject, pushTo, type Json } from '@segstore/store'
import * as Y from 'yjs'
import { digestOfJson, NO_VALUE } from '../items/digest'
import type { Path } from '../items/tree'
import { unlessMalformed } from '../items/values'
import { keyFor, KeysByRow, parseStamp, rowOfKey, UNSTAMPED, winnerOf } from './writes'
import { isRevert, writerOfKey, type Author, type Stamp, type Write } from './writes'

/** The target of a move. */
export const PLACE = 'null'

/** What is read from an edit's JSON. */
interface Parsed extends Write {
  /**
   * The edit's path as JSON, or `PLACE`, or `''` if the edit is malformed. Edits with the same target are concurrent.
   */
  readonly target: string
  /** The targets of the edit's ancestors, and its own. A move has none. */
  readonly scopes: readonly string[]
  /** `null` for a move. */
  readonly path: Path | null
  /** `[]` for a deletion. */
  readonly content: readonly unknown[]
  /** Set if the edit only reverts to an earlier value: the version of the row that the edit was made to. */
  readonly revertsIn: unknown
}

/** An edit that the document holds. */
export interface StoredEdit extends Parsed {
  /** The name of the row under which it was made. */
  readonly row: string
  /** The map or list that has the edit. `at` is the key or index there. */
  readonly container: Y.Map<unknown> | Y.Array<unknown>
  readonly at: string | number
}

export const targetOf = (path: Path | null): string => JSON.stringify(path)

const isStep = (step: unknown): boolean =>
  typeof step === 'string' ||
  (Array.isArray(step) && step.length === 1 && typeof step[0] === 'string')

function isEdit(path: unknown, content: unknown): boolean {
  if (!Array.isArray(content) || content.length > 2) return false
  if (path === null) return content.length > 0
  return Array.isArray(path) && path.every(isStep) && content.length + path.length > 0
}

function parse(pathJson: unknown, contentJson: unknown, stamp: Stamp, revertsIn?: unknown): Parsed {
  const isValid = isEdit(pathJson, contentJson)
  const path = isValid ? (pathJson as Path | null) : null
  const content = isValid ? (contentJson as unknown[]) : []
  const scopes = path
    ? [...path.keys(), path.length].map((end) => targetOf(path.slice(0, end)))
    : []
  const target = isValid ? targetOf(path) : ''
  const digest = (): number => {
    const [data] = content
    // An element's place is not part of its digest, because a move is a separate edit.
    const isElement = Array.isArray(path?.at(-1)) && isObject(data)
    return content.length ? digestOfJson(isElement ? data.is : data) : NO_VALUE
  }
  const { writer, time, seen } = stamp
  return { writer, time, seen, revertsIn, target, scopes, path, content, digest }
}

/** Yjs gives the same array each time that an edit is read. */
const parsed = new WeakMap<object, Parsed>()

function parseEdit(json: unknown, key: string): Parsed {
  if (!Array.isArray(json)) return parse(undefined, undefined, UNSTAMPED)
  if (!parsed.has(json)) {
    const [path, content, ...numbers] = json as unknown[]
    // A stamp is two numbers and some triples. So a length that is a multiple of 3 means one extra number.
    const revertsIn = numbers.length % 3 ? undefined : numbers.pop()
    parsed.set(
      json,
      parse(
        unlessMalformed(() => decode(path)),
        content,
        parseStamp(writerOfKey(key), numbers),
        revertsIn,
      ),
    )
  }
  return parsed.get(json)!
}

/**
 * The row and the path in a key of format 1's `fields`. A malformed key is taken for a row's name, and is
 * reported when that row is read.
 */
function splitField(field: string): [row: string, path: unknown] {
  try {
    const [key, ...path] = JSON.parse(field) as unknown[]
    return [JSON.stringify(key) ?? field, path]
  } catch {
    // Expected: the key is not JSON, or not an array.
    return [field, undefined]
  }
}

/**
 * The winners among some edits, in the order in which they apply: an edit of a whole object comes before the
 * edits inside it.
 */
export function winnersOf(edits: readonly StoredEdit[]): StoredEdit[] {
  const byTarget = new Map<string, StoredEdit[]>()
  for (const edit of edits) pushTo(byTarget, edit.target, edit)
  const depthOf = ({ path }: StoredEdit): number => path?.length ?? 0
  // Places order the elements of a collection. An object's new fields are sorted by name, so every peer has
  // the same order.
  const nameOf = ({ path }: StoredEdit): string => {
    const last = path?.at(-1)
    return typeof last === 'string' ? last : ''
  }
  return Array.from(byTarget.values(), winnerOf).sort(
    (a, b) =>
      depthOf(a) - depthOf(b) || Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)),
  )
}

/**
 * The moves of a part's rows, and the edits inside the rows. Each client has a list for each row that it
 * edits. Only that client appends to the list, but any client deletes from it. A map would keep every deleted
 * key for good, whereas Yjs merges a list's deleted items into one.
 */
export class RowEdits {
  private readonly lists = new KeysByRow()
  private readonly fields = new KeysByRow()

  constructor(
    private readonly map: Y.Map<unknown>,
    /** The maps of format 1, which have one entry for each field and for each move. */
    private readonly format1: { fields: Y.Map<unknown>; places: Y.Map<unknown> },
  ) {
    for (const key of map.keys()) this.index(key)
    for (const field of format1.fields.keys()) this.indexField(field)
  }

  /** The edits under some names of one row. A later name has a higher rank. */
  of(...rows: string[]): StoredEdit[] {
    const { fields, places } = this.format1
    const edits: StoredEdit[] = []
    rows.forEach((row, rank) => {
      const add = (
        edit: Parsed,
        container: StoredEdit['container'],
        at: StoredEdit['at'],
      ): void => {
        // Spreading the edit would take most of the time of reading a long array.
        const { writer, time, seen, revertsIn, target, scopes, path, content, digest } = edit
        edits.push({
          writer,
          time,
          seen,
          revertsIn,
          target,
          scopes,
          path,
          content,
          digest,
          row,
          rank,
          container,
          at,
        })
      }
      if (places.has(row)) add(parse(null, [places.get(row)], UNSTAMPED), places, row)
      for (const field of this.fields.of(row))
        add(parse(splitField(field)[1], fields.get(field), UNSTAMPED), fields, field)
      for (const key of this.lists.of(row)) {
        const list = this.map.get(key)
        if (list instanceof Y.Array)
          list.toArray().forEach((json, index) => add(parseEdit(json, key), list, index))
        else add(parseEdit(undefined, key), this.map, key)
      }
    })
    return edits
  }

  /** Each edit is `[path, content, ...stamp]`. `version` is the row's `RowEntries.versionOf`. */
  add(author: Author, row: string, version: number, edits: Json[][]): void {
    const key = keyFor(author, row)
    const entries = edits.map((it) =>
      it.length > 2 && isRevert(parseEdit(it, key)) ? [...it, version] : it,
    )
    const list = this.map.get(key)
    ;(list instanceof Y.Array ? list : this.map.set(key, new Y.Array<Json>())).push(entries)
    this.index(key)
  }

  /** The edits must be in the order in which `of` returned them, with no write since. */
  delete(edits: readonly StoredEdit[]): void {
    for (let end = edits.length; end > 0;) {
      const { container, at } = edits[--end]
      if (container instanceof Y.Map) {
        container.delete(at as string)
        if (container === this.format1.fields) this.indexField(at as string)
        continue
      }
      let start = at as number
      for (; edits[end - 1]?.container === container && edits[end - 1].at === start - 1; end--)
        start--
      container.delete(start, (at as number) - start + 1)
    }
    for (const row of new Set(edits.map((it) => it.row)))
      for (const key of this.lists.of(row)) this.index(key)
  }

  /** Updates the index after a list has changed. Returns the list's row. */
  index(key: string): string {
    const [row, list] = [rowOfKey(key), this.map.get(key)]
    this.lists.set(row, key, list instanceof Y.Array ? list.length > 0 : this.map.has(key))
    return row
  }

  indexField(field: string): string {
    const [row] = splitField(field)
    this.fields.set(row, field, this.format1.fields.has(field))
    return row
  }
}
