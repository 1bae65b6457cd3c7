import type { Id, Order } from '@segstore/seglist'

/**
 * The label of one of several outputs of the item labelled `head`. A pair without a `tail` sorts before
 * those with one.
 */
export interface Pair {
  readonly head: unknown
  readonly tail: unknown
}

export const pair = (head: unknown, tail?: unknown): Pair => ({ head, tail })

export function pairOrder(heads: Order, tails: Order): Order {
  return (a, b) => {
    const { head, tail } = a as Pair
    const other = b as Pair
    const side = head === other.head ? 0 : heads(head, other.head)
    if (side || tail === other.tail) return side
    return tail === undefined ? -1 : other.tail === undefined ? 1 : tails(tail, other.tail)
  }
}

/** Keeps the separators of one id out of the id that it becomes a part of. */
const escaped = (id: Id): Id => (typeof id === 'string' ? encodeURIComponent(id) : id)

/** The id of one of several items that come from one id. */
export const tagged = (tag: Id, id: Id): Id => `${escaped(tag)}:${id}`

export function untag(id: Id): [tag: number, id: Id] {
  const colon = (id as string).indexOf(':')
  return [+(id as string).slice(0, colon), (id as string).slice(colon + 1)]
}

/** The id of a joined row. `join` makes one string, where a template would keep its parts too. */
export function joinedId(left: Id, right: Id = ''): Id {
  return [left, escaped(right)].join('|')
}

/** The left row's part of a joined id, which stays the same when the row gets another partner. */
export function leftOf(id: Id): Id {
  return typeof id === 'string' ? id.replace(/\|.*/, '|') : id
}

/** Whether two outputs, such as those of `zipped`, are arrays of the same two values. They are no `Pair`s. */
export function samePair(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && Object.is(a[0], b[0]) && Object.is(a[1], b[1])
}
