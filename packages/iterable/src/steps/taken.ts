import { type Cursor, END } from '../cursor'
import { forward, type Plan } from '../plan'

class TakenCursor<T> implements Cursor<T> {
  readonly #source: Cursor<T>
  readonly #count: number
  #read = 0

  constructor(source: Cursor<T>, count: number) {
    this.#source = source
    this.#count = count
  }

  next(): T | typeof END {
    return this.#read++ < this.#count ? this.#source.next() : END
  }

  close(): void {
    this.#source.close()
  }
}

export function taken<T>(source: Plan<T>, count: number): Plan<T> {
  if (count === Infinity) return source
  return forward(
    () => Math.min(source.size(), count),
    (skip) => new TakenCursor(source.open(false, skip), count - skip),
  )
}
