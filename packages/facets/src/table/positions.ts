import { invariant } from '@segstore/iterable'
import { copyOf, diff, Edits, EMPTY, indexedDiff, segmentsOf } from '@segstore/seglist'
import type { Entry, Id, Version } from '@segstore/seglist'
import { Bitset } from '../arrays/bitset'

/** The origin of a row that had no earlier position. */
export const NEW = -1

/** The rows that were removed and added between two versions of the source. An edited row is in both. */
export interface RowChanges {
  readonly removed: Entry<unknown>[]
  readonly added: Entry<unknown>[]
}

/** A row that was added after the base was numbered. */
interface Addition extends Entry<unknown> {
  /** How many rows of the base come before it. */
  readonly rank: number
  /** The position that it had with the same item, if it only moved. */
  readonly origin: number
}

/**
 * A place in the source's order, as three counts of what comes before it: a set's members, base rows,
 * and additions.
 */
interface Place {
  readonly index: number
  readonly start: number
  readonly additions: number
}

const START: Place = { index: 0, start: 0, additions: 0 }

/** How many rows may be added or removed before a source of this size is renumbered. */
const slackFor = (size: number): number => 16 + (size >> 4)

/**
 * Gives each row of a source a number, its *position*, so that columns can be typed arrays.
 *
 * The rows of one version, the *base*, have their indexes as positions. A row that is later added,
 * edited or moved is an *addition*: it takes the next free position, and its old one is *dead*. So a
 * position's row never changes, and columns only grow.
 *
 * When the spare positions are used up, a new *generation* takes the present version as its base. That
 * copies the columns, and calls no key function.
 */
export class Positions {
  readonly capacity: number
  readonly alive: Bitset
  readonly dead: number[] = []
  /** The version that the living positions stand for. */
  source: Version<unknown>
  readonly #additions: Addition[] = []
  /** The positions of the living additions, under their labels. */
  #additionsInOrder: Version<number> = EMPTY

  constructor(
    readonly base: Version<unknown> = EMPTY,
    readonly generation = 0,
    /** For each row of the base, the position that it had with the same item in the last generation. */
    readonly origins?: Int32Array,
  ) {
    this.source = base
    this.capacity = base.size + slackFor(base.size)
    this.alive = new Bitset(this.capacity, base.size)
  }

  /** How many positions are given out, dead ones included. */
  get size(): number {
    return this.base.size + this.#additions.length
  }

  entryAt(position: number): Entry<unknown> {
    const { base } = this
    return position < base.size ? base.at(position) : this.#additions[position - base.size]
  }

  /** The position of the source's row with this label. */
  positionOf(label: unknown): number {
    const additions = this.#additionsInOrder
    return (additions.size ? additions.find(label)?.item : undefined) ?? this.base.rank(label)
  }

  /** A sort key for the source's order, which ties only for additions that are neighbours. */
  placeOf(position: number): number {
    const { size } = this.base
    return position < size ? position : this.#additions[position - size].rank - 0.5
  }

  /** Compares two rows by the source's order. */
  compare(a: number, b: number): number {
    const side = this.placeOf(a) - this.placeOf(b)
    return side || a === b ? side : this.base.order(this.entryAt(a).label, this.entryAt(b).label)
  }

  /** The position that a row had with the same item, or `NEW`. For a row of the base, it is of the last generation. */
  originOf(position: number): number {
    const { size } = this.base
    return position < size
      ? (this.origins?.[position] ?? NEW)
      : this.#additions[position - size].origin
  }

  /** Visits each position from `start` up to `end`, dead or alive. */
  forEachItem(start: number, end: number, visit: (item: unknown, position: number) => void): void {
    this.forEachRun(start, end, (items, first) => {
      for (let i = 0; i < items.length; i++) visit(items[i], first + i)
    })
  }

  /** As `forEachItem`, in runs of neighbours. A run has only base rows, or only additions. */
  forEachRun(
    start: number,
    end: number,
    visit: (items: readonly unknown[], first: number) => void,
  ): void {
    const { base } = this
    const baseEnd = Math.min(end, base.size)
    let position = start
    // A slice pays only for more than a few rows.
    if (baseEnd - start > 16) {
      for (const { items } of segmentsOf(base.slice(start, baseEnd))) {
        visit(base.flipped ? items.toReversed() : items, position)
        position += items.length
      }
    }
    for (; position < end; position++) visit([this.entryAt(position).item], position)
  }

