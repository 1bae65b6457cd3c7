import type { Observable } from 'rxjs'
import { STORAGE_NAME } from '../mode'
import { store } from './store'

// Storage tells nothing of how far it has got, so the last visit leaves a note from which to estimate.
const KEY = `${STORAGE_NAME}:reopening`
/** Below this many flights, the time to open says more of the page's start than of storage. */
const MANY = 50_000

interface Note {
  flights: number
  msPerFlight: number
}

function readNote(): Note {
  try {
    const { flights, msPerFlight } = JSON.parse(localStorage.getItem(KEY)!) as Note
    if (Number.isSafeInteger(flights) && flights > 0 && msPerFlight > 0)
      return { flights, msPerFlight }
  } catch {
    // It is a first visit, or the browser keeps nothing.
  }
  return { flights: 0, msPerFlight: 0.003 }
}

const note = readNote()

/** How many flights the last visit left, and how long they should take to open. */
export const expected = { flights: note.flights, ms: note.flights * note.msPerFlight }

/** Keeps the note true, once the saved flights have opened in `ms` milliseconds. */
export function keepReopeningNote(ms: number, saves: Observable<unknown>): void {
  const { size } = store.flights.get()
  const msPerFlight = size >= MANY ? ms / size : note.msPerFlight
  saves.subscribe(() => {
    try {
      localStorage.setItem(KEY, JSON.stringify({ flights: store.flights.get().size, msPerFlight }))
    } catch {
      // The next visit does without an estimate.
    }
  })
}

export function forgetReopeningNote(): void {
  try {
    localStorage.removeItem(KEY)
  } catch {
    // Then there is none.
  }
}
