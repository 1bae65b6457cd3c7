import type { StoreError } from '@segstore/live'
import type { Head, Op, JournalEntry } from './format'
import type { RefusedItems } from './replica/held-back'

// The contract between `persist` and a database.
//
// Under each name, a back end stores one head and some numbered records, and does not interpret either. The
// log, compaction, migration and merging are built on this contract alone. A "tab" is any connection to the
// name: in another page, in another process, or from another store in this one.
//
// `persist` calls `connect` once for each handle. It then loads and saves through `Connection.transact`, and
// ends with `Connection.close`. A compaction or an add-on's lock may overlap a save.

/** Where `persist` keeps a store. `sqlite(db)` makes one. */
export interface StorageBackend {
  /** The back end's name, such as `'SQLite'`. */
  readonly kind: string
  /** @internal Where the data is, such as a file's path. Set it if two back end objects can reach the same data. */
  readonly location?: string | undefined
  /**
   * @internal Must not throw, and must not call the listener before it returns. A failure to open shows in
   * the first transaction.
   */
  connect(name: string, listener: ConnectionListener): Connection
  /**
   * @internal Deletes everything under a name, even if the data is damaged or of a newer format. Open
   * connections to the name must be evicted, or must find the head gone.
   */
  clear(name: string): Promise<void>
  /**
   * @internal Converts an error that this back end threw into a `StoreError` with a code and a remedy. A
   * `StoreError` is returned as it is. The code decides whether `persist` retries.
   */
  explain(cause: unknown): StoreError
}

/** What a connection reports to `persist`. */
export interface ConnectionListener {
  /**
   * Another tab may have written. A needless hint costs one read. After a lost hint, the tab catches up at
   * its next read or save.
   */
  onHint(): void
  /** The page has begun to unload, so only the unload journal can still be written. */
  onUnload(): void
  /** The data is being deleted or upgraded. The listener must close the connection. */
  onEvicted(reason: StoreError): void
}

/** One store's access to one name. An idle connection must not keep a process alive. */
export interface Connection {
  /**
   * Set if this back end can never work in this environment. `persist` then fails with this error, and does
   * not retry.
   */
  readonly unsupported?: StoreError
  readonly closed: boolean
  /** Only a back end whose page can be unloaded in the middle of a save has a journal. */
  readonly journal?: UnloadJournal

  /**
   * Runs `work` as one transaction.
   *
   * The back end guarantees:
   *
   * - The transaction is serializable with those of all tabs.
   * - Once the promise resolves, the writes are durable. If it rejects, no write was made.
   * - After `PATIENCE_MS` of waiting for other tabs, the promise rejects with a `BlockedError`.
   *
   * The caller guarantees:
   *
   * - `work` does all its reads before its first write, and awaits nothing but `tx`.
   * - If `work` writes, it has read the head. It also puts a new head, unless it only deletes records that
   *   the head does not count.
   * - `work` can run again from the start, which happens if another tab wrote first.
   * - `work` lets the errors of `tx` through.
   */
  transact<R>(mode: Mode, work: (tx: Transaction) => Promise<R>): Promise<R>

  /** Hints to other tabs that this one has written. */
  notify(): void

  /**
   * The head as it is now, if it can be read without waiting. Only a back end whose hints come late needs
   * this method.
   */
  peekHead?(): unknown

  /**
   * Runs `work` while no other tab holds the lock of this name. A tab that dies loses its locks. If locking
   * itself fails, `work` still runs, and only this page's stores take turns.
   */
  lock<R>(name: string, work: () => Promise<R>): Promise<R>

  /**
   * Runs `work` unless another tab is compacting. `exclusive` is false if the back end cannot tell whether one is.
   */
  lockForCompaction(work: (exclusive: boolean) => Promise<void>): Promise<void>

  /** Finds the items that made a save fail with `error`. The result is empty if the error had another cause. */
  findRefused(error: unknown, unsaved: () => ItemsByPart): Promise<RefusedItems>

  close(): void
}

/**
 * `'exclusive'` is `'readwrite'` for work that should not run twice, such as a migration. Other writers wait
 * from the transaction's start.
 */
export type Mode = 'readonly' | 'readwrite' | 'exclusive'

export type ItemsByPart = [part: string, items: unknown[]][]

/** Records are numbered within the log, and within each snapshot. A snapshot is named by its id, from 1. */
export type Series = 'log' | number

/** Both ends are included, and `last` may be `Infinity`. */
export type RecordRange = readonly [series: Series, first: number, last: number]

/**
 * The reads and writes of one transaction. Stored data may be damaged, so reads return `unknown`, and `log/`
 * checks them.
 */
export interface Transaction {
  /** Resolves to `undefined` if there is no head. */
  getHead(): Promise<unknown>
  /** For each range, the records that exist in it, in order. */
  getRecords(ranges: readonly RecordRange[]): Promise<unknown[][]>
  /** Whether any series has a record. */
  hasRecords(): Promise<boolean>

  putHead(head: Head): Promise<unknown>
  /**
   * A record never changes once added. Its values must come back as from a structured clone, or else the
   * write must fail.
   */
  addRecord(series: Series, number: number, ops: readonly Op[]): Promise<unknown>
  /** Deletes the records of a series, up to and including `last`. */
  deleteRecords(series: Series, last: number): Promise<unknown>
  /** Deletes the records of all other snapshots. The log stays. */
  deleteSnapshotsExcept(id: number): Promise<unknown>
}

/** Stores the commits that a closing page has no time to save. Any tab may later merge them into the log. */
export interface UnloadJournal {
  /** Whether the page is unloading, for good or into the back/forward cache. */
  readonly unloading: boolean
  /** Writes an entry synchronously, and returns whether it could. Calls `onLost` if the write fails afterwards. */
  add(entry: JournalEntry, onLost: () => void): boolean
  /** The entries of all tabs, oldest first. */
  read(): Promise<JournalEntry[]>
  remove(entries: readonly JournalEntry[]): Promise<void>
}

/** How long a back end waits for a database that other tabs have locked. */
export const PATIENCE_MS = 10_000
