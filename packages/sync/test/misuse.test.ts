import { collection, createStore, optimistic, value } from 'segstore'
import { sync, temporaryKey } from 'segstore/sync'
import { bindYjs } from 'segstore/yjs'
import { describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { coded, issue, settled, setUp, summary } from './setup'

const save = () => {}
const newStore = () =>
  createStore({
    issues: collection({ items: [issue(1)] }).keyedBy((it) => it.id),
    note: value(''),
  })

describe('bad input', () => {
  it.each([
    ['no store', () => sync({}, { save }), /^sync: an object is not a store/],
    ['no options', () => sync(newStore()), /^sync: save: undefined/],
    ['a function for options', () => sync(newStore(), save), /^sync: a function/],
    ['an onRefused of text', () => sync(newStore(), { save, onRefused: 'x' }), /onRefused: "x"/],
    [
      'a field’s name for `version`',
      () => sync(newStore(), { save, version: 'at' }),
      /version: "at"/,
    ],
    ['an unknown part', () => sync(newStore(), { save, parts: ['isues'] }), /isues/],
    [
      'a collection without keys',
      () => sync(createStore({ log: collection() }), { save }),
      /log has no key/,
    ],
    ['an unknown kind of key', () => temporaryKey('uuid'), /^temporaryKey: "uuid"/],
  ])('%s is named in the error', (_, call, message) => {
    expect(call).toThrow(message)
  })

  it.each([
    ['rows for a recipe', ({ remote }) => remote.receive([]), /^receive: an array/],
    ['an id for options', ({ remote }) => remote.receive(save, 'id'), /^receive: "id"/],
    [
      'a message for `answers`',
      ({ remote }) => remote.receive(save, { answers: {} }),
      /^receive: an object/,
    ],
    [
      'a promise for `fetch`',
      ({ remote }) => remote.load(Promise.resolve(), save),
      /^load: an object/,
    ],
    ['no `apply`', ({ remote }) => remote.load(save), /^load: undefined/],
    ['options for an observer', ({ remote }) => remote.followQuery({}, save), /QueryObserver/],
    [
      'a part that is not synced',
      ({ store, remote }) => remote.isPending(store.selected),
      /^isPending/,
    ],
    ['a view', ({ store, remote }) => remote.isPending(store.issues.reversed(), 1), /^isPending/],
    ['another store’s part', ({ remote }) => remote.isPending(newStore().issues, 1), /^isPending/],
  ])('%s is a TypeError, and sync goes on', async (_, call, message) => {
    const app = setUp()
    await expect(async () => call(app)).rejects.toMatchObject({
      name: 'TypeError',
      message: expect.stringMatching(message),
    })
    app.retitle(1, 'mine')
    await app.answer()
    expect([app.calls.length, app.remote.status.get()]).toEqual([1, { state: 'saved', pending: 0 }])
  })

  it('refuses an async recipe, and keeps none of it', () => {
    const { store, remote, titles } = setUp()
    expect(() => remote.receive(async () => store.issues.clear())).toThrow(coded('ASYNC_RECIPE'))
    expect(titles()).toHaveLength(3)
  })

  it.each(['receive', 'discard', 'reset', 'close'])('refuses %s inside a transaction', (name) => {
    const { store, remote } = setUp()
    expect(() => store.update(() => remote[name](save))).toThrow(coded('IN_TRANSACTION'))
  })

  it('refuses a disposed store, and a second sync of one store', () => {
    const store = newStore()
    sync(store, { save, parts: ['issues'] })
    expect(() => sync(store, { save, parts: ['note'] })).toThrow(coded('ALREADY_SYNCED'))
    store.dispose()
    expect(() => sync(store, { save })).toThrow(coded('DISPOSED'))
  })
})

describe('optimistic', () => {
  it('is refused on a synced part, and nothing is written or saved', async () => {
    const { store, calls, retitle, titles } = setUp()
    const its = vi.fn()
    const write = () => (store.selected.set(1), retitle(1, 'mine'))
    await expect(async () => optimistic(store, write, its)).rejects.toThrow(coded('ALREADY_SYNCED'))
    await settled()
    expect([titles()[0], store.selected.get(), calls, its.mock.calls]).toEqual([
      'issue 1',
      null,
      [],
      [],
    ])
  })

  it('works on other parts', async () => {
    const { store, calls } = setUp()
    const saving = optimistic(
      store,
      () => store.selected.set(1),
      () => Promise.reject(new Error('no')),
    )
    expect(store.selected.get()).toBe(1)
    await expect(saving).rejects.toThrow('no')
    expect([store.selected.get(), calls]).toEqual([null, []])
  })

  it('that is under way keeps sync from those parts, until it ends', async () => {
    const store = newStore()
    const saving = optimistic(
      store,
      () => store.issues.clear(),
      () => Promise.reject(new Error('no')),
    )
    expect(() => sync(store, { save })).toThrow(/^sync: issues has an optimistic/)
    sync(store, { save, parts: ['note'] }).close()
    await expect(saving).rejects.toThrow('no')
    expect(sync(store, { save }).status.get().pending).toBe(0)
  })
})

describe('bindYjs', () => {
  it('is refused on a synced part, and sync goes on', async () => {
    const { store, calls, retitle } = setUp()
    const doc = new Y.Doc()
    expect(() => bindYjs(store, doc)).toThrow(coded('ALREADY_SYNCED'))
    retitle(1, 'mine')
    await settled()
    expect([calls.length, Y.encodeStateAsUpdate(doc).length]).toEqual([1, 2])
  })

  it('keeps sync from its parts, and goes on', () => {
    const [store, other, doc] = [newStore(), newStore(), new Y.Doc()]
    bindYjs(store, doc)
    expect(() => sync(store, { save })).toThrow(coded('ALREADY_SHARED'))
    store.issues.push(issue(2))
    bindYjs(other, doc)
    expect(other.issues.byKey(2).get()).toEqual(issue(2))
  })

  it.each(['before', 'after'])('works on other parts, bound %s sync', async (when) => {
    const [store, other, doc] = [newStore(), newStore(), new Y.Doc()]
    const calls = []
    const steps = [
      () => bindYjs(store, doc, { parts: ['note'] }),
      () => sync(store, { parts: ['issues'], save: (changes) => void calls.push({ changes }) }),
    ]
    for (const step of when === 'before' ? steps : steps.reverse()) step()
    bindYjs(other, doc, { parts: ['note'] })
    store.update(() => (store.issues.push(issue(2)), store.note.set('mine')))
    expect(other.note.get()).toBe('mine')
    other.note.set('theirs')
    await settled()
    expect([store.note.get(), store.issues.get().size]).toEqual(['theirs', 2])
    expect(calls.map(summary)).toEqual([['insert issues 2']])
  })
})
