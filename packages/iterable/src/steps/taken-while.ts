import { END } from '../cursor'
import { type Plan, streamed } from '../plan'
import type { Step } from '../step'
import { MappedCursor } from './mapped'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Stops before the first item that fails `predicate`.
     *
     * @example view([1, 5, 2]).takenWhile((x) => x < 3).toArray() // [1]
     */
    takenWhile(predicate: (item: T) => unknown): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `takenWhile`, still writable.
     *
     * @example viewMut(numbers).takenWhileMut((x) => x < 0).updateEach((x) => -x)
     */
    takenWhileMut(predicate: (item: T) => unknown): ViewMut<T>
  }
}

export const step: Step<'takenWhile'> = {
  twin: true,
  plan: ({ source, onItems }, predicate) => takenWhile(source, onItems(predicate)),
}

export function takenWhile<T>(source: Plan<T>, predicate: (item: T) => unknown): Plan<T> {
  return streamed(
    () => new MappedCursor<T, T>(source.open(false, 0), (item) => (predicate(item) ? item : END)),
  )
}
