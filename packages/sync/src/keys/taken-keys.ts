import { enqueue } from '@segstore/live'
import { passes, sameData, type Part } from '@segstore/store'
import type { Connection } from '../connection'
import { entryOf, keyOf, OPERATION } from '../layer/working-list'
import { keyFieldsOf } from '../rest/key-fields'
import { RowMap, type RowName } from '../row-map'
import { amendWritten } from './replace-keys'
import { temporaryKey } from './temporary'

/** A deleted row under a temporary key, if its key is a number that the server has since given to another row. */
function withTemporaryKey(rows: Part, item: unknown): unknown {
  const key = keyOf(rows, item)
  const holder = entryOf(rows, key)
  if (typeof key !== 'number' || !holder || sameData(holder.item, item)) return undefined
  // The undo has left the other row as it was.
  if (rows.committed.find(holder.label)?.item !== holder.item) return undefined
  const [field] = keyFieldsOf({ item, key })
  const renamed = { ...(item as object), [field]: temporaryKey() }
  return field && keyOf(rows, renamed) !== key && passes(rows.schema, renamed) ? renamed : undefined
}

/**
 * Call it at the end of an undo's or a redo's transaction. History leaves out a deleted row whose key another row
 * has taken, and the restored children would then belong to that other row. This adds such a row as a new one, and
 * points the commit's other rows at it.
 */
export function restoreUnderNewKeys(connection: Connection): void {
  const { history, parts, references } = connection
  const newKeys = new RowMap<unknown>()
  const forgottenRows: Required<RowName>[] = []
  for (const rows of parts)
    for (const item of history.blockedRestores(rows)) {
      const renamed = withTemporaryKey(rows, item)
      if (!renamed) continue
      rows.insert(OPERATION, rows.working.size, [rows.validator.check(OPERATION, renamed)])
      forgottenRows.push({ part: rows.name, key: keyOf(rows, item) })
      newKeys.set(forgottenRows.at(-1)!, keyOf(rows, renamed))
    }
  if (!forgottenRows.length) return

  for (const rows of parts) {
    const follow = (item: unknown): unknown =>
      references.replaceIn(rows.name, item, (it) => newKeys.get(it) ?? it.key)
    for (const item of amendWritten(rows, follow))
      forgottenRows.push({ part: rows.name, key: keyOf(rows, item) })
  }
  // History knows these rows by the old keys, so a redo and another undo would restore them a second time.
  enqueue(() => connection.commit('own', () => history.correct({ forgottenRows })))
}
