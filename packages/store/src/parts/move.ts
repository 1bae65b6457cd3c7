import { StoreError, type Address, type Addresses } from '@segstore/live'
import type { Rows } from '../rows/rows'

const EDIT_INSTEAD = 'Edit what it orders by, or move in a view before that step'
const REMEDIES: Record<string, string> = {
  chained:
    'It puts one view after another, and a row cannot cross between them. Call move() on the view that holds the row, before chainedMut()',
  flattened:
    'Its items lie in arrays inside rows, and move() moves only rows. Reorder the array in an update of its row, or move the row before flattenedMut()',
}

/**
 * Moves the row at one index of a view to the place in the collection of the row at another index. A move may
 * change which rows the view has: `skippedWhile` skips a row that passes its test once the row is first. So
 * the move is tried, and is kept only if the view then has the row at `to`.
 */
export function moveRow(operation: string, from: Addresses, to: Addresses): void {
  const step = from.orderedBy
  if (step) {
    throw new StoreError(
      'NOT_WRITABLE',
      `${operation}: ${step}() decides the order of this view. ${REMEDIES[step] ?? EDIT_INSTEAD}.`,
    )
  }
  const [moved] = from.list()
  const [displaced] = to.list()
  const rows = moved.rows as Rows<unknown>
  const before = rows.read()
  const indexOf = ({ slot }: Address): number => before.rank(rows.slots.labelOf(slot))
  rows.move(indexOf(moved), indexOf(displaced), 0)

  let cause: unknown
  try {
    const [arrived] = to.list()
    if (arrived.slot === moved.slot) return void rows.touch()
  } catch (error) {
    // The view has become too short to have that index, or a callback throws on a row that came in.
    cause = error
  }
  rows.slots.reset(before)
  throw new StoreError(
    'NOT_WRITABLE',
    `${operation}: the item would not end at that index. The order decides which items this view has. Call move() on a view before the step that picks them, such as skippedWhileMut().`,
    { cause },
  )
}
