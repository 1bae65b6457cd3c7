import { forward, type Plan } from '../plan'
import { MappedCursor } from './mapped'

export function enumerated<T>(source: Plan<T>): Plan<[number, T]> {
  return forward(
    () => source.size(),
    (index) => new MappedCursor(source.open(false, index), (item): [number, T] => [index++, item]),
  )
}
