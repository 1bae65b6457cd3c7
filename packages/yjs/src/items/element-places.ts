import { longestRise } from '@segstore/seglist'
import { compareLevels, levelsBetween, type Levels } from '../places/levels'
import type { Layout } from './tree'

/** Once an element's place would have more levels than this, all of its collection's get new ones. */
const MAX_LEVELS = 12

/**
 * Places for a run of elements. Each place ends with the writer and a counter, which the writer's next
 * element continues. So elements that two peers add at one spot form two runs, and do not interleave.
 */
function runBetween(
  low: Levels | undefined,
  high: Levels | undefined,
  count: number,
  writer: number,
): (index: number) => Levels {
  if (low?.at(-3) === writer && typeof low.at(-2) === 'number') {
    const next = (index: number): Levels => [
      ...low.slice(0, -2),
      (low.at(-2) as number) + 1 + index,
    ]
    // A string sorts before a number, so this is past the run's last place with any id.
    if (!high || compareLevels([...next(count - 1), 0], high) < 0) return next
  }
  const start = levelsBetween(low, high, 1)(0)
  if (start.at(-2) === writer) return levelsBetween(low, high, count)
  return (index) => [...start, writer, index]
}

/**
 * The places of a collection's elements after a write. As few elements as possible move. `origins` has each
 * element's index in the layout `before`, or -1.
 */
export function placesAfter(before: Layout, origins: readonly number[], writer: number): Levels[] {
  const places: Levels[] = []
  const boundAt = (index: number): Levels | undefined => {
    const old = before[origins[index]]
    return old && [...old[1], old[0]]
  }
  let last = -1
  for (const next of [...longestRise(origins), origins.length]) {
    const count = next - last - 1
    const place = count > 0 && runBetween(boundAt(last), boundAt(next), count, writer)
    for (let index = 0; place && index < count; index++) places.push(place(index))
    if (place && place(0).length > MAX_LEVELS) return origins.map((_, index) => [index])
    if (next < origins.length) places.push(before[origins[next]][1])
    last = next
  }
  return places
}
