import type { StoreError } from '@segstore/live'
import { messageOf, notStorable } from '@segstore/persist'
import { inThisRealm } from '@segstore/store'
import { toBase64 } from './base64'
import { viewNamed } from './views'

// Writes as JSON what a structured clone would keep. What JSON lacks becomes `{ "$": tag, "v": content }`, as
// docs/formats.md lists. The store's own `encode` writes a tree, and a row of 40 objects may have 2^40 paths.

class Refused extends Error {
  readonly path: unknown[] = []
}

const BOXES: unknown[] = [Boolean.prototype, Number.prototype, String.prototype, BigInt.prototype]

const tagged = (tag: string, json: string): string => `{"$":"${tag}","v":${json}}`

const base64Of = (buffer: ArrayBufferLike, offset?: number, length?: number): string =>
  `"${toBase64(new Uint8Array(buffer, offset, length))}"`

function stringifyPrimitive(value: unknown): string {
  // This escapes NUL and lone surrogates, which SQLite's text would not keep.
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return tagged('number', '"-0"')
    return Number.isFinite(value) ? `${value}` : tagged('number', `"${value}"`)
  }
  if (value === null || typeof value === 'boolean') return `${value}`
  if (value === undefined) return tagged('undefined', 'null')
  if (typeof value === 'bigint') return tagged('bigint', `"${value}"`)
  throw new Refused(`a ${typeof value}`)
}

class Writer {
  /** The objects that are written so far, numbered in the order in which they ended. */
  private readonly numbers = new Map<object, number>()

  value(value: unknown): string {
    if (typeof value !== 'object' || !value) return stringifyPrimitive(value)
    const number = this.numbers.get(value)
    if (number !== undefined) return tagged('ref', `${number}`)
    const json = this.object(inThisRealm(value))
    this.numbers.set(value, this.numbers.size)
    return json
  }

  private object(value: object): string {
    const prototype: unknown = Object.getPrototypeOf(value) ?? Object.prototype
    const any = value as never
    if (prototype === Object.prototype) return this.fields(any)
    if (prototype === Array.prototype) return this.array(any)
    if (prototype === Date.prototype) return tagged('Date', stringifyPrimitive(+any))
    if (prototype === Map.prototype) return tagged('Map', this.pairs(any))
    if (prototype === Set.prototype) return tagged('Set', this.items([...(any as Set<unknown>)]))
    if (prototype === RegExp.prototype) {
      const { source, flags } = value as RegExp
      return tagged('RegExp', JSON.stringify([source, flags]))
    }
    if (BOXES.includes(prototype)) return tagged('boxed', stringifyPrimitive(value.valueOf()))
    if (prototype === ArrayBuffer.prototype) return tagged('ArrayBuffer', base64Of(any))
    const { name } = (prototype as object).constructor
    if (!ArrayBuffer.isView(value) || !viewNamed(name))
      throw new Refused(`an instance of ${name || 'a class'}`)
    return tagged(name, base64Of(value.buffer, value.byteOffset, value.byteLength))
  }

  private fields(object: Record<string, unknown>): string {
    if (Object.hasOwn(object, '$')) return tagged('object', this.pairs(Object.entries(object)))
    const field = (key: string): string => `${JSON.stringify(key)}:${this.child(key, object[key])}`
    return `{${Object.keys(object).map(field).join()}}`
  }

  private array(array: unknown[]): string {
    // Named keys come after the indexes, so with holes and as many names, the last key is no index.
    const keys = Object.keys(array)
    const isDense = keys.length === array.length && (keys.at(-1) ?? '-1') === `${keys.length - 1}`
    if (isDense) return this.items(array)
    return tagged('array', `[${array.length},${this.pairs(Object.entries(array))}]`)
  }

  private items(items: unknown[]): string {
    return `[${items.map((item, index) => this.child(index, item)).join()}]`
  }

  private pairs(pairs: Iterable<[unknown, unknown]>): string {
    const pair = ([key, value]: [unknown, unknown]): string =>
      `[${this.child(key, key)},${this.child(key, value)}]`
    return `[${Array.from(pairs, pair).join()}]`
  }

  private child(key: unknown, value: unknown): string {
    try {
      return this.value(value)
    } catch (error) {
      if (error instanceof Refused) error.path.unshift(key)
      throw error
    }
  }
}

function stringify(value: unknown, holder: string): string {
  try {
    return new Writer().value(value)
  } catch (error) {
    if (error instanceof Refused) throw notStorable(`${holder} holds ${error.message}`, error.path)
    // For example, a `RangeError` for a value whose text is longer than a string can be.
    throw notStorable(`${holder} holds a value that has no text (${messageOf(error)})`, [], error)
  }
}

/** Throws a `NOT_STORABLE` error on a value that only a browser can store, such as a Blob. */
export const stringifyRecord = (ops: unknown): string => stringify(ops, 'a record')

/** Why an item of a part cannot be written, if it cannot. */
export function whyRefused(part: string, item: unknown): StoreError | undefined {
  try {
    stringify(item, part)
    return undefined
  } catch (error) {
    return error as StoreError
  }
}
