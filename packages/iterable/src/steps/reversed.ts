import type { Plan } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Gives the items last to first, buffering only what cannot be read from its end (a Set, a
     * generator, a `takenWhile`).
     *
     * @example view([1, 2, 3]).reversed().toArray() // [3, 2, 1]
     */
    reversed(): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `reversed`, still writable.
     *
     * @example viewMut(numbers).reversedMut().updateAt(0, () => 0) // the last number
     */
    reversedMut(): ViewMut<T>
  }
}

export const step: Step<'reversed'> = {
  twin: true,
  plan: ({ source }) => reversed(source),
}

export function reversed<T>(source: Plan<T>): Plan<T> {
  return { size: () => source.size(), open: (backward, skip) => source.open(!backward, skip) }
}
