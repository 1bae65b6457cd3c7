import { batch, BATCH_SIZE } from './batch'

const HALF_BATCH = BATCH_SIZE / 2

/** The index of the lowest bit that is set in a word. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word)

/** 1 for 0, and else 0, without a branch. */
export const isZero = (word: number): number => Math.clz32(word) >> 5

function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** Appends the members in a range of words to the `count` entries of `batch`, and returns the new count. */
function gatherMembers(words: Int32Array, from: number, to: number, count: number): number {
  const members = batch
  for (let at = from; at < to; at++)
    for (let word = words[at]; word; word &= word - 1)
      members[count++] = (at << 5) + lowestBit(word)
  return count
}

/** A set of whole numbers below a fixed capacity, at one bit each. */
export class Bitset {
  readonly words: Int32Array

  /** The set starts with the numbers below `filled`. */
  constructor(capacity: number, filled = 0) {
    this.words = new Int32Array((capacity >> 5) + 1).fill(-1, 0, filled >> 5)
    this.words[filled >> 5] = ~(-1 << filled)
  }

  has(index: number): boolean {
    return (this.words[index >> 5] & (1 << index)) !== 0
  }

  add(index: number): void {
    this.words[index >> 5] |= 1 << index
  }

  delete(index: number): void {
    this.words[index >> 5] &= ~(1 << index)
  }

  /** How many members are at least `from` and below `to`. */
  count(from: number, to: number): number {
    const { words } = this
    let count = -countBits(words[from >> 5] & ~(-1 << from))
    for (let i = from >> 5; i < to >> 5; i++) if (words[i]) count += countBits(words[i])
    return count + countBits(words[to >> 5] & ~(-1 << to))
  }

  /** The member that comes after `skip` others from `from` on. There must be one. */
  next(from: number, skip = 0): number {
    const { words } = this
    let at = from >> 5
    let word = words[at] & (-1 << from)
    for (let count; (count = countBits(word)) <= skip; word = words[++at]) skip -= count
    for (; skip; skip--) word &= word - 1
    return (at << 5) + lowestBit(word)
  }

  /** Visits the members in rising order. `visit` may delete the one that it is given. */
  forEach(visit: (index: number) => void): void {
    const { words } = this
    for (let at = 0; at < words.length; at++)
      for (let word = words[at]; word; word &= word - 1) visit((at << 5) + lowestBit(word))
  }

  /**
   * Copies the members into `batch`, and calls `visit` with their number whenever it is over half full,
   * and at the end.
   */
  forEachBatch(visit: (count: number) => void): void {
    const { words } = this
    let count = 0
    for (let at = 0; at < words.length; at += HALF_BATCH >> 5) {
      count = gatherMembers(words, at, Math.min(at + (HALF_BATCH >> 5), words.length), count)
      if (count <= HALF_BATCH) continue
      visit(count)
      count = 0
    }
    visit(count)
  }

  /** Keeps the numbers that only one of the two sets has. */
  xor({ words: others }: Bitset): this {
    const { words } = this
    for (let at = 0; at < words.length; at++) words[at] ^= others[at]
    return this
  }

  intersect({ words: others }: Bitset): this {
    const { words } = this
    for (let at = 0; at < words.length; at++) words[at] &= others[at]
    return this
  }
}
