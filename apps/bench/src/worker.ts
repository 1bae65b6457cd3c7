// The process of one contestant: runs the job in its argument, and sends back a figure for each id.
import type { Context } from './measurement'
import { measurements } from './measurements'
import { openFlights } from './workload/flights'

export interface Job {
  contestant: string
  ids: string[]
  context: Context
  flightsFile: string
}

const { contestant, ids, context, flightsFile } = JSON.parse(process.argv[2]) as Job
openFlights(flightsFile)

const figures: Record<string, number> = {}
for (const measurement of measurements.filter(({ id }) => ids.includes(id))) {
  const { id } = measurement
  try {
    figures[id] = await measurement.run(contestant, context)
  } catch (cause) {
    throw new Error(`${id} failed for ${contestant}`, { cause })
  }
  if (!Number.isFinite(figures[id])) throw new Error(`${id} gave ${figures[id]} for ${contestant}`)
}
// A peer's timers would keep the process alive.
process.send?.(figures, () => process.exit())
