import { combine } from 'segstore'
import { indexAirport, parseRoute } from '../data/routes'
import { session } from './session'

const index = session.airports.mapped(indexAirport).toArray()

/** A keystroke that finds the same airports changes nothing, and so costs no pass over the flights. */
export const route = combine([session.search, index], parseRoute).select(
  (route) => route,
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
)
