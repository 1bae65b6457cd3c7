import type { LiveViewMut } from 'segstore'
import type { Flight } from '../data/flights'
import { searched } from './search'
import { session } from './session'
import { sorted } from './sorting'
import { store } from './store'

export type FlightView = LiveViewMut<Flight>

// A predicate must be pure, so a new filter switches to a new view.
const late = store.filter.switchView(({ origin, minDelay }) =>
  store.flights.filteredMut((f) => f.delay > minDelay && (!origin || f.origin === origin)),
)

// The search comes after the sort, so a keystroke filters the sorted rows and sorts nothing again.
export const lateFlights = searched(sorted(late, session.lateSort))
export const newest = searched(sorted(store.flights.reversedMut(), session.newestSort))

// Here the sort comes last: it orders the latest few, and the search stops once it has found them.
export const board = sorted(searched(late.reversedMut()).takenMut(store.limit), session.boardSort)

export const flightCount = store.flights.count()
export const lateCount = late.count()
export const meanLateDelay = late.mean((f) => f.delay)
export const longestLateDelay = late.max((f) => f.delay)
