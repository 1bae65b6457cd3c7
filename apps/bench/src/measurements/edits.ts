import assert from 'node:assert/strict'
import { stores } from '../contestants'
import type { Context, Measurement } from '../measurement'
import { timeBatches } from '../timing'
import { flights } from '../workload/flights'
import { Model } from '../workload/model'
import { SCENARIOS, Screen, type Scenario } from '../workload/screen'

const contestants = Object.keys(stores)
const peers = contestants.filter((name) => name !== 'segstore')
const TIMES_FASTER: Record<Scenario, number> = { board: 10, worst: 15, totals: 2 }

async function timeEdit(
  name: string,
  scenarios: readonly Scenario[],
  size: number,
  context: Context,
) {
  const { open } = await stores[name]()
  const model = new Model(size)
  const screen = new Screen()
  const session = open(flights(size), scenarios, screen)
  const time = await timeBatches(context, (count) => model.edits(session, count))
  model.probe(session, screen, scenarios)
  await session.close?.()
  return time
}

async function timeEditWithPatches(context: Context) {
  const { open } = await import('../contestants/segstore')
  const model = new Model(context.rows)
  const screen = new Screen()
  const session = open(flights(context.rows), ['board'], screen)
  const delays = model.rows.map((f) => f.delay)
  session.store.commits.subscribe(({ patches }) => {
    for (const { path, value } of patches) delays[path[1] as number] = value as number
  })
  const time = await timeBatches(context, (count) => model.edits(session, count))
  model.probe(session, screen, ['board'])
  assert.deepEqual(
    delays,
    model.rows.map((f) => f.delay),
  )
  return time
}

export const edits: Measurement[] = [
  ...SCENARIOS.map((scenario): Measurement => ({
    id: `edit.${scenario}`,
    title: `Edit, ${scenario}`,
    unit: 'ms',
    targets: [{ peers, timesFaster: TIMES_FASTER[scenario] }],
    contestants,
    turns: 3,
    run: (name, context) => timeEdit(name, [scenario], context.rows, context),
  })),
  {
    id: 'patches',
    title: 'Edit, board, with its patches read',
    unit: 'ms',
    targets: [],
    contestants: ['segstore'],
    run: (_, context) => timeEditWithPatches(context),
  },
  {
    id: 'edit.all',
    title: 'Edit, all three views',
    unit: 'ms',
    targets: [],
    contestants: ['segstore'],
    turns: 3,
    run: (name, context) => timeEdit(name, SCENARIOS, context.rows, context),
  },
  {
    id: 'million',
    title: 'The same at 1,000,000 rows',
    unit: 'ms',
    targets: [{ measurement: 'edit.all', timesAtMost: 4 }],
    contestants: ['segstore'],
    run: (name, context) => timeEdit(name, SCENARIOS, context.manyRows, context),
  },
  ...SCENARIOS.map((scenario): Measurement => ({
    id: `hundred.${scenario}`,
    title: `Edit at 100 rows, ${scenario}`,
    unit: 'ms',
    targets: [{ peers: ['zustand'], timesAtMost: 2 }],
    contestants,
    run: (name, context) => timeEdit(name, [scenario], 100, context),
  })),
]
