import { fromDeviceTime, now } from '../server/clock'
import type { Query } from '../types'
import { isObject } from '@segstore/store'

/** When a fetch began. */
interface Beginning {
  /** The time, or the earliest that it can be. */
  readonly at: number
  /** The latest that it can be, if nobody followed the query then. */
  readonly latestAt?: number | undefined
  /** Whether the fetch was under way when the query came to be followed. */
  readonly wasRunning?: boolean | undefined
}

/** Where the data that a query holds comes from. */
export interface Origin extends Beginning {
  /** Whether it is `initialData`, or was made from that. */
  readonly isInitial?: boolean | undefined
  /** Whether it is of an infinite query. */
  readonly hasPages?: boolean
  /** The `rowDates` of the data that this was made from: by `setQueryData`, or by adding a page. */
  readonly base?: Origin['rowDates']
  /** When the fetch of the added page began. */
  readonly pageAt?: number
  /** By part and key, when each row of an infinite query was fetched. It is filled as the data is received. */
  readonly rowDates: Map<string, ReadonlyMap<unknown, number>>
}

/** Why a query is looked at, if not because other news has come. */
interface Occasion {
  /** Nobody has followed it since the last look. */
  readonly isFirst?: boolean
  /** It is telling its observers of a change. */
  readonly isTold?: boolean
}

/**
 * Dates the data of one query. TanStack Query tells only when a fetch ended, and nothing at all of a refetch
 * that replaces a running one. So this looks at the query often: what has changed did so after the last look.
 */
export class FetchLog {
  origin: Origin = { at: 0, rowDates: new Map() }
  running: Beginning | undefined
  #lookedAt = 0
  #update: readonly [count: number, updatedAt: number] = [0, 0]
  #promise: unknown
  /** A query tells its observers of a fetch before it has the promise of it. */
  #awaitsPromise = false

  look(query: Query, occasion: Occasion = {}): void {
    const { state } = query
    const time = now()
    const isIdle = state.fetchStatus === 'idle'
    this.#noteFetch(query, time, occasion)
    const [count, updatedAt] = this.#update
    if (state.dataUpdateCount !== count || state.dataUpdatedAt !== updatedAt) {
      // While nobody followed the query, further fetches may have come and gone.
      const isFetched = isIdle && (!occasion.isFirst || state.dataUpdateCount === count + 1)
      const origin = this.#originOf(state, isFetched ? this.running : undefined, !!occasion.isFirst)
      // If `Query` declared it, TypeScript would infer the type of an observer's data from that.
      const { data } = state as { data?: unknown }
      this.origin = { ...origin, hasPages: isObject(data) && 'pageParams' in data }
    }
    this.#update = [state.dataUpdateCount, state.dataUpdatedAt]
    if (isIdle) [this.running, this.#awaitsPromise] = [undefined, false]
    this.#lookedAt = time
  }

  #noteFetch(query: Query, time: number, { isFirst, isTold }: Occasion): void {
    const { state, promise = this.#promise } = query
    const isIdle = state.fetchStatus === 'idle'
    const hasNewPromise = promise !== this.#promise
    const isNew = hasNewPromise ? !this.#awaitsPromise : !isIdle && !this.running
    this.#promise = promise
    if (hasNewPromise) this.#awaitsPromise = false
    if (!isNew) return
    this.#awaitsPromise = !!isTold && !hasNewPromise && (!isFirst || 'promise' in query)
    if (this.#awaitsPromise) this.running = { at: time }
    else if (!isFirst) this.running = { at: this.#lookedAt }
    else
      this.running = isIdle ? undefined : { at: this.#lookedAt, latestAt: time, wasRunning: true }
  }

  #originOf(state: Query['state'], fetch: Beginning | undefined, isFirst: boolean): Origin {
    const rowDates = new Map<string, ReadonlyMap<unknown, number>>()
    const { at, latestAt, wasRunning, isInitial } = this.origin
    const derived = { at, latestAt, wasRunning, isInitial, rowDates, base: this.origin.rowDates }
    // It is `initialData`, whose time is only when the query was made.
    if (!state.dataUpdateCount) return { at: 0, isInitial: true, rowDates }
    // A further page comes with the cached ones, and so the list is as old as they are.
    if (fetch && state.fetchMeta?.fetchMore)
      return { ...derived, isInitial: false, pageAt: fetch.at }
    if (fetch) return { ...fetch, rowDates }
    return isFirst ? { at, latestAt: fromDeviceTime(state.dataUpdatedAt), rowDates } : derived
  }
}
