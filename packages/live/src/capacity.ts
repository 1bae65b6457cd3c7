import { checkIterable } from '@segstore/seglist'
import { StoreError } from './error'

const MAX_SIZE = 10_000_000

export function checkCapacity(operation: string, size: number): void {
  if (size <= MAX_SIZE) return
  throw new StoreError(
    'TOO_MANY_ITEMS',
    `${operation}: a list holds at most 10,000,000 items. If the source is endless, end it with taken().`,
  )
}

/** The items as an array, which is `items` itself if it is one. An endless iterable is refused. */
export function gather<T>(operation: string, items: Iterable<T>): readonly T[] {
  if (Array.isArray(items)) return items as T[]
  const gathered: T[] = []
  for (const item of checkIterable(operation, items)) checkCapacity(operation, gathered.push(item))
  return gathered
}
