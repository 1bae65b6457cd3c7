import { collection, createHistory, createStore, range, value } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { held } from '../../live/test/collected'
import { counting, idsOf, itemsOf } from '../../live/test/watch'
import { codeOf, fail, numbers, table } from './fixtures'

const REMOTE = { origin: 'server' }

/** Undoes or redoes for as long as it can, and gives what `read` saw after each step. */
function walk(step, read) {
  const seen = []
  while (step()) seen.push(read())
  return seen
}

function counter(options?) {
  const store = numbers()
  const history = createHistory(store, options)
  const set = (n, options?) => store.update(() => store.n.set(n), options)
  const all = (way) => walk(history[way], () => store.n.get())
  return { store, history, set, all }
}

describe('steps', () => {
  it('undoes and redoes a transaction as one commit', () => {
    const { store, history } = counter()
    store.update(() => [store.list.removeAt(0), store.n.set(9)])
    const commits = record(store.commits).values
    expect([history.undo(), store.toJSON()]).toEqual([true, { list: [1, 2, 3], n: 2 }])
    expect([history.redo(), store.toJSON()]).toEqual([true, { list: [2, 3], n: 9 }])
    expect(history.redo()).toBe(false)
    expect(commits.map(({ label, origin, patches }) => [label, origin, patches.length])).toEqual([
      ['undo', 'local', 2],
      ['redo', 'local', 2],
    ])
  })

  it('makes one step of the commits in a row that share a group', () => {
    const { set, all } = counter()
    ;['a', 'a', 'b', 'a', undefined, undefined].forEach((group, i) => set(10 + i, { group }))
    expect([all('undo'), all('redo')]).toEqual([
      [14, 13, 12, 11, 2],
      [11, 12, 13, 14, 15],
    ])
  })

  it('ends a group at an undo, but not at a commit that it does not record', () => {
    const { store, history, set, all } = counter()
    set(3, { group: 'a' })
    store.update(() => store.list.pop(), REMOTE)
    set(4, { group: 'a' })
    history.undo()
    history.redo()
    set(5, { group: 'a' })
    expect(all('undo')).toEqual([4, 2])
  })

  it.each([
    [0, []],
    [2, [4, 3]],
    [Infinity, [4, 3, 2]],
  ])('keeps the newest steps under a limit of %s', (limit, expected) => {
    const { set, all } = counter({ limit })
    for (const n of [3, 4, 5]) set(n)
    expect(all('undo')).toEqual(expected)
  })

  it('forgets only the oldest steps past maxRows, never the newest, and counts them', () => {
    const store = createStore({ rows: collection<number>() })
    const history = createHistory(store, { maxRows: 5 })
    const forgotten = record(history.forgotten).values
    const sizes = (way) => walk(history[way], () => store.rows.get().size)
    for (const rows of [1, 1, 3, 1]) store.rows.pushAll(range(0, rows))
    expect([sizes('undo'), sizes('redo')]).toEqual([
      [5, 2, 1],
      [2, 5, 6],
    ])
    store.rows.pushAll(range(0, 9))
    expect(sizes('undo')).toEqual([6])
    history.clear()
    expect(forgotten).toEqual([0, 1, 4, 0])
  })

  it('counts no row of a step that has left redo, and a row once in a group', () => {
    const store = createStore({ rows: collection<number>(), n: value(0) })
    const history = createHistory(store, { maxRows: 5 })
    for (const n of range(1, 20)) store.update(() => store.n.set(n), { group: 'typing' })
    for (let i = 0; i < 3; i++) {
      store.rows.pushAll(range(0, 4))
      history.undo()
    }
    expect([history.forgotten.get(), walk(history.undo, () => store.n.get())]).toEqual([0, [0]])
  })

  it('counts the rows that join a group, and the steps that limit pushes out', () => {
    const store = createStore({ rows: collection<number>() })
    const histories = [createHistory(store, { maxRows: 3 })]
    store.rows.push(0)
    for (const n of [1, 2, 3]) store.update(() => store.rows.push(n), { group: 'adding' })
    histories.push(createHistory(store, { limit: 0 }))
    expect(histories[0].forgotten.get()).toBe(1)
    store.rows.push(4)
    expect(histories.map((history) => history.forgotten.get())).toEqual([2, 1])
  })

  it.each([{ history: false }, REMOTE])('neither records nor loses redo for %o', (options) => {
    const { store, history, set, all } = counter()
    set(3)
    history.undo()
    store.update(() => store.list.pop(), options)
    expect([all('undo'), all('redo'), itemsOf(store.list)]).toEqual([[], [3], [1, 2]])
  })

  it('forgets what was undone at a new step, but not at a failed or empty write', () => {
    const { store, history, set, all } = counter()
    set(3)
    history.undo()
    set(2)
    expect(() => store.update(() => [set(7), fail()])).toThrow('no')
    expect(history.canRedo.get()).toBe(true)
    set(4)
    expect([all('redo'), all('undo')]).toEqual([[], [2]])
  })

  it('emits canUndo and canRedo on a change only, and in step with the state', () => {
    const { store, history, set } = counter()
    const [undo, redo] = [history.canUndo, history.canRedo].map(record)
    const together = []
    store.n.subscribe((n) => together.push([n, history.canRedo.get()]))
    set(3)
    set(4)
    history.undo()
    history.undo()
    history.clear()
    expect(undo.values).toEqual([false, true, false])
    expect(redo.values).toEqual([false, true, false])
    expect(together.join(' ')).toBe('2,false 3,false 4,false 3,true 2,true')
  })

  it('keeps the state at clear(), and records on', () => {
    const { history, set, all } = counter()
    set(3, { group: 'a' })
    history.clear()
    set(4, { group: 'a' })
    expect(all('undo')).toEqual([3])
  })

  it('records what a subscriber writes in answer to an undo', () => {
    const { store, history, set } = counter()
    set(3)
    store.n.subscribe((n) => n === 2 && store.list.pop())
    history.undo()
    expect([history.redo(), history.undo(), itemsOf(store.list)]).toEqual([false, true, [1, 2, 3]])
  })
})

