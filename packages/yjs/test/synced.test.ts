import { collection, createStore, value } from 'segstore'
import { persist } from 'segstore/persist'
import { bindYjs } from 'segstore/yjs'
import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { meet, peerOf, pull, storeOf, todo, todos } from './peers'
import { newName, shape, unbound } from './tabs'

const withState = (state) =>
  createStore({ todos: collection().keyedBy((it) => it.id), prefs: value({}) }, { state })

/** A peer that waits for its first sync, which `sync(server)` makes. */
function waiting(store, doc = new Y.Doc()) {
  let resolve, reject
  const synced = new Promise((...ends) => ([resolve, reject] = ends))
  const peer = peerOf(store, doc, { synced })
  async function sync(server) {
    meet(peer, server)
    resolve()
    await new Promise((done) => setTimeout(done))
    meet(peer, server)
  }
  return { ...peer, sync, reject }
}

const isEmpty = (doc) => !doc.store.clients.size

it.each(['a', 'b', 'c', 'd', 'e', 'f'])(
  'lets a stale state overwrite nothing (%s)',
  async (text) => {
    const state = { todos: [todo(0, { text: 'newer' }), todo(1)], prefs: { size: 2 } }
    const server = peerOf(withState(state))
    const peer = waiting(withState({ todos: [todo(0, { text }), todo('gone')], prefs: { text } }))
    expect(isEmpty(peer.doc)).toBe(true)
    await peer.sync(server)
    expect([peer.store.toJSON(), server.store.toJSON(), peer.errors]).toEqual([state, state, []])
  },
)

it('brings its rows, with its edits, to a document that has none', async () => {
  const server = { doc: new Y.Doc() }
  const peer = waiting(withState({ todos: todos(3), prefs: { size: 1 } }))
  peer.store.todos.insertAt(1, todo('mine'))
  peer.store.todos.removeByKey(2)
  await peer.sync(server)
  const state = { todos: [todo(0), todo('mine'), todo(1)], prefs: { size: 1 } }
  expect([peer.store.toJSON(), peerOf(storeOf(), server.doc).store.toJSON()]).toEqual([
    state,
    state,
  ])
})

it('sends the edits made meanwhile by field, on top of what it has synced', async () => {
  const server = peerOf(storeOf({ items: todos(4) }))
  server.edit(0, { text: 'theirs', by: 'them' })
  const peer = waiting(withState({ todos: [...todos(3), todo('own')], prefs: {} }))
  peer.edit(0, { done: true, by: 'me' })
  peer.edit('own', { done: true })
  peer.store.todos.removeByKey(1)
  peer.store.todos.push(todo('pushed'))
  expect(() => peer.store.prefs.set({ run() {} })).toThrow(/cannot carry/)
  expect(isEmpty(peer.doc)).toBe(true)
  await peer.sync(server)
  expect(server.ids()).toEqual([0, 'own', 2, 3, 'pushed'])
  expect(server.rows()[0]).toEqual(todo(0, { text: 'theirs', done: true, by: 'me' }))
  expect(peer.rows()).toEqual(server.rows())
})

it.each([
  ['closed', (peer) => peer.binding.close(), []],
  ['rejected', (peer) => peer.reject(new Error('no entry')), ['NOT_SYNCED']],
])('lets go if it is %s first, and the next binding sends the edits', async (_, end, codes) => {
  const server = peerOf(storeOf(shape))
  const first = waiting(storeOf(shape))
  first.edit(0, { done: true })
  end(first)
  await first.sync(server)
  expect([server.rows(), first.errors.map(({ code }) => code)]).toEqual([todos(3), codes])
  first.edit(1, { done: true })
  await waiting(first.store, first.doc).sync(server)
  expect(server.rows().map(({ done }) => done)).toEqual([true, true, false])
})

it('refuses what is no promise', () => {
  expect(() => bindYjs(storeOf(), new Y.Doc(), { synced: true })).toThrow(/`synced` is true/)
})

describe('with storage', () => {
  async function visit(name) {
    const { store, saved } = unbound(name)
    const peer = waiting(store)
    await saved.ready
    return { ...peer, saved }
  }

  it.each([false, true])('keeps offline edits over reloads (synced before: %s)', async (before) => {
    const [name, server] = [newName(), peerOf(storeOf(shape))]
    const first = await visit(name)
    if (before) await first.sync(server)
    await first.saved.close()
    server.edit(0, { text: 'theirs' })
    server.store.todos.push(todo(3))
    for (const id of [0, 1]) {
      const offline = await visit(name)
      offline.edit(id, { done: true })
      if (id) offline.store.todos.removeByKey(2)
      else offline.store.todos.push(todo('mine'))
      await offline.saved.close()
    }
    const online = await visit(name)
    expect(online.ids()).toEqual([0, 1, 'mine'])
    await online.sync(server)
    const rows = [todo(0, { text: 'theirs', done: true }), todo(1, { done: true })]
    // Both pushed after row 2, which is a tie, unless the store had never seen the document.
    const pushed = before ? [todo('mine'), todo(3)] : [todo(3), todo('mine')]
    expect([online.rows(), online.errors]).toEqual([[...rows, ...pushed], []])
    expect(server.rows()).toEqual(online.rows())
  })

  it('brings offline rows, in their order, to a document that has none', async () => {
    const [name, server] = [newName(), { doc: new Y.Doc() }]
    const offline = await visit(name)
    offline.store.todos.insertAt(1, todo('mine'))
    offline.store.todos.move(3, 2)
    await offline.saved.close()
    await (await visit(name)).sync(server)
    expect(peerOf(storeOf(), server.doc).ids()).toEqual([0, 'mine', 2, 1])
  })

  it('adds rows that were stored before any sharing, if the document lacks them', async () => {
    const [name, server] = [newName(), peerOf(storeOf(shape))]
    const before = unbound(name)
    before.store.todos.push(todo('old'))
    await before.saved.close()
    await (await visit(name)).sync(server)
    expect(server.ids()).toEqual([0, 1, 2, 'old'])
  })

  it('lets a stale state that it has stored overwrite nothing on a later visit', async () => {
    const [name, server] = [newName(), peerOf(storeOf(shape))]
    const store = withState({ todos: [todo(0, { text: 'stale' }), todo('gone')], prefs: {} })
    waiting(store)
    const saved = persist(store, { name })
    await saved.ready
    await saved.close()
    await (await visit(name)).sync(server)
    expect(server.rows()).toEqual(todos(3))
  })

  it('waits for the load, if the sync comes first', async () => {
    const server = peerOf(storeOf(shape))
    const { store, saved } = unbound(newName())
    const doc = new Y.Doc()
    pull({ doc }, server)
    const peer = peerOf(store, doc, { synced: Promise.resolve() })
    peer.edit(0, { done: true })
    await saved.ready
    meet(peer, server)
    expect(server.rows()[0].done).toBe(true)
  })
})
