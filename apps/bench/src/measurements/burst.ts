import { Display, type Way } from '../dashboards/dashboard'
import type { Context, Measurement } from '../measurement'
import { median } from '../timing'
import { flight, flights, type Flight } from '../workload/flights'
import { seededRandom } from '../workload/random'

// Replaced rows lie scattered in memory, which slows a pass. So every contestant gets equally many.
const WARM_UPS = 5
const BURSTS = 15

/** Gives a hundredth of the rows, each once, another real flight's delay. */
function changeRows(rows: Flight[], random: (below: number) => number): Flight[] {
  const changed = new Map<number, Flight>()
  while (changed.size < rows.length / 100) {
    const at = random(rows.length)
    const row = flight(at + 1)
    row.delay = flight(1 + random(rows.length)).delay
    if (!changed.has(at) && row.delay !== rows[at].delay) changed.set(at, (rows[at] = row))
  }
  return [...changed.values()]
}

async function timeBurst(name: string, way: Way, context: Context): Promise<number> {
  const { open } = await (name === 'loop'
    ? import('../dashboards/loop')
    : import('../dashboards/segstore'))
  const rows = flights(context.manyRows)
  const display = new Display()
  const dashboard = open(rows.slice(), display, way)
  const random = seededRandom()
  const times = Array.from({ length: WARM_UPS + BURSTS }, () => {
    const changed = changeRows(rows, random)
    const start = performance.now()
    dashboard.replace(changed)
    return performance.now() - start
  })
  display.check(rows, 0)
  return median(times.slice(WARM_UPS))
}

const measurement = (way: Way, title: string): Measurement => ({
  id: `burst.${way}`,
  title: `\`upsertAll\` of 10,000 rows, ${title}`,
  unit: 'ms',
  targets: [],
  contestants: ['segstore', 'loop'],
  run: (name, context) => timeBurst(name, way, context),
})

export const burst = [
  measurement('filtered', 'under a filter'),
  measurement('index', 'under an index range'),
]
