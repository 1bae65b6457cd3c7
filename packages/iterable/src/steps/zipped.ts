import { END } from '../cursor'
import { forward, type Plan } from '../plan'

export function zipped<A, B>(left: Plan<A>, right: Plan<B>): Plan<[A, B]> {
  return forward<[A, B]>(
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
}
