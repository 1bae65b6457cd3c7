import type { Plan } from '../plan'
import { filtered } from './filtered'

// A filter has no known size, so later steps and results cannot pass over items unseen.
export function inspected<T>(source: Plan<T>, inspect: (item: T) => void): Plan<T> {
  return filtered(source, (item) => {
    inspect(item)
    return true
  })
}
