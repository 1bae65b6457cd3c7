import { describe } from '@segstore/iterable'
import { batch, Feed, SourceSignal, LiveValue } from '@segstore/live'
import type { LiveIndexMut, LiveViewMut, MaybeLive } from '@segstore/live'
import { partOfView, sameData, type Part } from '@segstore/store'
import type { Connection } from '../connection'
import { temporaryKeysIn } from '../keys/temporary'
import { keyOf } from '../layer/working-list'
import type { QueryResult, QuerySource } from '../types'
import { abortError, unlessAborted } from '../unless-aborted'

export type Fetch = (signal: AbortSignal, key: unknown) => unknown

/** The rows of one key of an index, from `remote.open` until `close`. */
export class OpenScreen {
  readonly rows: LiveViewMut<unknown>
  readonly part: Part
  readonly loaded: Promise<void>
  /** Whether the store has all the server's rows for the key. */
  isLoaded = false
  #resolve!: () => void
  #reject!: (error: unknown) => void
  #key: unknown
  readonly #keyFeed: Feed
  /** The rows as of the last commit. A transaction that drops some must not change the answer of `keys`. */
  #shown: Iterable<unknown>
  #isOpen = true
  /** The fetch, if its last try has failed. */
  #failed: Fetch | undefined
  readonly #stops: (() => void)[] = []

  constructor(
    private readonly connection: Connection,
    private readonly index: LiveIndexMut<unknown>,
    key: unknown,
    source: Fetch | QuerySource<QueryResult<unknown>> | undefined,
  ) {
    this.#key = connection.translate(key)
    this.#keyFeed = new Feed()
    const liveKey = new LiveValue(new SourceSignal('key', () => this.#key, this.#keyFeed))
    this.rows = index.equal((this.#isNew ? liveKey : this.#key) as MaybeLive<never>)
    const part = partOfView('open', this.rows, connection.parts)
    if (!part)
      throw new TypeError(
        `open: ${describe(index)} is not an index of a synced collection. Pass one, as in store.comments.indexedByMut((it) => it.issueId).`,
      )
    this.part = part
    this.#shown = this.rows.get()
    const watching = this.rows.subscribe({
      next: (rows) => (this.#shown = rows),
      error: (error) => connection.onFault(error),
    })
    this.#stops.push(() => watching.unsubscribe())
    connection.screens.add(this)

    this.loaded = new Promise((...settlers) => ([this.#resolve, this.#reject] = settlers))
    // A failure is in `status` too, so nobody has to await this.
    this.loaded.catch(() => {})
    if (!source) this.#resolve()
    // The server has no rows for a temporary key.
    if (this.#isNew) batch(this.#onLoaded)
    else if (typeof source === 'function') void this.#load(source)
    if (typeof source === 'object') this.#stops.push(connection.receiver.follow(source, this.#show))
  }

  /** Whether this is a screen of that index and key. The key may be the temporary one. */
  isOf(index: unknown, key: unknown): boolean {
    return index === this.index && sameData(this.connection.translate(key), this.#key)
  }

  /** The keys of the rows that the screen shows. */
  get keys(): unknown[] {
    return Array.from(this.#shown, (item) => keyOf(this.part, item))
  }

  /** Switches from a temporary key to the real key, once the server has given one. */
  followKey(): void {
    const key = this.connection.translate(this.#key)
    if (Object.is(key, this.#key)) return
    this.#key = key
    this.#keyFeed.changed()
    this.connection.screens.feed.changed()
  }

  /** Loads again if the last load has failed. */
  retry(): void {
    if (this.#failed) void this.#load(this.#failed)
  }

  readonly close = (): void => {
    if (!this.#isOpen) return
    this.#isOpen = false
    // Inside a batch, the subscription has yet to hear of the latest rows.
    const { link, screens } = this.connection
    if (!link.isBusy && !this.connection.disposed) this.#shown = this.rows.get()
    for (const stop of this.#stops) stop()
    screens.remove(this)
    this.#reject(abortError('open: the screen was closed before its rows had loaded.'))
  }

  get #isNew(): boolean {
    return temporaryKeysIn(this.#key).size > 0
  }

  readonly #show = (rows: unknown): void => {
    if (!this.#isOpen) return
    this.rows.replaceAll(rows as Iterable<never>)
    this.connection.link.onSuccess(this.#onLoaded)
  }

  readonly #onLoaded = (): void => {
    this.isLoaded = true
    this.connection.screens.feed.changed()
    this.#resolve()
  }

  /** Never rejects: an error goes to `loaded` and `status`. */
  async #load(fetch: Fetch): Promise<void> {
    const { receiver, status } = this.connection
    const controller = new AbortController()
    const { signal } = controller
    const setError = (error: unknown): void => batch(() => status.setQueryError(this, error))
    this.#stops.push(
      () => controller.abort(),
      () => setError(undefined),
    )
    this.#failed = undefined
    try {
      await receiver.load((ofLoad) => {
        ofLoad.addEventListener('abort', () => controller.abort())
        return unlessAborted(signal, () => fetch(signal, this.#key))
      }, this.#show)
      setError(undefined)
    } catch (error) {
      this.#reject(error)
      // Closing and signing out end a load, and are no failure of it.
      if (signal.aborted) return
      this.#failed = fetch
      setError(error)
    }
  }
}
