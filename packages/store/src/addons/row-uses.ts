import { handleOf } from '@segstore/live'
import type { Core } from '../core/core'
import { Ledger } from '../history/ledger'
import { rowsOf, type Part } from './part'

// Who uses a part's rows, for an add-on that drops those which nobody needs.

/** The one of `parts` whose rows a view shows, if any. Throws if the view is not writable. */
export function partOfView(
  operation: string,
  view: unknown,
  parts: readonly Part[],
): Part | undefined {
  const rows = handleOf(operation, view)?.route?.(operation).rows
  return parts.find((part) => rowsOf(part) === rows)
}

/** Whether an undo or a redo may yet write the row with this key. */
export function isInHistory(part: Part, key: unknown): boolean {
  const rows = rowsOf(part)
  const track = Ledger.of(rows.host as Core)
    .tracksOf(rows)
    .ofKey(key)
  return !!track?.layers.some(({ action }) => action?.refCount)
}
