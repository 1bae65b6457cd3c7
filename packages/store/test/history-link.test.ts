import { createHistory } from 'segstore'
import { describe, expect, it } from 'vitest'
import { linkTo } from '../src/addons/link'
import { expectLinear } from './calls'
import { table } from './fixtures'

/** A store with history, and an add-on that holds its commits as a server would. */
function served(items) {
  const { store, rows } = table(items)
  const history = createHistory(store)
  const link = linkTo('test', store)
  const held = link.history([link.parts.get('rows')])
  held.open()
  let entry
  const addon = {
    role: 'server',
    partNames: new Set(['rows']),
    onCommit: () => (entry = held.take()),
  }
  link.attach(addon, 'test')
  const commit = (write) => (write(), [entry])
  const fromServer = (write) => link.apply(addon, 'test', { origin: 'server' }, write)
  return { rows, history, held, commit, fromServer }
}

describe('a commit whose rows are refused one by one', () => {
  it.each(['edit', 'undo'])('leaves history in linear time, if it is an %s', (kind) =>
    expectLinear((count) => {
      const items = Array.from({ length: count }, (_, id) => ({ id, n: 0 }))
      const { rows, history, held, commit, fromServer } = served(items)
      let entries = commit(() => rows.updateEach((row) => void (row.n = 1)))
      if (kind === 'undo') entries = commit(history.undo)
      for (const { id } of items) {
        fromServer(() => {
          held.correct({ withdrawn: [{ entries, rows: [{ part: 'rows', key: id }] }] })
          rows.upsert({ id, n: kind === 'undo' ? 1 : 0 })
        })
      }
      held.release(entries)
      expect([history.canUndo.get(), history.canRedo.get()]).toEqual([kind === 'undo', false])
    }),
  )

  it('finds a row that has got another key since the first refusal', () => {
    const { rows, history, held, commit, fromServer } = served([1, 2].map((id) => ({ id, n: 0 })))
    const entries = commit(() => rows.updateEach((row) => void (row.n = 1)))
    const refuse = (key) =>
      fromServer(() => {
        held.correct({ withdrawn: [{ entries, rows: [{ part: 'rows', key }] }] })
        rows.upsert({ id: key, n: 0 })
      })
    refuse(1)
    fromServer(() => rows.rekey(2, { id: 9, n: 1 }))
    expect(history.canUndo.get()).toBe(true)
    refuse(9)
    expect(history.canUndo.get()).toBe(false)
  })
})

describe('a write that the server has saved in another form', () => {
  const line = (text, by = 'me') => ({ text, by })

  it.each([
    ['a text', 'old', ' a ', 'a', 'old'],
    ['a new object', null, { a: ' a ' }, { a: 'a', b: 1 }, null],
    ['a nested field', { a: 0, b: 0 }, { a: 1.4, b: 0 }, { a: 1, b: 7 }, { a: 0, b: 7 }],
    ['a key of a Map', new Map(), new Map([[1, ' a ']]), new Map([[1, 'a']]), new Map()],
    ['a new element', ['x'], ['x', ' a '], ['x', 'a'], ['x']],
    ['a new member', new Set('x'), new Set('xA'), new Set('xa'), new Set('x')],
    ['an element', [line('o')], [line(' a ')], [line('a', 'you')], [line('o', 'you')]],
    ["an element beside another's", ['x'], ['x', 'a'], ['x', 'a', 'theirs'], ['x', 'theirs']],
    ["an element beside another's edit", ['x'], ['x', 'a'], ['y', 'a'], ['y']],
  ])('is undone and redone: %s', (_, old, typed, saved, undone) => {
    const { rows, history, held, commit, fromServer } = served([{ id: 1, field: old, at: 0 }])
    const entries = commit(() => rows.updateByKey(1, (row) => void (row.field = typed)))
    const answered = { id: 1, field: saved, at: 1 }
    held.saved(entries, { part: 'rows', key: 1, sent: rows.byKey(1).get(), answered })
    fromServer(() => rows.upsert(answered))
    held.release(entries)
    history.undo()
    expect(rows.byKey(1).get()).toEqual({ id: 1, field: undone, at: 1 })
    history.redo()
    expect(rows.byKey(1).get()).toEqual(answered)
  })

  it.each([[['a', 'theirs']], [['theirs']], [['a', 'theirs', 'a']]])(
    "leaves someone else's later write, when the store shows %j",
    (shown) => {
      const { rows, history, held, commit, fromServer } = served([{ id: 1, field: 'old' }])
      const [sent, answered] = [' a ', 'a'].map((field) => ({ id: 1, field }))
      const entries = commit(() => rows.upsert(sent))
      held.saved(entries, { part: 'rows', key: 1, sent, answered })
      for (const field of shown) fromServer(() => rows.upsert({ id: 1, field }))
      history.undo()
      expect(rows.byKey(1).get().field).toBe(shown.at(-1))
    },
  )
})
