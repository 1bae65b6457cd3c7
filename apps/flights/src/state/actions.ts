import type { Flight } from '../data/flights'
import { formatCount } from '../format'
import { loggedUpdate } from './log'
import { session } from './session'
import { store, type Filter } from './store'
import type { FlightView } from './views'

/** Edits through the very view that is on screen: one commit, with a patch for each flight. */
export function delayAll(view: FlightView, minutes: number): void {
  const rows = view.get().size
  loggedUpdate({ label: `Delay ${formatCount(rows, 'flight')}`, rows }, () => {
    for (const flight of view.iterMut()) flight.delay += minutes
  })
}

export function setDelay(id: number, minutes: number): void {
  loggedUpdate({ label: `Edit flight ${id}` }, () => {
    store.flights.updateByKey(id, (flight) => {
      flight.delay = minutes
    })
  })
}

export function removeFlight(id: number): void {
  loggedUpdate({ label: `Remove flight ${id}` }, () => store.flights.removeByKey(id))
}

export function setFilter(change: Partial<Filter>): void {
  loggedUpdate({ label: 'Change the filter' }, () => {
    store.filter.update((filter) => Object.assign(filter, change))
  })
}

export function setLimit(limit: number): void {
  loggedUpdate({ label: 'Resize the board' }, () => store.limit.set(limit))
}

export function addFlights(flights: Flight[], origin: 'load' | 'feed'): void {
  const count = formatCount(flights.length, origin === 'load' ? 'flight' : 'arrival')
  const label = origin === 'load' ? `Load ${count}` : count
  loggedUpdate({ label, origin, rows: flights.length }, () => store.flights.pushAll(flights))

  const known = session.origins.get()
  const origins = new Set(known)
  for (const flight of flights) origins.add(flight.origin)
  if (origins.size > known.length) session.origins.set([...origins].sort())
}
