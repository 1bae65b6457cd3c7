import { ArrayCell, type Cell, type WritableArray } from './cell'
import { refuse } from './checks'
import { ArrayCursor, type Cursor, cursorOf, END } from './cursor'
import { forward, type Plan, streamed } from './plan'

/**
 * An object that hands out a fresh iterator on every call, as every view does.
 *
 * @example const digits: IterableObj<number> = { boxedIter: () => [1, 2, 3].values() }
 */
export interface IterableObj<T> {
  boxedIter(): Iterator<T>
}

/**
 * Anything that can be read more than once; a function must return a fresh iterator on every call.
 *
 * @example const mean = (source: Source<number>) => view(source).mean()
 */
export type Source<T> = Iterable<T> | IterableObj<T> | (() => Iterator<T>)

/** The members by which a value of unknown kind is recognised. */
type Probe<T> =
  | Partial<
      Iterable<T> &
        Iterator<T> &
        IterableObj<T> & { readPlan(): Plan<T>; writePlan(): Plan<Cell<T>> }
    >
  | undefined

function isIndexed<T>(source: unknown): source is WritableArray<T> {
  return Array.isArray(source) || (ArrayBuffer.isView(source) && 'length' in source)
}

export function checkIterator<T>(operation: string, iterator: Iterator<T>): Iterator<T> {
  return typeof (iterator as Probe<T>)?.next === 'function'
    ? iterator
    : refuse(TypeError, operation, iterator, 'an iterator. Use a generator, or items.values()')
}

function iteratorCursor<T>(operation: string, open: () => Iterator<T>): Cursor<T> {
  let iterator: Iterator<T> | undefined
  // As with for…of, an iterator that has ended or thrown is not asked to return.
  let suspended = false
  return {
    next() {
      suspended = false
      const result = (iterator ??= checkIterator(operation, open())).next()
      if (result.done) return END
      suspended = true
      return result.value
    },
    close() {
      if (suspended) iterator?.return?.()
    },
  }
}

/** The plan of `size()` items that are made from their index. */
export function generated<T>(size: () => number, make: (index: number) => T): Plan<T> {
  return forward(size, (index) => cursorOf(() => (index < size() ? make(index++) : END)))
}

/** The plan of anything iterable. It may be one-shot, as what `flatMapped` gets often is. */
export function iterablePlan<T>(operation: string, source: Source<T>): Plan<T> {
  if (isIndexed<T>(source)) {
    return {
      size: () => source.length,
      open: (backward, skip) => new ArrayCursor(source, backward, skip),
    }
  }
  const probe = source as Probe<T>
  if (typeof probe?.readPlan === 'function') return probe.readPlan()
  const open = probe?.boxedIter ?? probe?.[Symbol.iterator] ?? source
  if (typeof open !== 'function') {
    refuse(TypeError, operation, source, 'iterable. Pass an array, a Set or another iterable')
  }
  return streamed(() => iteratorCursor<T>(operation, () => open.call(source)))
}

/** The plan of a source, which must be fit to be read again. */
export function sourcePlan<T>(operation: string, source: Source<T>): Plan<T> {
  const probe = source as Probe<T>
  if (
    typeof probe?.next === 'function' &&
    !probe.boxedIter &&
    // An RxJS Subject has a `next` too, but is no iterator.
    !('subscribe' in probe) &&
    (probe[Symbol.iterator]?.() ?? probe) === probe
  ) {
    refuse(TypeError, operation, source, 're-iterable. Wrap an iterator in intoIterable()')
  }
  return iterablePlan(operation, source)
}

/** The plan of the cells of an array, a typed array or a writable view. */
export function cellPlan<T>(operation: string, source: Iterable<T>): Plan<Cell<T>> {
  if (isIndexed<T>(source)) {
    return generated(
      () => source.length,
      (index) => new ArrayCell(source, index),
    )
  }
  return (
    (source as Probe<T>)?.writePlan?.() ??
    refuse(TypeError, operation, source, 'writable. Pass an array, or a chain of Mut steps')
  )
}
