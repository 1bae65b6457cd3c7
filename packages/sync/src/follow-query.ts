import type { News } from './server/stamps'
import type { QueryResult, QuerySource } from './types'

export interface QueryHost {
  now(): number
  /** Receives a result that was true at this time. It does not throw. */
  receive(data: unknown, news: News): void
}

/** Hands on each new result of a query, with the time at which its fetch began. */
export class QueryFollower {
  /** When the running fetch began: 0 if that was not seen, and `undefined` while none runs. */
  began: number | undefined
  /** When the fetch of the last result began. A further page comes with the pages of that time. */
  #lastBegan = 0
  /** Whether the running fetch is from before a `reset`, and so may be another user's. */
  #dropped = false
  #query: object | undefined
  #last: readonly unknown[] = []
  readonly close: () => void

  constructor(
    private readonly observer: QuerySource<QueryResult<unknown>>,
    private readonly host: QueryHost,
  ) {
    const result = observer.getCurrentResult()
    this.#query = observer.getCurrentQuery?.()
    if (result.fetchStatus !== 'idle') this.began = 0
    this.#hear(result)
    this.close = observer.subscribe((next) => this.#hear(next))
  }

  dropFetch(): void {
    this.#dropped = this.began !== undefined
  }

  #hear(result: QueryResult<unknown>): void {
    const { data, fetchStatus } = result
    const query = this.observer.getCurrentQuery?.()
    const isFetching = fetchStatus !== 'idle'
    if (query !== this.#query) {
      // It has turned to another query, which may have been fetching before.
      this.#query = query
      this.began = isFetching ? 0 : undefined
      this.#lastBegan = 0
      this.#dropped = false
    }
    const began = isFetching ? 0 : (this.began ?? 0)
    const dropped = this.#dropped && !isFetching
    if (!isFetching) [this.began, this.#dropped] = [undefined, false]
    else if (result.isFetchingNextPage || result.isFetchingPreviousPage) this.began ??= this.#lastBegan
    else this.began ??= this.host.now()

    if (data === undefined || result.isPlaceholderData) return
    const identity = [query, data, result.dataUpdatedAt, query?.state.dataUpdateCount]
    if (identity.every((it, at) => it === this.#last[at])) return
    this.#last = identity
    this.#lastBegan = began
    if (!dropped) this.host.receive(data, { at: began, by: this })
  }
}
