import { FetchLog, type Origin } from './fetch-log'
import type { FollowedQuery } from '../server/freshness'
import type { Query, QueryResult, QuerySource } from '../types'

export interface QueryHost {
  /** Receives a result. It does not throw. */
  receive(data: unknown, origin: Origin, query: FollowedQuery): void
  /** Whether a result is known to be the present user's. */
  isTrusted(origin: Origin): boolean
  /** Hears that no fetch is running. */
  onIdle(): void
  /** Hears why the query has failed, or `undefined` once that no longer holds. */
  setError(error: unknown): void
}

/** They outlast a follower, as an effect may run twice, and an app may turn back to a query. */
const logs = new WeakMap<object, FetchLog>()

/** What can be told of its query, for an observer that does not give that. */
const queryOf = ({ fetchStatus, dataUpdatedAt, error }: QueryResult<unknown>): Query => ({
  state: { fetchStatus, dataUpdatedAt, dataUpdateCount: dataUpdatedAt, error },
})

/** One stretch of following one query. */
interface QuerySubscription extends FollowedQuery {
  isFollowed: boolean
  readonly query: Query | undefined
  readonly log: FetchLog
  /** What was handed on last. */
  given?: readonly [data: unknown, origin: Origin]
}

/** Hands on each new result of an observer, with when it was fetched. */
export class QueryFollower {
  #subscription: QuerySubscription | undefined
  #error: unknown
  readonly #unsubscribe: () => void

  constructor(
    private readonly observer: QuerySource<QueryResult<unknown>>,
    private readonly host: QueryHost,
  ) {
    // The result of an observer without listeners may be behind its query, so subscribing comes before reading that.
    this.#poll(observer.getCurrentResult(), false)
    this.#unsubscribe = observer.subscribe((result) => this.#hear(result, true))
    this.#hear(observer.getCurrentResult(), false)
  }

  /** The earliest that the running fetch can have begun, if one runs. */
  get fetchingSince(): number | undefined {
    return this.#subscription!.log.running?.at
  }

  /** Call it after any other news, so that a fetch which begins in silence counts as later than that. */
  poll(): void {
    const { query, log } = this.#subscription!
    if (query) log.poll(query)
  }

  close(): void {
    this.#unsubscribe()
    this.poll()
    this.#subscription!.isFollowed = false
    this.#setError(undefined)
    this.host.onIdle()
  }

  #poll(result: QueryResult<unknown>, isNotified: boolean): QuerySubscription {
    const query = this.observer.getCurrentQuery?.()
    const isFirst = !this.#subscription || query !== this.#subscription.query
    if (isFirst) {
      if (this.#subscription) this.#subscription.isFollowed = false
      const owner = query ?? this.observer
      if (!logs.has(owner)) logs.set(owner, new FetchLog())
      const key = query?.queryHash ?? owner
      this.#subscription = { key, isFollowed: true, query, log: logs.get(owner)! }
    }
    this.#subscription!.log.poll(query ?? queryOf(result), { isFirst, isNotified })
    return this.#subscription!
  }

  #hear(result: QueryResult<unknown>, isNotified: boolean): void {
    const subscription = this.#poll(result, isNotified)
    const { query, log, given } = subscription
    const { data, error = null } = result
    // When `select` throws, the observer gives that error, and its last data as if they were new.
    const hasSelectFailed = error !== null && !!query && error !== query.state.error
    const hasData = data !== undefined && !result.isPlaceholderData && !hasSelectFailed
    // A new `select` gives other data of the same origin.
    if (hasData && (data !== given?.[0] || log.origin !== given[1])) {
      subscription.given = [data, log.origin]
      this.host.receive(data, log.origin, subscription)
      // Nobody saw for whom this fetch was begun, and so only another can fill the store.
      if (log.origin.wasRunning && !log.running && !this.host.isTrusted(log.origin))
        queueMicrotask(() => void (subscription.isFollowed && this.observer.refetch?.()))
    }
    this.#setError(error ?? undefined)
    if (!log.running) this.host.onIdle()
  }

  #setError(error: unknown): void {
    if (error !== this.#error) this.host.setError((this.#error = error))
  }
}
