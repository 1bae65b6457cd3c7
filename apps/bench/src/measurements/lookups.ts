import assert from 'node:assert/strict'
import type { Context, Measurement } from '../measurement'
import { timeBatches } from '../timing'
import { flights, type Flight } from '../workload/flights'
import { seededRandom } from '../workload/random'

const ROWS_PER_KEY = 100

/** Every edit falls on the rows of key 0, so the two cases differ only in who else is watching. */
async function timeEdit(watched: 'one' | 'all', context: Context): Promise<number> {
  const { storeOf } = await import('../dashboards/segstore')
  const rows = flights(context.manyRows)
  const delays = rows.map((f) => f.delay)
  const keys = rows.length / ROWS_PER_KEY
  const store = storeOf(rows)
  const index = store.flights.indexedBy((f) => (f.id - 1) % keys)
  const shown: Iterable<Flight>[] = []
  const count = watched === 'one' ? 1 : keys
  for (let key = 0; key < count; key++) index.equal(key).subscribe((found) => (shown[key] = found))

  const random = seededRandom()
  const time = await timeBatches(context, (edits) => {
    const places = Array.from({ length: edits }, () => random(ROWS_PER_KEY) * keys)
    for (const at of places) delays[at]++
    return () => {
      for (const at of places) store.flights.updateByKey(at + 1, (f) => void f.delay++)
    }
  })
  for (let key = 0; key < count; key++) {
    const places = Array.from({ length: ROWS_PER_KEY }, (_, i) => key + i * keys)
    assert.equal(
      Array.from(shown[key], (f) => `${f.id}: ${f.delay}`).join(),
      places.map((at) => `${at + 1}: ${delays[at]}`).join(),
    )
  }
  return time
}

export const lookups: Measurement[] = [
  {
    id: 'lookups.one',
    title: 'Edit under one `equal` lookup',
    unit: 'ms',
    targets: [],
    contestants: ['segstore'],
    run: (_, context) => timeEdit('one', context),
  },
  {
    id: 'lookups.all',
    title: 'Edit under 10,000 `equal` lookups',
    unit: 'ms',
    targets: [{ measurement: 'lookups.one', timesAtMost: 2 }],
    contestants: ['segstore'],
    run: (_, context) => timeEdit('all', context),
  },
]
