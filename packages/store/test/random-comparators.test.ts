import { deepStrictEqual } from 'node:assert'
import fc from 'fast-check'
import { it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { applyChanges } from './random/changes'
import { anyChain, liveChain, plainChain } from './random/steps'
import { anyWrite, applyWrite, setUp } from './random/writes'

const comparators = {
  random: (seed) => () => ((seed = (seed * 48271) % 2147483647) % 3) - 1,
  'always 1': () => () => 1,
  'always -1': () => () => -1,
  boolean: () => (a, b) => a.n > b.n,
  NaN: () => () => NaN,
  'sometimes NaN': () => (a, b) => (a.n % 3 ? a.n - b.n : NaN),
}
const byId = (rows) => rows.toSorted((a, b) => a.id - b.id)

it.each(Object.keys(comparators))(
  'loses no row to a comparator that is %s, and later steps follow its order',
  (name) => {
    const writes = fc.array(anyWrite, { minLength: 4, maxLength: 10 })
    const property = fc.property(fc.nat(300), anyChain, writes, (size, chain, writes) => {
      const { store, model } = setUp(size)
      const sorted = store.rows.sorted(comparators[name](size + 1))
      const last = liveChain({ rows: sorted, other: store.other, size: store.size }, chain).at(-1)
      const mirror = []
      last.changes().subscribe((changes) => applyChanges(mirror, changes))
      for (const write of writes) {
        applyWrite(store, model, write)
        const rows = sorted.get().toArray()
        deepStrictEqual(byId(rows), byId(model.state.rows))
        deepStrictEqual(mirror, plainChain({ ...model.state, rows }, chain).at(-1))
      }
    })
    fc.assert(property, seeded(30))
  },
  60_000,
)
