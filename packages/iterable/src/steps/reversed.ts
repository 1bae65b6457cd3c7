import type { Plan } from '../plan'

export function reversed<T>(source: Plan<T>): Plan<T> {
  return { size: () => source.size(), open: (backward, skip) => source.open(!backward, skip) }
}
