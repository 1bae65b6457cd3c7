import type { Plan } from '../plan'
import { mapped } from './mapped'
import { takenWhile } from './taken-while'

export function mappedWhile<T, U>(source: Plan<T>, f: (item: T) => U | undefined): Plan<U> {
  return takenWhile(mapped(source, f), (item) => item !== undefined) as Plan<U>
}
