import assert from 'node:assert/strict'
import { toMap } from '../bars/bar'
import { inRange } from '../dashboards/dashboard'
import type { Measurement } from '../measurement'
import { timeCalls } from '../timing'
import { countByOrigin } from '../workload/expected'
import { flights, type Flight } from '../workload/flights'

type Count = () => Map<string, number>

async function segstore(rows: Flight[]): Promise<Count> {
  const { countsByOrigin, storeOf } = await import('../dashboards/segstore')
  const store = storeOf(rows)
  return () => toMap(countsByOrigin(store.flights.filtered(inRange(0))).get())
}

export const fresh: Measurement = {
  id: 'fresh',
  title: 'A fresh filter, then a count by origin',
  unit: 'ms',
  targets: [],
  contestants: ['segstore', 'array'],
  async run(name, context) {
    const rows = flights(context.manyRows)
    const array: Count = () => countByOrigin(rows.filter(inRange(0)))
    const [time, counts] = await timeCalls(context, name === 'array' ? array : await segstore(rows))
    const expected: Record<string, number> = {}
    for (const { origin } of rows.filter(inRange(0))) expected[origin] = (expected[origin] ?? 0) + 1
    assert.deepEqual(Object.fromEntries(counts), expected)
    return time
  },
}
