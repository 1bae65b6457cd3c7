import type { SortKey } from '@segstore/iterable'
import type { Given, Live, LiveIndexMut, LiveViewMut } from '@segstore/live'
import type { Addon, KeyedCollection, RowChange, Shape, Value } from '@segstore/store'
import type { Refusal } from './refusal'

type ItemOfChange<Change> = Change extends { readonly item: infer Row } ? Row : never

/** What each try of a save is given. */
export interface SaveContext {
  /** It is the same on every try, also after a reload, so that a server can ignore a repeat. */
  readonly id: string
  readonly signal: AbortSignal
  /** Whether an earlier try may have reached the server. */
  readonly isRetry: boolean
}

/**
 * Sends one change. Resolve to the server's row, nothing or a `Refusal`. After any other throw it comes again: not
 * before the error's `retryAfter` in milliseconds, and as if for the first time if the error has `isUnsent: true`.
 */
export interface SaveEach<S extends Shape = Record<never, never>> {
  (change: RowChange<S>, context: SaveContext): unknown
  /**
   * True if the server may apply a retry twice, so that this function looks for a new row by its key before it
   * retries the insertion. An update whose row has changed since its first try is then merged again, and gets
   * another `id`.
   */
  readonly findsExisting?: boolean
}

/** How a store's changes reach a server: by `save` or by `saveEach`. `S` is the shape of the synced parts. */
export type SyncOptions<S extends Shape = Record<never, never>> = CommonOptions<S> &
  (
    | {
        /**
         * Sends one commit. Resolve to nothing, or to an array with the server's row, nothing or a `Refusal` for
         * each change. Throw a `Refusal` to take it all back; after any other throw it comes again, with its `id`.
         * An error's `retryAfter` and `isUnsent` count as they do for `saveEach`.
         */
        save(changes: RowChange<S>[], context: SaveContext): unknown
        saveEach?: undefined
      }
    | { saveEach: SaveEach<S>; save?: undefined }
  )

/** The fields of a part's rows, which are any names if the shape is not known. */
type FieldOf<S extends Shape, Name> = [keyof S] extends [never]
  ? string
  : ItemOfChange<Extract<RowChange<S>, { part: Name }>> extends infer Row
    ? Row extends unknown
      ? keyof Row & string
      : never
    : never

interface CommonOptions<S extends Shape> {
  /** The milliseconds after which a try is aborted and made again. It is 30,000 unless given. */
  timeout?: number
  /** The milliseconds that a commit waits before its first try, as for an "Undo" toast. `flush()` ends the wait. */
  delay?(changes: RowChange<S>[]): number | undefined
  /** By part, the fields that hold keys of a part, singly or in an array. They follow a row that gets a new key. */
  references?: {
    readonly [Name in keyof S]?: { readonly [Field in FieldOf<S, Name>]?: keyof S & string }
  }
  /** Called with the changes that were taken back. Without this option, the refusal is in `status`. */
  onRefused?(refusal: Refusal, changes: RowChange<S>[]): unknown
  /** A row's version on the server. A received row with a lower version than the store's is ignored. */
  version?(
    row: [keyof S] extends [never] ? unknown : ItemOfChange<RowChange<S>>,
    part: keyof S & string,
  ): number | bigint | string | Date | null | undefined
  /** Converts a stored pending change of an earlier `version` of the app. Without it, those are refused. */
  migrateChange?(change: RowChange, from: number): RowChange
}

/** How saving is going. */
export interface SyncStatus {
  readonly state: 'saved' | 'saving' | 'retrying'
  /** How many commits the server has yet to answer. Those that go as one count as one. */
  readonly pending: number
  /** Why the last try failed, or else what was wrong with something that the server sent. */
  readonly error?: unknown
}

/** A pending commit, as devtools show it. */
export interface WaitingCommit {
  readonly id: string
  readonly label: string | undefined
  readonly changes: readonly RowChange[]
  /** It waits for its own answer, for a pause or its `delay` to end, for an earlier commit, or for storage or another tab. */
  readonly waitsFor: 'answer' | 'retry' | 'delay' | 'earlier' | 'turn'
  /** Why its last try failed. */
  readonly error: unknown
}