describe('rows and fields', () => {
  it('puts removed and moved rows back, with their objects, ids and keys', () => {
    const { store, rows } = table()
    const history = createHistory(store)
    const [items, ids] = [itemsOf(rows), idsOf(rows)]
    const second = record(rows.byKey(2))
    rows.move(0, 2)
    rows.removeByKey(2)
    rows.updateByKey(3, (row) => void (row.n = 30))
    rows.clear()
    const order = () => itemsOf(rows).map(({ id }) => id)
    expect(walk(history.undo, order).join(' ')).toBe('3,1 3,1 2,3,1 1,2,3')
    expect([idsOf(rows), second.values]).toEqual([ids, [items[1], undefined, items[1]]])
    itemsOf(rows).forEach((row, index) => expect(row).toBe(items[index]))
  })

  it.each([
    ['an edit, after an insertion', (l) => l.set(1, 'B'), (l) => l.insertAt(0, 'x'), 'xabc'],
    ['an edit, after a move', (l) => l.set(0, 'A'), (l) => l.move(0, 2), 'bca'],
    ['an edit, after its removal', (l) => l.set(1, 'B'), (l) => l.removeAt(1), 'ac'],
    ['an edit, after another', (l) => l.set(1, 'B'), (l) => l.set(1, 'x'), 'axc'],
    ['a removal, after an insertion', (l) => l.removeAt(1), (l) => l.insertAt(0, 'x'), 'xabc'],
    ['a removal, after its neighbour’s', (l) => l.removeAt(1), (l) => l.removeAt(0), 'bc'],
    ['an insertion, after another', (l) => l.push('d'), (l) => l.push('x'), 'abcx'],
    ['an insertion, after its edit', (l) => l.push('d'), (l) => l.set(3, 'x'), 'abc'],
    ['a move, after its edit', (l) => l.move(0, 2), (l) => l.set(2, 'x'), 'xbc'],
    ['a move, after another', (l) => l.move(0, 2), (l) => l.move(2, 1), 'bac'],
  ])('undoes %s by someone else', (_, ours, theirs, expected) => {
    const store = numbers([...'abc'])
    const history = createHistory(store)
    ours(store.list)
    store.update(() => theirs(store.list), REMOTE)
    const before = store.toJSON()
    history.undo()
    expect(itemsOf(store.list).join('')).toBe(expected)
    history.redo()
    expect(store.toJSON()).toEqual(before)
  })

  it('leaves a removed row out if someone else has used its key since', () => {
    const { store, rows } = table([{ id: 1, n: 1 }])
    const history = createHistory(store)
    rows.pop()
    store.update(() => rows.push({ id: 1, n: 'theirs' }), REMOTE)
    history.undo()
    history.redo()
    expect(itemsOf(rows)).toEqual([{ id: 1, n: 'theirs' }])
  })

  const map = (object) => new Map(Object.entries(object))
  it.each([
    ['other fields', { a: 0, b: 0 }, (v) => (v.a = 1), (v) => (v.b = 2), { a: 0, b: 2 }],
    ['one of two fields', { a: 0, b: 0 }, (v) => (v.a = v.b = 1), (v) => (v.b = 2), { a: 0, b: 2 }],
    ['nested fields', [{ a: 0 }], (v) => (v[0].a = 1), (v) => (v[0].b = 2), [{ a: 0, b: 2 }]],
    ['an added field', {}, (v) => (v.a = undefined), (v) => (v.b = 2), { b: 2 }],
    ['a deleted field', { a: 0 }, (v) => delete v.a, (v) => (v.b = 2), { a: 0, b: 2 }],
    ['a deleted parent', { p: { a: 0 } }, (v) => (v.p.a = 1), (v) => delete v.p, {}],
    ['a Map', map({ a: 0 }), (v) => v.set('a', 1), (v) => v.set('b', 2), map({ a: 0, b: 2 })],
    ['a Set', new Set([0]), (v) => v.add(1), (v) => v.add(2), new Set([0, 2])],
    ['pushes to an array', [0], (v) => v.push(1), (v) => v.push(2), [0, 2]],
    ['an array, by a removal', [0, 1], (v) => v.push(2), (v) => v.shift(), [1]],
    ['an array, by an insertion', [0, 1], (v) => v.pop(), (v) => v.unshift(2), [2, 0, 1]],
    ['an array, by an edit', [0, 1], (v) => v.push(2), (v) => (v[0] = 9), [9, 1]],
    ['an array, by a reordering', [0, 1], (v) => v.push(2), (v) => v.reverse(), [1, 0]],
    ['an array, by a replacement', [0], (v) => (v[0] = 1), (v) => v.splice(0, 1, 2, 3), [2, 3]],
    ['an array, by removing our item', [0], (v) => (v[0] = 1), (v) => v.pop(), []],
  ])('keeps a later write by someone else to %s', (_, initial, ours, theirs, expected) => {
    const store = createStore({ box: value(initial) })
    const history = createHistory(store)
    store.box.update((v) => void ours(v))
    store.update(() => store.box.update((v) => void theirs(v)), REMOTE)
    const before = store.box.get()
    history.undo()
    expect(store.box.get()).toStrictEqual(expected)
    history.redo()
    expect(store.box.get()).toStrictEqual(before)
  })

  it('leaves a field that someone else has written back to the same value', () => {
    const { store, history, set } = counter()
    set(3)
    for (const n of [4, 3]) set(n, REMOTE)
    const commits = record(store.commits).values
    expect([history.undo(), store.n.get(), commits]).toEqual([true, 3, []])
  })

  it('does not redo over what someone else has written since the undo', () => {
    const { history, set, all } = counter()
    set(3)
    history.undo()
    set(9, REMOTE)
    expect(all('redo')).toEqual([9])
  })

  it('undoes a restore, applied patches and a value set to undefined', () => {
    const { store, history } = counter()
    const start = store.snapshot()
    store.n.set(undefined)
    store.applyPatches([{ op: 'replace', path: ['list'], value: [3, 9] }])
    store.restore(start)
    expect(walk(history.undo, store.toJSON)).toEqual([
      { list: [3, 9], n: undefined },
      { list: [1, 2, 3], n: undefined },
      { list: [1, 2, 3], n: 2 },
    ])
  })
})

