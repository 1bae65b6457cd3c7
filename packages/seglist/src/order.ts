import { valueAt, type Node } from './node'

/**
 * Compares the labels of one list. Two versions can be matched by label only if they have the same
 * `Order` function.
 */
export interface Order {
  (a: unknown, b: unknown): number
  opposite?: Order
}

export function oppositeOf(order: Order): Order {
  if (!order.opposite) {
    order.opposite = (a, b) => order(b, a)
    order.opposite.opposite = order
  }
  return order.opposite
}

/** The first index from `low` up to `high` where `isBefore` stops holding. */
export function bisect(low: number, high: number, isBefore: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(middle)) low = middle + 1
    else high = middle
  }
  return low
}

/** The indexes, in order, of a longest increasing subsequence of `values`. Negative values are skipped. */
export function longestRise(values: readonly number[]): number[] {
  const ends: number[] = []
  const previous = values.map((value, index) => {
    if (value < 0) return -1
    const length = bisect(0, ends.length, (i) => values[ends[i]] < value)
    ends[length] = index
    return length ? ends[length - 1] : -1
  })
  const rise: number[] = []
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) rise.push(index)
  return rise.reverse()
}

// The two searches below are `bisect` written out: every keyed read and write runs through them.

/** The index of the child where `label` belongs. */
export function childFor<T>(children: readonly Node<T>[], label: unknown, order: Order): number {
  let low = 1
  for (let high = children.length; low < high;) {
    const middle = (low + high) >>> 1
    if (order(children[middle].first, label) <= 0) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** The index of `label` in a segment, or `~index` of where it would go. */
export function indexIn<T>(leaf: Node<T>, label: unknown, order: Order): number {
  let low = 0
  for (let high = leaf.size; low < high;) {
    const middle = (low + high) >>> 1
    const side = order(valueAt(leaf.labels, middle), label)
    if (side === 0) return middle
    if (side < 0) low = middle + 1
    else high = middle
  }
  return ~low
}
