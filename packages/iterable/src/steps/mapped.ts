import { type Cursor, END } from '../cursor'
import type { Plan } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Gives what `f` makes of each item; `f` may not run for items that are only counted or skipped.
     *
     * @example view([1, 2]).mapped((x) => x * 2).toArray() // [2, 4]
     */
    mapped<U>(f: (item: T) => U): View<U>
  }
}

export const step: Step<'mapped'> = {
  plan: ({ source, onItems }, f) => mapped(source, onItems(f)),
}

/** Gives what `f` makes of each item, so `f` can end the pass by returning `END`. */
export class MappedCursor<T, U> implements Cursor<U> {
  constructor(
    private readonly source: Cursor<T>,
    private readonly f: (item: T) => U | typeof END,
  ) {}

  next(): U | typeof END {
    const f = this.f
    const item = this.source.next()
    return typeof item === 'symbol' && item === END ? END : f(item)
  }

  close(): void {
    this.source.close()
  }
}

export function mapped<T, U>(source: Plan<T>, f: (item: T) => U): Plan<U> {
  return {
    size: () => source.size(),
    open: (backward, skip) => new MappedCursor(source.open(backward, skip), f),
  }
}
