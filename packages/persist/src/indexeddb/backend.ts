import { StoreError } from '@segstore/live'
import type { Connection, ConnectionListener, StorageBackend } from '../backend'
import { messageOf, newer, unavailable } from '../errors'
import { Database, deleteDatabase, fullName } from './database'
import { addEntry, clearTextEntries, readEntries, removeEntries } from './journal'
import { withLock, withLockIfFree } from './locks'
import { findRefused } from './refusals'
import { Tabs } from './tabs'
import { transactionOf } from './transaction'

const hasIndexedDB = (): boolean => 'indexedDB' in globalThis

const MISSING =
  'there is no IndexedDB here. Call persist() in a browser, or pass `storage: sqlite(db)`'

function connect(name: string, listener: ConnectionListener): Connection {
  const database = new Database(name, (reason) => listener.onEvicted(reason))
  const tabs = hasIndexedDB() ? new Tabs(name, listener) : undefined
  return {
    unsupported: tabs ? undefined : unavailable(MISSING),
    get closed() {
      return database.closed
    },
    journal: {
      get unloading() {
        return !!tabs?.unloading
      },
      add: (entry, onLost) => addEntry(database, entry, onLost),
      read: () => readEntries(database),
      remove: (entries) => removeEntries(database, entries),
    },
    transact: (mode, work) =>
      database.transact(mode === 'readonly' ? mode : 'readwrite', (tx) => work(transactionOf(tx))),
    notify: () => tabs?.notify(),
    lock: (lock, work) => withLock(`${fullName(name)}:${lock}`, work),
    lockForCompaction: (work) => withLockIfFree(fullName(name), work),
    findRefused: (error, unsaved) => findRefused(database, error, unsaved),
    close() {
      tabs?.close()
      database.close()
    },
  }
}

async function clear(name: string): Promise<void> {
  clearTextEntries(name)
  if (hasIndexedDB()) await deleteDatabase(name)
  // A closing tab may have written a journal entry while the deletion waited for that tab.
  clearTextEntries(name)
}

function explain(cause: unknown): StoreError {
  if (cause instanceof StoreError) return cause
  const name = (cause as Error | undefined)?.name
  if (name === 'VersionError') return newer('a newer format than this Segstore reads')
  if (name === 'QuotaExceededError') {
    const message = 'persist: the storage quota is used up. Free some space, and saving resumes.'
    return new StoreError('STORAGE_FULL', message, { cause })
  }
  if (name === 'DataCloneError') {
    const message = `persist: an item cannot be stored (${messageOf(cause)}). Replace or remove it, and saving resumes.`
    return new StoreError('NOT_STORABLE', message, { cause })
  }
  return unavailable(
    `IndexedDB failed (${name}: ${messageOf(cause)}). Saving resumes once the browser allows it`,
    cause,
  )
}

/** The default back end: one IndexedDB database for each name. */
export const indexedDBBackend: StorageBackend = { kind: 'IndexedDB', connect, clear, explain }
