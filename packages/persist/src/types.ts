import type { Live, StoreError } from '@segstore/live'
import type { StorageBackend } from './backend'

/** Where and how a store is saved. */
export interface PersistOptions {
  /** Tabs of one origin, or processes on one file, that give one name share one state. */
  name: string
  /** The back end, such as `sqlite(db)`. The default is IndexedDB. */
  storage?: StorageBackend
  /** The parts to store and load, by default all. The stored data of other parts is kept. */
  parts?: readonly string[]
  /** The version of the app's state: a whole number, and 1 unless given. */
  version?: number
  /**
   * Converts an earlier version's plain state to this version's. Parts that the result leaves out stay as
   * they are. It cannot be async.
   */
  migrate?(state: Record<string, unknown>, fromVersion: number): object & { then?: never }
}

/** An error of storage. An error about single rows lists them in `items`. */
export type PersistError = StoreError & { readonly items?: readonly unknown[] }

/**
 * The state of storage, with the cause if it has failed. In any other state, `error` reports rows that were
 * set aside.
 */
export type PersistStatus =
  | { readonly state: 'loading' | 'saving' | 'saved'; readonly error: PersistError | undefined }
  | { readonly state: 'failed'; readonly error: PersistError }

/** The handle that `persist` returns. */
export interface Persistence {
  /** Resolves once the stored state is in the store, and rejects if the first try to load it fails. */
  readonly ready: Promise<void>
  /** Whether the store is loading, saving, saved or failed. */
  readonly status: Live<PersistStatus>
  /** Resolves once every earlier commit is durable, and the commits that other tabs have stored are in the store. */
  flush(this: void): Promise<void>
  /**
   * Saves the commits so far, unless the stored data has been deleted. Then detaches from the store and the database.
   */
  close(this: void): Promise<void>
}
