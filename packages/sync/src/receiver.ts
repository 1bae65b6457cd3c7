import { batch } from '@segstore/live'
import { QueryFollower } from './follow-query'
import type { Layers } from './layers'
import type { Pending } from './pending/pending'
import { caughtUp } from './sending/sender'
import type { Commit } from './sending/settle'
import type { News } from './server/stamps'
import type { QueryResult, QuerySource } from './types'

export interface ReceiverHost {
  commit: Commit
  /** Hears that something from the server could not be used, or that a load which began at this time could. */
  onFault(error: unknown): void
  onLoaded(began: number): void
}

/** A push that waits for the answer to a commit. */
interface Echo {
  readonly pending: Pending
  readonly news: News
  readonly recipe: () => unknown
}

/** Decides when pushes and loads are written to the server's state, and as of what time. */
export class Receiver {
  /** While storage is being emptied, loads wait for that. */
  emptying: Promise<unknown> | undefined
  #echoes: Echo[] = []
  readonly #loads = new Map<AbortController, number>()
  readonly #followers = new Set<QueryFollower>()
  /** Rises with each `abort`, which ends the results that wait for storage. */
  #generation = 0

  constructor(
    private readonly layers: Layers,
    private readonly host: ReceiverHost,
  ) {}

  /** The time of the oldest news that is yet to come. */
  oldestDue(): number {
    const fetches = [...this.#followers].map(({ began }) => began || Infinity)
    const echoes = this.#echoes.map(({ news }) => news.at)
    return Math.min(...this.#loads.values(), ...fetches, ...echoes)
  }

  /** When the server is known to have had a commit: just before its echo came, or else now. */
  savedAt(pending: Pending): News {
    const echo = this.#echoes.find((it) => it.pending === pending)
    return { at: echo ? echo.news.at - 0.5 : this.layers.now() }
  }

  receive(recipe: () => unknown, answers: unknown): void {
    const { layers } = this
    const pending = typeof answers === 'string' && layers.queue.list.find(({ id }) => id === answers)
    if (pending) return void this.#echoes.push({ pending, recipe, news: { at: layers.now() } })
    try {
      this.host.commit({}, recipe)
    } catch (error) {
      // It may be an edit of the row that a waiting echo adds.
      const echo = this.#echoes.at(-1)
      if (echo && (error as { code?: unknown })?.code === 'UNKNOWN_KEY')
        return void this.#echoes.push({ pending: echo.pending, recipe, news: { at: layers.now() } })
      this.host.onFault(error)
      throw error
    }
  }

  /** Receives the echoes of commits that are no longer pending. */
  releaseEchoes(): void {
    const waits = ({ pending }: Echo): boolean => this.layers.queue.list.includes(pending)
    const due = this.#echoes.filter((echo) => !waits(echo))
    this.#echoes = this.#echoes.filter(waits)
    for (const { recipe, news } of due) {
      try {
        this.host.commit({ stale: news }, recipe)
      } catch (error) {
        this.host.onFault(error)
      }
    }
  }

  async load<T>(fetch: (signal: AbortSignal) => T | PromiseLike<T>, apply: (result: T) => unknown): Promise<void> {
    const controller = new AbortController()
    const { signal } = controller
    const at = this.layers.now()
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve))
    this.#loads.set(controller, at)
    try {
      const result = await Promise.race([fetch(signal), aborted])
      const stored = this.storedState()
      if (stored) await stored
      signal.throwIfAborted()
      this.#apply({ at }, () => apply(result as T))
    } finally {
      this.#loads.delete(controller)
    }
  }

  follow(observer: QuerySource<QueryResult<unknown>>, apply: (data: unknown) => unknown): () => void {
    let closed = false
    let waiting: Promise<unknown> | undefined
    const receive = (data: unknown, news: News): void => {
      const generation = this.#generation
      const take = (): void => {
        try {
          if (!closed && generation === this.#generation) this.#apply(news, () => apply(data))
        } catch {
          // It is in `status`, and there is no caller to tell.
        }
      }
      const before = waiting ?? this.storedState()
      if (!before) return take()
      const done: Promise<unknown> = before.then(take).then(() => waiting === done && (waiting = undefined))
      waiting = done
    }
    const follower = new QueryFollower(observer, { now: () => this.layers.now(), receive })
    this.#followers.add(follower)
    return () => {
      closed = true
      if (this.#followers.delete(follower)) follower.close()
    }
  }

  /** Resolves once the stored state is in the store, unless it is there or there is none. */
  storedState(): Promise<unknown> | undefined {
    const { outbox } = this.layers
    return this.emptying ?? (outbox.storage?.loaded ? undefined : caughtUp(outbox))
  }

  /** Ends every load and echo that is under way. */
  abort(): void {
    this.#generation++
    this.#echoes = []
    for (const controller of this.#loads.keys()) controller.abort()
    for (const follower of this.#followers) follower.dropFetch()
  }

  close(): void {
    this.abort()
    for (const follower of this.#followers) follower.close()
    this.#followers.clear()
  }

  #apply(stale: News, recipe: () => unknown): void {
    batch(() => {
      try {
        this.host.commit({ stale, isLoad: true }, recipe)
        this.host.onLoaded(stale.at)
      } catch (error) {
        this.host.onFault(error)
        throw error
      }
    })
  }
}
