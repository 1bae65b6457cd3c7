import { fromDeviceTime, now } from '../server/clock'
import type { Query } from '../types'
import { isObject } from '@segstore/store'

/** When a fetch began. */
interface FetchStart {
  /** The time, or the earliest that it can be. */
  readonly at: number
  /** The latest that it can be, if nobody followed the query then. */
  readonly latestAt?: number | undefined
  /** Whether the fetch was under way when the query came to be followed. */
  readonly wasRunning?: boolean | undefined
}

/** Where the data that a query holds comes from. */
export interface Origin extends FetchStart {
  /** Whether it is `initialData`, or was made from that. */
  readonly isInitial?: boolean | undefined
  /** Whether it is of an infinite query. */
  readonly hasPages?: boolean
  /** The `rowFetchTimes` of the data that this was made from: by `setQueryData`, or by adding a page. */
  readonly base?: Origin['rowFetchTimes']
  /** When the fetch of the added page began. */
  readonly pageAt?: number
  /** By part and key, when each row of an infinite query was fetched. It is filled as the data is received. */
  readonly rowFetchTimes: Map<string, ReadonlyMap<unknown, number>>
}

/** Why a query is looked at, if not because other news has come. */
interface PollReason {
  /** Nobody has followed it since the last look. */
  readonly isFirst?: boolean
  /** It is telling its observers of a change. */
  readonly isNotified?: boolean
}

/**
 * Dates the data of one query. TanStack Query tells only when a fetch ended, and nothing at all of a refetch
 * that replaces a running one. So this looks at the query often: what has changed did so after the last look.
 */
export class FetchLog {
  origin: Origin = { at: 0, rowFetchTimes: new Map() }
  running: FetchStart | undefined
  #polledAt = 0
  #update: readonly [count: number, updatedAt: number] = [0, 0]
  #promise: unknown
  /** A query tells its observers of a fetch before it has the promise of it. */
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
      // If `Query` declared it, TypeScript would infer the type of an observer's data from that.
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
    // It is `initialData`, whose time is only when the query was made.
    if (!state.dataUpdateCount) return { at: 0, isInitial: true, rowFetchTimes }
    // A further page comes with the cached ones, and so the list is as old as they are.
    if (fetch && state.fetchMeta?.fetchMore)
      return { ...derived, isInitial: false, pageAt: fetch.at }
    if (fetch) return { ...fetch, rowFetchTimes }
    return isFirst ? { at, latestAt: fromDeviceTime(state.dataUpdatedAt), rowFetchTimes } : derived
  }
}
