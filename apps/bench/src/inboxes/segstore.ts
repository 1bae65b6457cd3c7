import { collection, createHistory, createStore, type ListChange } from 'segstore'
import { persist } from 'segstore/persist'
import { useLive } from 'segstore/react'
import { sqlite } from 'segstore/sqlite'
import { sync } from 'segstore/sync'
import { openDatabase } from '../sqlite/database'
import { TOP } from '../workload/screen'
import { rescore, rescored, Ticket } from '../workload/tickets'
import type { Row, Way } from './inbox'

function open(items: Ticket[]) {
  const store = createStore({ tickets: collection({ items, schema: Ticket }).keyedBy((t) => t.id) })
  const { tickets } = store
  return {
    store,
    view: tickets
      .filtered((t) => t.status === 'open')
      .sortedBy((t) => t.score, 'desc')
      .taken(TOP),
    edit: (id: string, score: number) => tickets.updateByKey(id, (t) => rescore(t, score)),
    read: () => tickets.iter(),
  }
}

function apply(rows: Row[], change: ListChange<Row>): void {
  if (change.type === 'update') rows[change.index] = change.item
  else if (change.type === 'insert') rows.splice(change.index, 0, ...change.items)
  else if (change.type === 'remove') rows.splice(change.index, change.count)
  else rows.splice(change.to, 0, ...rows.splice(change.from, 1))
}

export const ways: Record<string, Way> = {
  subscribe: (items) => () => {
    const { view, edit } = open(items)
    let shown: readonly Row[] = []
    view.subscribe((rows) => (shown = rows.toArray()))
    return { edit, read: () => shown }
  },

  changes: (items) => () => {
    const { view, edit } = open(items)
    const shown: Row[] = []
    view.changes().subscribe((changes) => changes.forEach((change) => apply(shown, change)))
    return { edit, read: () => shown }
  },

  async react(items) {
    const { render } = await import('./dom')
    return () => {
      const { view, edit } = open(items)
      return render(function useRows() {
        return useLive(view).toArray()
      }, edit)
    }
  },

  history: (items) => () => {
    const { store, edit, read } = open(items)
    const history = createHistory(store)
    return {
      edit(id, score) {
        edit(id, score)
        if (!history.undo() || !history.redo()) throw new Error('History lacks the edit.')
      },
      read,
    }
  },

  async storage(items, context) {
    const db = openDatabase(':memory:', context)
    async function reopen(first: Ticket[] = []) {
      const inbox = open(first)
      const handle = persist(inbox.store, { name: 'tickets', storage: sqlite(db) })
      await handle.ready
      return { ...inbox, handle }
    }
    await (await reopen(items)).handle.close()
    return async () => {
      const { edit, handle } = await reopen()
      return {
        edit: (id, score) => (edit(id, score), handle.flush()),
        read: async () => (await handle.close(), (await reopen()).read()),
      }
    }
  },

  sync(items) {
    const server = new Map(items.map((row) => [row.id, row]))
    return async () => {
      const { store, edit, read } = open([])
      const remote = sync(store, {
        saveEach(change) {
          if (change.type !== 'update') throw new Error(`The server got a ${change.type}.`)
          return Promise.resolve(rescored(server.get(change.key)!, change.item.score))
        },
      })
      await remote.load(
        () => items,
        (rows) => store.tickets.replaceAll(rows),
      )
      return { edit: (id, score) => (edit(id, score), remote.flush()), read }
    }
  },
}
