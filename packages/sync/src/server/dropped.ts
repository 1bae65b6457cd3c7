import { deltaByRow } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { keyOf } from '../layer/working-list'
import type { FreshnessRecord } from '../storage/records'
import { putBack } from './placement'

/**
 * The keys of a part's rows that another tab dropped as their screen closed. A later full list, or a removal on the
 * server, cancels a drop.
 */
export function droppedIn(records: readonly FreshnessRecord[], part: string): Set<unknown> {
  const keys = new Set<unknown>()
  for (const { isList, marks = [], dropped = [] } of records.filter((it) => it.part === part)) {
    if (isList) keys.clear()
    for (const [key, aspect] of marks) if (aspect === 'removed') keys.delete(key)
    for (const key of dropped) keys.add(key)
  }
  return keys
}

/** Puts back the rows that another tab has dropped and this tab needs. Returns the other dropped rows, by key. */
export function keepDropped(
  server: ServerRows,
  dropped: ReadonlySet<unknown>,
  isKept: (key: unknown) => boolean,
): Map<unknown, unknown> {
  const { rows: part, before, after } = server
  const gone = new Map<unknown, unknown>()
  const kept = deltaByRow({ part, before, after }).olds.filter(({ to, before: item }) => {
    const key = keyOf(part, item)
    if (to >= 0 || !dropped.has(key)) return false
    if (isKept(key)) return true
    gone.set(key, item)
    return false
  })
  putBack(server, kept)
  return gone
}
