import assert from 'node:assert/strict'
import { inRange, WIDTH } from '../dashboards/dashboard'
import type { Context, Measurement } from '../measurement'
import { medianOfRounds, settledHeap } from '../timing'
import { together } from '../together'
import { flights, type Flight } from '../workload/flights'

const LOOKUPS = ['equal', 'between'] as const
type Lookup = (typeof LOOKUPS)[number]

/** Indexes loaded rows by delay, and counts the rows of one lookup. */
type Build = () => { count: number; drop(): void }

async function segstore(rows: Flight[], lookup: Lookup): Promise<Build> {
  const { storeOf } = await import('../dashboards/segstore')
  const store = storeOf(rows)
  return () => {
    const index = store.flights.indexedBy((f) => f.delay)
    const found = (lookup === 'equal' ? index.equal(0) : index.between(0, WIDTH)).count()
    const subscription = found.subscribe()
    return { count: found.get(), drop: () => subscription.unsubscribe() }
  }
}

async function crossfilter(rows: Flight[], lookup: Lookup): Promise<Build> {
  const loaded = (await import('crossfilter2')).default(rows)
  const all = loaded.groupAll<number>()
  return () => {
    const delay = loaded.dimension((f) => f.delay)
    delay.filter(lookup === 'equal' ? 0 : [0, WIDTH])
    return { count: all.value(), drop: () => void delay.dispose() }
  }
}

/** A function of its own, so that no register of the caller keeps this first index alive. */
async function weigh(build: Build, expected: number): Promise<number> {
  const before = await settledHeap()
  const index = build()
  const after = await settledHeap()
  assert.equal(index.count, expected)
  index.drop()
  return after - before
}

async function measure(name: string, lookup: Lookup, context: Context) {
  const rows = flights(context.manyRows)
  const expected = rows.filter(lookup === 'equal' ? (f) => f.delay === 0 : inRange(0)).length
  const build = await (name === 'segstore' ? segstore : crossfilter)(rows, lookup)
  const heap = await weigh(build, expected)
  const time = await medianOfRounds(context, () => {
    const start = performance.now()
    const index = build()
    const took = performance.now() - start
    assert.equal(index.count, expected)
    index.drop()
    return Promise.resolve(took)
  })
  // Were the array collected while the index is weighed, the figure would be too low by its size.
  assert.equal(rows.length, context.manyRows)
  return { time, heap }
}

const FIGURES = [
  { figure: 'time', title: 'Building an index', unit: 'ms' },
  { figure: 'heap', title: 'Heap of an index', unit: 'bytes' },
] as const

export const indexing = LOOKUPS.flatMap((lookup) => {
  const pick = together(`index.${lookup}`, (name, context) => measure(name, lookup, context))
  return FIGURES.map(({ figure, title, unit }): Measurement => ({
    id: `index.${figure}-${lookup}`,
    title: `${title}, for \`${lookup}\``,
    unit,
    targets: [],
    contestants: ['segstore', 'crossfilter'],
    ...pick(figure),
  }))
})
