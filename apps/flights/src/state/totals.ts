import { combine } from 'segstore'
import { explored } from './explorer'
import { session } from './session'
import { store } from './store'
import { allLate, inBrushes, lateFlights, matchesSearch, newest } from './views'

// To count a filter is to run it on every flight. So where groups can give a total, they do.

export const flightCount = store.flights.count().named('All flights')
/** As this is always on screen, a search finds the late flights filtered already. */
export const allLateCount = allLate.count().named('All late')

// A search cannot part the flights of one route, so the first answers for them all.
const foundCount = combine(
  [store.flights.groupedBy((f) => f.origin + f.destination).named('By route'), matchesSearch],
  (routes, test) =>
    test ? routes.fold(0, (sum, { value }) => sum + (test(value.at(0)!) ? value.size : 0)) : null,
)

export const matchCount = combine([foundCount, session.origin, inBrushes])
  .select(([found, origin, brushes]) => !!origin || (found !== null && !!brushes))
  .switchView((mustCount) =>
    mustCount
      ? newest.count()
      : combine([foundCount, explored], (found, { count }) => found ?? count),
  )
  .named('Flights')

export const lateTotals = combine(
  [session.origin, matchesSearch],
  (origin, test) => !!(origin || test),
)
  .switchView((mustCount) =>
    mustCount
      ? combine({
          count: lateFlights.count(),
          minutes: lateFlights.sum((f) => f.delay),
          longest: lateFlights.max((f) => f.delay),
        })
      : explored.select(({ late }) => late),
  )
  .named('Late')

export const lateCount = lateTotals.select(({ count }) => count)
export const latestCount = combine([lateCount, session.limit], Math.min)
