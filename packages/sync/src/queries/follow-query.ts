import { FetchLog, type Origin } from './fetch-log'
import type { FollowedQuery } from '../server/freshness'
import type { Query, QueryResult, QuerySource } from '../types'

/** What a `QueryFollower` needs of the `Receiver`. The follower calls these methods from its constructor on. */
export interface QueryHost {
  /** Called once for each new result, in order. Must not throw. */
  receive(data: unknown, origin: Origin, query: FollowedQuery): void
  /** Whether a result is known to be the present user's. */
  isTrusted(origin: Origin): boolean
  /** Called when no fetch is running, so that pushes which wait for a load can go on. */
  onIdle(): void
  /** Called with the error when the query fails, and with `undefined` when the error clears. */
  setError(error: unknown): void
}

/** The logs outlast their followers, as an effect may run twice, and an app may switch back to a query. */
const logs = new WeakMap<object, FetchLog>()

/** A stand-in for the query of an observer that has no `getCurrentQuery`. */
const queryOf = ({ fetchStatus, dataUpdatedAt, error }: QueryResult<unknown>): Query => ({
  state: { fetchStatus, dataUpdatedAt, dataUpdateCount: dataUpdatedAt, error },
})

/** One period in which one query is followed. */
interface QuerySubscription extends FollowedQuery {
  isFollowed: boolean
  readonly query: Query | undefined
  readonly log: FetchLog
  /** The last result that was passed to the host. */
  given?: readonly [data: unknown, origin: Origin]
}

/** Passes each new result of an observer to the host, with the time of its fetch. */
export class QueryFollower {
  #subscription: QuerySubscription | undefined
  #error: unknown
  readonly #unsubscribe: () => void

  constructor(
    private readonly observer: QuerySource<QueryResult<unknown>>,
    private readonly host: QueryHost,
  ) {
    // An observer without listeners may have an outdated result, so the data is read only after subscribing.
    this.#poll(observer.getCurrentResult(), false)
    this.#unsubscribe = observer.subscribe((result) => this.#onResult(result, true))
    this.#onResult(observer.getCurrentResult(), false)
  }

  /** The earliest that the running fetch can have begun, if one runs. */
  get fetchingSince(): number | undefined {
    return this.#subscription!.log.running?.at
  }

  /**
   * Call it after each server transaction. A refetch that starts unannounced then counts as later than that
   * transaction.
   */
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

  #onResult(result: QueryResult<unknown>, isNotified: boolean): void {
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
      // This fetch may have begun for the previous user, so its result was ignored. Only a new fetch can fill the
      // store.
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
