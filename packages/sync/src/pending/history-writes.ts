import type { Action, RowChange, Track } from '@segstore/store'
import type { Pending } from './pending'

/** The writes to history of some commits: all of them, or those to the rows of these changes. */
export function writesToHistory(
  commits: readonly Pending[],
  changes?: readonly RowChange[],
): [Action, Track][] {
  const keys = new Map<string, Set<unknown>>()
  for (const { part, key } of changes ?? []) keys.set(part, (keys.get(part) ?? new Set()).add(key))
  const isMeant = ({ rows, identity }: Track): boolean =>
    !changes || (keys.has(rows.name) && (rows.single || keys.get(rows.name)!.has(identity)))
  return commits
    .flatMap(({ actions }) => actions)
    .flatMap((action) =>
      [...action.tracks].filter(isMeant).map((it): [Action, Track] => [action, it]),
    )
}
