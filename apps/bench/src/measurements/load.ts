import { stores } from '../contestants'
import type { Context, Measurement } from '../measurement'
import { medianOfRounds, settledHeap } from '../timing'
import { flights } from '../workload/flights'
import { Model } from '../workload/model'
import { SCENARIOS, Screen, type Scenario } from '../workload/screen'

async function timeLoad(name: string, scenario: Scenario, context: Context) {
  const { rows, small } = context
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

  if (!small) await round(rows / 10)
  return medianOfRounds(context, () => round(rows))
}

export const load = SCENARIOS.map((scenario): Measurement => ({
  id: `load.${scenario}`,
  title: `Load, ${scenario}`,
  unit: 'ms',
  targets: [{ peers: ['tanstack', 'tinybase'], timesFaster: 15 }],
  contestants: Object.keys(stores),
  run: (name, context) => timeLoad(name, scenario, context),
}))
