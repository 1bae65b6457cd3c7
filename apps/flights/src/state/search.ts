import { combine, type LiveViewMut } from 'segstore'
import type { Flight } from '../data/flights'
import { covers, indexAirport, isOn, parseRoute, type Route } from '../data/routes'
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
  // A further letter filters the last result, and a backspace returns to a view that only has to catch up.
  let wider: { route: Route; view: LiveViewMut<Flight> }[] = []
  return route.switchView((route) => {
    wider = route ? wider.filter((it) => covers(it.route, route)) : []
    const last = wider.at(-1)
    if (route && !(last && covers(route, last.route)))
      wider.push({ route, view: (last?.view ?? leaving).filteredMut(isOn(route)) })
    return wider.at(-1)?.view ?? leaving
  })
}
