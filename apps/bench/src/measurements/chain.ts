import assert from 'node:assert/strict'
import type { Measurement } from '../measurement'
import { timeCalls } from '../timing'
import { flights, type Flight } from '../workload/flights'
import { LATE } from '../workload/screen'

type Chain = (rows: Flight[], count: number) => number

const isLate = (f: Flight) => f.delay > LATE
const distance = (f: Flight) => f.distance

const array: Chain = (rows, count) =>
  rows
    .filter(isLate)
    .map(distance)
    .slice(0, count)
    .reduce((sum, n) => sum + n, 0)

const loop: Chain = (rows, count) => {
  let sum = 0
  for (let i = 0, taken = 0; i < rows.length && taken < count; i++) {
    if (rows[i].delay <= LATE) continue
    sum += rows[i].distance
    taken++
  }
  return sum
}

const chains: Record<string, () => Chain | Promise<Chain>> = {
  async segstore(): Promise<Chain> {
    const { view } = await import('segstore/iterable')
    return (rows, count) => view(rows).filtered(isLate).mapped(distance).taken(count).sum()
  },
  async ix(): Promise<Chain> {
    const { from, sum } = await import('ix/iterable')
    const { filter, map, take } = await import('ix/iterable/operators')
    return (rows, count) => sum(from(rows).pipe(filter(isLate), map(distance), take(count)))
  },
  array: () => array,
  loop: () => loop,
}

export const chain: Measurement = {
  id: 'chain',
  title: 'Plain filter, map, take and sum',
  unit: 'ms',
  targets: [{ peers: ['array', 'ix'], timesFaster: 1 }],
  contestants: Object.keys(chains),
  async run(name, context) {
    const run = await chains[name]()
    const rows = flights(context.rows)
    const count = context.rows / 10
    const [time, sum] = await timeCalls(context, () => run(rows, count))
    assert.equal(sum, (name === 'array' ? loop : array)(rows, count))
    return time
  },
}