  /**
   * The members of a set of living positions, in source order, from the index `from` up to `to`. Given how many
   * members the set has, it starts at the nearer end.
   */
  inOrder(set: Bitset, from: number, to: number, total = Infinity): Int32Array {
    const found = new Int32Array(to - from)
    const first = total - from < from ? this.#walkBack(set, total, from) : START
    let { index, start } = first
    const takeBaseUpTo = (end: number): void => {
      const next = index + set.count(start, end)
      if (index < from && next > from) start = set.next(start, from - index)
      for (index = Math.max(index, from); index < Math.min(next, to); index++) {
        if (!set.has(start)) start = set.next(start)
        found[index - from] = start++
      }
      index = next
      start = end
    }
    for (const { items } of segmentsOf(this.#additionsInOrder.slice(first.additions))) {
      for (const position of items) {
        if (!set.has(position)) continue
        const { rank } = this.#additions[position - this.base.size]
        if (rank > start) takeBaseUpTo(rank)
        if (index >= to) return found
        if (index >= from) found[index - from] = position
        index++
      }
    }
    takeBaseUpTo(this.base.size)
    return found
  }

  /** The last addition in a set of `total` members that is not after the index `from`, or else the start. */
  #walkBack(set: Bitset, total: number, from: number): Place {
    let [index, start, additions] = [total, this.base.size, this.#additionsInOrder.size]
    for (const { items } of segmentsOf(this.#additionsInOrder).reverse()) {
      for (let i = items.length - 1; i >= 0; i--) {
        additions--
        if (!set.has(items[i])) continue
        const { rank } = this.#additions[items[i] - this.base.size]
        index -= 1 + (rank < start ? set.count(rank, start) : 0)
        start = rank
        if (index <= from) return { index, start, additions }
      }
    }
    return START
  }

  /** How many members of a set of living positions come before this one in source order. */
  countBefore(set: Bitset, position: number): number {
    const additions = this.#additionsInOrder
    let count = set.count(0, Math.ceil(this.placeOf(position)))
    if (!additions.size) return count
    const before = additions.slice(0, additions.rank(this.entryAt(position).label))
    before.forEach(({ item }) => void (count += +set.has(item)))
    return count
  }

  /**
   * The changes up to another version, or `undefined` if they are so many that a new generation is
   * quicker.
   */
  changesTo(next: Version<unknown>): RowChanges | undefined {
    const { source } = this
    const most = slackFor(source.size)
    if (next.order !== source.order || Math.abs(next.size - source.size) > most) return undefined
    const { removed, added }: RowChanges = { removed: [], added: [] }
    diff(source, next, (before, after) => {
      if (before && removed.length <= most) removed.push(copyOf(before))
      if (after && added.length <= most) added.push(copyOf(after))
    })
    return Math.max(removed.length, added.length) > most ? undefined : { removed, added }
  }

  hasRoomFor({ removed, added }: RowChanges): boolean {
    const used = Math.max(this.dead.length + removed.length, this.#additions.length + added.length)
    return used <= slackFor(this.base.size)
  }

  /** Applies changes for which `hasRoomFor` holds, and returns the positions that are now dead. */
  applyChanges(next: Version<unknown>, { removed, added }: RowChanges): number[] {
    const { base } = this
    invariant(this.size + added.length <= this.capacity, 'no free position')
    const edits = new Edits<number>()
    const vacated = removed.map(({ label }) => this.positionOf(label))
    vacated.forEach((position, i) => {
      this.alive.delete(position)
      this.dead.push(position)
      if (position >= base.size) edits.remove(removed[i].label)
    })
    // Mostly one row is edited, and then its id need not be looked up.
    const indexes = removed.length > 1 ? new Map(removed.map(({ id }, i) => [id, i])) : undefined
    for (const { item, id, label } of added) {
      const i = indexes?.get(id) ?? 0
      const origin = removed[i]?.id === id && Object.is(removed[i].item, item) ? vacated[i] : NEW
      this.alive.add(this.size)
      edits.put(label, id, this.size)
      this.#additions.push({ item, id, label, rank: base.rank(label), origin })
    }
    this.#additionsInOrder = this.#additionsInOrder.edit(edits.sort(base.order), base.order)
    this.source = next
    return vacated
  }

  /**
   * The next generation, whose base is `next`. Its `origins` map unchanged rows to their positions in
   * this one.
   */
  renumbered(next: Version<unknown>): Positions {
    const { source, generation } = this
    if (!source.size) return new Positions(next, generation + 1)
    const positions = this.inOrder(this.alive, 0, source.size)
    const origins = new Int32Array(next.size)
    const removed = new Map<Id, number>()
    let anyInserted = false
    let oldIndex = 0
    let index = 0
    indexedDiff(source, next, (before, after) => {
      const untouched = before ? before.index - oldIndex : after!.index - index
      for (let i = 0; i < untouched; i++) origins[index++] = positions[oldIndex++]
      if (!after) removed.set(before!.id, positions[oldIndex])
      if (before) oldIndex++
      else anyInserted = true
      if (after) origins[index++] = NEW
    })
    origins.set(positions.subarray(oldIndex), index)
    if (anyInserted && removed.size) {
      next.forEach(({ item, id, index }) => {
        const moved = origins[index] === NEW ? removed.get(id) : undefined
        if (moved !== undefined && Object.is(this.entryAt(moved).item, item)) origins[index] = moved
      })
    }
    return new Positions(next, generation + 1, origins)
  }
}
