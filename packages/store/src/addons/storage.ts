import type { Part } from './part'
import type { Records } from './records'

/** An add-on that asks storage to save its own records. */
export interface StorageClient {
  /** Saved in the same database transactions as the store's parts. `migrate` does not see them. */
  readonly records: readonly Records[]
  /**
   * Orders two states of a row: above 0 if `a` is later. In a merge the later state wins whole. If the result
   * is 0, the states merge by field.
   */
  readonly compare: ((part: string, a: unknown, b: unknown) => number) | undefined
}

/** Stores the records of add-ons. Tabs that share a database share its records. */
export interface RecordStorage {
  /**
   * Saves a client's records from now on. Records that storage has already loaded are put into the client's
   * lists at once.
   */
  keep(client: StorageClient): void
  /** Call it after a change that makes no commit: a change to records, or to the confirmed version of parts. */
  changed(lists: readonly (Part | Records)[]): void
  /**
   * Makes saves replace the stored contents of these lists, instead of merging with them, until the `marker`
   * record is stored.
   */
  overwrite(lists: readonly (Part | Records)[], marker: readonly [Records, id: unknown]): void
  /** The ids of the records that were in the database at this tab's last read or save. */
  storedIds(records: Records): ReadonlySet<unknown>
}

/** What storage offers to other add-ons, which find it through `Addon.onAddon`. */
export interface AddonStorage {
  readonly records: RecordStorage
  /** True once the first load has finished. */
  readonly loaded: boolean
  /** True while the database has changes that this tab has not applied, and it is about to read them. */
  readonly isBehind: boolean
  /** True if storage has given up waiting for the database, so that a `flush` would take long and then fail. */
  readonly isBlocked: boolean
  /** The error that stopped storage for good, if rows may be left in the database. */
  readonly fatalError: Error | undefined
  /** Applies what other tabs have stored, and saves this tab's changes. */
  flush(): Promise<void>
  /** Runs `work` while no other tab of this storage holds the lock of this name. */
  lock<R>(name: string, work: () => Promise<R>): Promise<R>
}
