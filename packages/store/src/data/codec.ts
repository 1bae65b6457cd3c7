import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { isObject, MAX_DEPTH, type Data } from './data'
import { isOpaque } from './opaque'
import { inThisRealm } from './realm'
import { WalkMemo } from './walk-memo'

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/**
 * Called with a value that has no encoding, and its path. It throws, or returns what to write in the value's place.
 */
export type Unencodable = (value: unknown, path: readonly unknown[]) => Json

/** JSON has no references, so an object is written out once for each path to it. This many repeats are too many. */
const MAX_REPEATS = 10_000_000

/** What `Unencodable` gets in place of a value that has too many repeats. Its description is for errors. */
export const TOO_REPETITIVE = Symbol(
  'data that shares objects along so many paths that JSON would repeat over 10,000,000 values',
)

/** Half of a surrogate pair, which UTF-8 would turn into U+FFFD. */
const LONE_SURROGATE = /\p{Surrogate}/u

const tagged = ($: string, v: Json = null): Json => ({ $, v })
const isSafeKey = (key: string): boolean =>
  key !== '$' && key !== '__proto__' && !LONE_SURROGATE.test(key)

/**
 * Writes a value as JSON that survives UTF-8. A type that JSON lacks becomes `{ $: tag, v: content }`. Stored
 * formats depend on this encoding, so a tag never changes its meaning.
 */
export function encode(value: unknown, unencodable: Unencodable): Json {
  const memo = new WalkMemo()
  let repeats = 0
  const repeat = (json: Json, cost: number): Json => {
    repeats += cost
    return json
  }
  const encodeAt: Encoder = (part, path) =>
    isObject(part)
      ? memo.once(
          [part, path.length],
          () => encodeObject(inThisRealm(part), path, encodeAt, unencodable),
          repeat,
        )
      : encodePrimitive(part, path, unencodable)
  const json = encodeAt(value, [])
  return repeats > MAX_REPEATS ? unencodable(TOO_REPETITIVE, []) : json
}

type Encoder = (value: unknown, path: readonly unknown[]) => Json

function encodePrimitive(value: unknown, path: readonly unknown[], unencodable: Unencodable): Json {
  if (value === null || typeof value === 'boolean') return value
  if (value === undefined) return tagged('undefined')
  if (typeof value === 'bigint') return tagged('bigint', String(value))
  if (typeof value === 'string')
    return LONE_SURROGATE.test(value) ? tagged('text', JSON.stringify(value)) : value
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return tagged('number', '-0')
    return Number.isFinite(value) ? value : tagged('number', String(value))
  }
  return unencodable(value, path)
}

function encodeObject(
  value: Data,
  path: readonly unknown[],
  encodeAt: Encoder,
  unencodable: Unencodable,
): Json {
  if (isOpaque(value) || path.length > MAX_DEPTH) return unencodable(value, path)

  const at = (key: unknown, child: unknown): Json => encodeAt(child, [...path, key])
  const items = (list: Iterable<unknown>): Json[] => Array.from(list, (item, i) => at(i, item))
  const pairs = (list: Iterable<[unknown, unknown]>): Json[] =>
    Array.from(list, ([key, child]) => [at(key, key), at(key, child)])

  const prototype: unknown = Object.getPrototypeOf(value)
  const any = value as never
  if (prototype === Array.prototype) return isDense(any) ? items(any) : unencodable(value, path)
  if (prototype === Date.prototype) return tagged('Date', at('time', +any))
  if (prototype === Map.prototype) return tagged('Map', pairs(any))
  if (prototype === Set.prototype) return tagged('Set', items(any))
  if (prototype === Uint8Array.prototype)
    return tagged('bytes', btoa(Array.from<number, string>(any, toChar).join('')))
  if ((prototype && prototype !== Object.prototype) || Object.getOwnPropertySymbols(value).length)
    return unencodable(value, path)
  const fields = Object.entries(value)
  if (!prototype) return tagged('bare', pairs(fields))
  if (!fields.every(([key]) => isSafeKey(key))) return tagged('object', pairs(fields))
  return Object.fromEntries(fields.map(([key, child]) => [key, at(key, child)]))
}

/** Whether an array has a key for each index, and no other. Named keys come after the indexes. */
function isDense(array: unknown[]): boolean {
  const keys = Object.keys(array)
  return keys.length === array.length && (keys.at(-1) ?? '-1') === String(array.length - 1)
}

const toChar = (byte: number): string => String.fromCharCode(byte)

function damaged(json: unknown): never {
  throw new StoreError('DAMAGED', `${describe(json)} is not a value that Segstore wrote.`)
}

/** Reads what `encode` wrote, and throws a `DAMAGED` error on anything else. */
export function decode(json: unknown, depth = 0): unknown {
  if (!isObject(json)) return json
  if (depth > MAX_DEPTH) damaged('…')
  const child = (it: unknown): unknown => decode(it, depth + 1)
  if (Array.isArray(json)) return inThisRealm(json).map(child)
  if (Object.getPrototypeOf(inThisRealm(json)) !== Object.prototype) damaged(json)
  if (!Object.hasOwn(json, '$'))
    return Object.fromEntries(Object.entries(json).map(([key, it]) => [key, child(it)]))

  const { $, v } = json
  const list = (it: unknown): unknown[] => (Array.isArray(it) ? it : damaged(json))
  const text = (pattern: RegExp): string =>
    typeof v === 'string' && pattern.test(v) ? v : damaged(json)
  const pairs = (): [string, unknown][] =>
    list(v).map(
      (pair) => (list(pair).length === 2 ? list(pair).map(child) : damaged(json)) as never,
    )
  try {
    if ($ === 'undefined') return undefined
    if ($ === 'bigint') return BigInt(text(/^-?\d+$/))
    if ($ === 'number') return Number(text(/^(NaN|-?Infinity|-0)$/))
    if ($ === 'text') return JSON.parse(text(/^"/))
    if ($ === 'bytes') return Uint8Array.from(atob(text(/^/)), (char) => char.charCodeAt(0))
  } catch {
    // Expected: `JSON.parse` and `atob` throw on malformed text, and `text` throws `DAMAGED` itself.
    damaged(json)
  }
  if ($ === 'Date' && typeof child(v) === 'number') return new Date(child(v) as number)
  if ($ === 'Map') return new Map(pairs())
  if ($ === 'Set') return new Set(list(v).map(child))
  if ($ === 'object') return Object.fromEntries(pairs())
  if ($ === 'bare') return Object.setPrototypeOf(Object.fromEntries(pairs()), null)
  return damaged(json)
}
