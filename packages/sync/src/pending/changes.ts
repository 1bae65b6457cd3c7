import type { RowChange } from '@segstore/store'
import { changedPaths, topOf } from '../server/paths'
import type { PendingChange } from '../storage/records'

/** A change without sync's private fields. */
export const publicChange = ({
  atEnd: _atEnd,
  nth: _nth,
  isNew: _isNew,
  isRestored: _isRestored,
  isRepeat: _isRepeat,
  ...change
}: PendingChange): RowChange => change

/** Whether a change puts a row under a key that it did not have. */
export const addsRow = (change: RowChange): boolean =>
  change.type === 'insert' || 'previousKey' in change

/** The row's key before the change. */
export const formerKeyOf = (change: RowChange): unknown =>
  'previousKey' in change ? change.previousKey : change.key

/** Whether a change gives its row a place: an insertion, a move or a rekey. */
export const placesRow = (change: RowChange): boolean =>
  'index' in change || 'previousKey' in change

/** The paths that an update writes. A field in `fields` that already had its new value counts as written whole. */
export function writtenBy(change: RowChange): string[] {
  if (change.type !== 'update') return []
  const paths = changedPaths(change.previous, change.item)
  return [...paths, ...change.fields.filter((name) => !paths.some((it) => topOf(it) === name))]
}
