import { Display, type Way } from '../dashboards/dashboard'
import type { Context, Measurement } from '../measurement'
import { medianOfRounds } from '../timing'
import { flights } from '../workload/flights'

const STEPS = 50

const dashboards = {
  segstore: () => import('../dashboards/segstore'),
  crossfilter: () => import('../dashboards/crossfilter'),
  loop: () => import('../dashboards/loop'),
}

/** Opens a dashboard, and gives a function that times one whole drag over its steps, so that a rare slow step counts. */
async function openDrag(name: string, way: Way, context: Context): Promise<() => number> {
  const { open } = await dashboards[name as keyof typeof dashboards]()
  const rows = flights(context.manyRows)
  const display = new Display()
  const dashboard = open(rows.slice(), display, way)
  return () => {
    dashboard.moveTo(0)
    const checked: [from: number, shown: Display][] = []
    const start = performance.now()
    for (let from = 1; from <= STEPS; from++) {
      dashboard.moveTo(from)
      if (context.small || from % 25 === 0)
        checked.push([from, Object.assign(new Display(), display)])
    }
    const time = (performance.now() - start) / STEPS
    for (const [from, shown] of checked) shown.check(rows, from)
    return time
  }
}

function warm(way: Way, title: string): Measurement {
  return {
    id: `drag.${way}`,
    title: `A step of a drag, ${title}`,
    unit: 'ms',
    targets: [],
    contestants: ['segstore', 'loop'],
    async run(name, context) {
      const timeDrag = await openDrag(name, way, context)
      timeDrag()
      return medianOfRounds(context, () => Promise.resolve(timeDrag()))
    },
  }
}

const indexed: Measurement = {
  ...warm('index', 'with an index'),
  targets: [{ peers: ['crossfilter'], timesAtMost: 3 }],
  contestants: Object.keys(dashboards),
  turns: 3,
}

export const drag: Measurement[] = [
  {
    ...indexed,
    id: 'drag.cold',
    title: 'A step of the first drag, with an index',
    run: async (name, context) => (await openDrag(name, 'index', context))(),
  },
  indexed,
  warm('switch', 'with `switchView` and `filtered`'),
  warm('live', 'with a live test'),
]
