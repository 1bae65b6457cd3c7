import { iterablePlan } from '../adapt'
import type { WritableArray } from '../cell'
import { concat, END } from '../cursor'
import { type Plan, sequential } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Gives the items of each item, one level deep.
     *
     * @example view([[1, 2], [3]]).flattened().toArray() // [1, 2, 3]
     */
    flattened<U>(this: View<Iterable<U>>): View<U>
  }
  interface ViewTwins<T> {
    /**
     * `flattened`, writing into items that are arrays or writable views.
     *
     * @example viewMut(matrix).flattenedMut().updateEach((x) => x * 2)
     */
    flattenedMut<U>(this: View<WritableArray<U> | ViewMut<U>>): ViewMut<U>
  }
}

export const step: Step<'flattened'> = {
  twin: true,
  plan: ({ source, name, onItems, cellPlan }) =>
    flattened(
      source,
      onItems((list) => (cellPlan ?? iterablePlan)(name, list as unknown[])),
    ),
}

export function flattened<T, U>(source: Plan<T>, planOf: (item: T) => Plan<U>): Plan<U> {
  return sequential((backward) => {
    const outer = source.open(backward, 0)
    return concat(() => {
      const item = outer.next()
      return item === END ? END : planOf(item).open(backward, 0)
    }, outer)
  })
}
