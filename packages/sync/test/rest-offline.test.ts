import { rest, temporaryKey } from 'segstore/sync'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { beginLoad, issue, setUp } from './setup'

afterEach(() => void vi.unstubAllGlobals())

/** A plain server that ignores `Idempotency-Key`. While it is down, `fetch` throws as a browser's does. */
function withRest(issues) {
  const table = new Map(issues.map((it) => [it.id, it]))
  const server = { isDown: false, table, writes: [] }
  async function fetch(url, { method, body }) {
    if (server.isDown) throw new TypeError('Failed to fetch')
    const fields = JSON.parse(body ?? '{}')
    const id = Number(url.split('/')[2] ?? fields.id ?? Math.max(0, ...table.keys()) + 1)
    if (method === 'POST' ? table.has(id) : !table.has(id))
      return Response.json({}, { status: method === 'POST' ? 500 : 404 })
    if (method !== 'GET') server.writes.push(`${method} ${id}`)
    if (method === 'DELETE') table.delete(id)
    else table.set(id, { ...(table.get(id) as object), ...fields, id })
    return Response.json(table.get(id) ?? {})
  }
  const app = setUp({
    issues,
    save: undefined,
    saveEach: rest({ issues: '/issues' }, { fetch } as never),
  })
  const fail = () => expect(app.remote.flush()).rejects.toThrow()
  return { ...app, server, fail }
}

it('sends nothing of an edit that was undone while the browser was offline', async () => {
  const { server, retitle, history, remote, fail } = withRest([issue(1)])
  vi.stubGlobal('navigator', { onLine: false })
  server.isDown = true
  retitle(1, 'mine')
  await fail()
  history.undo()
  server.isDown = false
  await remote.flush()
  expect(server.writes).toEqual([])
})

it('merges a retry with what a load has brought since the first try', async () => {
  const app = withRest([issue(1, 'a', { meta: { a: 0, b: 0 }, tags: [] })])
  const { server, store, remote } = app
  server.isDown = true
  store.issues.updateByKey(1, (it) => {
    it.title = 'mine'
    it.meta.a = 1
    it.tags.push('x')
  })
  await app.fail()
  server.table.set(1, issue(1, 'theirs', { meta: { a: 0, b: 1 }, tags: ['y'] }))
  await beginLoad(app)([...server.table.values()])
  server.isDown = false
  await remote.flush()
  const both = issue(1, 'mine', { meta: { a: 1, b: 1 }, tags: ['y', 'x'] })
  expect([store.toJSON().issues, [...server.table.values()]]).toEqual([[both], [both]])
})

it('brings a deleted field back by undo', async () => {
  const { store, history, remote, server } = withRest([issue(1, 'a', { note: 'kept' })])
  store.issues.updateByKey(1, (it) => void delete it.note)
  await remote.flush()
  expect([store.toJSON().issues, server.table.get(1)]).toEqual([
    [issue(1, 'a')],
    issue(1, 'a', { note: null }),
  ])
  history.undo()
  await remote.flush()
  expect(server.table.get(1)).toEqual(issue(1, 'a', { note: 'kept' }))
})

it("does not take someone else's row for the one that an undo brings back under that key", async () => {
  const { store, history, remote, server, refusals, fail } = withRest([
    issue(1, 'mine', { open: true }),
  ])
  store.issues.removeByKey(1)
  await remote.flush()
  server.table.set(1, issue(1, 'theirs', { open: true }))
  history.undo()
  await fail()
  await remote.flush()
  const mine = issue(2, 'mine', { open: true })
  expect([store.toJSON().issues, refusals]).toEqual([[mine], []])
  expect([...server.table.values()]).toEqual([issue(1, 'theirs', { open: true }), mine])
})

it('keeps a row whose removal was tried in vain and undone, though someone has changed all of it', async () => {
  const { store, history, remote, server, refusals, fail } = withRest([issue(1), issue(2)])
  server.isDown = true
  store.issues.removeByKey(1)
  await fail()
  history.undo()
  store.issues.updateByKey(1, (it) => void (it.note = 'mine'))
  server.table.set(1, issue(1, 'theirs'))
  server.isDown = false
  await remote.flush()
  const both = issue(1, 'theirs', { note: 'mine' })
  expect([store.toJSON().issues[0], server.table.get(1), refusals]).toEqual([both, both, []])
  expect(server.writes).toEqual(['PATCH 1'])
})

describe('once a new row has got the key of a deleted one', () => {
  async function reuseKey() {
    const app = withRest([])
    const first = temporaryKey()
    for (const write of [
      () => app.store.issues.push(issue(first, 'first')),
      () => app.store.issues.removeByKey(first),
      () => app.store.issues.push(issue(temporaryKey(), 'second', { note: 'new' })),
    ]) {
      write()
      await app.remote.flush()
    }
    return { ...app, first }
  }

  it('two quick undos bring back the deleted row, with no field of the other', async () => {
    const { store, history, remote, server } = await reuseKey()
    history.undo()
    history.undo()
    await remote.flush()
    const rows = [issue(1, 'first')]
    expect([store.toJSON().issues, [...server.table.values()]]).toEqual([rows, rows])
  })

  it('the deleted row’s temporary key finds nothing', async () => {
    const { store, first } = await reuseKey()
    expect(store.issues.byKey(first).get()).toBeUndefined()
  })
})
