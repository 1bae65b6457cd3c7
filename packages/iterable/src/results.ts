import { checkFunction, checkNumber } from './checks'
import { END } from './cursor'
import { compareKeys, type SortKey } from './sort-keys'
import { fold, itemAt, openWhole, type Plan } from './plan'
import { filtered } from './steps/filtered'
import { mapped } from './steps/mapped'
import type { Addend } from './view'

export function orUndefined<T>(item: T | typeof END): T | undefined {
  return item === END ? undefined : item
}

/** The values that a result with an optional callback works on. */
export function selected<T, U>(operation: string, plan: Plan<T>, f?: (item: T) => U): Plan<U> {
  return f === undefined
    ? (plan as Plan<unknown> as Plan<U>)
    : mapped(plan, checkFunction(operation, f))
}

export function count(plan: Plan<unknown>): number {
  const size = plan.size()
  return size >= 0 ? size : fold('count', plan, 0, (counted) => counted + 1)
}

export function firstMatch<T>(plan: Plan<T>, predicate: (item: T) => unknown): T | typeof END {
  return itemAt(filtered(plan, predicate), 0)
}

// Not a `fold`: a loop of its own keeps the total unboxed, whatever else the program folds.
export function sumAndCount(operation: string, plan: Plan<Addend>): [sum: number, count: number] {
  const cursor = openWhole(operation, plan)
  let sum = 0
  let counted = 0
  try {
    for (;;) {
      const item = cursor.next()
      if (typeof item !== 'number') {
        if (item === END) return [sum, counted]
        if (item == null) continue
        checkNumber(operation, item)
      }
      sum += item
      counted++
    }
  } finally {
    cursor.close()
  }
}

/** The first item with the least key for `sign` 1, or with the greatest for -1. */
export function extreme<T>(
  operation: string,
  plan: Plan<T>,
  keyOf: (item: T) => SortKey,
  sign: 1 | -1,
): T | undefined {
  checkFunction(operation, keyOf)
  let bestKey: SortKey
  const found = fold<T, T | typeof END>(operation, plan, END, (best, item) => {
    const key = keyOf(item)
    if (best !== END && compareKeys(key, bestKey, sign) >= 0) return best
    bestKey = key
    return item
  })
  return orUndefined(found)
}
