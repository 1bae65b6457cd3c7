import { fetchAirports } from '../data/airports'
import { formatError } from '../format'
import { addFlights, nextId } from './arrivals'
import { patiently } from './patience'
import { session } from './session'

// Each slice is one commit, and between two of them the browser paints and handles input.
const SLICE = 20_000

/** Loads the first flights, once `known` says that the store has those that were loaded before. */
export async function open(known: Promise<void>, total: number): Promise<void> {
  try {
    // If the airports fail here, `load` tries again and reports it.
    await Promise.all([known, loadAirports().catch(() => {})])
    await load(total)
  } catch (error) {
    session.opening.set(null)
    session.failure.set({
      message: `The board could not open: ${formatError(error)}.`,
      retry: () => location.reload(),
    })
  }
}

/** Adds those of the file's first `total` flights that the store has not had yet. */
export async function load(total: number): Promise<void> {
  session.update(() => {
    session.opening.set(null)
    session.loading.set({ done: 0, total })
    session.failure.set(null)
  })
  try {
    await loadAirports()
    for (let done = nextId() - 1; done < total; done = nextId() - 1) {
      session.loading.set({ done, total })
      if (!(await addFlights(Math.min(SLICE, total - done), 'load'))) break
      await new Promise((resolve) => setTimeout(resolve))
    }
  } catch (error) {
    session.failure.set({
      message: `The flights could not be loaded: ${formatError(error)}.`,
      retry: () => void load(total),
    })
  } finally {
    session.loading.set(null)
  }
}

async function loadAirports() {
  if (session.airports.get().size === 0) session.airports.pushAll(await patiently(fetchAirports))
}
