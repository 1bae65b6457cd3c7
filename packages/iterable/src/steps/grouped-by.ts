import { ArrayCursor, deferred } from '../cursor'
import { fold, type Plan, sequential } from '../plan'

/** The items of each key, in order of first appearance. */
export function groupsOf<T, K>(
  operation: string,
  source: Plan<T>,
  keyOf: (item: T) => K,
): Map<K, T[]> {
  return fold(operation, source, new Map<K, T[]>(), (groups, item) => {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
    return groups
  })
}

export function groupedBy<T, K>(source: Plan<T>, keyOf: (item: T) => K): Plan<[K, T[]]> {
  return sequential((backward) =>
    deferred(() => new ArrayCursor([...groupsOf('groupedBy', source, keyOf)], backward, 0)),
  )
}
