import { ABSENT, encode, hashOf, isObject, type Json } from '@segstore/store'

// Documents store these hashes, and peers compare them, so none of these functions can change.

/** The digest of a value that is not there. */
export const NO_VALUE = 0

/** The same JSON with the keys of each object in order. */
function sorted(json: unknown): unknown {
  if (!isObject(json)) return json
  if (Array.isArray(json)) return json.map(sorted)
  const keys = Object.keys(json).sort()
  return Object.fromEntries(keys.map((key) => [key, sorted(json[key])]))
}

const jsonOf = (value: unknown): Json => encode(value, () => null)

/** A hash of encoded data, whatever the order of its fields. It has 31 bits, which Yjs writes in five bytes. */
export const digestOfJson = (json: unknown): number => hashOf([sorted(json ?? null)]) >>> 1 || 1

export const digestOf = (value: unknown): number =>
  value === ABSENT ? NO_VALUE : digestOfJson(jsonOf(value))

/** A name for some JSON. It joins two hashes, because a collision would merge two different things. */
export function hashedName(json: unknown): string {
  const first = hashOf([json])
  return first.toString(36).padStart(7, '0') + hashOf([first, json]).toString(36)
}

const MAX_LITERAL = 16

/** A name that equal data has on every machine: its JSON if that is short, and else a hash. */
export function nameOfData(value: unknown): string {
  const json = sorted(jsonOf(value))
  const text = JSON.stringify(json)
  return text.length <= MAX_LITERAL && !/[@#]/.test(text) ? text : `~${hashedName(json)}`
}
