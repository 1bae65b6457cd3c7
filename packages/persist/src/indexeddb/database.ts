import type { StoreError } from '@segstore/live'
import { deleteDB, openDB, type IDBPDatabase, type IDBPTransaction } from 'idb'
import { PATIENCE_MS } from '../backend'
import { BlockedError, cleared, damaged, newer, unavailable } from '../errors'
import { FORMAT } from '../format'
import { later } from '../timers'

/**
 * The object stores that a save uses. The unload journal's store, 'parting', is left out, so that no save can
 * block the journal.
 */
const STORES = ['head', 'snapshot', 'log']
/** Every object store, with the format that added it. */
const SINCE = { head: 1, snapshot: 1, log: 1, parting: 2 }
const ALL_STORES = Object.keys(SINCE)

/** Waiting is counted in ticks, so that a page that was busy all the while is not taken for a blocked database. */
const TICK_MS = 500

export type Tx = IDBPTransaction<unknown, string[], 'readwrite'>

/** The name of the database, and of its channel and lock. */
export const fullName = (name: string): string => `segstore:${name}`

export const deleteDatabase = (name: string): Promise<void> => patiently(deleteDB(fullName(name)))

function patiently<T>(request: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let cancel: () => void
    const wait = (ticks: number): void => {
      if (ticks) cancel = later(() => wait(ticks - 1), TICK_MS)
      else reject(new BlockedError('Close the other tabs of this site, or their dialogs'))
    }
    wait(PATIENCE_MS / TICK_MS)
    void request.then(resolve, reject).finally(() => cancel())
  })
}

/** A connection that opens when it is needed, and again after it was lost. */
export class Database {
  /** The connection, if it is open just now. */
  connection: IDBPDatabase | undefined
  closed = false
  private opening: Promise<IDBPDatabase> | undefined

  constructor(
    readonly name: string,
    /** Called when the database is being deleted or upgraded. The callback must close this connection. */
    private readonly onEvicted: (reason: StoreError) => void,
  ) {}

  /** Runs `work` in one transaction, which is durable once this resolves, and undone if it rejects. */
  async transact<R>(
    mode: 'readonly' | 'readwrite',
    work: (tx: Tx) => Promise<R>,
    stores = STORES,
  ): Promise<R> {
    if (this.closed) throw unavailable('the database is closed')
    const db = await patiently((this.opening ??= this.open()))
    if (!ALL_STORES.every((store) => db.objectStoreNames.contains(store)))
      throw damaged('an object store is missing')
    let tx: Tx | undefined
    try {
      tx = db.transaction(stores, mode, { durability: 'strict' }) as Tx
      // `done` is awaited below, unless `work` throws first. The same goes for `turn`.
      tx.done.catch(() => {})
      // The first request is answered when the transaction gets its turn. A tab that shows an alert() blocks
      // that turn.
      const turn = patiently(tx.objectStore(stores[0]).getKey(0))
      turn.catch(() => {})
      const [result] = await Promise.all([work(tx), turn])
      await tx.done
      return result
    } catch (error) {
      // Requests of an aborted transaction only say that it was aborted.
      const reason = tx?.error ?? error
      try {
        tx?.abort()
      } catch {
        // Expected: an `InvalidStateError`, if the transaction has ended already.
      }
      // Safari drops connections without an event, and then fails every use of them.
      if (!tx || (reason as Error)?.name === 'UnknownError') this.disconnect()
      throw reason
    }
  }

  close(): void {
    this.closed = true
    this.disconnect()
  }

  private disconnect(): void {
    this.opening?.then(
      (db) => db.close(),
      () => {},
    )
    this.opening = this.connection = undefined
  }

  private open(): Promise<IDBPDatabase> {
    const forget = (): void => {
      if (this.opening === opening) this.opening = this.connection = undefined
    }
    const opening = openDB(fullName(this.name), FORMAT, {
      // Each format only adds to the one before it.
      upgrade(db, from) {
        for (const [store, since] of Object.entries(SINCE))
          if (from < since) db.createObjectStore(store)
      },
      blocking: (_, format) =>
        this.onEvicted(format === null ? cleared() : newer(`format ${format}`)),
      terminated: forget,
    })
    opening.then((db) => {
      if (this.opening === opening) this.connection = db
    }, forget)
    return opening
  }
}
