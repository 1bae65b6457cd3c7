import { InfiniteQueryObserver, QueryClient, QueryObserver } from '@tanstack/query-core'
import { collection, createStore, value, type Live } from 'segstore'
import { Refusal, sync, temporaryKey, type SyncStatus } from 'segstore/sync'
import { expectTypeOf } from 'vitest'

interface Issue {
  id: number
  title: string
  at: number
}
interface Comment {
  id: string
  issueId: number
  at: number
}
declare const fetchIssues: (signal: AbortSignal) => Promise<Issue[]>
declare const toast: (message: string) => void
declare const socket: { on(name: 'issue', listener: (row: Issue, id?: string) => void): void }

const store = createStore({
  issues: collection<Issue>().keyedBy((it) => it.id),
  comments: collection<Comment>().keyedBy((it) => it.id),
  theme: value('light'),
})

const remote = sync(store, {
  parts: ['issues', 'comments'],
  async save(changes, { id, signal }) {
    const body = JSON.stringify({ id, changes })
    const response = await fetch('/changes', { method: 'POST', body, signal })
    if ([400, 403, 404, 409, 422].includes(response.status))
      throw new Refusal(await response.text())
    if (!response.ok) throw new Error(response.statusText)
    return response.json()
  },
  onRefused(refusal, [change]) {
    toast(refusal.message)
    expectTypeOf(change.part).toEqualTypeOf<'issues' | 'comments'>()
  },
  version: (row, part) => (part === 'issues' ? row.at : undefined),
})
await remote.load(fetchIssues, (rows) => store.issues.replaceAll(rows))
socket.on('issue', (row, id) => remote.receive(() => store.issues.upsert(row), { answers: id }))
store.issues.push({ id: temporaryKey(), title: 'New', at: 0 })
store.comments.push({ id: temporaryKey('string'), issueId: 1, at: 0 })

sync(store, {
  save(changes) {
    for (const change of changes) {
      if (change.part === 'theme') expectTypeOf(change.item).toEqualTypeOf<string>()
      else if (change.part === 'comments') expectTypeOf(change.key).toEqualTypeOf<string>()
      else if (change.type === 'remove') expectTypeOf(change.previous.title).toEqualTypeOf<string>()
      else expectTypeOf(change.item.title).toEqualTypeOf<string>()
    }
  },
})

expectTypeOf(remote.status).toEqualTypeOf<Live<SyncStatus>>()
expectTypeOf(remote.isPending(store.issues, 1)).toEqualTypeOf<Live<boolean>>()
expectTypeOf(remote.isPending(store.theme)).toEqualTypeOf<Live<boolean>>()

const client = new QueryClient()
const query = { queryKey: ['issues'], queryFn: () => fetchIssues(new AbortController().signal) }
remote.followQuery(new QueryObserver(client, query), (rows) => {
  expectTypeOf(rows).toEqualTypeOf<Issue[]>()
})
remote.followQuery(new QueryObserver(client, { ...query, select: (it) => it.length }), (size) => {
  expectTypeOf(size).toEqualTypeOf<number>()
})
const paging = { ...query, initialPageParam: 0, getNextPageParam: () => 1 }
remote.followQuery(new InfiniteQueryObserver(client, paging), ({ pages }) => {
  expectTypeOf(pages).toEqualTypeOf<Issue[][]>()
})

// @ts-expect-error There is no such part.
sync(store, { parts: ['isues'], save() {} })
// @ts-expect-error `save` is needed.
sync(store, { parts: ['issues'] })
// @ts-expect-error The keys of issues are numbers.
remote.isPending(store.issues, '1')
// @ts-expect-error A row of a collection is named by its key.
remote.isPending(store.issues)
// @ts-expect-error An issue's id is no string.
store.issues.push({ id: temporaryKey('string'), title: 'New', at: 0 })
