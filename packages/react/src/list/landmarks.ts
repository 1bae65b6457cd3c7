// Finds the rows of the last render, the *landmarks*, in a view that has changed. The search reads
// little, so that lazy steps stay lazy.

import type { Signal, Stage } from '@segstore/live'
import type { Id } from '@segstore/seglist'
import { anchorDistance, type Survivor } from './anchor'
import type { Span } from './span'

/**
 * How many rows beyond each edge of the viewport are landmarks too. They show whether an edge row has
 * moved away, or other rows were inserted after it.
 */
const MARGIN = 8
/**
 * A lookup may cost a lazy sort one pass. If this many lookups find rows out of order, the list counts
 * as sorted anew.
 */
const LOOKUPS_IF_SHUFFLED = 3
/** If this many lookups find rows in order, the order counts as unchanged. */
const MAX_LOOKUPS = 8

/** The ids of a list, without the work of building its rows. */
export interface IdList {
  readonly stage: Stage<unknown>
  readonly count: number
}

/** The ids in and around the viewport at one moment. */
export interface Landmarks {
  readonly ids: readonly Id[]
  /** The index of the first id. */
  readonly from: number
  readonly visible: Span
  /** The collections that the view reads. Ids of other collections may be equal by chance. */
  readonly collections: readonly Signal<unknown>[]
}

/** Sorts and filters work inwards from the ends, so this reads from the nearer one. */
function idsOf({ stage, count }: IdList, from: number, to: number): Id[] {
  const length = Math.min(to, count) - from
  if (length <= 0) return []
  let rows = stage.seek?.(from, length, false)
  if (!rows) {
    const isFront = from <= count - to
    const window = isFront ? stage.window(to, 0) : stage.window(0, count - from)
    const start = isFront ? from : Math.max(0, window.size - (count - from))
    rows = window.slice(start, start + length)
  }
  const ids: Id[] = []
  rows.forEach(({ id }) => ids.push(id))
  return ids
}

function collectionsOf(stage: Stage<unknown>): Signal<unknown>[] {
  const reached = new Set<Signal<unknown>>([stage])
  for (const { inputs } of reached) for (const input of inputs) reached.add(input)
  return [...reached].filter((it) => !it.inputs.length && 'window' in it)
}

export function landmarksOf(list: IdList, visible: Span): Landmarks {
  const from = Math.max(0, visible[0] - MARGIN)
  const ids = idsOf(list, from, visible[1] + MARGIN)
  return { ids, from, visible, collections: collectionsOf(list.stage) }
}

/** The new indexes of some landmarks. */
class Search {
  readonly #found = new Map<Id, number>()

  constructor(
    private readonly list: IdList,
    private readonly marks: Landmarks,
  ) {}

  get survivors(): Survivor[] {
    const { ids, from, visible } = this.marks
    return ids.flatMap((id, nth) => {
      const [before, after] = [from + nth, this.#found.get(id)]
      const wasVisible = before >= visible[0] && before < visible[1]
      return after === undefined ? [] : { before, after, wasVisible }
    })
  }

  get hasMost(): boolean {
    const { survivors } = this
    return survivors.length * 2 > this.marks.ids.length && survivors.some((it) => it.wasVisible)
  }

  get isInOrder(): boolean {
    return this.survivors.every((row, i, all) => !i || all[i - 1].after < row.after)
  }

  /** Reads the ids around the place where the landmarks would be if they had moved by `distance`. */
  scan(distance: number): void {
    const { ids, from } = this.marks
    const start = Math.max(0, from + distance - MARGIN)
    const near = idsOf(this.list, start, from + distance + ids.length + MARGIN)
    near.forEach((id, nth) => this.#found.set(id, start + nth))
  }

  /**
   * Asks the view for a landmark that has not been found. Gives how far the row has moved, if the view
   * still has it.
   */
  lookUp(id: Id): number | undefined {
    const index = this.#found.has(id) ? undefined : this.list.stage.positionOf(id)?.index
    if (index === undefined) return undefined
    this.#found.set(id, index)
    return index - this.marks.from - this.marks.ids.indexOf(id)
  }

  /** Looks for rows that have moved beyond the first scan. Gives false if the list was sorted anew. */
  searchFurther(): boolean {
    const { ids, from, visible } = this.marks
    const distances: number[] = []
    for (const id of ids.slice(visible[0] - from, visible[1] - from)) {
      const distance = this.lookUp(id)
      if (distance === undefined) continue
      // A scan in the middle of a lazy sort would sort it all, so two rows must agree on the place first.
      if (distances.includes(distance)) this.scan(distance)
      distances.push(distance)
      if (this.hasMost || distances.length === MAX_LOOKUPS) break
      if (distances.length >= LOOKUPS_IF_SHUFFLED && !this.isInOrder) return false
    }
    return true
  }
}

/**
 * By how many rows to scroll so that the rows which were visible at `marks` hold still. If they have
 * moved by different distances, the `preferred` rows decide.
 */
export function distanceMoved(list: IdList, marks: Landmarks, preferred: readonly Id[]): number {
  const { ids, from, collections } = marks
  const now = idsOf(list, from, from + ids.length)
  if (ids.every((id, nth) => id === now[nth])) return 0
  if (!collectionsOf(list.stage).some((it) => collections.includes(it))) return 0

  const search = new Search(list, marks)
  search.scan(0)
  if (!search.hasMost && !search.searchFurther()) return 0
  const indexes = preferred.filter((id) => ids.includes(id)).map((id) => from + ids.indexOf(id))
  return anchorDistance(search.survivors, indexes)
}
