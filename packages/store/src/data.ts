import { StoreError } from '@segstore/live'
import { current, freeze, isDraft, isDraftable } from 'immer'

/** Plain objects, arrays, Maps and Sets are data: the store looks into them. The rest is opaque. */
export type Data = Record<PropertyKey, unknown>

export const MAX_DEPTH = 256

export const isObject = (value: unknown): value is Data => typeof value === 'object' && !!value

export const isData = (value: unknown): value is Data =>
  isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || isDraftable(value))

export const sameKind = (a: Data, b: Data): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b)

export function fieldOf(data: unknown, key: unknown): unknown {
  if (data instanceof Map) return data.get(key)
  return isObject(data) ? data[key as string] : undefined
}

export function tooDeep(operation: string): never {
  throw new StoreError(
    'TOO_DEEP',
    `${operation}: the value has a cycle, or more than ${MAX_DEPTH} levels of nesting. Refer to other items by key.`,
  )
}

/** A draft's data as it is now. Any other value is given back. */
export function plain<T>(operation: string, value: T): T {
  if (!isDraft(value)) return value
  try {
    return current(value as never)
  } catch (error) {
    // Immer follows a cycle until the stack overflows. Firefox calls that an InternalError.
    if (/^(Range|Internal)Error$/.test((error as Error).name)) tooDeep(operation)
    throw error
  }
}

/** Data that can be written to: itself or, if its owner froze it, a shallow copy. */
function thawed(data: Data): Data {
  if (!Object.isFrozen(data)) return data
  if (data instanceof Map) return new Map(data) as never
  if (Array.isArray(data)) return data.slice() as never
  return Object.setPrototypeOf({ ...data }, Object.getPrototypeOf(data) as object | null) as Data
}

/**
 * Takes a value into the store: replaces the drafts in it by their data, checks its depth and freezes
 * it. Parts that it shares with `previous` have been through this already.
 */
export function own<T>(
  operation: string,
  frozen: boolean,
  value: T,
  previous?: unknown,
  depth = 1,
): T {
  if (!isObject(value) || value === previous) return value
  const data = plain(operation, value) as unknown
  if (!isData(data)) return value
  if (depth > MAX_DEPTH) tooDeep(operation)
  let result = data
  if (data instanceof Set) {
    const items = [...(data as Set<unknown>)]
    const owned = items.map((item) => own(operation, frozen, item, undefined, depth + 1))
    if (owned.some((item, index) => !Object.is(item, items[index]))) {
      result = new Set(owned) as never
    }
  } else if (data instanceof Map || Array.isArray(data)) {
    ;(data as Map<number, unknown>).forEach((child, key) => {
      const owned = own(operation, frozen, child, fieldOf(previous, key), depth + 1)
      if (Object.is(owned, child)) return
      result = thawed(result)
      if (result instanceof Map) result.set(key, owned)
      else result[key] = owned
    })
  } else {
    for (const key in data) {
      const child = data[key]
      if (!isObject(child)) continue
      const owned = own(operation, frozen, child, fieldOf(previous, key), depth + 1)
      if (owned !== child) (result = thawed(result))[key] = owned
    }
    return (frozen ? Object.freeze(result) : result) as T
  }
  return (frozen ? freeze(result) : result) as T
}

/** Whether two values hold equal data. Shared parts cost nothing; opaque ones, but Dates, must be shared. */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b) || !sameKind(a, b)) return false
  if (a instanceof Date) return Object.is(+a, +b)
  if (!isData(a)) return false
  if (a instanceof Map || a instanceof Set)
    return sameData([...a], [...(b as unknown as Set<unknown>)])
  if (Array.isArray(a)) {
    if (a.length !== b.length) return false
    for (let i = 0; i < a.length; i++) if (!sameData(a[i], b[i])) return false
    return true
  }
  // Most edits show in this quick loop. The careful one also sees symbols and missing keys.
  for (const key in a) if (!isObject(a[key]) && !Object.is(a[key], b[key])) return false
  const keys = Reflect.ownKeys(a)
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key]))
  )
}
