import { sameKey } from '@segstore/store'
import { isTemporary } from '../keys/temporary'
import { isFields } from './json'
import type { WritingChange } from './types'

const USUAL_NAMES = ['id', '_id', 'uuid', 'key', 'pk', 'slug']

/**
 * The fields that may hold a row's key. `rest` has no key function, so these are the
 * fields that equal the key. There are none for a value, or for a key that is computed or nested.
 */
export function keyFieldsOf({ item, key }: Pick<WritingChange, 'item' | 'key'>): string[] {
  if (key === undefined || !isFields(item)) return []
  const equal = Object.keys(item).filter((name) => sameKey(item[name], key))
  // A temporary key is random, so no other field equals it by chance, as `votes: 1` does `id: 1`.
  if (isTemporary(key)) return equal
  const usual = USUAL_NAMES.find((name) => equal.includes(name))
  return usual ? [usual] : equal
}

/** An item without the fields, at any depth, that hold its temporary key. */
export function withoutKey(item: unknown, key: unknown): unknown {
  if (!isFields(item)) return item
  const others = Object.entries(item).filter(([, value]) => value !== key)
  return Object.fromEntries(others.map(([name, value]) => [name, withoutKey(value, key)]))
}
