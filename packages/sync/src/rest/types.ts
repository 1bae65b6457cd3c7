import type { RowChange } from '@segstore/store'

type Awaitable<T> = T | PromiseLike<T>

type BodyOf<Change> = Change extends { readonly item: infer Row } ? Partial<Row> : undefined

/** Headers by name. `undefined` leaves one out. */
export type RestHeaders = Headers | Readonly<Record<string, string | undefined>>

/** A request of `rest`, before its body is turned into JSON. */
export interface RestRequest<Body = unknown> {
  readonly method: string
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  /** The row or the changed fields, as data. A removal has none. */
  readonly body: Body
}

/** What `request` changes of the usual request. Its `headers` are added to the usual ones. */
export interface RestOverrides {
  readonly method?: string | undefined
  readonly url?: string | undefined
  readonly headers?: RestHeaders | undefined
  /** Data goes as JSON. A string, `FormData`, `URLSearchParams`, `Blob` or bytes go as they are. */
  readonly body?: unknown
}

/** How an API differs from the usual one. */
export interface RestOptions<Change = RowChange> {
  /** Takes the place of the global `fetch`, as to add `credentials`. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Headers for every request. A function is called before each, for a token that changes. */
  readonly headers?: RestHeaders | (() => Awaitable<RestHeaders | undefined>) | undefined
  /** Whether a 4xx or 5xx answer refuses the change. `undefined` leaves that to the usual rules. */
  readonly isRefusal?: ((response: Response) => Awaitable<boolean | undefined>) | undefined
  /** Gives another method, URL, headers or body for a change, or nothing for the usual request. */
  readonly request?:
    | ((change: Change, usual: RestRequest<BodyOf<Change>>) => Awaitable<RestOverrides | undefined>)
    | undefined
}

/** A change that has a request. A REST API keeps no order, so a move has none. */
export type SentChange = Exclude<RowChange, { type: 'move' }>

/** A change that leaves a row on the server. */
export type WritingChange = Exclude<SentChange, { type: 'remove' }>

/** A request as `fetch` gets it. */
export type HttpRequest = RestRequest<BodyInit | undefined>

/** What `sync` adds to the context of a retry, if an undo has brought its row back. */
export interface UndoContext {
  readonly isRestored?: boolean
  /** True if a server row with this key can only be the restored row itself, whose removal never arrived. */
  readonly ownsKey?: boolean
}
