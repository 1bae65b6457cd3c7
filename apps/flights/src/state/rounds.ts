import type { Flight } from '../data/flights'
import { FIRST_FLIGHTS } from '../mode'
import { currentRound, lastId } from './arrivals'
import { setPlaying } from './feed'
import { store } from './store'

const isLeftOver = store.round.select(
  (round) => (f: Flight) => f.id > FIRST_FLIGHTS && (f.round ?? 0) < round,
)
const leftOver = store.flights.filteredMut(isLeftOver)

/**
 * Completes anyone's Start over. That commit could not remove the arrivals which were still on their
 * way from another window, so whoever sees those removes them.
 */
export function connectRounds(): void {
  let seen = currentRound()
  store.commits.subscribe(() => {
    const round = currentRound()
    if (round !== seen) setPlaying(false)
    seen = round
    store.update(dropLeftOver, { label: 'Drop late arrivals', origin: 'feed' })
  })
}

function dropLeftOver() {
  if (!leftOver.removeAll()) return
  // They came with their own `nextId`, which would leave a gap.
  store.nextId.set(Math.max(FIRST_FLIGHTS, lastId.get() ?? 0) + 1)
}
