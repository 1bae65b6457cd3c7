import type { Action, RowChange, Track } from '@segstore/store'
import { RowMap } from '../row-map'
import type { Pending } from './pending'

/** The writes to history of some commits: all of them, or those to the rows of these changes. */
export function writesToHistory(
  commits: readonly Pending[],
  changes?: readonly RowChange[],
): [Action, Track][] {
  const meant = changes && RowMap.of(changes)
  const isMeant = ({ rows, identity }: Track): boolean =>
    !meant || meant.has({ part: rows.name, key: rows.single ? undefined : identity })
  return commits
    .flatMap(({ actions }) => actions)
    .flatMap((action) =>
      [...action.tracks].filter(isMeant).map((it): [Action, Track] => [action, it]),
    )
}
