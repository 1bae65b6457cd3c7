import type { Subscribable } from 'rxjs'
import { clock } from './clock'
import { Feed } from './feed'
import { flush } from './scheduler'
import { Held, type Signal } from './signal'

/** A source that follows a stream while it is watched, and holds the last value while it is not. */
export function streamSignal<T>(stream: Subscribable<T>, initial: T): Signal<T> {
  let value = initial
  let failure: { error: unknown } | undefined
  const changed = (): void => {
    feed.changed()
    flush()
  }
  const feed: Feed = new Feed(undefined, () => {
    const subscription = stream.subscribe({
      next(next) {
        value = next
        changed()
      },
      error(error: unknown) {
        failure = { error }
        changed()
      },
    })
    return () => {
      subscription.unsubscribe()
      failure = undefined
      clock.epoch++
    }
  })
  const read = (): T => {
    if (clock.moment === 'start') return initial
    if (failure) throw failure.error
    return value
  }
  return new Held('fromObservable', read, feed)
}
