import { checkCapacity } from './capacity'
import { ArrayCursor, type Cursor, cursorOf, deferred, END, skipping } from './cursor'
import type { StoreErrorCode } from './error'

/**
 * A re-iterable sequence: `open` starts a new pass each time, over the source as it is then. A step is
 * a function from plans to a plan, and works alike on values and on cells.
 */
export interface Plan<T> {
  /**
   * The number of items, or NaN if only reading tells; NaN carries through a step's arithmetic.
   * A plan that knows its size must also skip without reading what it skips.
   */
  size(): number
  /** Where `size` is NaN: counts the items by a pass that is far cheaper than making them. It stops past the capacity. */
  count?(): number
  /** Starts a pass `skip` items in from the chosen end. Past the other end, the pass is empty. */
  open(backward: boolean, skip: number): Cursor<T>
}

export const unknownSize = (): number => NaN

/** The plan of items that can be read from either end, but only one by one. */
export function sequential<T>(open: (backward: boolean) => Cursor<T>): Plan<T> {
  return { size: unknownSize, open: (backward, skip) => skipping(open(backward), skip) }
}

/** The plan of items that each pass gathers into an array, when its first item is asked for. */
export function buffered<T>(gather: () => T[]): Plan<T> {
  return {
    // A known size would promise a cheap seek, and each pass gathers again.
    size: unknownSize,
    open: (backward, skip) => deferred(() => new ArrayCursor(gather(), backward, skip)),
  }
}

/**
 * The plan of items that are defined from the front. Backwards, it seeks each item in turn if its
 * size is known, and buffers otherwise.
 */
export function forward<T>(size: () => number, open: (skip: number) => Cursor<T>): Plan<T> {
  const openBackward = (skip: number): Cursor<T> => {
    let index = size() - skip
    return isFinite(index)
      ? cursorOf(() => (index > 0 ? itemAt(plan, --index) : END))
      : new ArrayCursor(collect('reversed', plan), true, skip)
  }
  const plan: Plan<T> = {
    size,
    open: (backward, skip) => (backward ? deferred(() => openBackward(skip)) : open(skip)),
  }
  return plan
}

/** The plan of items that can only be read one by one from the front. */
export function streamed<T>(open: () => Cursor<T>): Plan<T> {
  return forward(unknownSize, (skip) => skipping(open(), skip))
}

/** The item at `index`, counting from the end if that is negative. */
export function itemAt<T>(plan: Plan<T>, index: number): T | typeof END {
  const cursor = plan.open(index < 0, index < 0 ? -1 - index : index)
  try {
    return cursor.next()
  } finally {
    cursor.close()
  }
}

/** Opens a pass that will be read to its end, which an endless plan would never let finish. */
export function openWhole<T>(operation: string, plan: Plan<T>): Cursor<T> {
  if (plan.size() === Infinity) {
    const error = new RangeError(`${operation}: the view is endless. Limit it with taken() first.`)
    throw Object.assign(error, { code: 'TOO_MANY_ITEMS' satisfies StoreErrorCode })
  }
  return plan.open(false, 0)
}

export function fold<T, A>(
  operation: string,
  plan: Plan<T>,
  result: A,
  f: (result: A, item: T) => A,
): A {
  const cursor = openWhole(operation, plan)
  try {
    for (let item; (item = cursor.next()) !== END;) result = f(result, item)
    return result
  } finally {
    cursor.close()
  }
}

/** Once this many items are gathered, it is worth a pass to learn whether all will fit. */
const MANY = 500_000

/** The items in a new array. Too many are refused, unread if their number is known. */
export function collect<T>(operation: string, plan: Plan<T>): T[] {
  const size = plan.size()
  // `openWhole` has a better message for an endless plan.
  if (size < Infinity) checkCapacity(operation, size)
  const items: T[] = []
  fold<T, void>(operation, plan, undefined, (_, item) => {
    const count = items.push(item)
    checkCapacity(operation, count === MANY ? (plan.count?.() ?? count) : count)
  })
  return items
}
