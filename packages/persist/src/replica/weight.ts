import { describe } from '@segstore/iterable'
import type { StoreError } from '@segstore/live'
import { fieldOf, inThisRealm, isObject, WalkMemo } from '@segstore/store'
import type { Ref, Row, RowDiff } from '@segstore/store'
import { messageOf, notStorable } from '../errors'

/** The store allows 256 levels, and a change takes three for each. Only an opaque value has more. */
const MAX_DEPTH = 1000
const CYCLE = 'a cycle'

class Unstorable extends Error {
  readonly path: unknown[] = []
}

/** A getter or a proxy that throws is the fault of its item, and not of the browser. */
const unstorable = (error: unknown): Unstorable =>
  error instanceof Unstorable ? error : new Unstorable(`an unreadable value (${messageOf(error)})`)

/** The language's own classes that every storage keeps. The typed arrays are known by their common parent. */
const BUILT_IN = [Date, RegExp, ArrayBuffer, DataView]
const isBuiltIn = (prototype: object): boolean =>
  BUILT_IN.some((kind) => kind.prototype === prototype) ||
  Object.getPrototypeOf(prototype) === Object.getPrototypeOf(Uint8Array.prototype)

const verdicts = new WeakMap<object, boolean>()

/** Whether an object comes back from storage with the same class. An instance of the app's class does not. */
function survives(value: object, prototype: object): boolean {
  if (isBuiltIn(prototype)) return true
  // An error keeps its class, but not its fields.
  if (value instanceof Error) return false
  if (!verdicts.has(prototype)) {
    try {
      // eslint-disable-next-line no-restricted-globals -- Only a runtime that has it can store its own objects, such as a Blob.
      const clone = inThisRealm(structuredClone(value))
      verdicts.set(prototype, Object.getPrototypeOf(clone) === prototype)
    } catch {
      // Expected: a `DataCloneError`, or a `ReferenceError` in a runtime without `structuredClone`.
      return false
    }
  }
  return verdicts.get(prototype)!
}

function weighField(key: unknown, value: unknown, other: unknown, depth: number): number {
  if (other !== undefined && Object.is(value, other)) return 0
  try {
    return weigh(value, other, depth + 1)
  } catch (error) {
    const fault = unstorable(error)
    fault.path.unshift(key)
    throw fault
  }
}

const weighed = /* @__PURE__ */ new WalkMemo()
/** Storage keeps an object once, however many paths lead to it. */
const weighReference = (): number => 4

function weigh(value: unknown, other?: unknown, depth = 0): number {
  if (typeof value === 'string') return value.length + 2
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new Unstorable(`a ${typeof value}`)
  if (!isObject(value)) return 6
  if (depth > MAX_DEPTH) throw new Unstorable(CYCLE)
  const visit = (): number => weighObject(inThisRealm(value), other, depth)
  return weighed.once([value, other], visit, weighReference)
}

function weighObject(value: Record<PropertyKey, unknown>, other: unknown, depth: number): number {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null
  // A field that `other` shares weighs nothing, but only if both are of one kind, such as two Maps.
  const twin = isObject(other) && Object.getPrototypeOf(other) === prototype ? other : undefined
  let bytes = 4
  if (!prototype || prototype === Object.prototype) {
    if (Object.getOwnPropertySymbols(value).length)
      throw new Unstorable('an object with a symbol key')
    for (const key in value)
      bytes += key.length + 2 + weighField(key, value[key], twin?.[key], depth)
  } else if (prototype === Array.prototype || prototype === Map.prototype) {
    const keyed = prototype === Map.prototype
    ;(value as unknown as Map<unknown, unknown>).forEach((child, key) => {
      bytes +=
        (keyed ? weigh(key, undefined, depth + 1) : 0) +
        weighField(key, child, fieldOf(twin, key), depth)
    })
  } else if (prototype === Set.prototype) {
    for (const member of value as unknown as Set<unknown>)
      bytes += weigh(member, undefined, depth + 1)
  } else if (survives(value, prototype)) {
    const size = value.byteLength ?? value.size
    bytes += typeof size === 'number' ? size : 8
  } else throw new Unstorable(`an instance of ${prototype.constructor?.name || 'a class'}`)
  return bytes
}

/** A path as far as the first value that it passes twice. */
function untilRepeat(value: unknown, path: unknown[]): unknown[] {
  const seen = new Set([value])
  const end = path.findIndex((key) => seen.size === seen.add((value = fieldOf(value, key))).size)
  return end < 0 ? path : path.slice(0, end + 1)
}

/**
 * Estimates the bytes that a row takes, without what it shares with `other`. Throws `NOT_STORABLE` for a row
 * that would not come back from storage unchanged.
 */
export function weighRow(part: string, ref: Ref, item: unknown, other?: unknown): number {
  if (isObject(ref) || typeof ref === 'function' || typeof ref === 'symbol')
    throw notStorable(`an item of ${part} is keyed by ${describe(ref)}`)
  try {
    return weigh(ref) + weigh(item, other)
  } catch (thrown) {
    const error = unstorable(thrown)
    const path = error.message === CYCLE ? untilRepeat(item, error.path) : error.path
    throw notStorable(`${part} holds ${error.message}`, path)
  }
}

/** Why a row cannot be stored, if it cannot. */
export function whyUnstorable(part: string, ref: Ref, item?: unknown): StoreError | undefined {
  try {
    weighRow(part, ref, item)
    return undefined
  } catch (error) {
    return error as StoreError
  }
}

/** How much a part grows by a diff's edits and removals. */
export function growthOf({ part, delta }: RowDiff<Row>): number {
  let growth = 0
  for (const { before, after } of delta.olds) {
    const { ref, item } = before!
    growth += after ? weighRow(part, ref, after.item, item) : 0
    growth -= weighRow(part, ref, item, after?.item)
  }
  return growth
}
