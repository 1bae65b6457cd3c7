import { collection, createStore, value } from 'segstore'
import type { Flight } from '../data/flights'

/** The board's data, which is the same for every window. Each commit to it shows in the patch log. */
export const store = createStore({
  flights: collection<Flight>().keyedBy((flight) => flight.id),
  /** The first flight of the file that has never been added, so that removed ones stay away. */
  nextId: value(1),
  /** How often a shared board has started over. */
  round: value(0),
})

/** Reads in a transaction, which sees the present even while devtools show the past. */
export const inPresent = <T>(read: () => T): T => store.update(read)
