import { combine, type LiveViewMut } from 'segstore'
import type { Flight } from '../data/flights'
import { indexAirport, isOn, parseRoute } from '../data/routes'
import { session } from './session'

const index = session.airports.mapped(indexAirport).toArray()

/** A keystroke that finds the same airports changes nothing, and so costs no pass over the flights. */
export const route = combine([session.search, index], parseRoute).select(
  (route) => route,
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
)

/** Keeps the flights that leave from the chosen airport and match the search. */
export function narrowed(view: LiveViewMut<Flight>): LiveViewMut<Flight> {
  const leaving = session.origin.switchView((origin) =>
    origin ? view.filteredMut((f) => f.origin === origin) : view,
  )
  return route.switchView((route) => (route ? leaving.filteredMut(isOn(route)) : leaving))
}
