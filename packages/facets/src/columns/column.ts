import { runtime } from '@segstore/live'
import { NEW, type Positions } from '../table/positions'

/**
 * The results of a user's function, by position, for one generation of `Positions`. The function runs
 * once for each item.
 *
 * Callers call `updated` before they read, and keep the column that it returns. A subclass supplies the
 * storage: `compute` and `skip` append exactly one position, `copy` appends a range, and this class
 * advances `size`.
 */
export abstract class Column {
  /** How many positions it has. */
  size = 0
  /**
   * Positions that hold a placeholder. If such a row only moved, its new position must be computed, not
   * copied.
   */
  #skipped: Set<number> | undefined

  constructor(readonly generation: number) {}

  /** Appends what the function gives for an item. */
  protected abstract compute(item: unknown): void
  /** Appends what this column, or the last generation's, has from `start` up to `end`. */
  protected abstract copy(from: this, start: number, end: number): void
  /** Appends a placeholder, for a row that was dead before the column was read. */
  protected abstract skip(): void
  /** An empty column of the same function, for another generation. */
  protected abstract successor(positions: Positions): this

  /** Appends what the function gives for each of some items, and counts them in `size`. */
  protected computeAll(items: readonly unknown[]): void {
    for (let i = 0; i < items.length; i++, this.size++) this.compute(items[i])
  }

  /** This column, extended to every position, or its successor if the rows have been renumbered. */
  updated(positions: Positions): this {
    const isCurrent = this.generation === positions.generation
    if (isCurrent && this.size === positions.size) return this
    const column = isCurrent ? this : this.successor(positions)
    if (this.generation + 1 === positions.generation) column.#inherit(this, positions)
    column.#extend(positions, positions.size)
    return column
  }

  /** Fills in the base. Rows that were neighbours in the last generation are copied in one go. */
  #inherit(parent: this, positions: Positions): void {
    const { origins = [] } = positions
    const isKnown = (position: number): boolean =>
      origins[position] !== NEW && origins[position] < parent.size
    while (this.size < origins.length) {
      const start = this.size
      let end = start + 1
      if (isKnown(start)) {
        while (origins[end] === origins[end - 1] + 1 && isKnown(end)) end++
        this.copy(parent, origins[start], origins[start] + end - start)
        this.size = end
      } else {
        while (end < origins.length && !isKnown(end)) end++
        this.#extend(positions, end)
      }
    }
  }

  #extend(positions: Positions, end: number): void {
    const { base, alive } = positions
    positions.forEachRun(this.size, end, (items, first) => {
      const { length } = items
      if (first >= base.size || alive.count(first, first + length) < length)
        return items.forEach((item) => this.#add(item, positions))
      runtime.work += length
      this.computeAll(items)
    })
  }

  #add(item: unknown, positions: Positions): void {
    const position = this.size
    const origin = position < positions.base.size ? NEW : positions.originOf(position)
    if (origin !== NEW && !this.#skipped?.has(origin)) this.copy(this, origin, origin + 1)
    else if (positions.alive.has(position)) {
      runtime.work++
      this.compute(item)
    } else {
      ;(this.#skipped ??= new Set()).add(position)
      this.skip()
    }
    this.size++
  }
}

/**
 * The generation of a column that has read no rows yet. It is not -1, so that generation 0 does not
 * copy from it.
 */
export const UNREAD = -2
