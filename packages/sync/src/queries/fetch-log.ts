import { fromDeviceTime, now } from '../server/clock'
import type { Query } from '../types'
import { isObject } from '@segstore/store'

/** When a fetch began. */
interface FetchStart {
  /** The start of the fetch, or the earliest possible start. */
  readonly at: number
  /** The latest possible start, if nobody followed the query at the time. */
  readonly latestAt?: number | undefined
  /** True if the fetch was already running when sync began to follow the query. */
  readonly wasRunning?: boolean | undefined
}

/** Where the data that a query holds comes from. */
export interface Origin extends FetchStart {
  /** True if the data is `initialData`, or was derived from `initialData`. */
  readonly isInitial?: boolean | undefined
  /** True for the data of an infinite query. */
  readonly hasPages?: boolean
  /** The `rowFetchTimes` of the data from which this data was derived, by `setQueryData` or by adding a page. */
  readonly base?: Origin['rowFetchTimes']
  /** When the fetch of the added page began. */
  readonly pageAt?: number
  /** By part and key, when each row of an infinite query was fetched. It is filled as the data is received. */
  readonly rowFetchTimes: Map<string, ReadonlyMap<unknown, number>>
}

/** Why a query is polled. Neither field is set for the poll after a server transaction. */
interface PollReason {
  /** Nobody has followed the query since the last poll. */
  readonly isFirst?: boolean
  /** The query is notifying its observers of a change. */
  readonly isNotified?: boolean
}

/**
 * Works out when the fetch of one query's data began. TanStack Query reports only when a fetch ended, and reports
 * nothing when a refetch replaces a running fetch. So the log polls the query often: whatever has changed did so
 * after the last poll.
 */
export class FetchLog {
  origin: Origin = { at: 0, rowFetchTimes: new Map() }
  running: FetchStart | undefined
  #polledAt = 0
  #update: readonly [count: number, updatedAt: number] = [0, 0]
  #promise: unknown
  /** True between a query's notification of a new fetch and the moment when the query has that fetch's promise. */
  #awaitsPromise = false

  poll(query: Query, reason: PollReason = {}): void {
    const { state } = query
    const time = now()
    const isIdle = state.fetchStatus === 'idle'
    this.#noteFetch(query, time, reason)
    const [count, updatedAt] = this.#update
    if (state.dataUpdateCount !== count || state.dataUpdatedAt !== updatedAt) {
      // While nobody followed the query, further fetches may have come and gone.
      const isFetched = isIdle && (!reason.isFirst || state.dataUpdateCount === count + 1)
      const origin = this.#originOf(state, isFetched ? this.running : undefined, !!reason.isFirst)
      // If `Query` declared `data`, TypeScript would infer the type of an observer's data from that declaration.
      const { data } = state as { data?: unknown }
      this.origin = { ...origin, hasPages: isObject(data) && 'pageParams' in data }
    }
    this.#update = [state.dataUpdateCount, state.dataUpdatedAt]
    if (isIdle) [this.running, this.#awaitsPromise] = [undefined, false]
    this.#polledAt = time
  }

  #noteFetch(query: Query, time: number, { isFirst, isNotified }: PollReason): void {
    const { state, promise = this.#promise } = query
    const isIdle = state.fetchStatus === 'idle'
    const hasNewPromise = promise !== this.#promise
    const isNew = hasNewPromise ? !this.#awaitsPromise : !isIdle && !this.running
    this.#promise = promise
    if (hasNewPromise) this.#awaitsPromise = false
    if (!isNew) return
    this.#awaitsPromise = !!isNotified && !hasNewPromise && (!isFirst || 'promise' in query)
    if (this.#awaitsPromise) this.running = { at: time }
    else if (!isFirst) this.running = { at: this.#polledAt }
    else
      this.running = isIdle ? undefined : { at: this.#polledAt, latestAt: time, wasRunning: true }
  }

  #originOf(state: Query['state'], fetch: FetchStart | undefined, isFirst: boolean): Origin {
    const rowFetchTimes = new Map<string, ReadonlyMap<unknown, number>>()
    const { at, latestAt, wasRunning, isInitial } = this.origin
    const derived = {
      at,
      latestAt,
      wasRunning,
      isInitial,
      rowFetchTimes,
      base: this.origin.rowFetchTimes,
    }
    // The data is `initialData`. Its `dataUpdatedAt` says only when the query was created.
    if (!state.dataUpdateCount) return { at: 0, isInitial: true, rowFetchTimes }
    // A further page comes together with the cached pages, so the list is as old as the cached pages.
    if (fetch && state.fetchMeta?.fetchMore)
      return { ...derived, isInitial: false, pageAt: fetch.at }
    if (fetch) return { ...fetch, rowFetchTimes }
    return isFirst ? { at, latestAt: fromDeviceTime(state.dataUpdatedAt), rowFetchTimes } : derived
  }
}
