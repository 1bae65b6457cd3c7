import { Bitset } from '../arrays/bitset'
import type { Query, TextFilter } from '../filters/text-filter'
import type { Positions } from '../table/positions'
import type { Table } from '../table/table'

/** How well each row that passes a text facet fits one query, in one generation of positions. */
export class Ranks {
  /** By position. Lower is better. */
  readonly values: Float64Array
  /** The positions of each rank. A query has few ranks. */
  readonly #tiers = new Map<number, number[]>()
  /** How many positions it has seen. */
  #size = 0

  constructor(
    readonly query: Query,
    readonly positions: Positions,
  ) {
    this.values = new Float64Array(positions.capacity)
  }

  /** Ranks the rows that were added since the last call. */
  update(filter: TextFilter, { positions, matches }: Table): void {
    const passing = filter.passingRows(positions, matches)
    const add = (position: number): void => {
      const rank = (this.values[position] = filter.rankOf(position))
      if (!this.#tiers.get(rank)?.push(position)) this.#tiers.set(rank, [position])
    }
    if (!this.#size) passing.forEach(add)
    else for (let i = this.#size; i < positions.size; i++) if (passing.has(i)) add(i)
    this.#size = positions.size
  }

  /** The members of a set of living positions, by rank and then in source order, from the index `from` up to `to`. */
  between(set: Bitset, from: number, to: number): Int32Array {
    const found = new Int32Array(to - from)
    let start = 0
    for (const [, tier] of [...this.#tiers].sort(([a], [b]) => a - b)) {
      if (start >= to) break
      let end = start
      for (const position of tier) end += +set.has(position)
      const [first, last] = [Math.max(from, start), Math.min(to, end)]
      if (first < last) {
        const members = new Bitset(this.positions.capacity)
        for (const position of tier) members.add(position)
        const run = this.positions.inOrder(members.intersect(set), first - start, last - start)
        found.set(run, first - from)
      }
      start = end
    }
    return found
  }
}
