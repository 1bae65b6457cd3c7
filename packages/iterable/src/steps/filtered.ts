import { type Cursor, END } from '../cursor'
import { type Plan, sequential } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Keeps the items that pass `predicate`; a type guard narrows them.
     *
     * @example view([1, 2, 3]).filtered((x) => x > 1).toArray() // [2, 3]
     */
    filtered<S extends T>(predicate: (item: T) => item is S): View<S>
    filtered(predicate: (item: T) => unknown): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `filtered`, still writable.
     *
     * @example viewMut(numbers).filteredMut((x) => x < 0).updateEach(() => 0)
     */
    filteredMut<S extends T>(predicate: (item: T) => item is S): ViewMut<S>
    filteredMut(predicate: (item: T) => unknown): ViewMut<T>
  }
}

export const step: Step<'filtered'> = {
  twin: true,
  plan: ({ source, onItems }, predicate) => filtered(source, onItems(predicate)),
}

class FilteredCursor<T> implements Cursor<T> {
  constructor(
    private readonly source: Cursor<T>,
    private readonly predicate: (item: T) => unknown,
  ) {}

  next(): T | typeof END {
    const predicate = this.predicate
    if (this.source.nextMatch) return this.source.nextMatch(predicate)
    for (;;) {
      const item = this.source.next()
      if ((typeof item === 'symbol' && item === END) || predicate(item)) return item
    }
  }

  close(): void {
    this.source.close()
  }
}

export function filtered<T>(source: Plan<T>, predicate: (item: T) => unknown): Plan<T> {
  return sequential((backward) => new FilteredCursor(source.open(backward, 0), predicate))
}
