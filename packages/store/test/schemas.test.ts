import { type } from 'arktype'
import { collection, createHistory, createStore, opaque } from 'segstore'
import { record } from 'segstore/testing'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { DUE, rawTask, task, taskSchemas } from '../../../tooling/schemas'
import { errorOf } from './fixtures'

const coded = (code, message = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) })
const storeOf = (schema, items = [], options = {}) =>
  createStore({ tasks: collection({ schema, items }).keyedBy((it) => it.id) }, options)
const listOf = (schema) => createStore({ list: collection({ schema }) }).list

describe.each(taskSchemas)('a schema of %s', (_, schema) => {
  const changed = { title: ' Go ' }
  const patch = (op, path, value) => (store) =>
    store.applyPatches([{ op, path: ['tasks', ...path], value }])

  it.each(
    Object.entries({
      push: ({ tasks }) => tasks.push(rawTask('2')),
      pushAll: ({ tasks }) => tasks.pushAll(new Set([rawTask('2')])),
      insertAt: ({ tasks }) => tasks.insertAt(1, rawTask('2')),
      splice: ({ tasks }) => tasks.splice(1, 0, [rawTask('2')]),
      upsert: ({ tasks }) => tasks.upsert(rawTask('2')),
      upsertAll: ({ tasks }) => tasks.upsertAll([rawTask('2'), rawTask(2)]),
      replaceAll: ({ tasks }) => tasks.replaceAll([rawTask('1'), rawTask('2')]),
      'replaceAll of a view': ({ tasks }) => tasks.skippedMut(1).replaceAll([rawTask('2')]),
      'a patch': patch('add', [1], rawTask('2')),
      'a patch of the list': patch('replace', [], [rawTask('1'), rawTask('2')]),
      'a frozen item': ({ tasks }) =>
        tasks.push(Object.freeze(rawTask('2', { meta: Object.freeze({}) }))),
    }),
  )('parses a row that is added by %s', (_, write) => {
    const store = storeOf(schema, [rawTask(1)])
    const first = store.tasks.first().get()
    write(store)
    expect(store.toJSON().tasks).toEqual([task(1), task(2)])
    expect(store.tasks.first().get()).toBe(first)
    expect(Object.isFrozen(store.tasks.byKey(2).get().meta)).toBe(true)
  })

  it.each(
    Object.entries({
      set: ({ tasks }) => tasks.set(0, rawTask('1', changed)),
      upsert: ({ tasks }) => tasks.upsert(rawTask('1', changed)),
      upsertAll: ({ tasks }) => tasks.upsertAll([rawTask('1', changed)]),
      rekey: ({ tasks }) => tasks.rekey(1, rawTask('1', changed)),
      replaceAll: ({ tasks }) => tasks.replaceAll([rawTask('1', changed)]),
      'replaceAll of a view': ({ tasks }) => tasks.takenMut(1).replaceAll([rawTask('1', changed)]),
      'a copy of the row': ({ tasks }) => tasks.upsert({ ...tasks.first().get(), ...changed }),
      'a cell': (store) =>
        store.update(() => void (store.tasks.cells().next().value.value = rawTask('1', changed))),
      'a patch': patch('replace', [0], rawTask('1', changed)),
      'a patch that later ones complete': (store) =>
        store.applyPatches([
          { op: 'replace', path: ['tasks', 0], value: { id: '1', ...changed } },
          { op: 'add', path: ['tasks', 0, 'due'], value: DUE.toISOString() },
        ]),
    }),
  )('parses a row that is replaced by %s, which keeps its id', (_, write) => {
    const store = storeOf(schema, [rawTask(1)])
    const id = store.tasks.get().idAt(0)
    write(store)
    expect(store.toJSON().tasks).toEqual([task(1, { title: 'Go' })])
    expect(store.tasks.get().idAt(0)).toBe(id)
  })

  it.each(
    Object.entries({
      push: (tasks, bad) => tasks.push(rawTask(2, bad)),
      upsertAll: (tasks, bad) => tasks.upsertAll([rawTask(3), rawTask(2, bad)]),
      updateByKey: (tasks, bad) => tasks.updateByKey(1, (it) => void Object.assign(it, bad)),
    }),
  )('gives an issue for each field that %s gets wrong', (_, write) => {
    const { tasks } = storeOf(schema, [rawTask(1)])
    const bad = { title: 7, open: 'yes', meta: { note: 7, seen: 'no' } }
    const { code, issues } = errorOf(() => write(tasks, bad))
    const fieldOf = ({ path }) => Array.from(path, (step) => step.key ?? step).join('.')
    expect(code).toBe('INVALID_ITEM')
    expect(Array.from(issues, fieldOf).sort()).toEqual(['meta.note', 'meta.seen', 'open', 'title'])
  })

  it('parses `state`, as JSON brings it back', () => {
    const state = JSON.parse(JSON.stringify(storeOf(schema, [rawTask(1)])))
    expect(storeOf(schema, [], { state }).toJSON().tasks).toEqual([task(1)])
  })

  it('puts a row in its date range, and in a filter of its default', () => {
    const { tasks } = storeOf(schema)
    const january = tasks.indexedBy((it) => it.due).between(new Date(2027, 0), new Date(2027, 1))
    const count = record(january.filtered((it) => it.open).count())
    tasks.push(rawTask(1))
    expect(count.values).toEqual([0, 1])
  })

  it('only checks an edit, so that a typed space outlasts moves, undo and redo', () => {
    const store = storeOf(schema, [rawTask(1), rawTask(2)])
    const { tasks } = store
    const history = createHistory(store)
    const titles = record(tasks.byKey(1).select((it) => it?.title))
    tasks.updateByKey(1, (it) => void (it.title = 'a '))
    tasks.updateByKey(1, (it) => ({ ...it, title: 'b ' }))
    store.update(() => void (tasks.findMut((it) => it.id === 1).title = 'c '))
    patch('replace', [0, 'title'], 'd ')(store)
    tasks.move(0, 1)
    tasks.removeByKey(1)
    for (const step of ['undo', 'undo', 'undo', 'redo']) history[step]()
    expect(titles.values).toEqual(['Pack', 'a ', 'b ', 'c ', 'd ', undefined, 'd ', 'c ', 'd '])
    expect(() => tasks.updateByKey(1, (it) => void (it.title = 7))).toThrow(
      coded('INVALID_ITEM', 'title'),
    )
  })

  it('converts the type of a field that a patch sets, as JSON has no Dates', () => {
    const store = storeOf(schema, [rawTask(1)])
    patch('replace', [0, 'due'], '2027-02-01T00:00:00Z')(store)
    expect(store.toJSON().tasks).toEqual([task(1, { due: new Date('2027-02-01') })])
  })

  it('keeps the fields that it does not name, at any depth, and leaves the given row alone', () => {
    const given = rawTask(1, { owner: { name: ' Al ' }, meta: { note: ' hi ', pinned: true } })
    const copy = structuredClone(given)
    const row = storeOf(schema, [given]).tasks.first().get()
    expect(row).toEqual(task(1, { owner: { name: ' Al ' }, meta: { note: 'hi', pinned: true } }))
    expect(row.owner).toBe(given.owner)
    expect(given).toEqual(copy)
  })

  it('keeps the object of a row that equals its output, and is silent when it comes again as JSON', () => {
    const row = task(1, { extra: [{}] })
    const store = storeOf(schema, [row])
    const commits = record(store.commits)
    expect(store.tasks.replaceAll([JSON.parse(JSON.stringify(row))])).toBe(0)
    store.tasks.upsert(row)
    expect(store.tasks.first().get()).toBe(row)
    expect(commits.values).toEqual([])
  })

  it('refuses a bad row by its key, and keeps none of its batch', () => {
    const { tasks } = storeOf(schema)
    expect(() => tasks.pushAll([rawTask(1), rawTask(2, { title: 7 })])).toThrow(
      expect.objectContaining({
        code: 'INVALID_ITEM',
        message: expect.stringMatching(/title.*key 2/),
      }),
    )
    expect(tasks.count().get()).toBe(0)
  })

  it('keeps instances and opaque objects as they are', () => {
    class Money {
      #cents = 5
      toJSON() {
        return this.#cents
      }
    }
    const more = {
      price: new Money(),
      ref: opaque({ current: {} }),
      link: new URL('http://a.test'),
    }
    const row = storeOf(schema, [rawTask(1, more)])
      .tasks.first()
      .get()
    for (const name in more) expect(row[name]).toBe(more[name])
  })
})

