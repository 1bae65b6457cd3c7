import { runtime } from '@segstore/live'
import { batch, BATCH_SIZE, fetched } from '../arrays/batch'
import { Bitset, isZero } from '../arrays/bitset'
import type { Filter } from '../filters/filter'
import {
  ChangeLog,
  masksFor,
  positionOf,
  signOf,
  type BatchVisitor,
  type Masks,
} from './change-log'
import type { Positions } from './positions'

/** When more than one row in this many changes, it is quicker to judge and count all rows again. */
export const BULK_SHARE = 4

/** Which facets each row fails. A row is a match if it is alive and fails none. */
export class Matches {
  /**
   * By position, a bit for each facet that the row fails. The masks of dead rows may still change, and
   * are ignored.
   */
  readonly masks: Masks
  readonly set: Bitset
  count = 0
  readonly log: ChangeLog

  constructor(
    private readonly filters: readonly Pick<Filter, 'bit' | 'isActive'>[],
    private readonly positions: Positions,
    cursor: number,
  ) {
    this.masks = masksFor(filters.length, positions.capacity)
    this.set = new Bitset(positions.capacity)
    this.log = new ChangeLog(filters.length, positions.base.size, cursor)
  }

  /** The bits of the facets whose choices may fail a row. */
  get active(): number {
    let bits = 0
    for (const { bit, isActive } of this.filters) if (isActive) bits |= bit
    return bits
  }

  /** Adds a row of the base, without a log entry. */
  addBaseRow(position: number, mask: number): void {
    this.masks[position] = mask
    if (mask) return
    this.set.add(position)
    this.count++
  }

  /** Adds every row of the base as a match. It is for when no facet is active. */
  addAllBaseRows(): void {
    this.set.words.set(this.positions.alive.words)
    this.count = this.positions.size
  }

  add(position: number, mask: number): void {
    this.addBaseRow(position, mask)
    this.log.add(position, mask)
  }

  remove(position: number): void {
    const mask = this.masks[position]
    this.log.add(~position, mask)
    if (mask) return
    this.set.delete(position)
    this.count--
  }

  /** Visits the living rows that pass the `required` facets. */
  forEachPassing(required: number, visit: BatchVisitor): void {
    const { masks, positions } = this
    if (!(this.active & ~required)) return this.set.forEachBatch((count) => visit(batch, 0, count))
    for (let from = 0; from < positions.size; from += BATCH_SIZE) {
      let count = gatherPassing(masks, required, from, Math.min(from + BATCH_SIZE, positions.size))
      if (positions.dead.length) count = keepAlive(positions.alive.words, count)
      visit(batch, 0, count)
    }
  }

  /**
   * Sets one facet's bit for all rows, from the set of those that pass. Nothing is logged, so readers
   * must rebuild.
   */
  setAllVerdicts(bit: number, passing: Bitset): void {
    const { masks, set, positions } = this
    const { size, alive } = positions
    if (this.active & ~bit) {
      for (let from = 0; from < size; from += BATCH_SIZE)
        writeVerdicts(masks, bit, passing.words, set.words, from, Math.min(from + BATCH_SIZE, size))
    } else this.#setOnlyVerdicts(bit, passing)
    this.count = set.intersect(alive).count(0, size)
    this.log.skip(bit)
    runtime.work += positions.source.size
  }

  /**
   * For when no other facet is active: fills all masks with the commoner verdict, and then toggles the
   * rest.
   */
  #setOnlyVerdicts(bit: number, passing: Bitset): void {
    const { masks } = this
    const { size, capacity } = this.positions
    const mostFail = passing.count(0, size) < size / 2
    const rest = mostFail ? passing : new Bitset(capacity, size).xor(passing)
    masks.fill(mostFail ? bit : 0, 0, size)
    rest.forEachBatch((count) => toggle(masks, bit, count))
    this.set.words.set(passing.words)
  }

  /** Toggles one facet's bit for the first `count` positions in `batch`, and logs them. */
  flip(bit: number, count: number): void {
    const { log } = this
    toggle(this.masks, bit, count)
    if (this.positions.dead.length) count = keepAlive(this.positions.alive.words, count)
    runtime.work += count
    const [from, to] = log.addFlips(bit, count)
    this.count += toggleMatches(this.set.words, log.entries, from, to)
  }
}

function gatherPassing(masks: Masks, required: number, from: number, to: number): number {
  const positions = batch
  let count = 0
  for (let position = from; position < to; position++) {
    positions[count] = position
    count += isZero(masks[position] & required)
  }
  return count
}

/** Sets a bit of the masks of the rows that are not in `passing`, clears it in the rest, and notes the matches. */
function writeVerdicts(
  masks: Masks,
  bit: number,
  passing: Int32Array,
  matches: Int32Array,
  from: number,
  to: number,
): void {
  for (let start = from; start < to; start += 32) {
    const passes = passing[start >> 5]
    let word = 0
    for (let i = 0, end = Math.min(32, to - start); i < end; i++) {
      const mask = (masks[start + i] & ~bit) | (bit & (((passes >>> i) & 1) - 1))
      masks[start + i] = mask
      word |= isZero(mask) << i
    }
    matches[start >> 5] = word
  }
}

/** Toggles a bit of the masks of the positions in `batch`, and leaves the new masks in `fetched`. */
function toggle(masks: Masks, bit: number, count: number): void {
  const positions = batch
  const results = fetched
  for (let i = 0; i < count; i++) results[i] = masks[positions[i]] ^= bit
}

/** Drops the dead rows from `batch` and `fetched`, and counts the rest. */
function keepAlive(alive: Int32Array, count: number): number {
  const positions = batch
  const masks = fetched
  let kept = 0
  for (let i = 0; i < count; i++) {
    if (!(alive[positions[i] >> 5] & (1 << positions[i]))) continue
    masks[kept] = masks[i]
    positions[kept++] = positions[i]
  }
  return kept
}

/** Toggles the rows of some entries in a set, and gives by how many it has grown. */
function toggleMatches(words: Int32Array, entries: Int32Array, from: number, to: number): number {
  let growth = 0
  for (let i = from; i < to; i++) {
    const position = positionOf(entries[i])
    words[position >> 5] ^= 1 << position
    growth += signOf(entries[i])
  }
  return growth
}
