import { entryOf, insertAt } from '../layer/working-list'
import type { Arrival } from './arrival'
import type { Freshness } from './freshness'

/**
 * Completes a cached result with the rows that were added after its fetch, and have left the store since: by a turn
 * to another query, or as their screen closed. A whole list gets those that were added under its query, and a view those that it shows.
 */
export function restoreAddedRows({ part, isList, listedViews }: Arrival, result: Freshness): void {
  const { rows, stamps } = part
  if (!result.query || (!isList && !listedViews.length)) return
  const slots: number[] = []
  for (const { key, item, queries } of stamps.unlistedSince(result)) {
    if (entryOf(rows, key) || (isList && !queries.includes(result.query.key))) continue
    slots.push(insertAt(rows, rows.working.size, item).id as number)
  }
  if (isList || !slots.length) return
  const views = listedViews.map((view) => view())
  const outside = slots.filter((slot) => !views.some((shown) => shown?.has(slot)))
  if (outside.length) rows.remove(outside)
}
