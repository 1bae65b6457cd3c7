import type { FreshnessOf } from '../server/incoming-writes'
import type { FollowedQuery, Freshness } from '../server/freshness'
import type { Received } from '../server/server-state'
import type { Origin } from './fetch-log'

/** Whether a result may have been fetched before a reset, and so for the last user. */
export function mayPrecede({ at, latestAt = at, wasRunning }: Origin, resetAt: number): boolean {
  return !!resetAt && (wasRunning ? at : latestAt) <= resetAt
}

/**
 * Dates a query's result. One whose fetch was not seen is older than all that this page has heard. It is later than
 * the `start`, which is the stored state or a reset, only if it ended after that.
 */
export function freshnessOfResult(
  origin: Origin,
  query: FollowedQuery,
  start: number,
  isStored: boolean,
): Received {
  const { latestAt, pageAt, base, rowFetchTimes } = origin
  const at = latestAt && latestAt > start ? Math.max(origin.at, start) : origin.at
  const freshness: Freshness = {
    kind: 'load',
    at,
    latestAt,
    query,
    isInitial: isStored && origin.isInitial,
  }
  if (!origin.hasPages) return { freshness }

  // The rows that the cached pages lacked are those of the page that was added.
  const freshnessOfRows = (part: string, keys: readonly unknown[]): FreshnessOf => {
    const earlier = rowFetchTimes.get(part) ?? base?.get(part)
    const times = new Map(
      keys.map((key) => [key, earlier ? (earlier.get(key) ?? pageAt ?? at) : at]),
    )
    rowFetchTimes.set(part, times)
    const byTime = new Map([...new Set(times.values())].map((it) => [it, { ...freshness, at: it }]))
    return (key) => ((times.get(key) ?? at) > at ? byTime.get(times.get(key)!) : freshness)
  }
  return { freshness, freshnessOfRows }
}
