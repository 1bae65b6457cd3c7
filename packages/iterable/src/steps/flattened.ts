import { concat, END } from '../cursor'
import { type Plan, sequential } from '../plan'

export function flattened<T, U>(source: Plan<T>, planOf: (item: T) => Plan<U>): Plan<U> {
  return sequential((backward) => {
    const outer = source.open(backward, 0)
    return concat(() => {
      const item = outer.next()
      return item === END ? END : planOf(item).open(backward, 0)
    }, outer)
  })
}
