import { collection, createStore, value } from 'segstore'
import type { Flight } from '../data/flights'

export interface Filter {
  /** An airport's code, or '' for every airport. */
  origin: string
  minDelay: number
}

/** The board's data. Every commit to it shows in the patch log. */
export const store = createStore({
  flights: collection<Flight>().keyedBy((flight) => flight.id),
  filter: value<Filter>({ origin: '', minDelay: 15 }),
  limit: value(50),
})
