import { createBuilder, createSchema, json, number, string, table } from '@rocicorp/zero'
import { useSyncExternalStore } from 'react'
import { changes, materialize } from '../windows/zero-engine'
import { TOP } from '../workload/screen'
import { rescored, Ticket } from '../workload/tickets'
import type { Inbox, Row, Way } from './inbox'

const others = Object.fromEntries(Object.keys(Ticket.shape).map((name) => [name, json()]))
const tickets = table('tickets')
  .columns({ ...(others as object), id: string(), status: string(), score: number() })
  .primaryKey('id')
const schema = createSchema({ tables: [tickets] })
const query = createBuilder(schema)
  .tickets.where('status', 'open')
  .orderBy('score', 'desc')
  .limit(TOP)

/** The engine needs the old row for an edit, so the rows are also kept in a Map. */
function open(items: Ticket[], onChange?: () => void): Inbox & { read: () => readonly Row[] } {
  const parsed = items.map((item) => Ticket.parse(item))
  const byId = new Map(parsed.map((row) => [row.id, row]))
  let shown: readonly Row[] = []
  const push = materialize(schema, { tickets: parsed }, query, (rows) => {
    shown = rows as readonly Row[]
    onChange?.()
  })
  return {
    edit(id, score) {
      const old = byId.get(id)!
      const row = Ticket.parse(rescored(old, score))
      byId.set(id, row)
      push('tickets', changes.makeSourceChangeEdit(row, old))
    },
    read: () => shown,
  }
}

export const ways: Record<string, Way> = {
  subscribe: (items) => () => open(items),
  // `ArrayView` is Zero's own code for applying a query's changes to an array.
  changes: (items) => () => open(items),

  async react(items) {
    const { render } = await import('./dom')
    return () => {
      let listener: (() => void) | undefined
      const { edit, read } = open(items, () => listener?.())
      const subscribe = (onChange: () => void) => ((listener = onChange), () => {})
      return render(function useRows() {
        return useSyncExternalStore(subscribe, read)
      }, edit)
    }
  },
}
