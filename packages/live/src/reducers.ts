import { checkFunction, checkNumber, compareKeys, type SortKey } from '@segstore/iterable'
import type { Node, Version } from '@segstore/seglist'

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
    cache.set(node, result)
    return result
  }
  return ({ root, flipped }) => reduce(root, flipped, (caches[+flipped] ??= new WeakMap()))
}

export function summer<T>(step: string, f: (item: T) => number): (version: Version<T>) => number {
  checkFunction(step, f)
  return reducer(
    0,
    (item: T) => checkNumber(step, f(item)),
    (a, b) => a + b,
  )
}

interface Best<T> {
  readonly key: SortKey
  readonly item: T
}

/** Finds the first item with the least key, or with the greatest if `sign` is -1. */
export function chooser<T>(
  keyOf: (item: T) => SortKey,
  sign: 1 | -1,
): (version: Version<T>) => Best<T> | undefined {
  return reducer<T, Best<T> | undefined>(
    undefined,
    (item) => ({ key: keyOf(item), item }),
    (a, b) => (!a || (b && compareKeys(b.key, a.key, sign) < 0) ? b : a),
  )
}
