import { type Cursor, END } from '../cursor'
import { type Plan, sequential } from '../plan'

class FilteredCursor<T> implements Cursor<T> {
  readonly #source: Cursor<T>
  readonly #predicate: (item: T) => unknown

  constructor(source: Cursor<T>, predicate: (item: T) => unknown) {
    this.#source = source
    this.#predicate = predicate
  }

  next(): T | typeof END {
    const predicate = this.#predicate
    if (this.#source.nextMatch) return this.#source.nextMatch(predicate)
    for (;;) {
      const item = this.#source.next()
      if ((typeof item === 'symbol' && item === END) || predicate(item)) return item
    }
  }

  close(): void {
    this.#source.close()
  }
}

export function filtered<T>(source: Plan<T>, predicate: (item: T) => unknown): Plan<T> {
  return sequential((backward) => new FilteredCursor(source.open(backward, 0), predicate))
}
