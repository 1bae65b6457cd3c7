import assert from 'node:assert/strict'
import type { KeyedCollection } from 'segstore'
import type { Measurement } from '../measurement'
import { timeBatches } from '../timing'
import { flights, type Flight } from '../workload/flights'
import { Model } from '../workload/model'
import { SCENARIOS, Screen } from '../workload/screen'

/** Prepares `count` writes. Each batch first brings the list back to `size`, off the clock. */
type Prepare = (
  list: KeyedCollection<Flight, number>,
  model: Model,
  size: number,
  count: number,
) => () => void

const arrivals = (model: Model, count: number) =>
  Array.from({ length: count }, () => model.nextFlight())
const copy = (flight: Flight) => ({ ...flight })

const append: Prepare = (list, model, size, count) => {
  list.splice(size, model.rows.splice(size).length)
  const added = arrivals(model, count)
  model.rows.push(...added.map(copy))
  return () => added.forEach((flight) => list.push(flight))
}

const front: Prepare = (list, model, size, count) => {
  list.splice(0, model.rows.splice(0, model.rows.length - size).length)
  const added = arrivals(model, count)
  model.rows.unshift(...added.map(copy).reverse())
  return () => added.forEach((flight) => list.insertAt(0, flight))
}

const remove: Prepare = (list, model, size, count) => {
  const added = arrivals(model, size - model.rows.length)
  model.rows.push(...added.map(copy))
  list.pushAll(added)
  const ids = Array.from({ length: count }, () => model.rows.splice(model.pickIndex(), 1)[0].id)
  return () => ids.forEach((id) => list.removeByKey(id))
}

const writes = [
  ['append', 'Append', append],
  ['front', 'Insert at the front', front],
  ['remove', 'Remove', remove],
] as const

export const structure = writes.map(([id, title, prepare]): Measurement => ({
  id,
  title: `${title}, all three views`,
  unit: 'ms',
  targets: [{ measurement: 'edit.all', timesAtMost: 2 }],
  contestants: ['segstore'],
  turns: 3,
  async run(_, context) {
    const { open } = await import('../contestants/segstore')
    const { rows } = context
    const model = new Model(rows)
    const screen = new Screen()
    const session = open(flights(rows), SCENARIOS, screen)
    const time = await timeBatches(context, (count) =>
      prepare(session.store.flights, model, rows, count),
    )
    model.probe(session, screen, SCENARIOS)
    assert.deepEqual(session.store.toJSON().flights, model.rows)
    return time
  },
}))
