import type { Part } from './part'
import type { Records } from './records'

/** An add-on that has storage keep records of its own. */
export interface StorageClient {
  /** They are saved in the same transactions as the store's parts, and `migrate` does not see them. */
  readonly records: readonly Records[]
  /** Orders two states of a row: above 0 if the first is later. The later one wins a merge whole, unless this gives 0. */
  readonly compare: ((part: string, a: unknown, b: unknown) => number) | undefined
}

/** The place for add-ons' records. Tabs that share a database share its records. */
export interface RecordStorage {
  /** Stores a client's records from now on. What is loaded of them already is put in them at once. */
  keep(client: StorageClient): void
  /** Hears of one change that no commit shows: to records, or to the confirmed version of parts. */
  changed(lists: readonly (Part | Records)[]): void
  /** Has lists replace what is stored of them, and not merge with it, until the `marker` record is stored. */
  overwrite(lists: readonly (Part | Records)[], marker: readonly [Records, id: unknown]): void
  /** The ids of the records that were stored when that was last known. */
  storedIds(records: Records): ReadonlySet<unknown>
}

/** What storage offers to other add-ons, which find it by `Addon.onAddon`. */
export interface AddonStorage {
  readonly records: RecordStorage
  readonly loaded: boolean
  /** True while the database has changes that this tab has not applied, and it is about to read them. */
  readonly isBehind: boolean
  /** Whether it has given up waiting for the database, so that a `flush` would take long and fail. */
  readonly isBlocked: boolean
  /** Why it has stopped for good, if that may have left rows in the database. */
  readonly fatalError: Error | undefined
  /** Takes in what other tabs have stored, and stores what this one has. */
  flush(): Promise<void>
  /** Runs `work` while no other tab of this storage holds the lock of this name. */
  lock<R>(name: string, work: () => Promise<R>): Promise<R>
}
