import { hashOf } from '@segstore/store'
import type * as Y from 'yjs'
import type { RowEntries } from './row-entries'

const NONE: readonly string[] = []

/** The name that a row had when it got this id. */
export const originOf = (id: string): string => id.slice(id.indexOf(':') + 1)

/**
 * Tracks which names in a part are the same row, because the row was rekeyed. Only rekeyed rows have an id.
 * To a reader that ignores the `ids` map, a rekey is a removal and an insertion.
 */
export class Identities {
  /** The names of each id and the id of each name, including entries that `idOf` treats as outdated. */
  private readonly names = new Map<string, Set<string>>()
  private readonly ids = new Map<string, string>()

  constructor(
    private readonly map: Y.Map<unknown>,
    private readonly rows: RowEntries,
  ) {
    for (const row of map.keys()) this.index(row)
  }

  /**
   * A name's id. It is valid while the name is removed, or has the entry that the id was written with. A row
   * added later has no id.
   */
  idOf(row: string): string | undefined {
    const id = this.ids.get(row)
    if (id === undefined) return undefined
    const entry = this.rows.get(row)
    const stamp = (this.map.get(row) as unknown[] | undefined)?.[1]
    return entry === null || (entry && stamp === stampOf(entry)) ? id : undefined
  }

  /** An id for a row that has none. Peers that rekey it at the same time choose the same. */
  newId(row: string): string {
    let count = 0
    while (this.names.has(`${count}:${row}`)) count++
    return `${count}:${row}`
  }

  /** Every name that may be the same row as this one. */
  namesLike(row: string): Iterable<string> {
    return this.names.get(this.ids.get(row)!) ?? NONE
  }

  /** The other names of a row: first its former names, and then the names from concurrent rekeys that lost. */
  aliasesOf(row: string): readonly string[] {
    const id = this.idOf(row)
    if (id === undefined) return NONE
    const names = [...this.namesLike(row)].filter((it) => it !== row && this.idOf(it) === id).sort()
    return names.sort((a, b) => Number(!!this.rows.get(a)) - Number(!!this.rows.get(b)))
  }

  /**
   * The name under which a row is shown, or the given name if there is none. Of two concurrent rekeys, the
   * name that sorts first wins.
   */
  currentName(row: string): string {
    const aliases = this.aliasesOf(row)
    if (!aliases.length) return row
    return [row, ...aliases].sort().find((it) => this.rows.get(it) !== null) ?? row
  }

  /** Gives a name its id. Its entry in `rows` must be written first. */
  set(row: string, id: string): void {
    const entry = this.rows.get(row)
    this.map.set(row, entry ? [id, stampOf(entry)] : [id])
    this.index(row)
  }

  delete(row: string): void {
    if (!this.ids.has(row)) return
    this.map.delete(row)
    this.index(row)
  }

  /**
   * Updates the index after a name's entry has changed. Returns the names that shared its old id. A malformed
   * entry counts as none.
   */
  index(row: string): readonly string[] {
    const former = [...this.namesLike(row)]
    const old = this.ids.get(row)!
    if (this.names.get(old)?.delete(row) && former.length === 1) this.names.delete(old)
    this.ids.delete(row)
    const entry = this.map.get(row)
    const id: unknown = Array.isArray(entry) && entry[0]
    if (typeof id === 'string') {
      this.ids.set(row, id)
      this.names.set(id, (this.names.get(id) ?? new Set()).add(row))
    }
    return former
  }
}

function stampOf(entry: unknown): number {
  try {
    return hashOf([entry])
  } catch {
    // Expected: `JSON.stringify` throws if a faulty peer wrote a value that is not JSON. Reading the row
    // reports that.
    return NaN
  }
}
