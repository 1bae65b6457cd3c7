import { combine, type LiveView } from 'segstore'
import type { Airport } from '../data/airports'
import type { Flight } from '../data/flights'
import { session } from './session'
import { store } from './store'

export interface NamedFlight extends Flight {
  from: Airport | undefined
  to: Airport | undefined
}

const codeOf = (airport: Airport) => airport.code

const airportsOf = (flight: Flight) => ({
  from: session.airports.byKey(flight.origin),
  to: session.airports.byKey(flight.destination),
})

/** Only the rows that are read get their airports. */
export const withAirports = (flights: LiveView<Flight>): LiveView<NamedFlight> =>
  flights.extended(airportsOf)

export const CHARTED_AIRPORTS = 16

const byOrigin = store.flights
  .groupedBy(
    (f) => f.origin,
    (group) =>
      combine([group.count(), group.mean((f) => f.delay)], (count, mean = 0) => ({ count, mean })),
  )
  .named('By origin')

/** The codes of the airports that flights leave from. */
export const origins = byOrigin
  .mapped(({ key }) => key)
  .sortedBy((code) => code)
  .named('Origins')

/** The busiest airports, from the longest mean delay to the shortest. */
export const airportDelays = byOrigin
  .sortedBy(({ value }) => value.count, 'desc')
  .taken(CHARTED_AIRPORTS)
  .sortedBy(({ value }) => value.mean, 'desc')
  .leftJoined(session.airports, ({ key }) => key, codeOf)
  .mapped(([{ key, value }, airport]) => ({ code: key, name: airport?.name ?? key, ...value }))
  .named('Mean delay by airport')
