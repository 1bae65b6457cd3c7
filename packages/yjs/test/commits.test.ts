import { createHistory, optimistic } from 'segstore'
import { record } from 'segstore/testing'
import { expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { connect, meet, pair, peerOf, storeOf, todo, todos } from './peers'

it('makes one Yjs transaction of a commit, and one commit of that', () => {
  const [a, b] = pair()
  connect(a, b)
  a.store.update(() => {
    a.edit(0, { done: true })
    a.store.todos.removeByKey(1)
    a.store.todos.push(todo(3))
    a.store.prefs.set({ size: 2 })
  })
  expect(b.store.toJSON()).toEqual(a.store.toJSON())
  expect([a.updates.length, b.updates.length]).toEqual([1, 0])
  expect(a.commits.map(({ origin }) => origin)).toEqual(['local'])
  expect(b.commits.map(({ origin }) => origin)).toEqual(['yjs'])
  expect(b.commits[0].patches).toEqual([
    { op: 'remove', path: ['todos', 1] },
    { op: 'replace', path: ['todos', 0, 'done'], value: true },
    { op: 'add', path: ['todos', 2], value: todo(3) },
    { op: 'add', path: ['prefs', 'size'], value: 2 },
  ])
})

it.each([
  ['an edit', (list) => list.updateByKey(2500, (it) => void (it.done = true)), ['update']],
  ['an insertion', (list) => list.insertAt(0, todo(-1)), ['insert']],
  ['a removal', (list) => list.removeAt(0), ['remove']],
  ['a move', (list) => list.move(0, 4000), ['move']],
])(
  'sends %s in 5,000 rows as under 200 bytes, and views follow it by one item',
  (_, write, types) => {
    const [a, b] = pair({ items: todos(5000) })
    const mapper = vi.fn((it) => it.done)
    const changes = record(b.store.todos.changes())
    record(b.store.todos.mapped(mapper))
    mapper.mockClear()
    write(a.store.todos)
    Y.applyUpdate(b.doc, a.updates[0])
    expect(a.updates[0].length).toBeLessThan(200)
    expect(changes.latest.map(({ type }) => type)).toEqual(types)
    expect(mapper.mock.calls.length).toBeLessThanOrEqual(1)
  },
)

it('keeps the objects of the fields that a remote edit left alone', () => {
  const [a, b] = pair({ items: [todo(0, { tags: ['x'], at: new Date(1), raw: Uint8Array.of(1) })] })
  const [before] = b.rows()
  a.edit(0, { done: true })
  meet(a, b)
  for (const field of ['tags', 'at', 'raw']) expect(b.rows()[0][field]).toBe(before[field])
})

it('sends nothing for a transaction that throws', () => {
  const [a] = pair()
  const failing = () => {
    a.edit(0, { done: true })
    throw new Error('no')
  }
  expect(() => a.store.update(failing)).toThrow('no')
  expect(a.updates).toEqual([])
})

it('undoes only local commits, and shares the undo', () => {
  const [a, b] = pair()
  connect(a, b)
  const history = createHistory(a.store)
  a.edit(0, { text: 'mine' })
  b.edit(0, { done: true })
  b.store.todos.insertAt(0, todo('b'))
  history.undo()
  const rows = [todo('b'), todo(0, { done: true }), todo(1), todo(2)]
  expect([a.rows(), b.rows(), history.canUndo.get()]).toEqual([rows, rows, false])
})

it('shares the revert of a failed optimistic save', async () => {
  const [a, b] = pair()
  connect(a, b)
  const saving = optimistic(
    a.store,
    () => void a.store.todos.removeByKey(1),
    () => Promise.reject(new Error('no')),
  )
  expect(b.ids()).toEqual([0, 2])
  await expect(saving).rejects.toThrow('no')
  expect(b.rows()).toEqual(todos(3))
})

it("sends a subscriber's answer to a remote commit, even one that claims the origin 'yjs'", () => {
  const [a, b] = pair()
  connect(a, b)
  b.store.todos.byKey(0).subscribe((it) => {
    if (it.done) b.store.update(() => b.edit(1, { done: true }), { origin: 'yjs' })
  })
  a.edit(0, { done: true })
  expect(a.rows().map(({ done }) => done)).toEqual([true, true, false])
})

it('holds back an update that arrives in a transaction, until that has ended', () => {
  const [a, b] = pair()
  a.edit(0, { text: 'remote' })
  b.store.update(() => {
    b.edit(0, { done: true })
    Y.applyUpdate(b.doc, a.updates[0])
    expect(b.rows()[0].text).toBe('todo 0')
  })
  expect(b.rows()[0]).toEqual(todo(0, { text: 'remote', done: true }))
  expect(b.commits.map(({ origin }) => origin)).toEqual(['local', 'yjs'])
})

it('waits for an update that comes before the one it builds on', () => {
  const [a, b] = pair()
  a.store.todos.push(todo(3))
  a.edit(3, { done: true })
  for (const update of a.updates.toReversed()) Y.applyUpdate(b.doc, update)
  expect(b.rows()).toEqual(a.rows())
  expect(b.commits.length).toBe(1)
})

it.each([
  ['close()', (peer) => peer.binding.close()],
  ["the document's end", (peer) => peer.doc.destroy()],
])('lets go in both directions on %s', (_, stop) => {
  const [a, b] = pair()
  stop(a)
  a.store.prefs.set(() => 'a function, which a document cannot carry')
  b.edit(0, { done: true })
  meet(a, b)
  expect([a.rows(), b.store.prefs.get()]).toEqual([todos(3), {}])
})

it('sends the last commit of a store that a subscriber disposes, and then ignores the document', () => {
  const [a, b] = pair()
  connect(a, b)
  a.store.commits.subscribe(() => {
    if (a.commits.length > 1) return
    a.edit(1, { done: true })
    a.store.dispose()
  })
  a.edit(0, { done: true })
  b.edit(2, { done: true })
  expect(b.rows().map(({ done }) => done)).toEqual([true, true, true])
  expect(a.errors).toEqual([])
})

it('gives every write an origin, so that a Y.UndoManager takes back none', () => {
  const doc = new Y.Doc()
  const undo = new Y.UndoManager(doc)
  const origins = []
  doc.on('update', (_, origin) => origins.push(origin))
  const peer = peerOf(storeOf({ items: todos(2) }), doc)
  peer.store.todos.push(todo(2))
  while (undo.undo());
  expect([peer.rows(), origins.map(Boolean)]).toEqual([todos(3), [true, true]])
})
