import assert from 'node:assert/strict'
import type { open } from '../contestants/segstore'
import type { Context, Measurement } from '../measurement'
import { settledHeap } from '../timing'
import { flights } from '../workload/flights'
import { Model } from '../workload/model'
import { SCENARIOS, Screen, TOP } from '../workload/screen'

type Step = (session: ReturnType<typeof open>, model: Model, index: number) => void

const edit: Step = (session, model) => model.edits(session, 1)()

/** Makes a view, reads or watches it across an edit, and drops it. */
const view: Step = (session, model, index) => {
  const min = index % 30
  const page = session.store.flights
    .filtered((f) => f.delay > min)
    .reversed()
    .taken(TOP)
  const subscription = index % 2 ? page.subscribe() : undefined
  edit(session, model, index)
  assert.equal(page.get().first()?.id, model.rows.findLast((f) => f.delay > min)?.id)
  subscription?.unsubscribe()
}

/** The store's heap after `count` steps, over its heap after a warm-up of a tenth as many. */
async function growth({ rows }: Context, step: Step, count: number): Promise<number> {
  const { open } = await import('../contestants/segstore')
  const model = new Model(rows)
  const screen = new Screen()
  const empty = await settledHeap()
  const session = open(flights(rows), SCENARIOS, screen)
  // The first edit of a segment may change its size once, which is not a leak.
  model.edits(session, rows)()
  for (let i = 0; i < count / 10; i++) step(session, model, i)
  const before = await settledHeap()
  for (let i = 0; i < count; i++) step(session, model, i)
  const after = await settledHeap()
  model.probe(session, screen, SCENARIOS)
  return (after - empty) / (before - empty)
}

const common: Pick<Measurement, 'unit' | 'targets' | 'contestants'> = {
  unit: 'ratio',
  targets: [{ limit: 1.05 }],
  contestants: ['segstore'],
}

export const flat: Measurement[] = [
  {
    ...common,
    id: 'flat.edits',
    title: 'Heap growth over 1,000,000 edits',
    run: (_, context) => growth(context, edit, context.small ? 1000 : 1_000_000),
  },
  {
    ...common,
    id: 'flat.views',
    title: 'Heap growth over 10,000 dropped views',
    run: (_, context) => growth(context, view, context.small ? 100 : 10_000),
  },
]
