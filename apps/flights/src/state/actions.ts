import { formatCount } from '../format'
import { whileBusy } from './busy'
import { edit } from './history'
import { inPresent, store } from './store'
import type { FlightView } from './views'

/** Edits through the very view that is on screen: one commit, with a patch for each flight. */
export function delayAll(view: FlightView, minutes: number): void {
  const rows = inPresent(() => view.get().size)
  const flights = formatCount(rows, 'flight')
  whileBusy(`Delaying ${flights}…`, rows, () =>
    edit(`Delay ${flights}`, rows, () => {
      for (const flight of view.iterMut()) flight.delay += minutes
    }),
  )
}

export function setDelay(id: number, minutes: number): void {
  edit(`Edit flight ${id}`, 1, () => {
    // The flight may have been removed since it was shown.
    if (!store.flights.byKey(id).get()) return
    store.flights.updateByKey(id, (flight) => {
      flight.delay = minutes
    })
  })
}

export function removeFlight(id: number): void {
  edit(`Remove flight ${id}`, 1, () => store.flights.removeByKey(id))
}
