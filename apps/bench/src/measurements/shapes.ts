import { sit } from '../bars/sitting'
import type { Context, Measurement } from '../measurement'
import { mean, median } from '../timing'
import { together } from '../together'
import { ALL_FLIGHTS } from '../workload/flights'
import { SHAPES, type Shape } from '../workload/shapes'

const GROWTH = 10
const ROUNDS = 3
/** From this size on, a round takes seconds, and one is enough. */
const LARGE_SIZE = 1_000_000
const SMALL_SIZE = 1000

const bars = {
  segstore: () => import('../bars/faceted'),
  filtered: () => import('../bars/filtered'),
}

const sizeOf = (shape: Shape, { small }: Context) => (small ? SMALL_SIZE : shape.size)

async function time(name: string, shape: Shape, size: number, context: Context) {
  const { open } = await bars[name as keyof typeof bars]()
  const { building, steps } = await sit(context, open, shape.sitting(size), 2)
  return { building, step: mean(steps) }
}

/** The times at a shape's size, over those at a tenth of it. */
async function growth(shape: Shape, context: Context) {
  const size = sizeOf(shape, context)
  const timeAt = (rows: number) => time('segstore', shape, rows, context)
  // Compiling costs the same at any size, and would hide how the rest grows.
  if (!context.small) await timeAt(size / GROWTH)
  const ratios = { building: [] as number[], step: [] as number[] }
  const rounds = context.small || size >= LARGE_SIZE ? 1 : ROUNDS
  for (let round = 0; round < rounds; round++) {
    const [few, many] = [await timeAt(size / GROWTH), await timeAt(size)]
    ratios.building.push(many.building / few.building)
    ratios.step.push(many.step / few.step)
  }
  return { building: median(ratios.building), step: median(ratios.step) }
}

const steps = Object.entries(SHAPES).map(([id, shape]): Measurement => ({
  id: `shapes.${id}`,
  title: `${shape.title}, the mean step`,
  unit: 'ms',
  targets: [{ peers: ['filtered'], timesAtMost: 1 }],
  contestants: Object.keys(bars),
  turns: shape.size > SMALL_SIZE ? 1 : 3,
  flights: shape.size,
  run: async (name, context) => (await time(name, shape, sizeOf(shape, context), context)).step,
}))

const pick = together('shapes.growth', async (_, context) => {
  const worst = { building: 0, step: 0 }
  for (const shape of Object.values(SHAPES)) {
    const { building, step } = await growth(shape, context)
    worst.building = Math.max(worst.building, building)
    worst.step = Math.max(worst.step, step)
  }
  return worst
})

const growths = (['step', 'building'] as const).map((figure): Measurement => ({
  id: `shapes.${figure}`,
  title: `The worst growth of ${figure === 'step' ? 'a step' : figure}, among those shapes`,
  unit: 'ratio',
  targets: [{ limit: GROWTH }],
  contestants: ['segstore'],
  flights: ALL_FLIGHTS,
  ...pick(figure),
}))

export const shapes = [...steps, ...growths]
