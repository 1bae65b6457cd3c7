import { keyWarning } from '../compound-key'
import { ArrayCursor, deferred } from '../cursor'
import { fold, type Plan, sequential } from '../plan'

/** The items of each key, in order of first appearance. */
export function groupsOf<T, K>(
  operation: string,
  source: Plan<T>,
  keyOf: (item: T) => K,
  warn: (key: K) => void,
): Map<K, T[]> {
  return fold(operation, source, new Map<K, T[]>(), (groups, item) => {
    const key = keyOf(item)
    if (groups.get(key)?.push(item)) return groups
    if (typeof key === 'object') warn(key)
    return groups.set(key, [item])
  })
}

export function groupedBy<T, K>(source: Plan<T>, keyOf: (item: T) => K): Plan<[K, T[]]> {
  const warn = keyWarning('groupedBy')
  return sequential((backward) =>
    deferred(() => new ArrayCursor([...groupsOf('groupedBy', source, keyOf, warn)], backward, 0)),
  )
}
