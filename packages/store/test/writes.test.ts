import { current, nothing, original, produce } from 'immer'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { collection, createStore, value } from 'segstore'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { held } from '../../live/test/collected'
import { codeOf, errorOf, table } from './fixtures'

const numbers = (length) => Array.from({ length }, (_, i) => i)

const require = createRequire(import.meta.url)
/** Another copy of Immer. Its production build renames the fields of a draft's state. */
const immerFor = (mode) => require(join(dirname(require.resolve('immer')), `immer.cjs.${mode}.js`))

describe('drafts in a written value', () => {
  const recipes = {
    produce: (d) => void (d.list = produce(d.list, (list) => void list.push({ n: 2 }))),
    'another Immer': (d) =>
      void (d.list = immerFor('development').produce(d.list, (l) => void l.push({ n: 2 }))),
    'a frozen wrapper': (d) => void (d.list = Object.freeze([d.list[0], { n: 2 }])),
  }

  it.each(Object.keys(recipes))('are stored as data, from %s', (name) => {
    const { store, rows } = table([1, 2].map((id) => ({ id, list: [{ n: 1 }] })))
    rows.updateAt(0, recipes[name])
    store.update(() => recipes[name](rows.findMut((row) => row.id === 2)))
    expect(rows.get().map((row) => row.list)).toEqual([1, 2].map(() => [{ n: 1 }, { n: 2 }]))
  })

  it('leave their own draft alone when produce works on it, and suit current and original', () => {
    const { store, rows } = table([{ id: 1, list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]) }])
    const before = rows.get().at(0)
    rows.updateAt(0, (d) => {
      d.next = produce(d.list, (list) => void list[0].n++)
      d.nextMap = produce(d.map, (map) => void map.get(1).n++)
      d.map.set(2, 2)
      expect(original(d)).toBe(before)
      expect(current(d).list).toBe(before.list)
      expect(current(d.map).size).toBe(2)
    })
    const { list, next, map, nextMap } = store.toJSON().rows[0]
    expect([list[0].n, next[0].n, map.get(1).n, nextMap.get(1).n]).toEqual([1, 2, 1, 2])
  })

  it.each(['development', 'production'])("may be another Immer's, built for %s", (mode) => {
    const { store, rows } = table()
    immerFor(mode).produce({ id: 4, inner: { list: [1] }, same: {} }, (draft) => {
      draft.inner.list.push(2)
      rows.push(draft)
      store.box.update((box) => void (box.n = draft.inner))
    })
    expect(rows.byKey(4).get()).toEqual({ id: 4, inner: { list: [1, 2] }, same: {} })
    expect(store.box.get()).toEqual({ n: { list: [1, 2] } })
  })
})

it("stores undefined for Immer's nothing", () => {
  const { store } = table()
  store.other.push([1])
  store.box.update(() => nothing)
  store.other.flattenedMut().updateEach(() => nothing)
  expect([store.box.get(), store.other.get().at(0)]).toStrictEqual([undefined, [undefined]])
})

it('lets writes be passed as callbacks', () => {
  const { store, rows } = table([])
  const { set, update } = store.box
  const { push, upsert, removeByKey } = rows
  set(1)
  update((n) => n + 1)
  push({ id: 1 })
  upsert({ id: 2 })
  removeByKey(1)
  expect(store.toJSON()).toMatchObject({ box: 2, rows: [{ id: 2 }] })
})

it('lets the writes of a view, and byKey, be passed as callbacks', () => {
  const { rows } = table()
  const { byKey } = rows
  const { updateEach, updateAt, removeAt, removeAll } = rows.reversedMut().takenMut(1)
  updateEach((row) => void (row.n *= 10))
  updateAt(0, (row) => void row.n++)
  expect([byKey(3).get().n, removeAt(0).id, removeAll()]).toEqual([31, 3, 1])
  expect(rows.get().toArray()).toEqual([{ id: 1, n: 1 }])
})

