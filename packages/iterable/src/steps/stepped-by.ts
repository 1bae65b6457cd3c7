import { checkStep } from '../checks'
import { cursorOf, nextAfter } from '../cursor'
import { forward } from '../plan'
import type { Step } from '../step'
import { taken } from './taken'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Keeps every `step`-th item, starting with the first.
     *
     * @example view([0, 1, 2, 3, 4]).steppedBy(2).toArray() // [0, 2, 4]
     */
    steppedBy(step: number): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `steppedBy`, still writable.
     *
     * @example viewMut(numbers).steppedByMut(2).updateEach((x) => -x)
     */
    steppedByMut(step: number): ViewMut<T>
  }
}

export const step: Step<'steppedBy'> = {
  twin: true,
  plan({ source, name }, step) {
    checkStep(name, step)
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
  },
}
