import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { decode, encode, isObject, isOpaque, TOO_REPETITIVE, type Json } from '@segstore/store'

function kindOf(value: unknown): string {
  if (value === TOO_REPETITIVE) return TOO_REPETITIVE.description!
  if (!isObject(value)) return describe(value)
  if (isOpaque(value)) return 'an opaque object'
  if (Array.isArray(value) && value.constructor === Array)
    return 'an array with holes or named fields'
  const { name } = (value.constructor ?? Object) as { name?: string }
  return name === 'Object' ? 'an object with a symbol key' : `an instance of ${name || 'a class'}`
}

/** A value as the document holds it. `path` says where it is, from its part's name on. */
export function encodeValue(value: unknown, path: readonly unknown[]): Json {
  return encode(value, (culprit, inner) => {
    const where = [...path, ...inner].map((step) => (isObject(step) ? '…' : String(step)))
    const remedy =
      culprit === TOO_REPETITIVE
        ? 'Store each shared object once, and refer to it by key'
        : 'Use plain objects, arrays, Dates, Maps, Sets, Uint8Arrays and primitives other than symbols'
    throw new StoreError(
      'NOT_STORABLE',
      `bindYjs: ${where.join('.')} is ${kindOf(culprit)}, which a Yjs document cannot carry. ${remedy}.`,
    )
  })
}

/** The name that a row has in the document: its key as JSON. */
export function nameOfKey(key: unknown, part: string): string {
  if (isObject(key)) {
    throw new StoreError(
      'NOT_STORABLE',
      `bindYjs: a key of ${part} is ${describe(key)}, and an object is equal to no other machine's. Key the rows by a string or a number.`,
    )
  }
  // Keys compare as a Map's do, so -0 is 0.
  return JSON.stringify(encodeValue(key === 0 ? 0 : key, [part, 'key']))
}

export function keyOfName(name: string, part: string): unknown {
  const key = decode(JSON.parse(name))
  if (nameOfKey(key, part) !== name) throw new SyntaxError('its name is not spelled as a key')
  return key
}

/** Returns what `read` does, or `undefined` if the document's data is malformed. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch {
    // Expected: a peer can write any value, so reading it may throw any error. `receive` reports the row.
    return undefined
  }
}
