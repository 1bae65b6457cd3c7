import type { FreshnessOf } from '../server/incoming-writes'
import type { FollowedQuery, Freshness } from '../server/freshness'
import type { Received } from '../server/server-state'
import type { Origin } from './fetch-log'

/** Whether a result may have been fetched before a reset, and so for the previous user. */
export function mayPrecede({ at, latestAt = at, wasRunning }: Origin, resetAt: number): boolean {
  return !!resetAt && (wasRunning ? at : latestAt) <= resetAt
}

/**
 * The freshness of a query's result. If the fetch was not observed, the result is older than every message that
 * this page has received. Such a result counts as later than `start`, the time of the stored state or of a reset,
 * only if its fetch ended after `start`.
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
