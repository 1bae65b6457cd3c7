import { iterablePlan } from '../adapt'
import type { Step } from '../step'
import { flattened } from './flattened'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Maps each item to an iterable, and gives the items of those.
     *
     * @example view([1, 2]).flatMapped((x) => [x, -x]).toArray() // [1, -1, 2, -2]
     */
    flatMapped<U>(f: (item: T) => Iterable<U>): View<U>
  }
}

export const step: Step<'flatMapped'> = {
  plan: ({ source, name, onItems }, f) => {
    const listOf = onItems(f)
    return flattened(source, (item) => iterablePlan(name, listOf(item)))
  },
}
