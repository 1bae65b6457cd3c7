import type { Data } from '../data/data'
import { deepCopy } from '../data/plain'
import type { Patch } from '../types'

/**
 * Makes a patch's change in `holder`, which the last key of its path belongs to. The caller has checked
 * the path. Immer's own `applyPatches` refuses a field named `constructor`, and copies opaque objects.
 */
export function writePatch(holder: Data, { op, path, value: given }: Patch): void {
  const key = path.at(-1)!
  const removing = op === 'remove'
  const value = removing ? given : deepCopy('applyPatches', given)
  if (holder instanceof Set) holder[removing ? 'delete' : 'add'](value)
  else if (holder instanceof Map) holder[removing ? 'delete' : 'set'](key, value)
  else if (Array.isArray(holder) && op !== 'replace') {
    if (removing) holder.splice(+key, 1)
    else holder.splice(key === '-' ? holder.length : +key, 0, value)
  } else if (removing) delete holder[key]
  else holder[key] = value
}
