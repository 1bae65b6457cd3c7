import { combine } from 'segstore'
import { binOf, covers, scales, type Brush, type Dimension } from '../data/dimensions'
import type { Flight } from '../data/flights'
import { MIN_DELAYS, session } from './session'
import { store } from './store'

const delayOf = (f: Flight) => f.delay
const latenessOf = (f: Flight) => MIN_DELAYS.findLastIndex((minutes) => f.delay > minutes) + 1

// No brush, and no choice of what is late, can part the flights of one cell. So a drag looks at a
// few thousand cells, and not at a million flights.
const cells = store.flights
  .groupedBy(
    (f) => ((latenessOf(f) * 100 + binOf.delay(f)) * 100 + binOf.distance(f)) * 100 + binOf.hour(f),
    (group) =>
      combine(
        [group.first(), group.count(), group.sum(delayOf), group.max(delayOf)],
        (first, count, minutes, longest) => ({
          delay: binOf.delay(first!),
          distance: binOf.distance(first!),
          hour: binOf.hour(first!),
          count,
          minutes,
          longest: longest!,
        }),
      ),
  )
  .mapped(({ value }) => value)
  .named('Cells')

const noBars = (dimension: Dimension) => new Array<number>(scales[dimension].bins).fill(0)

/** Each chart's bars, under the other two brushes, and the totals under all three. */
export const explored = combine(
  [cells, session.brushes, session.minDelay],
  (cells, brushes, minDelay) => {
    const bars = { delay: noBars('delay'), distance: noBars('distance'), hour: noBars('hour') }
    const late = { count: 0, minutes: 0, longest: undefined as number | undefined }
    let count = 0
    for (const cell of cells.slice()) {
      const inDelay = covers(brushes.delay, cell.delay)
      const inDistance = covers(brushes.distance, cell.distance)
      const inHour = covers(brushes.hour, cell.hour)
      if (inDistance && inHour) bars.delay[cell.delay] += cell.count
      if (inDelay && inHour) bars.distance[cell.distance] += cell.count
      if (inDelay && inDistance) bars.hour[cell.hour] += cell.count
      if (!inDelay || !inDistance || !inHour) continue
      count += cell.count
      if (cell.longest <= minDelay) continue
      late.count += cell.count
      late.minutes += cell.minutes
      late.longest = Math.max(late.longest ?? 0, cell.longest)
    }
    return { bars, count, late }
  },
).named('Explorer')

/** A brush over every bin is no brush. */
export function setBrush(dimension: Dimension, brush: Brush | null): void {
  const next = brush && brush[1] - brush[0] < scales[dimension].bins ? brush : null
  const brushes = session.brushes.get()
  // A pointer moves many times within one bin.
  if (String(next) !== String(brushes[dimension]))
    session.brushes.set({ ...brushes, [dimension]: next })
}
