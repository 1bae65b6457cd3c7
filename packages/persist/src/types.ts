import type { Live, StoreError } from '@segstore/live'
import type { StorageBackend } from './backend'

/** Where and as what a store is kept. */
export interface PersistOptions {
  /** Tabs of one origin, or processes on one file, that give one name share one state. */
  name: string
  /** Where to keep it, such as `sqlite(db)`. By default, that is IndexedDB. */
  storage?: StorageBackend
  /** The parts to store and load, by default all. What is stored for others stays. */
  parts?: readonly string[]
  /** The version of the app's state: a whole number, and 1 unless given. */
  version?: number
  /** Makes this version's plain state of an earlier one's. Parts that it leaves out stay as they are. It cannot be async. */
  migrate?(state: Record<string, unknown>, fromVersion: number): object & { then?: never }
}

/** A fault of storage. One that is about single rows has their `items`. */
export type PersistError = StoreError & { readonly items?: readonly unknown[] }

/** How storage is going, and why if it has failed. In any other state, `error` tells of rows that were set aside. */
export type PersistStatus =
  | { readonly state: 'loading' | 'saving' | 'saved'; readonly error: PersistError | undefined }
  | { readonly state: 'failed'; readonly error: PersistError }

/** The handle of a store that is being kept. */
export interface Persistence {
  /** Resolves once the stored state is in the store, and rejects if the first try to load it fails. */
  readonly ready: Promise<void>
  /** Whether the store is loading, saving, saved or failed. */
  readonly status: Live<PersistStatus>
  /** Resolves once every earlier commit is durable, and other tabs' stored ones are in the store. */
  flush(): Promise<void>
  /** Saves the commits so far, unless the stored data has been deleted, and lets go of the store and the database. */
  close(): Promise<void>
}
