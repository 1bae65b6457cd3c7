import { type Plan, streamed } from '../plan'
import { filtered } from './filtered'

export function distinctBy<T>(source: Plan<T>, keyOf: (item: T) => unknown): Plan<T> {
  return streamed(() => {
    const seen = new Set<unknown>()
    return filtered(source, (item) => seen.size < seen.add(keyOf(item)).size).open(false, 0)
  })
}
