import { EMPTY, exhaustMap, interval, map, switchMap, type Subscription } from 'rxjs'
import { combine } from 'segstore'
import { formatError } from '../format'
import { MAX_TICKS_PER_SECOND } from '../mode'
import { addFlights, nextId } from './arrivals'
import { isCutOff, isLoading, session } from './session'
import { store } from './store'

// The feed waits while a load, or someone unseen, may read on from the same place in the file.
const rate = combine([session.feed, isLoading, isCutOff], (feed, isLoading, isCutOff) =>
  feed.playing && !isLoading && !isCutOff ? feed.perSecond : 0,
)

export const hasEnded = combine([store.nextId, session.finalId], (next, final) => next > final)

/** Plays further flights into the store, one commit per tick. A `Live` pipes as any observable. */
export function connectFeed(): Subscription {
  return rate.pipe(switchMap(ticks), exhaustMap(arrive)).subscribe()
}

export function setPlaying(playing: boolean): void {
  session.update(() => {
    session.feed.update((feed) => ({ ...feed, playing }))
    if (playing) session.failure.set(null)
  })
}

export function setSpeed(perSecond: number): void {
  session.feed.update((feed) => ({ ...feed, perSecond }))
}

/** Emits, on each tick, how many flights are due. */
function ticks(perSecond: number) {
  if (perSecond === 0) return EMPTY
  const perTick = Math.ceil(perSecond / MAX_TICKS_PER_SECOND)
  return interval((1000 * perTick) / perSecond).pipe(map(() => perTick))
}

async function arrive(count: number) {
  try {
    const left = session.finalId.get() - nextId() + 1
    if (left <= 0) setPlaying(false)
    else if (!(await addFlights(Math.min(count, left), 'feed'))) session.finalId.set(nextId() - 1)
  } catch (error) {
    setPlaying(false)
    session.failure.set({
      message: `The feed stopped: ${formatError(error)}.`,
      retry: () => setPlaying(true),
    })
  }
}
