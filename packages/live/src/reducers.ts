import {
  checkFunction,
  checkNumber,
  compareKeys,
  StoreError,
  type Addend,
  type SortKey,
} from '@segstore/iterable'
import type { Node, Version } from '@segstore/seglist'
import { runtime } from './graph/runtime'
import { sameValues } from './graph/signal'

/** Makes a function that reduces a list, and keeps a result per node for later versions to use. */
export function reducer<T, A>(
  identity: A,
  lift: (item: T) => A,
  combine: (a: A, b: A) => A,
): (version: Version<T>) => A {
  const caches: WeakMap<Node<T>, A>[] = []
  const reduce = (node: Node<T>, flipped: boolean, cache: WeakMap<Node<T>, A>): A => {
    const known = cache.get(node)
    if (known !== undefined || cache.has(node)) return known as A
    const { children, items } = node
    const count = (children ?? items).length
    let result = identity
    for (let step = 0; step < count; step++) {
      const i = flipped ? count - 1 - step : step
      result = combine(result, children ? reduce(children[i], flipped, cache) : lift(items[i]))
    }
    runtime.work += items.length
    cache.set(node, result)
    return result
  }
  return ({ root, flipped }) => reduce(root, flipped, (caches[+flipped] ??= new WeakMap()))
}

function fieldsOf(value: unknown): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...(value as Set<unknown>)].flat()
  return typeof value === 'object' && value ? Object.values(value) : []
}

/** Refuses a reduction that has changed its `start`, which the next run would begin from. */
export function guardInitial<L, A>(
  step: string,
  start: unknown,
  reduce: (list: L) => A,
): (list: L) => A {
  const fields = fieldsOf(start)
  return (list) => {
    const result = reduce(list)
    if (sameValues(fields, fieldsOf(start))) return result
    throw new StoreError(
      'IMPURE_CALLBACK',
      `${step}: the callback changed the starting value. Every run shares it. Return a new value, or build one inside select().`,
    )
  }
}

let sumReducerCount = 0

/**
 * `reducer` for sums, the commonest result. The first reducer to reach a node caches its sum in the
 * node itself. That is much quicker than a WeakMap, and a number keeps nothing alive. Later reducers
 * use a WeakMap. `gaps` receives the number of missing values under each node that has any.
 */
export function sumReducer<T>(
  step: string,
  f: (item: T) => Addend,
  gaps?: WeakMap<Node<T>, number>,
): (version: Version<T>) => number {
  checkFunction(step, f)
  const owner = ++sumReducerCount
  let others: WeakMap<Node<T>, number> | undefined
  const sumOf = (node: Node<T>): number => {
    const known = node.sumOwner === owner ? node.sum : others?.get(node)
    if (known !== undefined) return known
    const { children, items } = node
    let sum = 0
    let missing = 0
    if (children) {
      for (let i = 0; i < children.length; i++) {
        sum += sumOf(children[i])
        missing += gaps?.get(children[i]) ?? 0
      }
    } else {
      for (let i = 0; i < items.length; i++) {
        const value = f(items[i])
        if (value == null) missing++
        else sum += checkNumber(step, value)
      }
    }
    if (missing) gaps?.set(node, missing)
    runtime.work += items.length
    if ((node.sumOwner ||= owner) === owner) node.sum = sum
    else (others ??= new WeakMap()).set(node, sum)
    return sum
  }
  return ({ root }) => sumOf(root)
}

/** The mean of the values that are not missing. */
export function meanReducer<T>(
  f: (item: T) => Addend,
): (version: Version<T>) => number | undefined {
  const gaps = new WeakMap<Node<T>, number>()
  const sumOf = sumReducer('mean', f, gaps)
  return (version) => {
    const sum = sumOf(version)
    const count = version.size - (gaps.get(version.root) ?? 0)
    return count ? sum / count : undefined
  }
}

interface Best<T> {
  readonly key: SortKey
  readonly item: T
}

/** Finds the first item with the least key, or with the greatest if `sign` is -1. */
export function extremeReducer<T>(
  keyOf: (item: T) => SortKey,
  sign: 1 | -1,
): (version: Version<T>) => Best<T> | undefined {
  return reducer<T, Best<T> | undefined>(
    undefined,
    (item) => ({ key: keyOf(item), item }),
    (a, b) => (!a || (b && compareKeys(b.key, a.key, sign) < 0) ? b : a),
  )
}
