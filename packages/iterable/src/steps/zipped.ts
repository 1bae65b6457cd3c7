import { type Source, sourcePlan } from '../adapt'
import { END } from '../cursor'
import { forward } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Pairs the items with those of `other`, until either ends.
     *
     * @example view([1, 2, 3]).zipped('ab').toArray() // [[1, 'a'], [2, 'b']]
     */
    zipped<U>(other: Source<U>): View<[T, U]>
  }
}

export const step: Step<'zipped'> = {
  plan({ source: left, name }, other) {
    const right = sourcePlan(name, other)
    return forward(
      () => Math.min(left.size(), right.size()),
      (skip) => {
        const lefts = left.open(false, skip)
        const rights = right.open(false, skip)
        return {
          next() {
            const a = lefts.next()
            if (a === END) return END
            const b = rights.next()
            return b === END ? END : [a, b]
          },
          close() {
            try {
              lefts.close()
            } finally {
              rights.close()
            }
          },
        }
      },
    )
  },
}
