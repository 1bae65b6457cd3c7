import { diff } from '@segstore/seglist'
import { passes, type Part, type InterceptedTransaction } from '@segstore/store'
import { OPERATION } from '../layer/working-list'
import type { Aliases } from './aliases'

/** Maps each item that the open transaction has written to a part. Returns the items that this has changed. */
export function amendWritten(
  rows: Part,
  map: (item: unknown) => unknown,
  rekeys = false,
): unknown[] {
  const edits: [slot: number, item: unknown][] = []
  diff(rows.committed, rows.working, (_, entry) => {
    const item = entry && map(entry.item)
    if (entry && !Object.is(item, entry.item)) edits.push([entry.id as number, item])
  })
  for (const [slot, item] of edits) rows.amend(OPERATION, slot, item, rekeys)
  return edits.map(([, item]) => item)
}

/** Replaces the temporary keys that drafts have written. The store translates every other write as it comes in. */
export function replaceInWrites(transaction: InterceptedTransaction, aliases: Aliases): void {
  for (const rows of transaction.closeDrafts()) amendWritten(rows, aliases.translate, true)
}

/** Replaces keys in the store's values, so that a selection follows its row. */
export function replaceInValues(unsynced: readonly Part[], aliases: Aliases): void {
  for (const rows of unsynced) {
    if (!rows.single) continue
    const { id, item } = rows.working.at(0)
    const next = aliases.translate(item)
    // A value whose schema refuses the real key keeps the temporary one, which still finds the row.
    if (!Object.is(next, item) && passes(rows.schema, next))
      rows.amend(OPERATION, id as number, next)
  }
}