describe('an item that fails', () => {
  const schema = z.object({ id: z.number(), n: z.number() })
  const items = [
    { id: 7, n: 1 },
    { id: 8, n: 'x' },
  ]
  const keyed = (items) =>
    createStore({ rows: collection({ items, schema }).keyedBy((row) => row.id) }).rows

  it('is named by its key, or else its index', () => {
    expect(() => keyed(items)).toThrow('key 8')
    expect(() => keyed([]).pushAll(items)).toThrow('key 8')
    expect(() => keyed([{ id: 8, n: 1 }]).replaceAll(items)).toThrow('key 8')
    expect(() => keyed([items[0]]).replaceAll([items[0], null])).toThrow('index 1')
    expect(() => createStore({ rows: collection({ items, schema }) })).toThrow('index 1')
    expect(errorOf(() => keyed(items)).cause).toMatchObject([{ path: ['n'] }])
  })

  it('is named if the key function throws on it', () => {
    const { rows, commits } = table()
    const failures = [
      [() => rows.replaceAll([{ id: 1 }, { id: 9 }, null]), 'index 2'],
      [() => rows.pushAll([{ id: 9 }, null]), 'index 1'],
      [() => rows.updateByKey(2, () => nothing), 'key 2'],
      [() => table([{ id: 1 }, null]), 'index 1'],
    ]
    for (const [write, name] of failures) {
      const error = errorOf(write)
      expect(error).toMatchObject({ code: 'INVALID_ITEM', cause: expect.any(TypeError) })
      expect(error).not.toHaveProperty('issues')
      expect(error.message).toMatch(new RegExp(`^rows.*the key function threw.*${name}`))
    }
    expect([commits, rows.byKey(9).get(), rows.get().size]).toEqual([[], undefined, 3])
  })

  it('has the error that a refinement threw as its cause', () => {
    const cause = new RangeError('no such zone')
    const schema = z.string().refine(() => {
      throw cause
    })
    const error = errorOf(() => createStore({ rows: collection({ schema }) }).rows.push('a'))
    expect(error).toMatchObject({ code: 'INVALID_ITEM', cause })
    expect(error.message).toContain('no such zone')
  })
})

describe('applyPatches', () => {
  it('goes through own fields named constructor and prototype, and no further', () => {
    const { store, commits } = table([{ id: 1, constructor: { prototype: { n: 1 } } }])
    store.rows.updateAt(0, (row) => void row.constructor.prototype.n++)
    store.applyPatches(commits[0].inversePatches)
    expect(store.rows.get().at(0).constructor.prototype.n).toBe(1)
    for (const path of [['constructor', 'prototype', 'x'], ['__proto__', 'x'], [['__proto__']]]) {
      const patch = { op: 'add', path: ['box', ...path], value: {} }
      expect(codeOf(() => store.applyPatches([patch]))).toBe('INVALID_PATCH')
    }
  })

  it('copies a value once for many patches', () => {
    let copies = 0
    class Counted extends Array {
      slice() {
        copies++
        return super.slice()
      }
    }
    const store = createStore({ list: value(Counted.from(numbers(100))) })
    store.applyPatches(
      numbers(100).map((_, i) => ({ op: 'replace', path: ['list', i], value: -1 })),
    )
    expect([copies, new Set(store.list.get())]).toEqual([1, new Set([-1])])
  })
})

describe('a view that is read in an iterMut loop', () => {
  it('looks only at the drafts that were written since', () => {
    const { store, rows } = table(numbers(200).map((id) => ({ id, n: 0 })))
    // Each look at an open draft finds it in a Map.
    const stored = Map.prototype.get
    const total = rows.sum((row) => row.n)
    let lookups = 0
    Map.prototype.get = function (key) {
      lookups++
      return stored.call(this, key)
    }
    try {
      store.update(() => {
        let seen = 0
        for (const row of rows.iterMut()) row.n = total.get() === seen++ ? 1 : 0
      })
    } finally {
      Map.prototype.get = stored
    }
    expect(total.get()).toBe(200)
    expect(lookups).toBeLessThan(200 * 40)
  })

  it('shows later writes through anything that was kept', () => {
    const { store, rows } = table([{ id: 1, n: 0, inner: { list: [] }, map: new Map() }])
    store.update(() => {
      const [row] = rows.iterMut()
      const { list } = row.inner
      const fresh = { n: 0 }
      const steps = [
        () => row.n++,
        () => list.push(1),
        () => delete row.n,
        () => row.map.set(1, 1),
        () => (row.fresh = fresh),
        () => fresh.n++,
      ]
      for (const step of steps) {
        const before = rows.get().at(0)
        step()
        expect(rows.get().at(0)).not.toEqual(before)
      }
    })
  })
})

it.each(['clear', 'replaceAll', 'restore'])('holds no row after get() and %s', async (write) => {
  const store = createStore({ rows: collection().keyedBy((row) => row.id) })
  const { rows } = store
  const empty = store.snapshot()
  rows.pushAll(numbers(100).map((id) => ({ id })))
  const refs = rows.get().map((row) => new WeakRef(row))
  if (write === 'restore') store.restore(empty)
  else rows[write]([])
  expect(await held(refs)).not.toContain(true)
  expect(rows.get().size).toBe(0)
})
