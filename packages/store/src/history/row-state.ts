import type { Entry } from '@segstore/seglist'
import { sameData } from '../data/data'
import { changeOf, compose, replacement, withChange, type Change } from '../merge/change'

/** A row's slot, place and item, or `undefined` while the row is not in its list. */
export type RowState = Entry<unknown> | undefined

export const sameRow = (a: RowState, b: RowState): boolean =>
  a && b ? a.id === b.id && a.label === b.label && sameData(a.item, b.item) : a === b

/** The change from one state of a row to another. The slot and the place are fields like the item's. */
export function changeOfRow(before: RowState, after: RowState): Change {
  if (!before || !after) return replacement(after)
  const inside = new Map<unknown, Change>()
  if (before.id !== after.id) inside.set('id', replacement(after.id))
  if (before.label !== after.label) inside.set('label', replacement(after.label))
  const edit = changeOf(before.item, after.item)
  if (edit) inside.set('item', edit)
  return { before, after, inside }
}

/** Applies a change to a row. An edit of an absent row does nothing. */
export const withRowChange = (state: RowState, change: Change | undefined): RowState =>
  change && (state || change.inside === 'whole') ? (withChange(state, change) as RowState) : state

/** Two changes of a row as one. An edit after a removal does nothing. */
export const composeRowChanges = (first: Change, later: Change, combine = compose): Change =>
  first.inside === 'whole' && !first.after && later.inside !== 'whole'
    ? first
    : combine(first, later)
