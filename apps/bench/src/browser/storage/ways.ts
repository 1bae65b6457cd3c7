import { openDB } from 'idb'
import { collection, createStore, type KeyedCollection } from 'segstore'
import { persist } from 'segstore/persist'
import type { Flight } from '../../workload/flights'

export interface Kept {
  flights: KeyedCollection<Flight, number>
  /** Resolves once the store's state is durable. */
  save(): Promise<void>
}

const storeOf = (items: Flight[]) =>
  createStore({ flights: collection({ items }).keyedBy((f) => f.id) })

/** Each way opens a store of what is stored or, the first time, of `items`. */
export const ways: Record<string, (items: Flight[]) => Promise<Kept>> = {
  async segstore(items) {
    const store = storeOf(items)
    const handle = persist(store, { name: 'flights' })
    await handle.ready
    return { flights: store.flights, save: () => handle.flush() }
  },

  async whole(items) {
    const db = await openDB('flights', 1, { upgrade: (db) => db.createObjectStore('state') })
    const store = storeOf(((await db.get('state', 'flights')) as Flight[] | undefined) ?? items)
    async function save() {
      const tx = db.transaction('state', 'readwrite', { durability: 'strict' })
      await Promise.all([tx.store.put(store.toJSON().flights, 'flights'), tx.done])
    }
    return { flights: store.flights, save }
  },
}
