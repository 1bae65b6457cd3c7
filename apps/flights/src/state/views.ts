import type { LiveViewMut } from 'segstore'
import type { Flight } from '../data/flights'
import { narrowed } from './search'
import { session } from './session'
import { sorted } from './sorting'
import { store } from './store'

export type FlightView = LiveViewMut<Flight>

// A predicate must be pure, so a new delay switches to a new view.
const late = session.minDelay
  .switchView((minDelay) => store.flights.filteredMut((f) => f.delay > minDelay))
  .named('late')

// The search comes after the sort, so a keystroke filters the sorted rows and sorts nothing again.
export const lateFlights = narrowed(sorted(late, session.lateSort)).named('Late flights')
export const newest = narrowed(sorted(store.flights.reversedMut(), session.newestSort)).named(
  'Newest first',
)

// Here the sort comes last: it orders the latest few, and the search stops once it has found them.
const latest = narrowed(late.reversedMut()).takenMut(session.limit)
export const board = sorted(latest, session.boardSort).named('Latest delays')

export const flightCount = store.flights.count().named('All flights')

// The totals are those of the panes, so the two always agree.
export const matchCount = newest.count().named('Flights')
export const lateCount = lateFlights.count().named('Late')
export const meanLateDelay = lateFlights.mean((f) => f.delay).named('Mean delay when late')
export const longestLateDelay = lateFlights.max((f) => f.delay).named('Longest delay')
