import { deferred } from '../cursor'
import { streamed, unknownSize } from '../plan'
import { count } from '../results'
import type { Step } from '../step'
import { filtered } from './filtered'
import { skipped } from './skipped'
import { takenWhile } from './taken-while'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Starts at the first item that fails `predicate`.
     *
     * @example view([1, 5, 2]).skippedWhile((x) => x < 3).toArray() // [5, 2]
     */
    skippedWhile(predicate: (item: T) => unknown): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `skippedWhile`, still writable.
     *
     * @example viewMut(numbers).skippedWhileMut((x) => x < 0).updateEach((x) => x + 10)
     */
    skippedWhileMut(predicate: (item: T) => unknown): ViewMut<T>
  }
}

export const step: Step<'skippedWhile'> = {
  twin: true,
  plan({ source, onItems }, test) {
    const predicate = onItems(test)
    const stream = streamed(() => {
      let started = false
      return filtered(source, (item) => (started ||= !predicate(item))).open(false, 0)
    })
    return {
      size: unknownSize,
      // A source that can seek need not be buffered: finding where the rest begins is enough.
      open: (backward, skip) =>
        backward && source.size() >= 0
          ? deferred(() => skipped(source, count(takenWhile(source, predicate))).open(true, skip))
          : stream.open(backward, skip),
    }
  },
}
