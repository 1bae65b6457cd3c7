import { runtime } from '@segstore/live'
import type { Version } from '@segstore/seglist'

/** Told before the app reads or writes a part. `Interception` forwards both calls to its `Interceptor`. */
export interface UseListener {
  /** The use may concern any row, or their order. */
  all(): void
  /** The use concerns only the row with this key, which may be missing. */
  row(key: unknown): void
}

/** The versions of a part other than its working list, and which of them a reader sees. */
export class Versions<T> {
  /** Whether other people see each commit at once, as through a shared document. No commit then counts as pending. */
  isShared = false
  /** The version that came from a `state`, which React hydrates against. */
  start: Version<T> | undefined
  /** The version that devtools show in place of the present. Transactions still work on the present. */
  shown: Version<T> | undefined
  /** The version beneath the pending changes of an add-on or of `optimistic`, if there may be any. Storage keeps this one. */
  confirmed: Version<T> | undefined
  /** Called before each read and write by the app. It may change the working list first. */
  onUse: UseListener | undefined

  constructor(public committed: Version<T>) {}

  /** The version that a reader should see now. Undefined if the reader should see the working list. */
  past(): Version<T> | undefined {
    this.onUse?.all()
    return this.#past()
  }

  /** As `past`, for a reader of one row. */
  pastOf(key: unknown): Version<T> | undefined {
    this.onUse?.row(key)
    return this.#past()
  }

  #past(): Version<T> | undefined {
    if (runtime.moment === 'now') return runtime.transaction ? undefined : this.shown
    return (runtime.moment === 'start' && this.start) || (this.shown ?? this.committed)
  }
}
