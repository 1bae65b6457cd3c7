import { isObject, Match, repeatsIn } from '@segstore/store'
import type { Collection } from './tree'

/** The longest array of numbers that is taken for a point, a range or a colour. */
const MAX_TUPLE = 4

/**
 * Whether an array is a tuple, whose elements are identified by index. The store's merge decides that from
 * both writers' arrays. A peer has only its own array, and the array's original length.
 */
function isTuple(olds: readonly unknown[], news: readonly unknown[], length: number): boolean {
  const lists = [olds, news]
  if (lists.some((list) => list.length !== length || list.some(isObject))) return false
  if (lists.some((list) => repeatsIn(list).length)) return true
  if (length > MAX_TUPLE || olds.some((it) => typeof it === 'string')) return false
  // The same numbers in another order have moved.
  return !news.every((it) => olds.includes(it))
}

/**
 * For each element of `after`, its index in `before`, or -1 if it is new. It uses the same `Match` as the
 * store's merge. `original` is the collection before any edit of its elements.
 */
export function originsOf(before: Collection, after: Collection, original: Collection): number[] {
  if (after instanceof Map) return new Match([...before.keys()], [...after.keys()]).from
  const [olds, news] = [[...before], [...after]]
  if (after instanceof Set) return new Match(olds, news).from
  if (isTuple(olds, news, (original as unknown[]).length)) return news.map((_, index) => index)
  return new Match(olds, news).withEdits().from
}
