import { batch, StoreError } from '@segstore/live'
import type { StoreLink } from '@segstore/store'
import type { Queue } from './pending/queue'
import { freshnessOfResult, mayPrecede } from './queries/result-freshness'
import type { Origin } from './queries/fetch-log'
import { QueryFollower } from './queries/follow-query'
import { now } from './server/clock'
import type { FollowedQuery } from './server/freshness'
import { Pushes } from './server/pushes'
import type { Received, ServerEvent, ServerState } from './server/server-state'
import type { Status } from './status'
import type { Outbox } from './storage/outbox'
import { caughtUp } from './storage/turns'
import type { QueryResult, QuerySource } from './types'
import { throwIfAborted, unlessAborted } from './unless-aborted'

/** What the `Receiver` and `Pushes` need of the `Connection`. */
export interface ReceiverHost {
  readonly link: StoreLink
  readonly outbox: Outbox
  readonly queue: Queue
  readonly server: ServerState
  readonly receiver: Receiver
  readonly status: Status
  /** Runs `write` in a server transaction whose cause is `event`. If `write` throws, nothing changes. */
  commit(event: ServerEvent, write: () => unknown): void
  /** Shows in `status` why data from the server could not be used. */
  onFault(error: unknown): void
}

/** The error for the rows that a load has left out. Its `cause` has the error of each. */
function leftOut(errors: readonly StoreError[]): StoreError {
  const count = errors.length > 1 ? `${errors.length} rows were` : 'a row was'
  const message = `load: ${count} left out. ${errors[0].message}`
  return new StoreError('INVALID_ITEM', message, { cause: errors })
}

/** Decides when loads and query results are written to the server's state, and with what freshness. */
export class Receiver {
  readonly pushes: Pushes
  /** When each load in flight began. A query's result counts as a load while the result waits for storage. */
  readonly #loads = new Map<AbortController, number>()
  readonly #followers = new Set<QueryFollower>()

  constructor(private readonly host: ReceiverHost) {
    this.pushes = new Pushes(host)
  }

  /** When the oldest load or query fetch in flight began, or Infinity. */
  get loadingSince(): number {
    let earliest = Math.min(...this.#loads.values())
    for (const { fetchingSince = earliest } of this.#followers)
      earliest = Math.min(earliest, fetchingSince)
    return earliest
  }

  async load<T>(
    fetch: (signal: AbortSignal) => T | PromiseLike<T>,
    apply: (result: T) => unknown,
  ): Promise<void> {
    const freshness = { kind: 'load', at: now() } as const
    await this.#during(freshness.at, async (signal) => {
      const result = await unlessAborted(signal, () => fetch(signal))
      const stored = this.#unreadStorage()
      if (stored) await stored
      throwIfAborted(signal)
      this.#apply({ freshness }, () => apply(result as T))
    })
  }

  follow(
    observer: QuerySource<QueryResult<unknown>>,
    apply: (data: unknown) => unknown,
  ): () => void {
    const { server, status, link, outbox } = this.host
    const take = (data: unknown, origin: Origin, query: FollowedQuery): void => {
      if (mayPrecede(origin, server.resetAt) || !query.isFollowed) return
      const start = Math.max(server.stored.at, server.resetAt)
      try {
        this.#apply(freshnessOfResult(origin, query, start, !!outbox.storage), () => apply(data))
      } catch {
        // Expected: an error of the app's `apply`, or of a row. `#apply` has put it in `status`, and no caller
        // waits.
      }
    }
    /** Resolves when the last waiting result has been applied. Results are applied in the order in which they came. */
    let waiting: Promise<unknown> | undefined
    const follower = new QueryFollower(observer, {
      receive: (data, origin, query) => {
        // `setQueryData` may be called inside a transaction, which must not turn into the server's.
        const before = waiting ?? this.#unreadStorage() ?? (link.isBusy && Promise.resolve())
        if (!before) return take(data, origin, query)
        const done: Promise<unknown> = this.#during(origin.at, async (signal) => {
          await before
          if (waiting === done) waiting = undefined
          if (!signal.aborted) take(data, origin, query)
        })
        waiting = done
      },
      isTrusted: (origin) => !mayPrecede(origin, server.resetAt),
      setError: (error) => batch(() => status.setQueryError(observer, error)),
      onIdle: () => queueMicrotask(() => this.pushes.release()),
    })
    this.#followers.add(follower)
    return () => {
      if (this.#followers.delete(follower)) follower.close()
    }
  }

  /**
   * Call it after each server transaction. A refetch that starts unannounced then counts as later than that
   * transaction.
   */
  pollQueries(): void {
    for (const follower of this.#followers) follower.poll()
  }

  /** Resolves once storage has loaded. Returns `undefined` if there is nothing to wait for. */
  storedState(): Promise<unknown> | undefined {
    const { outbox } = this.host
    return outbox.storage?.loaded ? undefined : caughtUp(outbox)
  }

  /** Ends every load and push that is under way. */
  abort(): void {
    this.pushes.clear()
    this.host.server.reverted.clear()
    for (const controller of this.#loads.keys()) controller.abort()
  }

  close(): void {
    this.abort()
    for (const follower of this.#followers) follower.close()
    this.#followers.clear()
  }

  /** Resolves once storage has been read. Other tabs may have stored later data, which a load must not overwrite. */
  #unreadStorage(): Promise<unknown> | undefined {
    const { outbox } = this.host
    return outbox.storage?.isBehind ? caughtUp(outbox) : this.storedState()
  }

  /** Counts a load as in flight while `work` runs. */
  async #during(began: number, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const controller = new AbortController()
    this.#loads.set(controller, began)
    try {
      await work(controller.signal)
    } finally {
      this.#loads.delete(controller)
      this.pushes.release()
    }
  }

  #apply(load: Received, recipe: () => unknown): void {
    const { server, status } = this.host
    const invalid: StoreError[] = []
    batch(() => {
      try {
        this.host.commit({ ...load, onInvalid: (error) => invalid.push(error) }, recipe)
      } catch (error) {
        status.report(error, true)
        throw error
      }
      server.ignoresPushes = false
      if (invalid.length) status.report(leftOut(invalid), true)
      else status.reportSuccess(load.freshness.at, true)
    })
  }
}
