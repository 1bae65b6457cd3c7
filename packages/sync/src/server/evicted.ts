import { entryOf, insertAt } from '../layer/working-list'
import type { IncomingWrites } from './incoming-writes'
import type { Freshness } from './freshness'

/**
 * Completes a cached query result with the rows that were added after its fetch and have since been evicted. A row
 * is evicted when the app switches to another query, or when the row's screen closes.
 *
 * A full list gets the rows that were added under its query. A view gets the rows that pass its filter.
 */
export function restoreAddedRows(
  { part, isFullList, replacedViews }: IncomingWrites,
  result: Freshness,
): void {
  const { rows, freshnessIndex } = part
  if (!result.query || (!isFullList && !replacedViews.length)) return
  const slots: number[] = []
  for (const { key, item, queries } of freshnessIndex.evictedAddedAfter(result)) {
    if (entryOf(rows, key) || (isFullList && !queries.includes(result.query.key))) continue
    slots.push(insertAt(rows, rows.working.size, item).id as number)
  }
  if (isFullList || !slots.length) return
  const views = replacedViews.map((view) => view())
  const outside = slots.filter((slot) => !views.some((shown) => shown?.has(slot)))
  if (outside.length) rows.remove(outside)
}
