import { END } from '../cursor'
import { type Plan, streamed } from '../plan'
import { MappedCursor } from './mapped'

export function takenWhile<T>(source: Plan<T>, predicate: (item: T) => unknown): Plan<T> {
  return streamed(
    () => new MappedCursor<T, T>(source.open(false, 0), (item) => (predicate(item) ? item : END)),
  )
}
