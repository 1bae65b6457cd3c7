import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { fieldOf, isObject } from '@segstore/store'
import type { Ref } from '../format'

class Refusal extends Error {
  readonly path: unknown[] = []
}

const verdicts = new WeakMap<object, boolean>()

/** Whether an object comes back from storage as what it is. A class's instance loses its class. */
function survives(value: object, prototype: object): boolean {
  // An error keeps its class, but not its fields.
  if (value instanceof Error) return false
  if (!verdicts.has(prototype)) {
    try {
      verdicts.set(prototype, Object.getPrototypeOf(structuredClone(value)) === prototype)
    } catch {
      return false
    }
  }
  return verdicts.get(prototype)!
}

function weighField(key: unknown, value: unknown, other: unknown): number {
  if (other !== undefined && Object.is(value, other)) return 0
  try {
    return weigh(value, other)
  } catch (error) {
    if (error instanceof Refusal) error.path.unshift(key)
    throw error
  }
}

function weigh(value: unknown, other?: unknown): number {
  if (typeof value === 'string') return value.length + 2
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new Refusal(`a ${typeof value}`)
  if (!isObject(value)) return 6
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name: string } } | null
  // Only fields that both sides have cancel out.
  const twin = isObject(other) && Object.getPrototypeOf(other) === prototype ? other : undefined
  let bytes = 4
  if (prototype === Object.prototype) {
    if (Object.getOwnPropertySymbols(value).length) throw new Refusal('an object with a symbol key')
    for (const key in value) bytes += key.length + 2 + weighField(key, value[key], twin?.[key])
  } else if (prototype === Array.prototype || prototype === Map.prototype) {
    const keyed = prototype === Map.prototype
    ;(value as unknown as Map<unknown, unknown>).forEach((child, key) => {
      bytes += (keyed ? weigh(key) : 0) + weighField(key, child, fieldOf(twin, key))
    })
  } else if (prototype === Set.prototype) {
    for (const member of value as unknown as Set<unknown>) bytes += weigh(member)
  } else if (!prototype) {
    throw new Refusal('an object without a prototype')
  } else if (survives(value, prototype)) {
    const size = value instanceof Blob ? value.size : value.byteLength
    bytes += typeof size === 'number' ? size : 8
  } else throw new Refusal(`an instance of ${prototype.constructor?.name || 'a class'}`)
  return bytes
}

/**
 * Estimates the bytes that a row takes, apart from what it shares with `other`, and refuses a row
 * that would not come back as it is.
 */
export function weighRow(part: string, ref: Ref, item: unknown, other?: unknown): number {
  const refuse = (fault: string): never => {
    throw new StoreError(
      'NOT_STORABLE',
      `persist: ${fault}, which cannot be stored. Replace or remove it, and saving resumes.`,
    )
  }
  if (isObject(ref) || typeof ref === 'function' || typeof ref === 'symbol')
    refuse(`an item of ${part} is keyed by ${describe(ref)}`)
  try {
    return weigh(ref) + weigh(item, other)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const path = error.path.length ? ` at ${error.path.map(String).join('.')}` : ''
    return refuse(`${part} holds ${error.message}${path}`)
  }
}
