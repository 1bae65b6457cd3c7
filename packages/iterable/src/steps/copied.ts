import type { Plan } from '../plan'
import { mapped } from './mapped'

function shallowCopy(item: unknown): unknown {
  if (typeof item !== 'object' || !item) return item
  if (Array.isArray(item)) return item.slice()
  if (item instanceof Map) return new Map(item)
  if (item instanceof Set) return new Set(item)
  // These keep their content in internal slots, which a spread would miss.
  if (
    [Date, RegExp, ArrayBuffer].some((kind) => item instanceof kind) ||
    ArrayBuffer.isView(item)
  ) {
    return structuredClone(item)
  }
  return Object.setPrototypeOf({ ...item }, Object.getPrototypeOf(item) as object | null)
}

export function copied<T>(source: Plan<T>): Plan<T> {
  return mapped(source, shallowCopy) as Plan<T>
}
