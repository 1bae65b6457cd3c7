import { StoreError } from '@segstore/iterable'
import { valueAt, segmentsOf, type Id, type Version } from '@segstore/seglist'
import { throwIfFailed } from './failure'
import type { Stage } from './stage'

/**
 * Where a row is in a stage. A later filter calls the two functions to work out the row's index among
 * its matches.
 */
export interface Position<T> {
  readonly index: number
  item(): T
  /** The items before the row, in any order. A lazy sort finds them without sorting. */
  itemsBefore(): readonly T[]
}

/** The position at an index, whose items are computed only if they are asked for. */
export function positionAt<T>(stage: Stage<T>, index: number): Position<T> | undefined {
  if (index < 0) return undefined
  const head = (): Version<T> => throwIfFailed(stage.head(index + 1))
  return {
    index,
    item: () => head().at(index).item,
    itemsBefore: () => head().slice(0, index).toArray(),
  }
}

/** The index of an id in a list, or -1, by a pass over the ids alone. */
export function indexOfId(list: Version<unknown>, id: Id): number {
  let passed = 0
  for (const { ids, size } of segmentsOf(list)) {
    // A number stands for a run of ids, so most segments of a collection take one step.
    const i = typeof ids === 'number' ? (id as number) - ids : ids.indexOf(id)
    if (i >= 0 && i < size && valueAt(ids, i) === id)
      return passed + (list.flipped ? size - 1 - i : i)
    passed += size
  }
  return -1
}

/** The index of the entry that has this label and this id, or -1. */
export const indexOfEntry = (list: Version<unknown>, label: unknown, id: Id): number =>
  list.find(label)?.id === id ? list.rank(label) : -1

export function refuseKeyless(operation: string, step: string): never {
  throw new StoreError(
    'NO_KEY',
    `${operation}: the items of ${step} are not rows of one keyed collection. Declare the collection with keyedBy(), and use a view of its rows alone.`,
  )
}
