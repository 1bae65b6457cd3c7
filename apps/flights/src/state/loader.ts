import { fetchAirports } from '../data/airports'
import { nextFlights } from '../data/flights'
import { formatError } from '../format'
import { addFlights } from './actions'
import { session } from './session'
import { flightCount } from './views'

// Each slice is one commit, and between two of them the browser paints and handles input.
const SLICE = 20_000

/** Adds flights until the store holds `total`. After a failure it goes on from where it stopped. */
export async function load(total: number): Promise<void> {
  session.update(() => {
    session.loadingTo.set(total)
    session.failure.set(null)
  })
  try {
    if (session.airports.get().size === 0) session.airports.pushAll(await fetchAirports())
    while (flightCount.get() < total) {
      const flights = await nextFlights(Math.min(SLICE, total - flightCount.get()))
      if (flights.length === 0) break
      addFlights(flights, 'load')
      await new Promise((resolve) => setTimeout(resolve))
    }
  } catch (error) {
    session.failure.set({
      message: `The flights could not be loaded: ${formatError(error)}.`,
      retry: () => void load(total),
    })
  } finally {
    session.loadingTo.set(null)
  }
}
