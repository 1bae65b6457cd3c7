import { keyWarning } from '../compound-key'
import { type Plan, streamed } from '../plan'
import { filtered } from './filtered'

export function distinctBy<T>(source: Plan<T>, keyOf: (item: T) => unknown): Plan<T> {
  const warn = keyWarning('distinctBy')
  return streamed(() => {
    const seen = new Set<unknown>()
    const isFirst = (item: T): boolean => {
      const key = keyOf(item)
      if (typeof key === 'object') warn(key)
      return seen.size < seen.add(key).size
    }
    return filtered(source, isFirst).open(false, 0)
  })
}
