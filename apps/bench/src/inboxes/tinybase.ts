import { createCheckpoints, createStore, type Store } from 'tinybase'
import { createBetterSqlite3Persister } from 'tinybase/persisters/persister-better-sqlite3'
import { openDatabase } from '../sqlite/database'
import { rescored, Ticket } from '../workload/tickets'
import type { Way } from './inbox'

/** A save is one statement, and SQLite allows it 32,766 variables. */
const ROWS_A_SAVE = 500

const read = (store: Store): Ticket[] => Object.values(store.getTable('tickets')) as Ticket[]

function edit(store: Store, id: string, score: number): void {
  const { sla } = Ticket.parse(rescored(store.getRow('tickets', id) as Ticket, score))
  store.setPartialRow('tickets', id, { score, sla })
}

export const ways: Record<string, Way> = {
  history: (items) => () => {
    const table = Object.fromEntries(items.map((t) => [t.id, Ticket.parse(t)]))
    const store = createStore().setTable('tickets', table)
    const checkpoints = createCheckpoints(store)
    return {
      edit(id, score) {
        edit(store, id, score)
        checkpoints.addCheckpoint()
        checkpoints.goBackward().goForward()
      },
      read: () => read(store),
    }
  },

  // The tabular mode saves only the changed rows. The default mode saves the whole store each time.
  async storage(items, context) {
    const db = openDatabase(':memory:', context)
    async function reopen() {
      const store = createStore()
      const persister = createBetterSqlite3Persister(store, db as never, {
        mode: 'tabular',
        tables: { load: { tickets: 'tickets' }, save: { tickets: 'tickets' } },
      })
      await persister.load()
      for (const row of read(store)) Ticket.parse(row)
      return { store, persister }
    }
    // `startAutoSave` first saves all rows in one statement, so it is started while there are none.
    const { store, persister } = await reopen()
    await persister.startAutoSave()
    const flush = () => persister.schedule(async () => {})
    for (let at = 0; at < items.length; at += ROWS_A_SAVE) {
      store.transaction(() => {
        for (const row of items.slice(at, at + ROWS_A_SAVE)) store.setRow('tickets', row.id, row)
      })
      await flush()
    }
    return async () => {
      await reopen()
      return {
        edit: (id, score) => (edit(store, id, score), flush()),
        read: async () => read((await reopen()).store),
      }
    }
  },
}
