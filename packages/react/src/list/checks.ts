import { isLive, refuse } from '@segstore/iterable'
import { refuseKeyless, type LiveView } from '@segstore/live'
import { ALIGNMENTS, type Alignment } from './geometry'

export function check(name: string, value: unknown, isRight: boolean, wanted: string): void {
  if (!isRight) refuse(typeof value === 'number' ? RangeError : TypeError, name, value, wanted)
}

const isCount = (n: unknown): boolean => Number.isSafeInteger(n) && (n as number) >= 0

export function checkCount(name: string, count: number): number {
  check(name, count, isCount(count), 'a whole number from 0')
  return count
}

export function checkAlignment(name: string, align: Alignment): void {
  check(name, align, ALIGNMENTS.includes(align), `one of ${ALIGNMENTS.join(', ')}`)
}

export function checkArguments(
  view: unknown,
  options: { rowHeight: number; headerHeight: number; overscan: number; count: unknown },
): void {
  const { rowHeight, headerHeight, overscan, count } = options
  const name = 'useVirtualList'
  // `isLive` also holds for single values, and `instanceof` would refuse a view from a second copy of
  // the package.
  const isView = isLive(view) && 'skipped' in (view as object)
  check(name, view, view == null || isView || isCount(view), 'a live view or a number of rows')
  const isHeight = Number.isFinite(rowHeight) && rowHeight >= 1
  check(`${name}'s rowHeight`, rowHeight, isHeight, 'a number of pixels from 1')
  const isHeader = Number.isFinite(headerHeight) && headerHeight >= 0
  check(`${name}'s headerHeight`, headerHeight, isHeader, 'a number of pixels from 0')
  checkCount(`${name}'s overscan`, overscan)
  check(`${name}'s count`, count, count === undefined || isLive(count), 'a live number')
}

/** Throws unless the rows have keys. No row has the key `undefined`, so the lookup ends at the collection. */
export function checkKeyed(view: LiveView<unknown> | number | null | undefined): void {
  if (typeof view === 'number') refuseKeyless('scrollToKey', 'a number of rows')
  view?.indexOfKey(undefined)
}
