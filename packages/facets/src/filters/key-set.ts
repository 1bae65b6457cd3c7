import { gather, isReference, primitiveOf, refuse, type SortKey } from '@segstore/iterable'

/** The keys that a user has chosen. There is at least one. */
export interface KeySet {
  readonly keys: readonly SortKey[]
  readonly primitives: ReadonlySet<unknown>
  /**
   * The keys that are numbers written as strings, as from an input or a URL. Only these are checked
   * against numeric keys: another string, such as 'none', may be meant.
   */
  readonly numerals: readonly SortKey[]
}

/** A list of keys as an array. A string is iterable too, but it is one key. */
export function checkKeyList(operation: string, keys: unknown): readonly SortKey[] {
  if (keys == null) return []
  if (isReference(keys) && Symbol.iterator in keys) return gather(operation, keys as SortKey[])
  return refuse(TypeError, operation, keys, 'a list of keys. Give an array or a Set')
}

export function checkChosen(operation: string, chosen: unknown): KeySet | undefined {
  const keys = [...checkKeyList(operation, chosen)]
  const primitives = new Set(keys.map((key) => primitiveOf(key, operation)))
  const numerals = keys.filter((key) => typeof key === 'string' && String(+key) === key)
  return keys.length ? { keys, primitives, numerals } : undefined
}