/** The add-on of a synced store, as devtools see it. */
export interface ServerAddon extends Addon {
  readonly role: 'server'
  readonly status: {
    readonly live: Live<SyncStatus>
    /** It emits whenever `live` does. */
    readonly waiting: Live<readonly WaitingCommit[]>
  }
}

/** What `followQuery` reads of a TanStack Query result. */
export interface QueryResult<T> {
  readonly data: T | undefined
  readonly dataUpdatedAt: number
  readonly fetchStatus: string
  readonly isPlaceholderData: boolean
  readonly error?: unknown
}

/** What `followQuery` reads of a TanStack Query `Query`. */
export interface Query {
  readonly state: {
    readonly dataUpdateCount: number
    readonly dataUpdatedAt: number
    readonly error?: unknown
    readonly fetchMeta?: { readonly fetchMore?: unknown } | null
    readonly fetchStatus: string
  }
  readonly queryHash?: string
  readonly promise?: unknown
}

/** What `followQuery` uses of a TanStack Query `QueryObserver`. */
export interface QuerySource<R> {
  subscribe(listener: (result: R) => void): () => void
  getCurrentResult(): R
  getCurrentQuery?(): Query
  refetch?(): unknown
}

/** The rows that one screen has open. */
export interface Screen<Rows> {
  /** The view of the rows. If the screen was opened with a temporary key, the view follows to the real one. */
  readonly rows: Rows
  /**
   * Resolves once the rows are in the store, or at once if there is nothing to load. Rejects if the first fetch
   * fails, and with an `AbortError` if the screen closes first.
   */
  readonly loaded: Promise<void>
  /** Ends its loading, and drops its rows, but for those that another screen or tab, a pending change or history needs. */
  readonly close: () => void
}

/** The handle of a store whose data a server owns. */
export interface Remote {
  readonly status: Live<SyncStatus>
  /**
   * Runs writes on the server's state, and puts the pending changes back on top, in one commit. If it
   * `answers` a commit that is still pending here, it waits for that commit's answer.
   */
  receive(recipe: () => unknown, options?: { answers?: string | null | undefined }): void
  /** Awaits `fetch`, and receives `apply`. Whatever was saved or received after the fetch began stays. */
  load<T>(
    fetch: (signal: AbortSignal) => T | PromiseLike<T>,
    apply: (result: T) => unknown,
  ): Promise<void>
  /** Does as `load` does for every result of a TanStack Query `QueryObserver`. */
  followQuery<R extends QueryResult<unknown>>(
    observer: QuerySource<R>,
    apply: (data: Exclude<R['data'], undefined>) => unknown,
  ): { close(): void }
  /**
   * Loads the rows of one key of an index, by a `fetch` or a TanStack Query observer, and keeps them until `close`.
   * Without a `source`, it only keeps them.
   *
   * @example const thread = remote.open(commentsOf, issueId, (signal, id) => api.comments(id, signal))
   */
  open<T, K extends SortKey, Row, Input>(
    index: LiveIndexMut<T, K, Row, Input>,
    key: NoInfer<K>,
    source?: NoInfer<
      | ((
          signal: AbortSignal,
          key: K,
        ) => Iterable<Given<T | Input>> | PromiseLike<Iterable<Given<T | Input>>>)
      | QuerySource<QueryResult<Iterable<Given<T | Input>>>>
    >,
  ): Screen<LiveViewMut<T, Row, Input>>
  /** Whether an open screen has loaded the rows of this key. Pass the same index object as to `open`. */
  isLoaded<T, K extends SortKey, Row, Input>(
    index: LiveIndexMut<T, K, Row, Input>,
    key: NoInfer<K>,
  ): Live<boolean>
  /** Whether a row has a change that the server has yet to answer. */
  isPending<T, K>(collection: KeyedCollection<T, K>, key: NoInfer<K>): Live<boolean>
  isPending<T>(value: Value<T>): Live<boolean>
  /** Tries now, and resolves once every earlier commit is answered. It rejects if a try fails. */
  flush(this: void): Promise<void>
  /** Refuses the oldest pending commit, and tells whether there was one. */
  discard(this: void): boolean
  /**
   * For signing out: aborts saves and loads, drops pending commits, and empties the synced parts and their
   * history, sending nothing. It resolves once storage is empty of them too. It also works after `close`.
   */
  reset(this: void): Promise<void>
  /** Lets go: no later answer touches the store, and stored pending commits stay. */
  close(this: void): void
}
