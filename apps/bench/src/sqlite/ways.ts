import type { Flight } from '../workload/flights'
import type { Shown } from '../workload/screen'
import type { Database } from './database'

export interface Kept {
  /** Resolves once the edit's transaction has committed. */
  save(edit: Shown): unknown
  rows(): Iterable<Flight>
  close(): unknown
}

/** Opens what is stored or, the first time, stores `items`. */
type Open = (db: Database, items: Flight[]) => Kept | Promise<Kept>

/** Each way loads its library apart from opening, so that no figure has that in it. */
export const ways: Record<string, () => Open | Promise<Open>> = {
  async segstore() {
    const { collection, createStore } = await import('segstore')
    const { persist } = await import('segstore/persist')
    const { sqlite } = await import('segstore/sqlite')
    return async (db, items) => {
      const store = createStore({ flights: collection({ items }).keyedBy((f) => f.id) })
      const handle = persist(store, { name: 'flights', storage: sqlite(db) })
      await handle.ready
      return {
        save({ id, delay }) {
          store.flights.updateByKey(id, (f) => void (f.delay = delay))
          return handle.flush()
        },
        rows: () => store.flights.iter(),
        close: () => handle.close(),
      }
    }
  },

  async tinybase() {
    const { createStore } = await import('tinybase')
    const { createBetterSqlite3Persister } =
      await import('tinybase/persisters/persister-better-sqlite3')
    return async (db, items) => {
      const store = createStore()
      const persister = createBetterSqlite3Persister(store, db as never)
      if (items.length) {
        store.setTable('flights', Object.fromEntries(items.map((f) => [f.id, f])))
        await persister.save()
      } else await persister.load()
      return {
        save({ id, delay }) {
          store.setCell('flights', String(id), 'delay', delay)
          return persister.save()
        },
        rows: () => Object.values(store.getTable('flights')) as Flight[],
        close: () => persister.destroy(),
      }
    }
  },

  bare: () => (db, items) => {
    db.exec(`CREATE TABLE IF NOT EXISTS flights
      (id INTEGER PRIMARY KEY, date, delay, distance, origin, destination)`)
    const insert = db.prepare(
      'INSERT INTO flights VALUES (@id, @date, @delay, @distance, @origin, @destination)',
    )
    db.exec('BEGIN')
    for (const item of items) insert.run(item)
    db.exec('COMMIT')
    const update = db.prepare('UPDATE flights SET delay = ? WHERE id = ?')
    return {
      save: ({ id, delay }) => update.run(delay, id),
      rows: () => db.prepare('SELECT * FROM flights').all() as Flight[],
      close() {},
    }
  },
}
