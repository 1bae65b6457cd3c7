import { readFlights } from '../data/flights'
import { formatError } from '../format'
import { FIRST_FLIGHTS, IS_SHARED } from '../mode'
import { setPlaying } from './feed'
import { history } from './history'
import { patiently } from './patience'
import { session } from './session'
import { clearAndReload } from './storage'
import { store } from './store'

/** Goes back to the flights that the board opens with. */
export const startOver = (): Promise<void> => attempt(IS_SHARED ? resetForEveryone : clearAndReload)

/** Drops this browser's copy of a shared board, and so gets the server's. */
export const discardCopy = (): Promise<void> => attempt(clearAndReload)

/**
 * Deleted storage would only fill again from the server, and a deleted document from the next peer.
 * So this is a commit, which holds just the differences and reaches even those who are away.
 */
async function resetForEveryone() {
  const flights = await patiently((signal) => readFlights(1, FIRST_FLIGHTS, signal))
  const reset = () => {
    store.flights.replaceAll(flights)
    store.nextId.set(flights.length + 1)
    store.round.update((round) => round + 1)
  }
  store.update(reset, { label: 'Start over', history: false })
  history.clear()
}

async function attempt(work: () => Promise<void>) {
  setPlaying(false)
  session.update(() => {
    session.busy.set('Starting over…')
    session.failure.set(null)
  })
  try {
    await work()
  } catch (error) {
    session.failure.set({
      message: 'The board could not start over.',
      hint: formatError(error),
      retry: () => void attempt(work),
    })
  } finally {
    session.busy.set(null)
  }
}
