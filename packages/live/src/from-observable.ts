import { describe } from '@segstore/iterable'
import type { Observable, Subscribable } from 'rxjs'
import { streamSignal } from './graph/stream'
import { LiveValue } from './live'
import type { Live } from './types'

/**
 * Makes a live value of a stream. The stream is subscribed only while the value is watched; unwatched,
 * the value stays as it last was.
 *
 * @example fromObservable(search$.pipe(debounceTime(100)), '')
 */
export function fromObservable<T>(source$: Observable<T> | Subscribable<T>, initial: T): Live<T> {
  if (typeof source$?.subscribe !== 'function') {
    throw new TypeError(
      `fromObservable: ${describe(source$)} has no subscribe(). Make an observable of it with RxJS's from().`,
    )
  }
  return new LiveValue(streamSignal(source$, initial))
}
