import type { News } from './server/stamps'
import type { Query, QueryResult, QuerySource } from './types'

export interface QueryHost {
  now(): number
  /** Receives a result that was true at this time. It does not throw. */
  receive(data: unknown, news: News): void
}

/** The fetch that some data comes from. */
interface Fetch {
  /** When it began, or 0 if that was not seen. */
  readonly at: number
  /** How many resets there had been. Data from before the last one may be another user's. */
  readonly resets: number
}

/** Hands on each new result of a query, with the time at which its fetch began. */
export class QueryFollower {
  #query: Query | undefined
  #running: Fetch | undefined
  /** The query's `promise` when it was last seen idle. */
  #idlePromise: unknown
  /** The last result of each query that the observer has been on, as it may turn back to one. */
  readonly #results = new WeakMap<object, { update: unknown[]; data: unknown; origin: Fetch }>()
  /** The query whose result was handed on last. */
  #shown: object | undefined
  #resets = 0
  /** When the last reset was, and the fetch that was running then. */
  #interrupted: { readonly at: number; readonly promise: unknown } | undefined
  readonly close: () => void

  constructor(
    private readonly observer: QuerySource<QueryResult<unknown>>,
    private readonly host: QueryHost,
  ) {
    this.#hear(observer.getCurrentResult(), true)
    this.close = observer.subscribe((next) => this.#hear(next))
  }

  /** When the running fetch began, if one runs and that was seen. */
  get began(): number | undefined {
    return this.#running?.at || undefined
  }

  /** Ignores from now on all that has been fetched, or is being fetched. */
  reset(): void {
    // With `notifyOnChangeProps`, a fetch may be running that it has not heard of.
    if (this.#query && this.#query.state.fetchStatus !== 'idle')
      this.#running ??= { at: 0, resets: this.#resets }
    this.#resets++
    this.#interrupted = this.#running && { at: this.host.now(), promise: this.#query?.promise }
  }

  #hear(result: QueryResult<unknown>, isFirst = false): void {
    const query = this.observer.getCurrentQuery?.()
    const isNew = isFirst || query !== this.#query
    this.#query = query
    if (isNew) this.#running = this.#idlePromise = this.#interrupted = undefined
    const owner = query ?? this
    const unseen = { at: 0, resets: this.#resets }

    // The result of an observer without listeners may be behind its query.
    const isIdle = (query?.state ?? result).fetchStatus === 'idle'
    const ended = isIdle ? this.#end() : undefined
    const { data } = result
    const hasData = data !== undefined && !result.isPlaceholderData
    const update = [query?.state.dataUpdateCount ?? data, result.dataUpdatedAt]
    const last = this.#results.get(owner)
    const isKnown = !!last && update.every((it, at) => it === last.update[at])
    const origin = isKnown ? last.origin : (ended ?? unseen)
    if (hasData) this.#results.set(owner, { update, data, origin })

    // A further page comes with the cached ones, and so is as old as they are.
    if (!isIdle && (result.isFetchingNextPage || result.isFetchingPreviousPage)) {
      this.#running = origin
      this.#interrupted = undefined
    } else if (!isIdle)
      this.#running ??= this.#isBeginning(isNew) ? { ...unseen, at: this.host.now() } : unseen

    // A new `select` gives other data of the same fetch.
    if (!hasData || (owner === this.#shown && isKnown && data === last.data)) return
    this.#shown = owner
    if (origin.resets === this.#resets) this.host.receive(data, { at: origin.at, by: this })
  }

  /** A query tells its observers of a fetch before it has the promise of it. So one that has it began earlier. */
  #isBeginning(isNew: boolean): boolean {
    const query = this.#query
    if (!query || !('promise' in query)) return !isNew
    return !query.promise || query.promise === this.#idlePromise
  }

  /** Gives the fetch that has just ended, if any. */
  #end(): Fetch | undefined {
    const [running, interrupted, promise] = [this.#running, this.#interrupted, this.#query?.promise]
    this.#running = this.#interrupted = undefined
    this.#idlePromise = promise
    // A refetch takes the place of a running one in silence.
    const isReplaced = interrupted && promise && promise !== interrupted.promise
    return isReplaced ? { at: interrupted.at, resets: this.#resets } : running
  }
}
