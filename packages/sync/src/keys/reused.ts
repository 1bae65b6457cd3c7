import type { Version } from '@segstore/seglist'
import { sameKey } from '@segstore/store'
import type { LayeredPart } from '../layer/layered-part'
import { keyOf } from '../layer/working-list'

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
