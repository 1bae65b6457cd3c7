import { shallowCopy } from '@segstore/iterable'
import { freeze } from 'immer'
import { fieldOf, isData, isObject, MAX_DEPTH, sameData, tooDeep, type Data } from './data'
import { isOpaque } from './opaque'
import { plain } from './plain'
import { inThisRealm } from './realm'
import { WalkMemo } from './walk-memo'

/** Writable data: the object itself or, if it is frozen, a shallow copy. */
const thawed = (data: Data): Data => (Object.isFrozen(data) ? shallowCopy(data) : data)

const ownedParts = /* @__PURE__ */ new WalkMemo()
/** For each stored copy of another realm's object, the original. */
const originals = new WeakMap<object, object>()

/**
 * Takes ownership of a value: replaces its drafts with their data, copies objects of other realms, checks the
 * depth and freezes the result. Objects that the value shares with `previous` are already owned, and are
 * skipped.
 */
export function own<T>(
  operation: string,
  frozen: boolean,
  value: T,
  previous?: unknown,
  depth = 1,
): T {
  if (!isObject(value) || value === previous) return value
  const given = plain(operation, value) as Data
  // Most objects are plain ones of this realm, and each `instanceof` shows in the time of a load.
  if (Object.getPrototypeOf(given) === Object.prototype)
    return (isOpaque(given) ? given : ownFields(operation, frozen, given, previous, depth)) as T
  const local = inThisRealm(given)
  // To write the same object again is no change, although the store holds only a copy of it.
  if (local !== given && originals.get(previous as Data) === given && sameData(previous, given))
    return previous as T
  const result = isData(local) ? ownData(operation, frozen, local, previous, depth) : local
  if (local !== given && depth === 1) originals.set(result, given)
  return result as T
}

/** Checks the depth of some data, and returns the object that the store may freeze in its place. */
function entered(operation: string, data: Data, depth: number): Data {
  if (depth > MAX_DEPTH) tooDeep(operation)
  // To freeze a proxy of Vue's would freeze the form behind it, and make its refs unreadable.
  return data.__v_raw ? shallowCopy(data) : data
}

function ownFields(
  operation: string,
  frozen: boolean,
  data: Data,
  previous: unknown,
  depth: number,
): Data {
  let result = entered(operation, data, depth)
  for (const key in data) {
    const child = data[key]
    if (!isObject(child)) continue
    const owned = ownPart(operation, frozen, child, fieldOf(previous, key), depth + 1)
    if (owned !== child) (result = thawed(result))[key] = owned
  }
  return frozen ? Object.freeze(result) : result
}

function ownData(
  operation: string,
  frozen: boolean,
  data: Data,
  previous: unknown,
  depth: number,
): Data {
  const isArray: boolean = Array.isArray(data)
  if (!isArray && !(data instanceof Map || data instanceof Set))
    return ownFields(operation, frozen, data, previous, depth)
  let result = entered(operation, data, depth)
  if (!isArray && data instanceof Set) {
    const items = [...(data as Set<unknown>)]
    const owned = items.map((item) => ownPart(operation, frozen, item, undefined, depth + 1))
    if (owned.some((item, index) => !Object.is(item, items[index])))
      result = new Set(owned) as never
  } else {
    ;(data as unknown as Map<number, unknown>).forEach((child, key) => {
      if (!isObject(child)) return
      const owned = ownPart(operation, frozen, child, fieldOf(previous, key), depth + 1)
      if (owned === child) return
      result = thawed(result)
      if (result instanceof Map) result.set(key, owned)
      else result[key] = owned
    })
  }
  if (!frozen) return result
  // Immer's `freeze` also disables the methods that change a Map or a Set.
  return isArray ? Object.freeze(result) : freeze(result)
}

/** The depth is a key of the memo, as a part that fits on one path may be too deep on another. */
function ownPart(
  operation: string,
  frozen: boolean,
  part: unknown,
  previous: unknown,
  depth: number,
): unknown {
  if (!isObject(part) || part === previous) return part
  return ownedParts.once([part, depth], () => own(operation, frozen, part, previous, depth))
}
