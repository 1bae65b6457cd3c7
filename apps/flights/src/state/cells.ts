import { combine, type LiveView } from 'segstore'
import { binOf } from '../data/dimensions'
import type { Flight } from '../data/flights'
import { MIN_DELAYS } from './session'
import { store } from './store'

// A cell is a group of flights that some kind of test cannot part, so its sample answers for them
// all. A total then costs a look at a few thousand cells, and not a pass over a million flights.
export interface Cell {
  sample: Flight
  count: number
  /** The sum of the delays, and the longest. */
  minutes: number
  longest: number
}

const delayOf = (f: Flight) => f.delay

function cellsBy(key: (flight: Flight) => number | string): LiveView<Cell> {
  return store.flights
    .groupedBy(key, (group) =>
      combine(
        [group.first(), group.count(), group.sum(delayOf), group.max(delayOf)],
        // A copy lies beside its cell in memory, where a loop over the cells finds it twice as fast.
        (first, count, minutes, longest) =>
          ({ sample: { ...first }, count, minutes, longest }) as Cell,
      ),
    )
    .mapped(({ value }) => value)
}

const latenessOf = (f: Flight) => MIN_DELAYS.findLastIndex((minutes) => f.delay > minutes) + 1

/** For the brushes, and every choice of what is late. */
export const binCells = cellsBy(
  (f) => ((latenessOf(f) * 100 + binOf.delay(f)) * 100 + binOf.distance(f)) * 100 + binOf.hour(f),
).named('By bins')

/** For the search, and the choice of an airport. */
export const routeCells = cellsBy((f) => f.origin + f.destination).named('By route')
