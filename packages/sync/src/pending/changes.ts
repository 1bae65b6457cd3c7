import type { PendingChange, RowChange } from '@segstore/store'

/** A change as users get it. */
export const publicChange = ({ atEnd: _, ...change }: PendingChange): RowChange => change

/** Whether a change puts a row under a key that it did not have. */
export const addsRow = (change: RowChange): boolean =>
  change.type === 'insert' || 'previousKey' in change

/** The key that a change's row had before it. */
export const formerKeyOf = (change: RowChange): unknown =>
  'previousKey' in change ? change.previousKey : change.key
