// All that ties the store to the server: saving, loading, pushes and signing out.
import { QueryClient, QueryObserver } from '@tanstack/query-core'
import type { RowChange } from 'segstore'
import { clearStorage, persist } from 'segstore/persist'
import { Refusal, sync } from 'segstore/sync'
import type { Comment, Issue, Outcome, Rows } from '../model'
import { events, get, request } from './network'
import { store } from './store'

const parts = ['teams', 'labels', 'issues', 'comments'] as const

/** The API's own refusals. After any other failure, such as an expired session, the commit waits. */
const REFUSALS = [400, 413, 415, 422]

const name = 'tracker'
export const storage = persist(store, {
  name,
  parts: [...parts, 'network', 'recentIds', 'drafts', 'notices'],
})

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
  references: { issues: { parentId: 'issues' }, comments: { issueId: 'issues' } },
  version: (row) => ('version' in row ? row.version : 0),
  onRefused({ message }, changes) {
    const lastByRow = new Map(changes.map((change) => [change.key, textOf(change)]))
    const text = [...lastByRow.values()].join('\n').trim()
    store.notices.upsert({ message: `Your change was taken back. ${message}`, text })
  },
})

/** What the user typed for a change. */
function textOf(change: RowChange): string {
  if (change.type === 'remove' || change.type === 'move') return ''
  if (change.type === 'update' && !change.fields.includes('title')) return ''
  const { title, text } = change.item as Partial<Issue & Comment>
  return title ?? text ?? ''
}

export const queries = new QueryClient({
  defaultOptions: {
    // A load is tried until it succeeds. The store holds the rows, and keeps the objects of equal ones.
    queries: { networkMode: 'always', retry: true, gcTime: 0, structuralSharing: false },
  },
})

const rowsQuery = new QueryObserver(queries, {
  queryKey: ['rows'],
  queryFn: ({ signal }) => get<Rows>('/api/rows', signal),
  enabled: false, // It runs whenever the event stream opens.
})

export function connect(): void {
  remote.followQuery(rowsQuery, (rows) => {
    store.teams.replaceAll(rows.teams)
    store.labels.replaceAll(rows.labels)
    store.issues.replaceAll(rows.issues)
  })

  let count = 0
  events.subscribe((event) => {
    if (event === 'open') return void catchUp()
    const nth = ++count
    remote.receive(() => event.outcomes.forEach((it) => apply(it, nth)), {
      answers: event.commitId,
    })
  })
}

/** Sends what waits, and loads what was missed. Only a load that begins now leaves no gap. */
async function catchUp() {
  remote.flush().catch(() => {}) // A failure shows in `remote.status`, and is tried again.
  await queries.cancelQueries()
  await Promise.all([rowsQuery.refetch(), queries.refetchQueries({ queryKey: ['comments'] })])
}

function apply(outcome: Outcome, nth: number) {
  if (!outcome.row) store[outcome.part].removeByKey(outcome.id)
  else if (outcome.part === 'issues') {
    store.issues.upsert(outcome.row)
    if (outcome.after !== undefined) place(outcome.id, outcome.after, nth)
  } else if (hasComments(outcome.row.issueId)) store.comments.upsert(outcome.row)
}

const hasComments = (id: number) =>
  id === store.selectedId.get() || store.recentIds.get().includes(id)

let lastPlaced = 0

/** Puts an issue behind another, for the `nth` push. If that may not give the server's order, a load follows. */
function place(id: number, after: number | null, nth: number) {
  const [from, above] = [store.issues.indexOfKey(id), store.issues.indexOfKey(after)]
  const isAboveMissing = after !== null && above < 0
  if (!isAboveMissing) store.issues.move(from, above < from ? above + 1 : above)
  // The push of this window's own move waits for its answer, so another window's can overtake it.
  if (isAboveMissing || nth < lastPlaced) void loadAgain()
  lastPlaced = Math.max(lastPlaced, nth)
}

async function loadAgain() {
  await Promise.allSettled([rowsQuery.getCurrentQuery().promise])
  await rowsQuery.refetch({ cancelRefetch: false })
}

const windows = new BroadcastChannel('sign-out')
windows.onmessage = leave

/** Signs out all of this browser's windows. It rejects if storage could not be deleted. */
export async function signOut(): Promise<void> {
  // `reset` fails if storage is damaged, which does not keep that from being deleted.
  await remote.reset().catch(() => {})
  await clearStorage(name) // From here on no window stores anything, not even a late push.
  windows.postMessage(null)
  leave()
}

/** The query cache, the search and the Inspector's log are in memory, and go with the page. */
function leave() {
  remote.close()
  location.replace('/signed-out.html')
}
