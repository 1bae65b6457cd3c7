import type { Subscribable, Unsubscribable } from 'rxjs'
import { runtime } from './runtime'
import { Feed } from './feed'
import { isolate } from './isolate'
import { beginCause } from './meter'
import { flush } from './scheduler'
import { SourceSignal, type Signal } from './signal'

/** A source that follows a stream while it is watched, and holds the last value while it is not. */
export function streamSignal<T>(stream: Subscribable<T>, initial: T): Signal<T> {
  let value = initial
  let failure: { error: unknown } | undefined
  const hold = (next: T): void => {
    value = next
    runtime.epoch++
  }
  const resetToInitial = (): (() => void) => {
    const leftover = value
    hold(initial)
    return () => hold(leftover)
  }
  const feed: Feed = new Feed(undefined, () => {
    // A stream whose teardown threw may go on emitting.
    let open = true
    const changed = (): void => {
      feed.changed()
      flush()
    }
    const next = (next: T): void => {
      if (!open) return
      value = next
      feed.resetToInitial = undefined
      // A value that is emitted during a commit, or in reaction to another value, counts as part of
      // that change.
      if (!runtime.transaction && !runtime.round && !runtime.batchDepth) beginCause(true)
      changed()
    }
    const error = (error: unknown): void => {
      if (!open) return
      failure = { error }
      changed()
    }
    let subscription: Unsubscribable | undefined
    try {
      subscription = stream.subscribe({ next, error })
    } catch (thrown) {
      error(thrown)
    }
    return () => {
      open = false
      failure = undefined
      feed.resetToInitial = resetToInitial
      runtime.epoch++
      isolate(() => subscription?.unsubscribe())
    }
  })
  const read = (): T => {
    if (runtime.moment === 'start') return initial
    if (failure) throw failure.error
    return value
  }
  return new SourceSignal('fromObservable', read, feed)
}
