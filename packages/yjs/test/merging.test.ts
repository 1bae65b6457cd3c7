import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { meet, pair, peerOf, pull, storeOf, todo, todos } from './peers'

describe.each([[[1, 2]], [[2, 1]]])('peers with the client ids %j', (clients) => {
  /** Runs the edits apart, and gives the one state that both peers end in. */
  function merged(edits, shape = { items: todos(3) }) {
    const [a, b] = pair(shape, clients)
    edits(a, b)
    meet(a, b)
    expect(b.store.toJSON()).toEqual(a.store.toJSON())
    expect([...a.errors, ...b.errors]).toEqual([])
    return a
  }

  it('keep edits of different rows and fields', () => {
    const peer = merged((a, b) => {
      a.edit(0, { text: 'a' })
      b.edit(0, { done: true })
      b.edit(2, { text: 'b' })
    })
    expect(peer.rows()).toEqual([
      todo(0, { text: 'a', done: true }),
      todo(1),
      todo(2, { text: 'b' }),
    ])
  })

  it('keep edits of different nested fields, of rows and of values', () => {
    const shape = {
      items: [todo(0, { at: { x: 0, y: 0, z: 0 } })],
      prefs: { theme: 'light', size: 1 },
    }
    const peer = merged((a, b) => {
      a.store.todos.updateByKey(0, ({ at }) => void (at.x = 1))
      b.store.todos.updateByKey(0, ({ at }) => void delete at.z)
      a.store.prefs.update((prefs) => void (prefs.theme = 'dark'))
      b.store.prefs.set({ theme: 'light', size: 2 })
    }, shape)
    expect(peer.store.toJSON()).toStrictEqual({
      todos: [todo(0, { at: { x: 1, y: 0 } })],
      prefs: { theme: 'dark', size: 2 },
    })
  })

  it('agree on one of two edits of a field', () => {
    const peer = merged((a, b) => {
      a.edit(0, { text: 'a' })
      b.edit(0, { text: 'b' })
    })
    expect(peer.rows()[0].text).toBe(clients[0] > clients[1] ? 'a' : 'b')
  })

  it('keep the edit and one row when a move is beside an edit', () => {
    const peer = merged((a, b) => {
      a.store.todos.move(0, 2)
      b.edit(0, { done: true })
    })
    expect(peer.rows()).toEqual([todo(1), todo(2), todo(0, { done: true })])
  })

  it('keep one row when both move it', () => {
    const peer = merged((a, b) => {
      a.store.todos.move(0, 2)
      b.store.todos.move(0, 1)
    })
    expect(peer.ids()).toEqual(clients[0] > clients[1] ? [1, 2, 0] : [1, 0, 2])
  })

  it('make one row of a key that both add', () => {
    const peer = merged((a, b) => {
      a.store.todos.push(todo(7))
      b.store.todos.insertAt(0, todo(7))
      a.edit(7, { text: 'a' })
      b.edit(7, { done: true })
    })
    expect(peer.rows().filter(({ id }) => id === 7)).toEqual([todo(7, { text: 'a', done: true })])
  })

  it('let a removal win over an edit and a move', () => {
    const peer = merged((a, b) => {
      a.store.todos.removeByKey(1)
      b.edit(1, { done: true })
      b.store.todos.move(1, 0)
    })
    expect(peer.rows()).toEqual([todo(0), todo(2)])
  })

  it('keep both rows that they insert at one place, and can insert between them', () => {
    const peer = merged((a, b) => {
      a.store.todos.insertAt(1, todo('a'))
      b.store.todos.insertAt(1, todo('b'))
      meet(a, b)
      b.store.todos.insertAt(2, todo('c'))
    })
    expect(peer.ids()).toEqual([0, 'a', 'c', 'b', 1, 2])
  })

  it('tell the keys 1 and "1" apart, and carry what JSON lacks', () => {
    const rich = {
      at: new Date(5),
      big: 2n ** 70n,
      map: new Map([[1, new Set([NaN])]]),
      no: undefined,
    }
    const items = [
      todo('1', rich),
      todo('__proto__', { bytes: Uint8Array.of(0, 255), half: '\ud83d' }),
    ]
    const [a, b] = pair({ items: [todo(1)] }, clients)
    a.store.todos.pushAll(items)
    meet(a, b)
    expect(b.rows()).toStrictEqual([todo(1), ...items])
  })
})

describe('starting items', () => {
  it('come once, and leave the document as it is, however many peers bring them', () => {
    const [a, b] = pair({ items: todos(100) })
    const before = Y.encodeStateAsUpdate(a.doc)
    meet(a, b, peerOf(storeOf({ items: todos(100) })))
    expect(a.rows()).toEqual(todos(100))
    expect(a.commits).toEqual([])
    expect(Y.encodeStateAsUpdate(a.doc)).toEqual(before)
  })

  it.each(['before', 'after'])(
    "of a joiner that binds %s its first sync yield to others' edits",
    (when) => {
      const shape = { items: todos(3), prefs: { size: 1 } }
      const early = peerOf(storeOf(shape))
      early.edit(0, { done: true })
      early.store.todos.removeByKey(1)
      early.store.todos.move(1, 0)
      early.store.prefs.set({ size: 2 })
      const doc = new Y.Doc()
      if (when === 'after') pull({ doc }, early)
      const late = peerOf(storeOf(shape), doc)
      meet(early, late)
      const state = { todos: [todo(2), todo(0, { done: true })], prefs: { size: 2 } }
      expect([early.store.toJSON(), late.store.toJSON()]).toEqual([state, state])
    },
  )

  it('of different peers add up', () => {
    const a = peerOf(storeOf({ items: [todo('a'), todo('both')] }))
    const b = peerOf(storeOf({ items: [todo('b'), todo('both')] }))
    meet(a, b)
    expect([a.ids(), b.ids()]).toEqual([
      ['a', 'b', 'both'],
      ['a', 'b', 'both'],
    ])
  })

  it('yield to what a store was changed to before it was bound', () => {
    const store = storeOf({ items: todos(2), prefs: 1 })
    store.prefs.set(2)
    store.todos.updateByKey(0, (it) => void (it.done = true))
    const [a, b] = [peerOf(store), peerOf(storeOf({ items: todos(2), prefs: 1 }))]
    meet(a, b)
    expect(b.store.toJSON()).toEqual({ todos: [todo(0, { done: true }), todo(1)], prefs: 2 })
  })
})

it('sends the edits made between close() and binding to the same document again', () => {
  const [a, b] = pair()
  a.edit(0, { text: 'first' })
  a.binding.close()
  a.edit(0, { text: 'unbound' })
  a.store.todos.removeByKey(1)
  b.edit(0, { done: true })
  meet(a, b)
  expect([a.rows()[0].done, b.rows()[0].text]).toEqual([false, 'first'])

  meet(peerOf(a.store, a.doc), b)
  const rows = [todo(0, { text: 'unbound', done: true }), todo(2)]
  expect([a.rows(), b.rows()]).toEqual([rows, rows])
})
