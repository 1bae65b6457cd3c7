// All that ties the store to the server: saving, loading and pushes.
import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { persist } from 'segstore/persist'
import { Refusal, sync } from 'segstore/sync'
import type { Outcome, Rows } from '../model'
import { events, request } from './network'
import { store } from './store'

const parts = ['teams', 'labels', 'issues', 'comments'] as const

/** Statuses that a second try would not change. A 401 is none: the commit waits for a sign-in. */
const REFUSALS = [400, 403, 404, 409, 413, 415, 422]

export const storage = persist(store, { name: 'tracker', parts: [...parts, 'network'] })

export const remote = sync(store, {
  parts,
  async save(changes, { id, signal }) {
    const response = await request('/api/commits', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ id, changes }),
      signal,
    })
    if (REFUSALS.includes(response.status)) throw new Refusal(await response.text())
    if (!response.ok) throw new Error(`The server answered ${response.status}`)
    return (await response.json()) as unknown // The server's row for each change.
  },
  version: (row) => ('version' in row ? row.version : 0),
  onRefused: ({ message }) => store.notice.set(`Your change was taken back. ${message}`),
})

const queries = new QueryClient()
const rowsQuery = new QueryObserver(queries, {
  queryKey: ['rows'],
  async queryFn({ signal }) {
    const response = await request('/api/rows', { signal })
    if (!response.ok) throw new Error(`The server answered ${response.status}`)
    return (await response.json()) as Rows
  },
  // It runs whenever the event stream opens, and until it succeeds.
  enabled: false,
  networkMode: 'always',
  retry: true,
  // `replaceAll` keeps the objects of equal rows, so the query need not compare them too.
  structuralSharing: false,
})

export async function connect(): Promise<void> {
  // The stored switch may say "offline". If storage fails, the header says so and the app goes on.
  await storage.ready.catch(() => {})

  remote.followQuery(rowsQuery, (rows) => {
    store.teams.replaceAll(rows.teams)
    store.labels.replaceAll(rows.labels)
    store.issues.replaceAll(rows.issues)
    store.comments.replaceAll(rows.comments)
  })

  events.subscribe((event) => {
    if (event === 'open') void catchUp()
    else remote.receive(() => event.outcomes.forEach(apply), { answers: event.commitId })
  })
}

/** Sends what waits, and loads what was missed. Only a load that begins now leaves no gap. */
async function catchUp() {
  remote.flush().catch(() => {}) // A failure shows in `remote.status`, and is tried again.
  await queries.cancelQueries({ queryKey: ['rows'] })
  await rowsQuery.refetch()
}

function apply(outcome: Outcome) {
  if (!outcome.row) store[outcome.part].removeByKey(outcome.id)
  else if (outcome.part === 'comments') store.comments.upsert(outcome.row)
  else {
    store.issues.upsert(outcome.row)
    if (outcome.after !== undefined) moveAfter(outcome.id, outcome.after)
  }
}

function moveAfter(id: number, after: number | null) {
  const [from, above] = [store.issues.indexOfKey(id), store.issues.indexOfKey(after)]
  if (from >= 0) store.issues.move(from, above < from ? above + 1 : above)
}
