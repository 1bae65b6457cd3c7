import { checkCount } from '../checks'
import { type Cursor, cursorOf, END } from '../cursor'
import type { Plan } from '../plan'
import type { Step } from '../step'
import { reversed } from './reversed'
import { taken } from './taken'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Leaves out the first `count` items.
     *
     * @example view([1, 2, 3]).skipped(2).toArray() // [3]
     */
    skipped(count: number): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `skipped`, still writable.
     *
     * @example viewMut(numbers).skippedMut(2).updateEach((x) => x + 10)
     */
    skippedMut(count: number): ViewMut<T>
  }
}

export const step: Step<'skipped'> = {
  twin: true,
  plan: ({ source, name }, count) => skipped(source, checkCount(name, count)),
}

/** All but the last `count` items of a pass of unknown length, which takes reading that far ahead. */
function holdBack<T>(source: Cursor<T>, count: number): Cursor<T> {
  const held: T[] = []
  let read = 0
  return cursorOf(() => {
    for (let item; (item = source.next()) !== END;) {
      const oldest = held[read % count]
      held[read++ % count] = item
      if (read > count) return oldest
    }
    return END
  }, source)
}

export function skipped<T>(source: Plan<T>, count: number): Plan<T> {
  if (count === 0) return source
  if (count === Infinity) return taken(source, 0)
  const size = (): number => Math.max(source.size() - count, 0)
  return {
    size,
    open(backward, skip) {
      if (!backward) return source.open(false, count + skip)
      const left = size()
      return left >= 0
        ? taken(reversed(source), left).open(false, skip)
        : holdBack(source.open(true, skip), count)
    },
  }
}
