import { type Cursor, END } from '../cursor'
import type { Plan } from '../plan'

/** Gives what `f` makes of each item, so `f` can end the pass by returning `END`. */
export class MappedCursor<T, U> implements Cursor<U> {
  readonly #source: Cursor<T>
  readonly #f: (item: T) => U | typeof END

  constructor(source: Cursor<T>, f: (item: T) => U | typeof END) {
    this.#source = source
    this.#f = f
  }

  next(): U | typeof END {
    const f = this.#f
    const item = this.#source.next()
    return typeof item === 'symbol' && item === END ? END : f(item)
  }

  close(): void {
    this.#source.close()
  }
}

export function mapped<T, U>(source: Plan<T>, f: (item: T) => U): Plan<U> {
  return {
    size: () => source.size(),
    open: (backward, skip) => new MappedCursor(source.open(backward, skip), f),
  }
}
