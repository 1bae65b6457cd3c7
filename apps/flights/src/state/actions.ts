import { formatCount } from '../format'
import { whileBusy } from './busy'
import { edit } from './history'
import { session } from './session'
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
  if (inPresent(() => store.flights.byKey(id).get())) {
    edit(`Edit flight ${id}`, 1, () =>
      store.flights.updateByKey(id, (f) => void (f.delay = minutes)),
    )
  } else session.notice.set(`Flight ${id} has been removed, so its delay was not saved.`)
}

export function removeFlight(id: number): void {
  edit(`Remove flight ${id}`, 1, () => store.flights.removeByKey(id))
}
