import { StoreError } from '@segstore/live'
import { isDraftable } from 'immer'
import { isOpaque } from './opaque'
import { inThisRealm } from './realm'
import { WalkMemo } from './walk-memo'

/**
 * Plain objects, arrays, Maps and Sets are data: the store looks inside them. The store keeps any other object whole.
 */
export type Data = Record<PropertyKey, unknown>

export const MAX_DEPTH = 256

export const isObject = (value: unknown): value is Data => typeof value === 'object' && !!value

export const isData = (value: unknown): value is Data =>
  isObject(value) &&
  (Object.getPrototypeOf(value) === Object.prototype || isDraftable(value)) &&
  !isOpaque(value)

/** Whether JSON leaves out a field with this value. In an array it writes `null`. */
export const notInJson = (value: unknown): boolean =>
  /^(undefined|function|symbol)$/.test(typeof value)

export const sameKind = (a: Data, b: Data): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b)

export function fieldOf(data: unknown, key: unknown): unknown {
  if (data instanceof Map) return data.get(key)
  return isObject(data) ? data[key as string] : undefined
}

/** The same keys as `Reflect.ownKeys` gives. V8 caches the list of an object's names, so this is five times as fast. */
export function ownKeys(data: object): (string | symbol)[] {
  const names = Object.getOwnPropertyNames(data)
  const symbols = Object.getOwnPropertySymbols(data)
  return symbols.length ? [...names, ...symbols] : names
}

/** Visits the fields of an object, the elements of an array or the entries of a Map. */
export function forEachField(data: Data, visit: (value: unknown, key: unknown) => void): void {
  if (data instanceof Map || Array.isArray(data)) (data as Map<unknown, unknown>).forEach(visit)
  else for (const key of ownKeys(data)) visit(data[key], key)
}

export function tooDeep(operation: string): never {
  throw new StoreError(
    'TOO_DEEP',
    `${operation}: the value has a cycle, or more than ${MAX_DEPTH} levels of nesting. Refer to other items by key.`,
  )
}

/** The memory of a typed array, a DataView or an ArrayBuffer. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (!ArrayBuffer.isView(value)) return undefined
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
}

/** The accessors that an instance inherits from its classes, which may show private fields. */
export function accessorsOf(instance: object): [string, PropertyDescriptor][] {
  const prototype = Object.getPrototypeOf(instance) as object | null
  if (!prototype || prototype === Object.prototype) return []
  return Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, descriptor]) => 'get' in descriptor)
    .concat(accessorsOf(prototype))
}

/**
 * Whether two values have equal data. Shared objects cost nothing. Dates, bytes and instances with `equals()`
 * compare by content. Other instances and opaque objects compare by identity. A value's realm makes no
 * difference.
 */
export const sameData = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isObject(a) && isObject(b) && sameObject(a, b))

/** The pairs of instances that are being compared. Only an instance can lead back to itself. */
type Pairs = readonly (readonly [Data, Data])[]

/**
 * The memo for all comparing and merging. Those functions call each other at every level, so they share one
 * memo, and each passes itself as one of the keys.
 */
export const comparisons = /* @__PURE__ */ new WalkMemo()

function same(a: unknown, b: unknown, pairs?: Pairs): boolean {
  if (Object.is(a, b)) return true
  return isObject(a) && isObject(b) && samePart(a, b, pairs)
}

/**
 * Inside an instance, a comparison assumes that the two instances are equal. So the memo keys the result by
 * that pair too.
 */
const samePart = (a: Data, b: Data, pairs?: Pairs): boolean =>
  comparisons.once([a, b, same, pairs?.[0]], () => sameObject(a, b, pairs))

function sameObject(a: Data, b: Data, pairs?: Pairs): boolean {
  a = inThisRealm(a)
  b = inThisRealm(b)
  if (!sameKind(a, b) || isOpaque(b)) return false
  if (a instanceof Date) return !isOpaque(a) && Object.is(+a, +b)
  if (!isData(a)) return !isOpaque(a) && sameInstance(a, b, pairs)
  if (a instanceof Map || a instanceof Set)
    return same([...a], [...(b as unknown as Set<unknown>)], pairs)
  if (!Array.isArray(a)) return sameFields(a, b, pairs)
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (!same(a[i], b[i], pairs)) return false
  return true
}

function sameFields(a: Data, b: Data, pairs?: Pairs): boolean {
  // This quick loop finds most edits. The slower check below also sees symbols and missing keys.
  for (const key in a) if (!isObject(a[key]) && !Object.is(a[key], b[key])) return false
  const keys = ownKeys(a)
  return (
    keys.length === ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key], pairs))
  )
}

function sameInstance(a: Data, b: Data, pairs: Pairs = []): boolean {
  try {
    const bytes = bytesOf(a)
    if (bytes) {
      const others = bytesOf(b)!
      return bytes.length === others.length && bytes.every((byte, i) => byte === others[i])
    }
    if (pairs.some(([x, y]) => x === a && y === b)) return true
    // An `equals` that compares ids must not hide a rename, be the name a field or behind a getter.
    return (
      typeof a.equals === 'function' &&
      (a as { equals(other: unknown): unknown }).equals(b) === true &&
      accessorsOf(a).every(([key]) => isObject(a[key]) || Object.is(a[key], b[key])) &&
      sameFields(a, b, [...pairs, [a, b]])
    )
  } catch {
    // Expected: the app's `equals` or a getter may throw anything. Counting an equal value as changed loses nothing.
    return false
  }
}
