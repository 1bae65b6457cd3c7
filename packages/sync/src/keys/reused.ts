import type { Version } from '@segstore/seglist'
import { sameKey } from '@segstore/store'
import type { LayeredPart } from '../layer/layered-part'
import { keyOf } from '../layer/working-list'

// A server may give a deleted row's key to a new row. A client can learn of that in three ways:
//
// - An answer gives our own new row that key. This file detects the case.
// - An undo finds the key taken in the store. See `taken-keys.ts`.
// - A retried insertion finds the key taken on the server. See `unnamed` in `rest/attempt.ts`.
//
// The scans below run only after a removal has crossed a save, or a removal's outcome is unknown.

/**
 * Whether the key that the server has given to a new row belonged to another row when the insertion was first tried.
 * Many servers use a key again once someone has deleted the last row. `triedOn` is the server's state as of that try.
 */
export function isReused(part: LayeredPart, key: unknown, triedOn: Version<unknown>): boolean {
  const existing = part.serverRow(key)
  // A row that has changed since the try may be the new one already, which a push or a load has brought.
  if (existing) return triedOn.find(existing.label)?.item === existing.item
  return triedOn.toArray().some((row) => sameKey(keyOf(part.rows, row), key))
}

/**
 * Whether a server could have reused this key after its row was deleted. Such a server gives out its highest key
 * plus one.
 */
export const mayBeReused = ({ server, rows }: LayeredPart, key: unknown): boolean =>
  typeof key === 'number' && !server.toArray().some((row) => (keyOf(rows, row) as number) > key)
