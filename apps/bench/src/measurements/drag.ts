import { Display, type Way } from '../dashboards/dashboard'
import type { Context, Measurement, Target } from '../measurement'
import { medianOfRounds } from '../timing'
import { flights } from '../workload/flights'

const STEPS = 50

const dashboards = {
  segstore: () => import('../dashboards/segstore'),
  crossfilter: () => import('../dashboards/crossfilter'),
  loop: () => import('../dashboards/loop'),
}

/** The time of a whole drag over its steps, so that a rare slow step counts. */
async function timeStep(name: string, way: Way, context: Context): Promise<number> {
  const { open } = await dashboards[name as keyof typeof dashboards]()
  const rows = flights(context.manyRows)
  const display = new Display()
  const dashboard = open(rows.slice(), display, way)
  for (let from = 1; from <= STEPS; from++) {
    dashboard.moveTo(from)
    if (context.small || from % 20 === 1) display.check(rows, from)
  }
  const time = await medianOfRounds(context, () => {
    dashboard.moveTo(0)
    const start = performance.now()
    for (let from = 1; from <= STEPS; from++) dashboard.moveTo(from)
    return Promise.resolve((performance.now() - start) / STEPS)
  })
  display.check(rows, STEPS)
  return time
}

function measurement(way: Way, title: string, peer: string, timesAtMost: number): Measurement {
  const target: Target = { peers: [peer], timesAtMost }
  return {
    id: `drag.${way}`,
    title: `A step of a drag, ${title}`,
    unit: 'ms',
    targets: [target],
    contestants: [...new Set(['segstore', peer, 'loop'])],
    turns: 3,
    run: (name, context) => timeStep(name, way, context),
  }
}

export const drag = [
  measurement('index', 'with an index', 'crossfilter', 3),
  measurement('switch', 'with `switchView` and `filtered`', 'loop', 4),
  measurement('live', 'with a live test', 'loop', 4),
]
