import { iterablePlan, type Source, sourcePlan } from '../adapt'
import { checkFunction } from '../checks'
import { keyWarning } from '../compound-key'
import { deferred } from '../cursor'
import { type Plan, sequential } from '../plan'
import { flattened } from './flattened'
import { groupsOf } from './grouped-by'

interface Join<L, R> {
  readonly operation: 'joined' | 'leftJoined'
  readonly right: Plan<R>
  readonly leftKey: (item: L) => unknown
  readonly rightKey: (item: R) => unknown
}

export function joinOf<L, R>(
  operation: Join<L, R>['operation'],
  right: Source<R>,
  leftKey: (item: L) => unknown,
  rightKey: (item: R) => unknown,
): Join<L, R> {
  for (const key of [leftKey, rightKey]) checkFunction(operation, key)
  return { operation, right: sourcePlan(operation, right), leftKey, rightKey }
}

export function joined<L, R>(
  left: Plan<L>,
  { operation, right, leftKey, rightKey }: Join<L, R>,
): Plan<[L, R]> {
  const unmatched = operation === 'leftJoined' ? [undefined as R] : []
  const warn = keyWarning(operation)
  return sequential((backward) =>
    deferred(() => {
      const partners = groupsOf(operation, right, rightKey, warn)
      const pairsOf = (item: L): [L, R][] => {
        const key = leftKey(item)
        if (typeof key === 'object') warn(key)
        return (partners.get(key) ?? unmatched).map((partner) => [item, partner])
      }
      return flattened(left, (item) => iterablePlan(operation, pairsOf(item))).open(backward, 0)
    }),
  )
}
