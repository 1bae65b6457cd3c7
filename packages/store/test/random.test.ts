import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { applyPatches, enablePatches, setAutoFreeze } from 'immer'
import { checkView, record } from 'segstore/testing'
import { expect, it } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { unhandledIn } from '../../live/test/unhandled'
import { applyChanges } from './random/changes'
import { anyChain, liveChain, plainChain, results } from './random/steps'
import { anyTeardowns, teardowns } from './random/teardowns'
import { anyWrite, applyWrite, copyOf, setUp } from './random/writes'

enablePatches()
setAutoFreeze(false)

const someWrites = fc.array(anyWrite, { minLength: 1, maxLength: 4 })
const anyTurn = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ kind: fc.constant('write'), writes: anyWrite.map((w) => [w]) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ kind: fc.constant('update'), writes: someWrites, peek: fc.boolean() }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      kind: fc.constant('rollback'),
      writes: someWrites,
      peek: fc.constant(true),
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('restore'), back: fc.nat(20) }) },
)

/** Readers hang on any step of the chain, so that steps serve several at once, for different ends. */
const anyReaders = fc.array(
  fc.record({
    depth: fc.nat(2),
    result: fc.constantFrom(...Object.keys(results)),
    watched: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4 },
)

/** Immer splices a drafted array item by item, but an array that a patch put there in one go. */
const replay = (state, patches) =>
  applyPatches({}, [
    ...Object.entries(state).map(([name, value]) => ({ op: 'add', path: [name], value })),
    ...patches,
  ])

const idsOf = (snapshot) => snapshot.map((_, __, id) => id)

function run(size, chain, wanted, turns, whole, throwing) {
  let expected
  const reported = unhandledIn(() => {
    const { store, model } = setUp(size)
    // They come first, so that all other subscribers are behind them in the queue.
    for (const name of throwing) teardowns[name](store.rows)
    // Without them nothing watches the whole list, and views may be left behind.
    const changes = throwing.length ? record(store.rows).values : []
    play(store, model, chain, wanted, turns, whole)
    expected = changes.length > 1 ? throwing.map(() => 'teardown') : []
  })
  expect(reported).toEqual(expected)
}

function play(store, model, chain, wanted, turns, whole) {
  const views = liveChain(store, chain)
  const readers = wanted.map(({ depth, result, watched }) => {
    const at = Math.max(0, chain.length - depth)
    const live = results[result][0](views[at])
    return { at, plain: results[result][1], live, watched, heard: watched && record(live).values }
  })
  const snapshots = whole ? record(views.at(-1)).values : []
  const mirror = []
  if (whole)
    views
      .at(-1)
      .changes()
      .subscribe((changes) => applyChanges(mirror, changes))
  const commits = record(store.commits).values

  const checkReads = (readers) => {
    const arrays = plainChain(model.state, chain)
    for (const { live, plain, at } of readers) deepStrictEqual(live.get(), plain(arrays[at]))
    return arrays
  }

  const past = []
  for (const [turn, { kind, writes, peek, back }] of turns.entries()) {
    const before = copyOf(model.state)
    past.push([store.snapshot(), before])
    const watched = readers.filter((reader) => reader.watched)
    const held = watched.map(({ heard }) => heard.splice(0, heard.length - 1) && heard[0])
    snapshots.splice(0, snapshots.length - 1)
    commits.length = 0

    const body = () => {
      for (const write of writes) {
        applyWrite(store, model, write)
        if (peek) checkReads(readers)
      }
      if (kind === 'rollback') throw new Error('on purpose')
    }
    if (kind === 'write') body()
    else if (kind === 'update') store.update(body)
    else if (kind === 'rollback') {
      expect(() => store.update(body)).toThrow('on purpose')
      model.state = copyOf(before)
      expect(commits).toEqual([])
    } else {
      const [snapshot, state] = past[back % past.length]
      store.restore(snapshot)
      model.state = copyOf(state)
    }

    deepStrictEqual(store.toJSON(), model.state)
    for (const { id } of [...before.rows.slice(0, 5), ...model.state.rows.slice(-5)]) {
      deepStrictEqual(
        store.rows.byKey(id).get(),
        model.state.rows.find((r) => r.id === id),
      )
    }
    // Views that nobody watches are left behind for a while, and must catch up.
    const arrays = checkReads(turn % 3 ? watched : readers)
    watched.forEach(({ live, heard }, index) => {
      expect(heard.length).toBeLessThanOrEqual(1 + commits.length)
      expect(heard.at(-1)).toBe(live.get())
      if (heard.length > 1) expect(heard[1]).not.toBe(held[index])
    })
    if (whole) checkSnapshots(snapshots, arrays.at(-1), mirror)

    expect(commits.length).toBeLessThanOrEqual(1)
    const { patches = [], inversePatches = [] } = commits[0] ?? {}
    deepStrictEqual(replay(before, patches), model.state)
    deepStrictEqual(replay(model.state, inversePatches), before)
  }
  for (const { live } of readers) checkView(live)
  checkView(views.at(-1))
}

function checkSnapshots([old, next], expected, mirror) {
  const latest = next ?? old
  deepStrictEqual(latest.toArray(), expected)
  deepStrictEqual(mirror, expected)
  expect(new Set(idsOf(latest)).size).toBe(expected.length)
  if (!next || old.size !== next.size) return
  const [items, ids] = [old.toArray(), idsOf(old)]
  expect(next.map((item, i, id) => item !== items[i] || id !== ids[i])).toContain(true)
}

it.each([
  ['a few rows', fc.nat(12), 400],
  ['a few segments', fc.integer({ min: 60, max: 400 }), 150],
  ['three tree levels', fc.integer({ min: 2100, max: 4500 }), 40],
])(
  'follows plain arrays through random commits, rollbacks, restores and throwing teardowns, on %s',
  (_, size, runs) => {
    const turns = fc.array(anyTurn, { minLength: 4, maxLength: 12 })
    fc.assert(
      fc.property(size, anyChain, anyReaders, turns, fc.boolean(), anyTeardowns, run),
      seeded(runs),
    )
  },
  60_000 * scale,
)

it('stays silent about a view that a transaction changed, read and changed back', () => {
  const { store, model } = setUp(3)
  const heard = record(store.rows.toArray()).values
  const rows = store.rows.toArray()
  const before = rows.get()
  store.update(() => {
    store.rows.push(model.fresh(1))
    expect(rows.get()).toHaveLength(4)
    store.rows.pop()
    store.size.set(1)
  })
  expect(rows.get()).toBe(before)
  expect(heard).toHaveLength(1)
})

it('does not repeat itself to a subscriber who joined inside a transaction about something else', () => {
  const { store, model } = setUp(3)
  store.rows.get()
  store.rows.push(model.fresh(1))
  const heard = store.update(() => {
    store.size.set(1)
    store.rows.get()
    return record(store.rows).values
  })
  expect(heard).toHaveLength(1)
  expect(store.rows.get()).toBe(heard[0])
})

it('replays random commits, and their inverses, on a second store', () => {
  fc.assert(
    fc.property(fc.nat(300), fc.array(someWrites, { maxLength: 5 }), (size, turns) => {
      const { store, model } = setUp(size)
      const replica = setUp(size).store
      const start = replica.toJSON()
      const commits = record(store.commits).values
      for (const writes of turns)
        store.update(() => writes.forEach((w) => applyWrite(store, model, w)))

      for (const { patches } of commits) replica.applyPatches(patches)
      deepStrictEqual(replica.toJSON(), model.state)
      for (const { inversePatches } of commits.toReversed()) replica.applyPatches(inversePatches)
      deepStrictEqual(replica.toJSON(), start)
    }),
    seeded(60),
  )
})
