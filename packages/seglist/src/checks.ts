import { describe, refuse } from '@segstore/iterable'

export function checkIterable<T>(operation: string, items: Iterable<T>): Iterable<T> {
  if (typeof items?.[Symbol.iterator] === 'function') return items
  return refuse(TypeError, operation, items, 'iterable. Pass an array, a Set or another iterable')
}

export const isIndex = (index: number, last: number): boolean =>
  Number.isInteger(index) && index >= 0 && index <= last

export function outOfRangeMessage(operation: string, index: unknown, last: number): string {
  return `${operation}: index ${describe(index)} is out of range. ${last < 0 ? 'The list is empty' : `Use a whole number from 0 to ${last}`}.`
}
