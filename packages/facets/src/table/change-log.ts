import { bisect } from '@segstore/seglist'
import { batch, BATCH_SIZE, fetched } from '../arrays/batch'
import { isZero } from '../arrays/bitset'

/** A number for each row, with a bit for each facet. */
export type Masks = Uint8Array | Int32Array

export const masksFor = (facets: number, length: number): Masks =>
  facets <= 8 ? new Uint8Array(length) : new Int32Array(length)

export const EVERY_FACET = -1

/** The `cause` of entries for rows that the source gained or lost. Any other cause is a facet's bit. */
export const SOURCE = 0

export const positionOf = (entry: number): number => entry ^ (entry >> 31)

/** 1 for the entry of a row that entered, and -1 for one that left. */
export const signOf = (entry: number): number => (entry >> 31) | 1

/** Consecutive entries that have one cause. */
interface Run {
  /** The bit of the facet whose choice changed, or `SOURCE`. */
  readonly cause: number
  readonly from: number
  /** Whether all its rows pass every facet other than the cause. */
  readonly areMatches: boolean
}

/** Gets the entries from `from` up to `to` of an array, and returns `false` to stop. */
export type BatchVisitor = (entries: Int32Array, from: number, to: number) => unknown

// How much the log keeps for readers that are behind. More would push the rows' own data out of the
// CPU's cache.
const MAX_KEPT = 8192
const MAX_RUNS = 2048

/**
 * A log of the rows that have lately entered or left the matches, or the source. Each reader of a table
 * keeps a cursor into the log, and catches up when it is read. So the table knows none of its readers,
 * and an unread list or count costs nothing. A reader whose cursor is no longer in the log rebuilds
 * from the columns.
 */
export class ChangeLog {
  /** The position of a row that entered, or the complement (`~`) of one that left. */
  readonly entries: Int32Array
  size = 0
  /** For each entry outside the runs of matches, the facets other than its cause that the row fails. */
  readonly #others: Masks
  #runs: Run[] = []
  /** The cause of the change just before the first entry, if that change was skipped. */
  #skipped = EVERY_FACET

  constructor(
    facets: number,
    rows: number,
    /** The cursor of the first entry. */
    private start: number,
  ) {
    // With more entries than rows, rebuilding is quicker than catching up.
    this.entries = new Int32Array(rows + (rows >> 4) + 256)
    this.#others = masksFor(facets, this.entries.length)
  }

  /** The cursor of a reader that is up to date. */
  get end(): number {
    return this.start + this.size
  }

  /**
   * The index of the first entry after a cursor, or -1 if the log has lost changes to the `required`
   * facets since then.
   */
  indexOf(cursor: number, required = EVERY_FACET): number {
    if (cursor === this.start - 1 && !(this.#skipped & required)) return 0
    return cursor < this.start ? -1 : cursor - this.start
  }

  /**
   * Visits, from an index on, the rows that have begun or ceased to pass all the `required` facets. A row
   * that the source gained or lost is among them if it passes those.
   */
  forEachPassing(index: number, required: number, visit: BatchVisitor): void {
    this.#forEachRun(index, ({ cause, areMatches }, from, end) => {
      if (cause !== SOURCE && !(cause & required)) return true
      // A new choice logs other rows only if they fail one more facet.
      if (cause !== SOURCE && !areMatches && required === EVERY_FACET) return true
      for (; from < end; from += BATCH_SIZE) {
        const to = Math.min(from + BATCH_SIZE, end)
        const result = areMatches
          ? visit(this.entries, from, to)
          : visit(batch, 0, this.#gather(from, to, required))
        if (result === false) return false
      }
      return true
    })
  }

  /** Visits, from an index on, the rows that the source gained or lost. */
  forEachOfSource(index: number, visit: (entry: number) => void): void {
    this.#forEachRun(index, ({ cause }, from, end) => {
      for (let i = from; cause === SOURCE && i < end; i++) visit(this.entries[i])
      return true
    })
  }

  /** Logs a row that the source gained or lost. */
  add(entry: number, mask: number): void {
    this.#makeRoom(1)
    this.#begin(SOURCE, false)
    this.#others[this.size] = mask
    this.entries[this.size++] = entry
  }

  /**
   * Logs the rows in `batch`, whose new masks are in `fetched`. Returns the range of the entries that
   * pass all other facets. A row that fails two other facets is in no list and no count, and is not
   * logged.
   */
  addFlips(bit: number, count: number): [from: number, to: number] {
    this.#makeRoom(count)
    const from = this.size
    this.#begin(bit, true)
    const to = (this.size = writeMatches(this.entries, from, bit, count))
    if (to - from < count) {
      this.#begin(bit, false)
      this.size = writeNearMatches(this.entries, this.#others, to, bit, count)
    }
    return [from, to]
  }

  /**
   * Empties a log that has grown long. Call this before a change, when readers that are up to date lose
   * nothing.
   */
  trim(): void {
    if (this.size >= Math.min(this.entries.length >> 1, MAX_KEPT) || this.#runs.length >= MAX_RUNS)
      this.#clear()
  }

  /**
   * Records that a facet's choice changed without entries. Every reader must rebuild, except that
   * facet's own counts.
   */
  skip(bit: number): void {
    this.#clear()
    this.start++
    this.#skipped = bit
  }

  #makeRoom(count: number): void {
    if (this.size + count >= this.entries.length) this.#clear()
  }

  #clear(): void {
    this.start = this.end
    this.size = 0
    this.#runs = []
    this.#skipped = EVERY_FACET
  }

  #begin(cause: number, areMatches: boolean): void {
    if (this.#runs.at(-1)?.from === this.size) this.#runs.pop()
    const last = this.#runs.at(-1)
    if (last?.cause !== cause || last.areMatches !== areMatches)
      this.#runs.push({ cause, from: this.size, areMatches })
  }

  #forEachRun(index: number, visit: (run: Run, from: number, to: number) => boolean): void {
    const runs = this.#runs
    const first = bisect(0, runs.length, (i) => runs[i].from <= index) - 1
    for (let i = Math.max(0, first); i < runs.length; i++)
      if (!visit(runs[i], Math.max(index, runs[i].from), runs[i + 1]?.from ?? this.size)) return
  }

  #gather(from: number, to: number, required: number): number {
    const { entries } = this
    const others = this.#others
    const gathered = batch
    let count = 0
    for (let i = from; i < to; i++) {
      gathered[count] = entries[i]
      count += isZero(others[i] & required)
    }
    return count
  }
}

function writeMatches(entries: Int32Array, size: number, bit: number, count: number): number {
  const positions = batch
  const masks = fetched
  for (let i = 0; i < count; i++) {
    entries[size] = positions[i] ^ (isZero(masks[i] & bit) - 1)
    size += isZero(masks[i] & ~bit)
  }
  return size
}

/** Writes the rows that fail exactly one other facet, in whose counts they show. */
function writeNearMatches(
  entries: Int32Array,
  logged: Masks,
  size: number,
  bit: number,
  count: number,
): number {
  const positions = batch
  const masks = fetched
  for (let i = 0; i < count; i++) {
    const others = masks[i] & ~bit
    entries[size] = positions[i] ^ (isZero(masks[i] & bit) - 1)
    logged[size] = others
    size += isZero(others & (others - 1)) - isZero(others)
  }
  return size
}
