import { cursorOf, nextAfter } from '../cursor'
import { forward, type Plan } from '../plan'
import { taken } from './taken'

export function steppedBy<T>(source: Plan<T>, step: number): Plan<T> {
  if (step === 1) return source
  if (step === Infinity) return taken(source, 1)
  return forward(
    () => Math.ceil(source.size() / step),
    (skip) => {
      const cursor = source.open(false, skip * step)
      let read = 0
      return cursorOf(() => nextAfter(cursor, read++ ? step - 1 : 0), cursor)
    },
  )
}
