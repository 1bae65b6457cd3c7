import fc from 'fast-check'
import { collection, createHistory, createStore, optimistic, value } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it, vi } from 'vitest'
import { z } from 'zod'
import { seeded } from '../../../tooling/seeded'
import { held } from '../../live/test/collected'
import { itemsOf } from '../../live/test/watch'
import { fail, numbers, OFFLINE, pending, table } from './fixtures'

const ORDERS = ['012', '021', '102', '120', '201', '210']

describe('optimistic', () => {
  it('commits at once, hands the commit to save, and gives its result', async () => {
    const store = numbers()
    const save = vi.fn(async () => 'saved')
    const saving = optimistic(store, () => store.n.set(3), save, { label: 'three' })
    expect(store.n.get()).toBe(3)
    expect(save.mock.calls).toMatchObject([
      [{ label: 'three', version: 1, patches: [{ op: 'replace', path: ['n'], value: 3 }] }],
    ])
    expect([await saving, store.n.get()]).toEqual(['saved', 3])
  })

  it('takes back only its own commit, with the origin of that', async () => {
    const { store, rows, commits } = table()
    const write = pending(store, () => [rows.removeByKey(2), store.box.set({ n: 1 })], {
      origin: 'form',
    })
    rows.insertAt(0, { id: 0, n: 0 })
    await write.fail()
    expect([itemsOf(rows).map(({ id }) => id), store.box.get()]).toEqual([[0, 1, 2, 3], { n: 0 }])
    expect(commits.map(({ label, origin }) => [label, origin])).toEqual([
      [undefined, 'form'],
      [undefined, 'local'],
      ['revert', 'form'],
    ])
  })

  it('leaves a field that has been written since', async () => {
    const { store, rows } = table([{ id: 1, a: 0, b: 0 }])
    const write = pending(store, () => rows.upsert({ id: 1, a: 1, b: 1 }))
    rows.updateByKey(1, (row) => void (row.b = 2))
    await write.fail()
    expect(itemsOf(rows)).toEqual([{ id: 1, a: 0, b: 2 }])
  })

  it('neither saves nor takes back what a subscriber writes in answer', async () => {
    const store = numbers()
    store.n.subscribe((n) => n === 3 && store.list.pop())
    const save = ({ patches }) => Promise.reject(patches.length)
    await expect(optimistic(store, () => store.n.set(3), save)).rejects.toBe(1)
    expect(store.toJSON()).toEqual({ list: [1, 2], n: 2 })
  })

  it.each(ORDERS)(
    'ends as it began when three saves of a field fail in order %s',
    async (order) => {
      const store = numbers()
      const writes = [10, 11, 12].map((n) => pending(store, () => store.n.set(n)))
      const left = new Set([10, 11, 12])
      for (const index of order) {
        await writes[index].fail()
        left.delete(10 + +index)
        expect(store.n.get()).toBe(Math.max(2, ...left))
      }
    },
  )

  it.each(ORDERS)('keeps the one save that succeeds, in order %s', async (order) => {
    for (const lucky of [0, 1, 2]) {
      const store = numbers()
      const writes = [10, 11, 12].map((n) => pending(store, () => store.n.set(n)))
      for (const index of order) await writes[index][+index === lucky ? 'succeed' : 'fail']()
      expect(store.n.get()).toBe(10 + lucky)
    }
  })

  it.each(ORDERS)(
    'restores a row that was edited, moved and removed, in order %s',
    async (order) => {
      const { store, rows } = table()
      const start = store.toJSON()
      const writes = [
        () => rows.updateByKey(1, (row) => void (row.n = 10)),
        () => rows.move(0, 2),
        () => rows.removeByKey(1),
      ].map((recipe) => pending(store, recipe))
      for (const index of order) await writes[index].fail()
      expect(store.toJSON()).toEqual(start)
    },
  )

  it('takes the commit back if save throws at once', async () => {
    const store = numbers()
    const seen = record(store.n)
    await expect(optimistic(store, () => store.n.set(3), fail)).rejects.toThrow('no')
    expect(seen.values).toEqual([2, 3, 2])
  })

  it('calls save without patches for a recipe that changes nothing', async () => {
    const store = numbers()
    const save = ({ patches }) => patches
    expect(await optimistic(store, () => store.n.set(2), save)).toEqual([])
  })

  it('rejects without a commit or a save if it cannot start', async () => {
    const store = numbers()
    const save = vi.fn()
    const set = () => store.n.set(3)
    const refusal = (...args) => expect(optimistic(store, ...args)).rejects
    await refusal(() => [set(), fail()], save).toThrow('no')
    await refusal(async () => set(), save).toMatchObject({ code: 'ASYNC_RECIPE' })
    await refusal(undefined, save).toThrow('optimistic: undefined is not a function')
    await refusal(set, undefined).toThrow('optimistic: undefined is not a function')
    let inside
    store.update(() => void (inside = refusal(set, save)))
    await inside.toMatchObject({ code: 'IN_TRANSACTION' })
    expect([store.n.get(), save.mock.calls]).toEqual([2, []])
  })

  it('gives both errors if the schema refuses the way back', async () => {
    const schema = z.tuple([z.number(), z.number()]).refine(([low, high]) => low <= high)
    const store = createStore({ spans: collection({ items: [[5, 9]], schema }) })
    const set = (index, to) => store.spans.updateAt(0, (span) => void (span[index] = to))
    const save = async () => (set(1, 1), Promise.reject(OFFLINE))
    const { errors } = await optimistic(store, () => set(0, 0), save).catch((error) => error)
    expect([errors[0], errors[1].code, itemsOf(store.spans)]).toEqual([
      OFFLINE,
      'INVALID_ITEM',
      [[0, 1]],
    ])
  })

  it('rejects with the error of the save after the store is disposed', async () => {
    const store = numbers()
    const write = pending(store, () => store.n.set(3))
    store.dispose()
    await write.fail()
    expect(store.n.get()).toBe(3)
  })

  it('holds nothing once its save has ended', async () => {
    const store = createStore({ rows: collection({ items: [{ n: 0 }] }) })
    const refs = [new WeakRef(store.rows.get().at(0))]
    for (const n of [1, 2, 3]) await pending(store, () => store.rows.set(0, { n })).succeed()
    expect([itemsOf(store.rows), await held(refs)]).toEqual([[{ n: 3 }], [false]])
  })
})

