import { collection, createStore, value } from 'segstore'
import { persist } from 'segstore/persist'
import { bindYjs } from 'segstore/yjs'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { meet, peerOf, storeOf, todo, todos } from './peers'
import { handles, inDatabase, newName, shape, unbound } from './tabs'

const TODOS = { parts: ['todos'] }

it('shares only the parts that it names, and lets the others hold anything', () => {
  const [a, b] = [0, 1].map(() => {
    const shared = collection({ items: todos(2) }).keyedBy((it) => it.id)
    const store = createStore({ todos: shared, log: collection(), run: value(() => 1) })
    return peerOf(store, new Y.Doc(), TODOS)
  })
  a.store.update(() => {
    a.edit(0, { done: true })
    a.store.log.push(/x/)
  })
  a.store.log.push(Symbol('s'))
  meet(a, b)
  expect([b.rows(), b.store.toJSON().log, a.updates.length]).toEqual([a.rows(), [], 1])
  expect([...a.doc.share.keys()].filter((name) => /log|run/.test(name))).toEqual([])
})

it('refuses a name that is no part', () => {
  expect(() => bindYjs(storeOf(), new Y.Doc(), { parts: ['todo'] })).toThrow(/"todo", which is no/)
})

it('stores the parts that it does not share, logs nothing of them, and shares them later', async () => {
  const name = newName()
  const first = unbound(name)
  const tab = peerOf(first.store, new Y.Doc(), TODOS)
  await first.saved.ready
  tab.edit(0, { done: true })
  tab.store.prefs.set({ size: 2 })
  await first.saved.close()
  const plain = unbound(name)
  await plain.saved.ready
  plain.store.prefs.set({ size: 3 })
  await plain.saved.close()
  const ops = (await inDatabase(name, (db) => db.getAll('log'))).flat()
  const annexed = ops.flatMap((op) => (op.part === 'segstore/annex' && op.values) || [])
  expect(annexed.filter((item) => item.op)).toEqual([])

  const { store, saved } = unbound(name)
  const [all, remote] = [peerOf(store), peerOf(storeOf(shape))]
  await saved.ready
  meet(all, remote)
  expect([remote.rows()[0], remote.store.prefs.get()]).toEqual([
    todo(0, { done: true }),
    { size: 3 },
  ])
})

it('stores no document if storage covers other parts', async () => {
  const name = newName()
  const { store, saved } = unbound(name, { parts: ['prefs'] })
  const [tab, remote] = [peerOf(store, new Y.Doc(), TODOS), peerOf(storeOf(shape))]
  tab.edit(0, { done: true })
  store.prefs.set({ size: 2 })
  await saved.close()
  meet(tab, remote)
  const ops = (await inDatabase(name, (db) => db.getAll('log'))).flat()
  expect([...new Set(ops.map(({ part }) => part))]).toEqual(['prefs'])
  expect([remote.rows()[0].done, remote.store.prefs.get()]).toEqual([true, { size: 1 }])
})

it('refuses storage of only some shared parts, in either order, and goes on', () => {
  const message = /prefs would be shared but not stored/
  const { store } = unbound(newName(), TODOS)
  expect(() => bindYjs(store, new Y.Doc())).toThrow(message)
  bindYjs(store, new Y.Doc(), TODOS)
  const peer = peerOf()
  expect(() => persist(peer.store, { name: newName(), ...TODOS })).toThrow(message)
  handles.push(persist(peer.store, { name: newName() }))
})
