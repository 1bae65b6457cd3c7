import assert from 'node:assert/strict'
import type { Context, Measurement } from '../measurement'
import { timeCalls } from '../timing'
import { flights, type Flight } from '../workload/flights'
import { Screen } from '../workload/screen'

interface Writer {
  /** Adds a minute to every tenth row, and gives the number of rows or patches. */
  write(): number
  read(): readonly Flight[]
}

type Way = 'updateEach' | 'patches' | 'iterMut'

const isTenth = (f: Flight) => f.id % 10 === 0

async function immer(rows: Flight[]): Promise<Writer> {
  const { enablePatches, freeze, produceWithPatches } = await import('immer')
  enablePatches()
  let state = freeze(rows, true)
  return {
    write() {
      // Rows are chosen from the plain state, so that only the edited ones are drafted.
      const [next, patches] = produceWithPatches(state, (draft) => {
        for (let i = 0; i < state.length; i++) if (isTenth(state[i])) draft[i].delay += 1
      })
      state = next
      return patches.length
    },
    read: () => state,
  }
}

async function segstore(rows: Flight[], way: Way): Promise<Writer> {
  const { open } = await import('../contestants/segstore')
  const { store } = open(rows, [], new Screen())
  const tenth = store.flights.filteredMut(isTenth)
  let patchCount = 0
  if (way === 'patches') store.commits.subscribe(({ patches }) => (patchCount = patches.length))

  const updateEach = () => tenth.updateEach((f) => void (f.delay += 1))
  const ways = {
    updateEach,
    patches: () => {
      updateEach()
      return patchCount
    },
    iterMut: () =>
      store.update(() => {
        let count = 0
        for (const flight of tenth.iterMut()) {
          flight.delay += 1
          count++
        }
        return count
      }),
  }
  return { write: ways[way], read: () => store.toJSON().flights }
}

async function timeBulk(name: string, way: Way, context: Context): Promise<number> {
  const rows = flights(context.rows)
  const writer = await (name === 'immer' ? immer(rows) : segstore(rows, way))
  let writes = 0
  const [time, count] = await timeCalls(context, () => {
    writes++
    return writer.write()
  })
  const expected = flights(context.rows)
  for (const flight of expected.filter(isTenth)) flight.delay += writes
  assert.equal(count, context.rows / 10)
  assert.deepEqual(writer.read(), expected)
  return time
}

function measurement(way: Way, title: string): Measurement {
  const compared = way === 'updateEach'
  return {
    id: `bulk.${way}`,
    title,
    unit: 'ms',
    targets: compared ? [{ peers: ['immer'], timesAtMost: 1.5 }] : [],
    contestants: compared ? ['segstore', 'immer'] : ['segstore'],
    run: (name, context) => timeBulk(name, way, context),
  }
}

export const bulk = [
  measurement('updateEach', '`updateEach` on a tenth'),
  measurement('patches', '`updateEach` on a tenth, with its patches read'),
  measurement('iterMut', '`iterMut` over a tenth'),
]
