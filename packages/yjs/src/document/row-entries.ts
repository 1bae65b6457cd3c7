import { hashOf, type Json } from '@segstore/store'
import type * as Y from 'yjs'
import { digestOfJson, NO_VALUE } from '../items/digest'
import { keyFor, KeysByRow, parseStamp, rowOfKey, stampAfter, UNSTAMPED } from './writes'
import { isRevert, winnerOf, writerOfKey, type Author, type Stamp, type Write } from './writes'

interface RowWrite extends Write {
  readonly entry: unknown
}

/** A row's place is not part of its digest, because a move is a separate edit. */
const writeOf = (entry: unknown, stamp: Stamp): RowWrite => ({
  ...stamp,
  entry,
  digest: () => (Array.isArray(entry) ? digestOfJson(entry[1]) : NO_VALUE),
})

/** The whole rows that were added or removed while shared. An entry is `[place, item]`, or `null` if removed. */
export class RowEntries {
  private readonly byRow = new KeysByRow()

  constructor(
    private readonly map: Y.Map<unknown>,
    /** The map of format 1, which has one entry for each row. */
    private readonly format1: Y.Map<unknown>,
  ) {
    for (const key of map.keys()) this.index(key)
  }

  *keys(): IterableIterator<string> {
    yield* this.format1.keys()
    yield* this.byRow.rows()
  }

  has(row: string): boolean {
    return this.byRow.of(row).length > 0 || this.format1.has(row)
  }

  get(row: string): unknown {
    return this.winner(row)?.entry
  }

  /** A number that identifies the write which added a row, or 0. */
  versionOf(row: string): number {
    const write = this.winner(row)
    return write ? hashOf([write.writer, write.time]) >>> 1 : 0
  }

  /** Whether a row was added as a new row, and not restored by an undo. */
  isNew(row: string): boolean {
    const write = this.winner(row)
    return !!write && !isRevert(write)
  }

  /** `found` is the digest of the item that the row had. */
  set(author: Author, row: string, entry: Json, found: number): void {
    const stamp = stampAfter(this.winner(row), author.writer, found, entry === null)
    const own = keyFor(author, row)
    this.format1.delete(row)
    for (const key of this.byRow.of(row)) {
      if (key === own) continue
      this.map.delete(key)
      this.index(key)
    }
    this.map.set(own, [entry, ...stamp])
    this.index(own)
  }

  /** Updates the index after a key has changed. Returns the key's row. */
  index(key: string): string {
    const row = rowOfKey(key)
    this.byRow.set(row, key, this.map.has(key))
    return row
  }

  private winner(row: string): RowWrite | undefined {
    const writes = this.byRow.of(row).map((key) => {
      const json = this.map.get(key)
      // `false` is not a valid entry, so reading the row reports the damage.
      const [entry = false, ...stamp] = Array.isArray(json) ? (json as unknown[]) : []
      return writeOf(entry, parseStamp(writerOfKey(key), stamp))
    })
    if (this.format1.has(row)) writes.push(writeOf(this.format1.get(row), UNSTAMPED))
    return writes.length ? winnerOf(writes) : undefined
  }
}
