import type { LiveViewMut } from 'segstore'
import { isInside } from '../data/dimensions'
import type { Flight } from '../data/flights'
import { isOn } from '../data/routes'
import { route } from './search'
import { session } from './session'
import { store } from './store'

export type FlightView = LiveViewMut<Flight>

export const fromAirport = store.flights.indexedByMut((f) => f.origin).equal(session.origin)

const isLate = session.minDelay.select((minDelay) => (f: Flight) => f.delay > minDelay)
export const matchesSearch = route.select((route) => route && isOn(route))
export const inBrushes = session.brushes.select(isInside)

/**
 * Keeps the flights that match the search and the brushes. A filter reads only as far as the rows
 * on screen need, and each of these is new, so it owes nothing to a reader who once went further.
 */
function narrowed(view: FlightView): FlightView {
  return matchesSearch.switchView((test) => {
    const found = test ? view.filteredMut(test) : view
    return inBrushes.switchView((test) => (test ? found.filteredMut(test) : found))
  })
}

export const allLate = store.flights.filteredMut(isLate).named('Late flights')

export const lateFlights = session.origin
  .switchView((code) => narrowed(code ? fromAirport.filteredMut(isLate) : allLate))
  .named('Late flights, narrowed')
export const newest = session.origin
  .switchView((code) => narrowed(code ? fromAirport : store.flights))
  .reversedMut()
  .named('Newest first')
export const latest = lateFlights.reversedMut().takenMut(session.limit).named('Latest delays')
