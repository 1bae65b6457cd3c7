import assert from 'node:assert/strict'
import { stores } from '../contestants'
import type { Open } from '../contestants/contestant'
import type { Measurement } from '../measurement'
import { settledHeap } from '../timing'
import { flights } from '../workload/flights'
import { Model } from '../workload/model'
import { SCENARIOS, Screen } from '../workload/screen'

async function rawHeap(size: number): Promise<number> {
  const before = await settledHeap()
  const rows = flights(size)
  const after = await settledHeap()
  assert.equal(rows.length, size)
  return after - before
}

/** A function of its own, so that no register of the caller keeps the array of rows alive. */
function start(open: Open, size: number, screen: Screen) {
  return open(flights(size), SCENARIOS, screen)
}

async function storeHeap(open: Open, size: number) {
  const model = new Model(size)
  const screen = new Screen()
  const before = await settledHeap()
  const session = start(open, size, screen)
  // What a store builds only at its first edit counts too.
  model.edits(session, 2)()
  const after = await settledHeap()
  model.check(screen, SCENARIOS)
  await session.close?.()
  return after - before
}

export const heap: Measurement = {
  id: 'heap',
  title: 'Heap, all three views',
  unit: 'bytes',
  targets: [{ peers: ['raw'], timesAtMost: 2 }],
  contestants: [...Object.keys(stores), 'raw'],
  async run(name, { rows }) {
    if (name === 'raw') return rawHeap(rows)
    const { open } = await stores[name]()
    // The warm-up keeps most compiled code out of the figure.
    await storeHeap(open, rows / 50)
    return storeHeap(open, rows)
  },
}