describe('refusals', () => {
  it('drops a step that the schema now refuses, and changes nothing', () => {
    const schema = z.object({ low: z.number(), high: z.number() }).refine((r) => r.low <= r.high)
    const store = createStore({
      spans: collection({ items: [{ low: 5, high: 9 }], schema }),
      n: value(0),
    })
    const history = createHistory(store)
    store.n.set(1)
    store.update(() => [store.n.set(2), store.spans.updateAt(0, (r) => void (r.low = 0))])
    store.update(() => store.spans.updateAt(0, (r) => void (r.high = 1)), REMOTE)
    const before = store.toJSON()
    expect([codeOf(history.undo), store.toJSON()]).toEqual(['INVALID_ITEM', before])
    expect([history.canRedo.get(), history.undo(), history.undo()]).toEqual([false, true, false])
  })

  it('refuses undo and redo in a transaction or a callback, and keeps the step', () => {
    const { store, history, set, all } = counter()
    set(3)
    for (const way of [history.undo, history.redo]) {
      expect(codeOf(() => store.update(way))).toBe('IN_TRANSACTION')
      expect(codeOf(() => store.n.select(way).get())).toBe('IMPURE_CALLBACK')
    }
    expect(all('undo')).toEqual([2])
  })

  it('keeps the step at which a loop of subscribers is stopped', () => {
    const { store, history, set } = counter()
    set(3)
    const codes = new Set()
    const loop = store.n.subscribe((n) => codes.add(codeOf(n === 3 ? history.undo : history.redo)))
    loop.unsubscribe()
    expect(codes).toContain('WRITE_LOOP')
    expect(history.undo() || history.redo()).toBe(true)
  })

  it('refuses a bad store or limit', () => {
    expect(() => createHistory(numbers().list)).toThrow('is not a store')
    expect(() => createHistory(numbers(), { limit: -1 })).toThrow(RangeError)
    expect(() => createHistory(numbers(), { maxRows: 0.5 })).toThrow('maxRows')
  })
})

