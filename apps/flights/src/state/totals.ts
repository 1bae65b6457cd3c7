import { combine, type Live, type LiveView } from 'segstore'
import type { Flight } from '../data/flights'
import { binCells, routeCells, type Cell } from './cells'
import { session } from './session'
import { store } from './store'
import { inBrushes, isLate, lateFlights, matchesSearch, newest } from './views'

type Test = (flight: Flight) => boolean

/** The cells that pass every test that is set. */
function passing(cells: LiveView<Cell>, ...tests: Live<Test | null>[]): LiveView<Cell> {
  return cells.filtered(
    combine(
      tests,
      (...tests) =>
        (cell: Cell) =>
          tests.every((test) => !test || test(cell.sample)),
    ),
  )
}

const countOf = (cells: LiveView<Cell>) => cells.sum((cell) => cell.count)

const brushedCount = countOf(passing(binCells, inBrushes))
const foundCount = countOf(passing(routeCells, matchesSearch))
const lateCells = passing(binCells, isLate, inBrushes)
const lateByCells = combine({
  count: countOf(lateCells),
  minutes: lateCells.sum((cell) => cell.minutes),
  longest: lateCells.max((cell) => cell.longest),
})
const lateByFlights = combine({
  count: lateFlights.count(),
  minutes: lateFlights.sum((f) => f.delay),
  longest: lateFlights.max((f) => f.delay),
})

export const flightCount = store.flights.count().named('All flights')

// Where no cells can answer, the panes' own flights are counted. A search has left few of those.
export const matchCount = combine([session.origin, matchesSearch, inBrushes])
  .switchView(([origin, search, brushes]) =>
    origin || (search && brushes) ? newest.count() : search ? foundCount : brushedCount,
  )
  .named('Flights')
export const lateTotals = combine([session.origin, matchesSearch])
  .switchView(([origin, search]) => (origin || search ? lateByFlights : lateByCells))
  .named('Late')

export const lateCount = lateTotals.select(({ count }) => count)
export const latestCount = combine([lateCount, session.limit], Math.min)
