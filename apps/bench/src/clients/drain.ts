import assert from 'node:assert/strict'
import { collection, createHistory, createStore } from 'segstore'
import { persist } from 'segstore/persist'
import { sqlite } from 'segstore/sqlite'
import { sync, temporaryKey } from 'segstore/sync'
import type { Context } from '../measurement'
import { openDatabase } from '../sqlite/database'

type Issue = { id: number; title: string; parentId: number | null; version: number }

/** Makes commits offline, and times how long a server that answers at once takes to get them all. */
export async function timeDrain(commits: number, context: Context): Promise<number> {
  const items = Array.from({ length: commits }, (_, id) => ({
    id,
    title: '',
    parentId: null,
    version: 0,
  }))
  const server = new Map<number, Issue>(items.map((it) => [it.id, it]))
  const store = createStore({ issues: collection<Issue>({ items }).keyedBy(({ id }) => id) })
  const storage = sqlite(openDatabase(':memory:', context))
  const stored = persist(store, { name: 'issues', storage })
  createHistory(store, { limit: Infinity })
  let isOnline = false
  const remote = sync(store, {
    saveEach(change) {
      if (!isOnline) throw new Error('Offline')
      if (change.type === 'remove') return undefined
      const id = change.type === 'insert' ? server.size : change.key
      server.set(id, { ...change.item, id, version: change.item.version + 1 })
      return server.get(id)
    },
  })
  await stored.ready
  for (let nth = 0; nth < commits / 2; nth++) {
    const id = temporaryKey()
    store.issues.push({ id, title: `New ${nth}`, parentId: null, version: 0 })
    store.issues.updateByKey(nth, (issue) => void (issue.parentId = id))
  }
  await stored.flush()
  await remote.flush().catch(() => {})
  assert.equal(remote.status.get().pending, commits)

  const start = performance.now()
  isOnline = true
  await remote.flush()
  await stored.flush()
  const time = performance.now() - start
  assert.deepEqual(store.toJSON().issues, [...server.values()])
  assert.equal(server.get(0)!.parentId, commits)
  remote.close()
  await stored.close()
  return time
}
