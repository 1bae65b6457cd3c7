import { deferred } from '../cursor'
import { type Plan, streamed, unknownSize } from '../plan'
import { count } from '../results'
import { filtered } from './filtered'
import { skipped } from './skipped'
import { takenWhile } from './taken-while'

export function skippedWhile<T>(source: Plan<T>, predicate: (item: T) => unknown): Plan<T> {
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
}
