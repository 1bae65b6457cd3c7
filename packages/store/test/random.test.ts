import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { record } from 'segstore/testing'
import { expect, it } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { unhandledIn } from '../../live/test/unhandled'
import { play, readersOf, turnOf } from './random/play'
import { anyChain, results } from './random/steps'
import { anyTeardowns, teardowns } from './random/teardowns'
import { anyWrite, applyWrite, setUp } from './random/writes'

const someWrites = fc.array(anyWrite, { minLength: 1, maxLength: 4 })
const anyReaders = readersOf(Object.keys(results))

function run(size, chain, wanted, turns, whole, throwing) {
  let expected
  const reported = unhandledIn(() => {
    const { store, model } = setUp(size)
    // They come first, so that all other subscribers are behind them in the queue.
    for (const name of throwing) teardowns[name](store.rows)
    // Without them nothing watches the whole list, and views may be left behind.
    const changes = throwing.length ? record(store.rows).values : []
    play(store, model, chain, wanted, turns, { whole, storeToo: true })
    expected = changes.length > 1 ? throwing.map(() => 'teardown') : []
  })
  expect(reported).toEqual(expected)
}

it.each([
  ['a few rows', fc.nat(12), 400],
  ['a few segments', fc.integer({ min: 60, max: 400 }), 150],
  ['three tree levels', fc.integer({ min: 2100, max: 4500 }), 40],
])(
  'follows plain arrays through random commits, rollbacks, restores, time travel and throwing teardowns, on %s',
  (_, size, runs) => {
    const turns = fc.array(turnOf(anyWrite), { minLength: 4, maxLength: 12 })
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
