import type { LiveViewMut } from 'segstore'
import type { Flight } from '../data/flights'
import { store } from './store'

export type FlightView = LiveViewMut<Flight>

// A predicate must be pure, so a new filter switches to a new view.
export const late = store.filter.switchView(({ origin, minDelay }) =>
  store.flights.filteredMut((f) => f.delay > minDelay && (!origin || f.origin === origin)),
)

export const newest = store.flights.reversedMut()

export const board = late.reversedMut().takenMut(store.limit)

export const flightCount = store.flights.count()
export const lateCount = late.count()
export const meanLateDelay = late.mean((f) => f.delay)
export const longestLateDelay = late.max((f) => f.delay)