describe('dispose', () => {
  it('stops recording, and completes canUndo for present and later subscribers', () => {
    const { history, set, all } = counter()
    set(3)
    const seen = record(history.canUndo)
    history.dispose()
    set(4)
    expect([all('undo'), seen.values, seen.completed]).toEqual([[], [true, false], true])
    expect(record(history.canRedo).completed).toBe(true)
  })

  it('happens with that of the store', () => {
    const { store, history, set } = counter()
    set(3)
    const seen = record(history.canUndo)
    store.dispose()
    expect([seen.completed, history.canUndo.get(), history.undo()]).toEqual([true, false, false])
  })

  it('leaves another history of the store working', () => {
    const { store, set, all } = counter()
    const other = createHistory(store)
    for (const n of [3, 4]) set(n, { group: 'a' })
    other.dispose()
    expect(all('undo')).toEqual([2])
  })
})

describe('cost', () => {
  it('undoes and redoes in a million rows for what the write cost', () => {
    const key = counting((row) => row.id)
    const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id, n: id % 5 }))
    const store = createStore({ rows: collection({ items }).keyedBy(key) })
    const { rows } = store
    const history = createHistory(store)
    const [test, n] = [counting((row) => row.n > 0), counting((row) => row.n)]
    record(rows.filtered(test).sum(n))
    const commits = record(store.commits)
    const costOf = (write) => {
      key.calls = test.calls = n.calls = 0
      write()
      expect(Math.max(key.calls, test.calls, n.calls)).toBeLessThanOrEqual(256)
      return commits.values.pop().patches.length
    }
    for (const [write, patches] of [
      [() => rows.updateByKey(500_000, (row) => void (row.n = 3)), 1],
      [() => rows.insertAt(0, { id: -1, n: 1 }), 1],
      [() => rows.removeAt(7), 1],
      [() => rows.move(12, 999_000), 2],
    ])
      expect([write, history.undo, history.redo].map(costOf)).toEqual([patches, patches, patches])
  })

  it('adds 500,000 rows, undoes and redoes that, with one emission each', () => {
    const store = numbers([])
    const history = createHistory(store)
    const seen = record(store.list)
    store.list.pushAll(range(0, 500_000))
    history.undo()
    history.redo()
    expect(seen.values.map(({ size }) => size)).toEqual([0, 500_000, 0, 500_000])
    expect(seen.latest.enumerated().every(([index, item]) => index === item)).toBe(true)
  })

  it.each([
    ['edits', (rows) => rows.updateAt(0, (row) => void row.n++), {}, 3],
    ['edits in one group', (rows) => rows.updateAt(0, (row) => void row.n++), { group: 'a' }, 1],
    ['new rows', (rows, id) => rows.splice(0, 1, [{ id, n: 0 }]), {}, 3],
    ['new rows in one group', (rows, id) => rows.splice(0, 1, [{ id }]), { group: 'a' }, 1],
    ['edits by someone else', (rows) => rows.updateAt(0, (row) => void row.n++), REMOTE, 0],
  ])(
    'holds no more old rows than its limit needs, over many %s',
    async (_, write, options, most) => {
      const store = createStore({ rows: collection({ items: [{ id: -1, n: 0 }] }) })
      const history = createHistory(store, { limit: 3 })
      const refs = []
      for (let id = 0; id < 200; id++) {
        refs.push(new WeakRef(store.rows.get().at(0)))
        store.update(() => write(store.rows, id), options)
      }
      // A list holds the version that was last read, which points to the one before it.
      store.rows.get()
      const count = async () => (await held(refs.slice(0, -1))).filter(Boolean).length
      expect(await count()).toBeLessThanOrEqual(most)
      history.clear()
      expect(await count()).toBe(0)
    },
  )
})
