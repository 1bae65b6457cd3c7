import fc from 'fast-check'
import { createHistory } from 'segstore'
import { expect, it } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { applyStored, storedChangeOf } from '../src/replica/stored-change'
import { faultsOf, randomOf, rekeyAny, rowsOf, Writer } from './random-writes'
import { headOf, readState } from './raw'
import { loaded, muteTabs, newName, open, settle } from './setup'
import { reopened, shapeOf } from './tabs'

const timeout = 120_000 * scale
const size = fc.oneof(fc.nat(4), fc.nat(300))
const shape = (size) => shapeOf({ todos: rowsOf(size), notes: rowsOf(size), prefs: { steps: [] } })

it(
  'ends in one state with every write, whenever three tabs write and save',
  { timeout },
  async () => {
    muteTabs()
    let compacted = 0
    const property = fc.asyncProperty(size, fc.nat(), async (size, seed) => {
      const random = randomOf(seed)
      const name = newName()
      const tabs = [0, 1, 2].map(() => open({ name }, shape(size)))
      const writers = tabs.map(({ store }, index) => new Writer(store, 'abc'[index], random))
      for (let turn = 0; turn < 200; turn++) {
        // The last tab is mostly idle, and so falls behind compactions.
        const index = random(20) ? random(2) : 2
        writers[index].write()
        if (!random(3)) await (random(2) ? tabs[index].flush() : new Promise(setImmediate))
      }
      await settle(...tabs)
      const state = await reopened({ name })
      expect(await readState(name)).toEqual(state)
      for (const tab of tabs) expect(tab.store.toJSON()).toEqual(state)
      expect(
        faultsOf(
          state,
          size,
          writers.map(({ claims }) => claims),
        ),
      ).toEqual([])
      await Promise.all(tabs.map((tab) => tab.close()))
      if ((await headOf(name)).base) compacted++
    })
    await fc.assert(property, { ...seeded(20), endOnFailure: true })
    expect(compacted).toBeGreaterThan(0)
  },
)

it(
  'stores exactly what one tab holds, through undo, restore and refetches',
  { timeout },
  async () => {
    const property = fc.asyncProperty(size, fc.nat(), async (size, seed) => {
      const random = randomOf(seed)
      const name = newName()
      const { store, flush, close, commits } = await loaded({ name }, shape(size))
      const history = createHistory(store)
      const writer = new Writer(store, 'a', random)
      let snapshot = store.snapshot()
      const shuffled = (rows) =>
        rows
          .map((row) => [random(4) ? 0 : random(9) - 4, row])
          .sort(([a], [b]) => a - b)
          .map(([, row]) => row)
      const others = [
        () => history.undo(),
        () => history.undo(),
        () => history.redo(),
        () => (snapshot = store.snapshot()),
        () => store.restore(snapshot),
        () => store.todos.replaceAll(shuffled(store.toJSON().todos)),
        () =>
          store.applyPatches([
            { op: 'replace', path: ['notes'], value: shuffled(store.toJSON().notes) },
          ]),
        () => random(4) || store.notes.clear(),
        () => rekeyAny(store, random, random(8)),
        () => rekeyAny(store, random, random(8)),
      ]
      for (let round = 0; round < 8; round++) {
        for (let turn = random(12); turn >= 0; turn--)
          (others[random(2 * others.length)] ?? (() => writer.write()))()
        await flush()
        expect(await reopened({ name })).toEqual(store.toJSON())
      }
      expect(commits.filter(({ origin }) => origin !== 'local')).toEqual([])
      await close()
    })
    await fc.assert(property, { ...seeded(20), endOnFailure: true })
  },
)

it.each([
  ['loses no row or edit when three tabs rekey the same rows', false],
  ['ends in one state, with each key once, when three tabs compete for a few keys', true],
])('%s', { timeout }, async (_, compete) => {
  muteTabs()
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const random = randomOf(seed)
    const name = newName()
    const todos = rowsOf(5).map(({ id }) => ({ id, first: id }))
    const tabs = [0, 1, 2].map(() => open({ name }, shapeOf({ todos })))
    await settle(...tabs)
    const model = todos.map(({ first }) => ({ first }))
    for (let turn = 0; turn < 100; turn++) {
      const index = random(20) ? random(2) : 2
      const { store, flush } = tabs[index]
      const { size } = store.todos.get()
      const kind = size ? random(compete ? 6 : 4) : 4
      if (kind === 0) rekeyAny(store, random, compete ? random(8) : `key ${turn}`)
      else if (kind === 1) store.todos.move(random(size), random(size))
      else if (kind === 4) store.todos.upsert({ id: random(8), first: 0 })
      else if (kind === 5) store.todos.removeAt(random(size))
      else {
        store.todos.updateAt(random(size), (row) => {
          row[index] = model[row.first][index] = turn
          row.padding = `${turn}`.padEnd(random(3) ? 0 : 40_000)
        })
      }
      if (!random(3)) await (random(2) ? flush() : new Promise(setImmediate))
    }
    await settle(...tabs)
    const state = await reopened({ name })
    expect(await readState(name)).toEqual(state)
    for (const tab of tabs) expect(tab.store.toJSON()).toEqual(state)
    if (!compete) expect(state.todos.toSorted((a, b) => a.first - b.first)).toMatchObject(model)
    await Promise.all(tabs.map((tab) => tab.close()))
  })
  await fc.assert(property, { ...seeded(15), endOnFailure: true })
})

it('makes any value of any other by their change, once or twice', () => {
  const key = fc.constantFrom('a', 'b', '__proto__', 'constructor')
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, -0, NaN, '', undefined, null, 1n, new Date(0), new Date(1)),
      fc.array(tie('any'), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie('any')), { maxLength: 3 }).map(Object.fromEntries),
      fc.array(fc.tuple(key, tie('any')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
      fc.array(fc.nat(3), { maxLength: 3 }).map((members) => new Set(members)),
    ),
  }))
  // Tells apart the order of a Map or Set, but not that of an object's fields.
  const exact = (it) =>
    typeof it !== 'object' || !it || it instanceof Date
      ? it
      : Symbol.iterator in it
        ? [it.constructor.name, [...it].map(exact)]
        : Object.keys(it)
            .sort()
            .map((key) => [key, exact(it[key])])
  const property = fc.property(any, any, (before, after) => {
    const change = structuredClone(storedChangeOf(before, after))
    const once = change ? applyStored(before, change) : before
    expect(exact(once)).toStrictEqual(exact(after))
    if (change) expect(exact(applyStored(once, change))).toStrictEqual(exact(after))
  })
  fc.assert(property, seeded(3000))
})
