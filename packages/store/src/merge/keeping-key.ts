import { isData } from '../data/data'
import { diffFields } from '../data/fields'
import type { KeyFunction } from '../rows/keys'
import { withFields } from './change'

/** `item`, with each field of `wanted` that does not change the item's key. */
export function keepingKey(keys: KeyFunction<unknown>, item: unknown, wanted: unknown): unknown {
  if (!isData(item) || !isData(wanted) || Array.isArray(item) || item instanceof Set) return item
  let kept: object = item
  for (const [name, , field] of diffFields(item, wanted)) {
    const tried = withFields(kept, [[name, field]], () => field) as object
    if (keys.isKeyOf(item, keys.ofUnchecked(tried))) kept = tried
  }
  return kept
}
