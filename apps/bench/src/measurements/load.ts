import { stores } from '../contestants'
import type { Context, Measurement } from '../measurement'
import { median, settledHeap } from '../timing'
import { flights } from '../workload/flights'
import { Model } from '../workload/model'
import { SCENARIOS, Screen, type Scenario } from '../workload/screen'

const MIN_ROUNDS = 3
const BUDGET_MS = 1000

async function timeLoad(name: string, scenario: Scenario, { rows, small }: Context) {
  const { open } = await stores[name]()
  async function round(size: number): Promise<number> {
    const items = flights(size)
    const screen = new Screen()
    if (!small) await settledHeap()
    const start = performance.now()
    const session = open(items, [scenario], screen)
    const time = performance.now() - start
    new Model(size).check(screen, [scenario])
    await session.close?.()
    return time
  }

  if (small) return round(rows)
  await round(rows / 10)
  const end = performance.now() + BUDGET_MS
  const times: number[] = []
  while (times.length < MIN_ROUNDS || performance.now() < end) times.push(await round(rows))
  return median(times)
}

export const load = SCENARIOS.map((scenario): Measurement => ({
  id: `load.${scenario}`,
  title: `Load, ${scenario}`,
  unit: 'ms',
  targets: [{ peers: ['tanstack', 'tinybase'], timesFaster: 15 }],
  contestants: Object.keys(stores),
  run: (name, context) => timeLoad(name, scenario, context),
}))
