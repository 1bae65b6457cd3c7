/**
 * What a cursor gives once it has no more items. The hottest loops test `typeof` before comparing
 * with it, which spares V8 a generic comparison for each item. It is a registered symbol, so
 * that a view can read one made by a second copy of the package.
 */
export const END: unique symbol = Symbol.for('segstore.end')

/**
 * One pass over some items.
 *
 * Whoever opens a cursor closes it once, however the pass ends, and calls `next` neither after
 * that nor after `END`. Opening runs no user code, so a cursor that was never read holds nothing.
 */
export interface Cursor<T> {
  next(): T | typeof END
  /** The next item that passes, for a cursor that can search faster than by calls of `next`. */
  nextMatch?(predicate: (item: T) => unknown): T | typeof END
  close(): void
}

/** A cursor over what `next` gives, which closes `source` when it is closed. */
export function cursorOf<T>(next: () => T | typeof END, source?: Cursor<unknown>): Cursor<T> {
  return { next, close: () => source?.close() }
}

/** Reads the cursors that `nextPart` opens one after another, with at most one open at a time. */
export function concat<T>(
  nextPart: () => Cursor<T> | typeof END,
  parts?: Cursor<unknown>,
): Cursor<T> {
  let part: Cursor<T> | undefined
  const closePart = (): void => {
    const closing = part
    part = undefined
    closing?.close()
  }
  return {
    next() {
      for (;;) {
        const item = part ? part.next() : END
        if (item !== END) return item
        closePart()
        const opened = nextPart()
        if (opened === END) return END
        part = opened
      }
    },
    close() {
      try {
        closePart()
      } finally {
        parts?.close()
      }
    },
  }
}

/** Puts off `open` until the first item is asked for. */
export function deferred<T>(open: () => Cursor<T>): Cursor<T> {
  let opened = 0
  return concat(() => (opened++ ? END : open()))
}

/** Reads past `count` items, and gives the one after them. */
export function nextAfter<T>(source: Cursor<T>, count: number): T | typeof END {
  for (; count > 0; count--) if (source.next() === END) return END
  return source.next()
}

/** Leaves out the first `count` items of a pass that cannot seek, by reading them. */
export function skipping<T>(source: Cursor<T>, count: number): Cursor<T> {
  let read = 0
  return count ? cursorOf(() => nextAfter(source, read++ ? 0 : count), source) : source
}

// The cursors of the commonest chains are classes: V8 inlines their methods into one loop, which it
// does not do as well for closures.
export class ArrayCursor<T> implements Cursor<T> {
  readonly #items: ArrayLike<T>
  #index = 0
  #step = 0

  constructor(items: ArrayLike<T>, backward: boolean, skip: number) {
    this.#items = items
    this.#index = backward ? items.length - 1 - skip : skip
    this.#step = backward ? -1 : 1
  }

  next(): T | typeof END {
    const index = this.#index
    this.#index = index + this.#step
    return index >= 0 && index < this.#items.length ? this.#items[index] : END
  }

  nextMatch(predicate: (item: T) => unknown): T | typeof END {
    const items = this.#items
    const step = this.#step
    for (let index = this.#index; index >= 0 && index < items.length; index += step) {
      const item = items[index]
      if (predicate(item)) {
        this.#index = index + step
        return item
      }
    }
    return END
  }

  close(): void {}
}

/** The standard iterator over a cursor. */
export function* iterate<T>(cursor: Cursor<T>): IterableIterator<T> {
  try {
    for (let item; (item = cursor.next()) !== END;) yield item
  } finally {
    cursor.close()
  }
}
