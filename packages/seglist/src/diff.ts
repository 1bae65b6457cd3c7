import type { CachedDiff } from './edits'
import type { Version } from './version'
import type { Entry, IndexedEntry, Walker } from './walker'

/**
 * Gets a removal (`before` alone), an insertion (`after` alone) or a new item in an old slot. The
 * entries may be reused: copy what you keep.
 */
export type DiffVisitor<E> = (before: E | undefined, after: E | undefined) => void

/** The changes from `a` to `b` in label order, if `b` was made directly from `a` and cached them. */
export function cachedDiffBetween<T>(
  a: Version<T>,
  b: Version<T>,
): CachedDiff<T>['changes'] | undefined {
  return b.cachedDiff?.from === a.root && a.order === b.order ? b.cachedDiff.changes : undefined
}

/** True if the cached diff alone proves that both versions have the same first `front` and last `back` items. */
export function sameEnds<T>(a: Version<T>, b: Version<T>, front: number, back: number): boolean {
  if (a === b) return true
  const changes = front + back <= a.size && cachedDiffBetween(a, b)
  if (!changes) return false
  const low = front && a.at(front - 1)
  const high = back && a.at(a.size - back)
  return changes.every(([before, after]) => {
    const { label } = (before ?? after)!
    return (!low || a.order(label, low.label) > 0) && (!high || a.order(label, high.label) < 0)
  })
}

/**
 * The first and last label of `b`, if `a` has at least `least` items outside that range, as when a
 * slider has moved. A step can then drop those items with `between`, and never visit them.
 */
export function boundsAfterCut<T>(
  a: Version<T>,
  b: Version<T>,
  least: number,
): [low: unknown, high: unknown] | undefined {
  if (a.size < least || !b.size || a.order !== b.order || cachedDiffBetween(a, b)) return undefined
  const low = b.at(0).label
  const high = b.at(b.size - 1).label
  return a.rank(low) + a.size - a.rank(high, true) < least ? undefined : [low, high]
}

/**
 * Visits what differs between two versions, in reading order, without entering the nodes that they
 * share. A moved item is a removal and an insertion with one id. If the versions' labels are not
 * comparable, everything is removed and then inserted.
 */
export function diff<T>(a: Version<T>, b: Version<T>, visit: DiffVisitor<Entry<T>>): void {
  const cachedDiff = cachedDiffBetween(a, b)
  if (!cachedDiff) return compare(a, b, visit)
  for (let i = 0; i < cachedDiff.length; i++) {
    const [before, after] = cachedDiff[b.flipped ? cachedDiff.length - 1 - i : i]
    const replaced = before && after && before.id !== after.id
    if (replaced) visit(before, undefined)
    visit(replaced ? undefined : before, after)
  }
}

/** `diff`, with each entry's index in its version. */
export function indexedDiff<T>(
  a: Version<T>,
  b: Version<T>,
  visit: DiffVisitor<IndexedEntry<T>>,
): void {
  if (!cachedDiffBetween(a, b)) return compare(a, b, visit)
  const indexed = (version: Version<T>, entry?: Entry<T>): IndexedEntry<T> | undefined =>
    entry && {
      item: entry.item,
      id: entry.id,
      label: entry.label,
      index: version.rank(entry.label),
    }
  diff(a, b, (before, after) => visit(indexed(a, before), indexed(b, after)))
}

function compare<T>(a: Version<T>, b: Version<T>, visit: DiffVisitor<Walker<T>>): void {
  const { order } = a
  const before = a.walk()
  const after = b.walk()
  while (order === b.order) {
    before.skipShared(after)
    if (!before.ready() || !after.ready()) break
    if (before.skipSame(after)) continue
    const x = before.label
    const y = after.label
    const side = x === y ? 0 : order(x, y)
    if (side === 0 && before.id === after.id) {
      if (!Object.is(before.item, after.item)) visit(before, after)
    } else {
      if (side <= 0) visit(before, undefined)
      if (side >= 0) visit(undefined, after)
    }
    if (side <= 0) before.step()
    if (side >= 0) after.step()
  }
  for (; before.ready(); before.step()) visit(before, undefined)
  for (; after.ready(); after.step()) visit(undefined, after)
}

/** Whether two versions hold the same items with the same ids in the same order. */
export function sameList<T>(a: Version<T>, b: Version<T>): boolean {
  if (a === b) return true
  if (
    a.size !== b.size ||
    cachedDiffBetween(a, b)?.some(([before, after]) => before?.id === after?.id)
  )
    return false
  for (const x = a.walk(), y = b.walk(); ; x.step(), y.step()) {
    x.skipShared(y)
    if (!x.ready() || !y.ready()) return true
    if (x.id !== y.id || !Object.is(x.item, y.item)) return false
  }
}