describe('a schema that does not leave its own output as it is', () => {
  it.each([
    ['zod', z.object({ due: z.string().transform((it) => new Date(it)) })],
    [
      'valibot',
      v.object({
        due: v.pipe(
          v.string(),
          v.transform((it) => new Date(it)),
        ),
      }),
    ],
    ['ArkType', type({ due: 'string.date.parse' })],
  ])('is refused at the first row if it refuses that, in %s', (_, schema) => {
    const list = listOf(schema)
    expect(() => list.push({ due: '2027-01-05' })).toThrow(
      expect.objectContaining({
        code: 'INVALID_SHAPE',
        message: expect.stringMatching(/refuses its own output \(due: .*take both forms/),
      }),
    )
    expect(list.count().get()).toBe(0)
  })

  it('is refused if it changes that, at the first row that shows it', () => {
    const list = listOf(z.object({ price: z.number().transform((it) => it * 100) }))
    list.push({ price: 0 })
    expect(() => list.push({ price: 2 })).toThrow(
      coded('INVALID_SHAPE', 'changes its own output (price)'),
    )
  })

  it('is refused if it renames a field', () => {
    const list = listOf(z.object({ a_b: z.string() }).transform((it) => ({ aB: it.a_b })))
    expect(() => list.push({ a_b: '' })).toThrow(coded('INVALID_SHAPE', 'a_b'))
  })
})

describe("a schema's output", () => {
  const named = z.object({ name: z.string() })
  const parsed = (schema, item) => {
    const list = listOf(schema)
    list.push(item)
    return list.first().get()
  }

  it('may be a primitive', () => {
    expect(parsed(z.string().trim().toUpperCase(), ' sfo')).toBe('SFO')
  })

  it('may make its instances anew', () => {
    const schema = z.object({ link: z.any().transform((it) => new URL(it)) })
    expect(parsed(schema, { link: 'http://a.test' }).link.href).toBe('http://a.test/')
  })

  it('may give the key', () => {
    let next = 0
    const { tasks } = storeOf(z.object({ id: z.number().default(() => ++next) }))
    tasks.upsert({})
    tasks.upsertAll([{}, {}])
    expect(tasks.toArray().get()).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }])
  })

  it('keeps left-out fields inside arrays, Maps and Sets', () => {
    const trimmed = z.object({ name: z.string().trim() })
    const schema = z.object({
      a: z.array(trimmed),
      m: z.map(z.number(), trimmed),
      s: z.set(trimmed),
    })
    const of = (it) => ({ a: [it], m: new Map([[1, it]]), s: new Set([it]) })
    expect(parsed(schema, of({ name: ' x', n: 1 }))).toEqual(of({ name: 'x', n: 1 }))
  })

  it('leaves those fields with their own elements where it sorts or filters an array', () => {
    const tidy = (all) => all.filter((it) => it.name).sort((a, b) => a.name.localeCompare(b.name))
    const [a, b, blank] = ['a', 'b', ''].map((name, n) => ({ name, n }))
    expect(parsed(z.array(named).transform(tidy), [b, a])).toEqual([a, b])
    expect(parsed(z.array(named).transform(tidy), [blank, b, a])).toEqual([a, b])
  })

  it('does so too where it also converts those elements', () => {
    const dated = z.array(z.object({ at: z.coerce.date(), seen: z.boolean().default(false) }))
    const [feb, jan] = ['2027-02-01', '2027-01-01'].map((at) => ({ at, note: at }))
    expect(
      parsed(
        dated.transform((all) => all.toSorted((a, b) => +a.at - +b.at)),
        [feb, jan],
      ),
    ).toEqual([jan, feb].map(({ at }) => ({ at: new Date(at), seen: false, note: at })))
    const texts = z.array(z.object({ of: z.object({ t: z.string().trim() }) }))
    const given = [' ', ' a'].map((t, n) => ({ of: { t }, n }))
    expect(
      parsed(
        texts.transform((all) => all.filter((it) => it.of.t)),
        given,
      ),
    ).toEqual([{ of: { t: 'a' }, n: 1 }])
  })

  it('drops a field that it has renamed, which would set the new one back, and keeps the others', () => {
    const rename = ({ name, ...rest }) => (name ? { ...rest, title: name } : rest)
    const schema = z.preprocess(
      rename,
      z.object({ title: z.string(), open: z.boolean().default(true) }),
    )
    expect(parsed(schema, { name: 'old', flag: true })).toEqual({
      title: 'old',
      open: true,
      flag: true,
    })
    expect(parsed(z.record(z.string().toLowerCase(), z.number()), { A: 1, b: 2 })).toEqual({
      a: 1,
      b: 2,
    })
  })

  it('takes no field for renamed because of a default that is made anew', () => {
    let next = 0
    const schema = z.object({ serial: z.number().default(() => ++next) })
    expect(parsed(schema, { note: 1 })).toEqual({ serial: 1, note: 1 })
  })

  it('keeps a field named __proto__ a field', () => {
    const row = parsed(
      z.object({ name: z.string().trim() }),
      JSON.parse('{"name":" a","__proto__":{"x":1}}'),
    )
    expect(Object.getOwnPropertyDescriptor(row, '__proto__').value).toEqual({ x: 1 })
    expect(row.x).toBeUndefined()
  })

  it('is asked for once for a row that it leaves alone, and twice for one that it changes', () => {
    const validate = vi.fn((name) => ({ value: name.trim() }))
    const list = listOf({ '~standard': { validate } })
    list.push('a')
    expect(validate).toHaveBeenCalledTimes(1)
    list.push(' b')
    list.move(0, 1)
    expect(validate).toHaveBeenCalledTimes(3)
  })
})
