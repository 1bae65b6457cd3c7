import { createCollection, type SyncConfig } from '@tanstack/db'
import { rescore, rescored, Ticket } from '../workload/tickets'
import type { Way } from './inbox'

type Sync = Parameters<SyncConfig<Ticket, string>['sync']>[0]

export const ways: Record<string, Way> = {
  sync(items) {
    const server = new Map(items.map((row) => [row.id, row]))
    return () => {
      let sync!: Sync
      // A collection's schema checks only local writes.
      function receive(type: 'insert' | 'update', rows: Ticket[]): void {
        sync.begin()
        for (const row of rows) sync.write({ type, value: Ticket.parse(row) })
        void sync.commit()
      }
      const tickets = createCollection({
        schema: Ticket,
        getKey: (t) => t.id,
        startSync: true,
        sync: { rowUpdateMode: 'full', sync: (params) => void (sync = params) },
        async onUpdate({ transaction }) {
          const [{ modified }] = transaction.mutations
          const answer = await Promise.resolve(rescored(server.get(modified.id)!, modified.score))
          receive('update', [answer])
        },
      })
      receive('insert', items)
      sync.markReady()
      return {
        edit: (id, score) => tickets.update(id, (t) => rescore(t, score)).isPersisted.promise,
        read: () => tickets.values(),
      }
    }
  },
}
