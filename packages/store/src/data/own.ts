import { shallowCopy } from '@segstore/iterable'
import { freeze } from 'immer'
import { fieldOf, isData, isObject, MAX_DEPTH, tooDeep, type Data } from './data'
import { plain } from './plain'

/** Data that can be written to: itself or, if its owner froze it, a shallow copy. */
const thawed = (data: Data): Data => (Object.isFrozen(data) ? shallowCopy(data) : data)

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
  if (!isData(data)) return data as T
  if (depth > MAX_DEPTH) tooDeep(operation)
  // To freeze a proxy of Vue's would freeze the form behind it, and make its refs unreadable.
  let result = data.__v_raw ? shallowCopy(data) : data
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
