import type { Plan } from '../plan'
import { filtered } from './filtered'
import { mapped } from './mapped'

export function filterMapped<T, U>(source: Plan<T>, f: (item: T) => U | undefined): Plan<U> {
  return filtered(mapped(source, f), (item) => item !== undefined) as Plan<U>
}
