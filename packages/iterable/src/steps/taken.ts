import { checkCount } from '../checks'
import { type Cursor, END } from '../cursor'
import { forward, type Plan } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Keeps the first `count` items, and reads no further.
     *
     * @example view([1, 2, 3]).taken(2).toArray() // [1, 2]
     */
    taken(count: number): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `taken`, still writable.
     *
     * @example viewMut(numbers).takenMut(3).updateEach((x) => x + 10)
     */
    takenMut(count: number): ViewMut<T>
  }
}

export const step: Step<'taken'> = {
  twin: true,
  plan: ({ source, name }, count) => taken(source, checkCount(name, count)),
}

class TakenCursor<T> implements Cursor<T> {
  #read = 0

  constructor(
    private readonly source: Cursor<T>,
    private readonly count: number,
  ) {}

  next(): T | typeof END {
    return this.#read++ < this.count ? this.source.next() : END
  }

  close(): void {
    this.source.close()
  }
}

export function taken<T>(source: Plan<T>, count: number): Plan<T> {
  if (count === Infinity) return source
  return forward(
    () => Math.min(source.size(), count),
    (skip) => new TakenCursor(source.open(false, skip), count - skip),
  )
}
