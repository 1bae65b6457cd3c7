import { sync } from 'segstore/sync'
import { open } from '../contestants/segstore'
import type { Connect } from './client'

export const connect: Connect = (rows, screen) => {
  const session = open(rows, ['board'], screen)
  const { store } = session
  const remote = sync(store, { save: () => new Promise<void>(() => {}) })
  return {
    receive: (row) => remote.receive(() => store.flights.upsert(row)),
    editPending: (id, delay) => session.edit(id, delay),
    countPending: () => remote.status.get().pending,
    discard: () => remote.discard(),
    close: () => remote.close(),
  }
}