describe('optimistic beside a history', () => {
  const setUp = (options?) => {
    const store = numbers()
    const history = createHistory(store, options)
    return { store, history, n: store.n, write: pending(store, () => store.n.set(3)) }
  }

  it('is a step, which stays if it is saved', async () => {
    const { history, n, write } = setUp()
    await write.succeed()
    expect([history.undo(), n.get()]).toEqual([true, 2])
  })

  it('leaves no step if it fails', async () => {
    const { history, write } = setUp()
    const seen = record(history.canUndo)
    await write.fail()
    expect([seen.values, history.redo()]).toEqual([[true, false], false])
  })

  it('cannot be redone if it fails after an undo', async () => {
    const { history, n, write } = setUp()
    history.undo()
    await write.fail()
    expect([history.redo(), n.get()]).toEqual([false, 2])
  })

  it('does not come back when a later step is undone', async () => {
    const { history, n, write } = setUp()
    n.set(4)
    await write.fail()
    expect([n.get(), history.undo(), n.get(), history.undo()]).toEqual([4, true, 2, false])
  })

  it('fails alone within a group', async () => {
    const { store, history } = setUp()
    const push = (item) => () => store.list.push(item)
    store.update(push(4), { group: 'a' })
    const write = pending(store, push(5), { group: 'a' })
    store.update(push(6), { group: 'a' })
    await write.fail()
    const lists = record(store.list.select((list) => list.toArray().join('')))
    history.undo()
    history.redo()
    expect(lists.values).toEqual(['12346', '123', '12346'])
  })

  it('is taken back even after the history has let go of it', async () => {
    const { store, n, write } = setUp({ limit: 1 })
    store.list.pop()
    await write.fail()
    expect(n.get()).toBe(2)
  })
})

it('leaves only the additions to an array, and removals from it, that succeeded, in any order', async () => {
  const write = fc.record({
    kind: fc.constantFrom('push', 'push', 'insert', 'remove'),
    at: fc.nat(9),
    fails: fc.boolean(),
    turn: fc.nat(99),
  })
  const property = fc.asyncProperty(fc.array(write, { maxLength: 7 }), async (writes) => {
    const store = createStore({ tags: value(['a', 'b', 'c']) })
    const kept = new Set(store.tags.get())
    const saves = writes.map(({ kind, at, fails, turn }, n) => {
      const save = pending(store, () =>
        store.tags.update((tags) => {
          if (kind === 'remove') {
            const index = tags.indexOf('abc'[at % 3])
            const [removed] = index < 0 ? [] : tags.splice(index, 1)
            if (!fails) kept.delete(removed)
          } else {
            tags.splice(kind === 'push' ? tags.length : at, 0, n)
            if (!fails) kept.add(n)
          }
        }),
      )
      return { turn, end: fails ? save.fail : save.succeed }
    })
    for (const { end } of saves.sort((a, b) => a.turn - b.turn)) await end()
    const tags = store.tags.get()
    if (writes.every(({ kind }) => kind === 'push')) expect(tags).toEqual([...kept])
    else expect(tags.toSorted()).toEqual([...kept].sort())
  })
  await fc.assert(property, seeded(1000))
})

it('takes back an addition to an array behind many that are saved, or were plain writes', async () => {
  const store = createStore({ tags: value([]) })
  const push = (n) => () => store.tags.update((tags) => void tags.push(n))
  const first = pending(store, push(-1))
  for (let n = 0; n < 60; n++) await (n % 3 ? pending(store, push(n)).succeed() : push(n)())
  await first.fail()
  expect(store.tags.get()).toEqual([...Array(60).keys()])
})
