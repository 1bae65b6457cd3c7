import { cleared, Queues, type StorageBackend } from '@segstore/persist'
import { SqliteConnection, type Shared } from './connection'
import { Database } from './database'
import { driverOf, type SqliteDatabase } from './driver'
import { explain } from './errors'
import { Tables } from './tables'

const backends = new WeakMap<SqliteDatabase, StorageBackend>()

function backendOn(database: Database): StorageBackend {
  const connections = new Set<SqliteConnection>()
  const shared: Shared = { database, connections, transactions: new Queues(), locks: new Queues() }
  return {
    kind: 'SQLite',
    location: database.path(),
    connect: (name, listener) => new SqliteConnection(shared, name, listener),
    clear: (name) =>
      shared.transactions.run(name, async () => {
        await database.patiently(() => new Tables(database, name).clear())
        // Other processes find that the head has gone.
        for (const it of [...connections]) if (it.name === name) it.listener.onEvicted(cleared())
      }),
    explain,
  }
}

/**
 * A `storage` for `persist` in a SQLite database, which the caller opens and closes. Its tables start with
 * `segstore_`. Processes on one file share their commits, as tabs do.
 *
 * A save is synchronous, but waits for a locked file without blocking, whatever `busy_timeout` is. The app's
 * statements never run inside a save, and its pragmas stay as they are. If a `migrate` takes over 5 s, another
 * process may call its own too, but only one result is stored.
 *
 * @example persist(store, { name: 'notes', storage: sqlite(new Database('app.db')) })
 */
export function sqlite(db: SqliteDatabase): StorageBackend {
  if (!backends.has(db)) backends.set(db, backendOn(new Database(driverOf(db))))
  return backends.get(db)!
}
