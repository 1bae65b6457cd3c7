import type { SlotChange } from '@segstore/seglist'
import type { ServerRows } from '../layer/server-rows'
import { entryOf, indexOf, insertAt, keyOf } from '../layer/working-list'

/**
 * Puts rows back where they were before a transaction. Each row goes behind its nearest predecessor that still
 * exists.
 */
export function putBack(server: ServerRows, changes: SlotChange<unknown>[]): void {
  const { before, rows } = server
  if (changes.length) server.rollBackAll()
  const items = new Map<SlotChange<unknown>, unknown>()
  for (const change of changes) {
    const entry = entryOf(rows, keyOf(rows, change.before))
    items.set(change, entry ? rows.remove([entry.id as number])[0] : change.before)
  }
  changes.sort((a, b) => a.from - b.from)
  changes.forEach((change, nth) => {
    let anchor
    for (let at = change.from; !anchor && at--;)
      anchor = entryOf(rows, keyOf(rows, before.at(at).item))
    // Rows that were at the end of the list go behind all loaded rows, as the server got them after the load.
    const atEnd = change.to < 0 && before.size - change.from === changes.length - nth
    const index = anchor ? indexOf(rows, anchor) + 1 : 0
    insertAt(rows, atEnd ? rows.working.size : index, items.get(change), change)
  })
}

/**
 * A row `cameEarly` if a push added it while a load was in flight. This moves each such row to where the load would
 * have put it: among the load's new rows, in the order of `keys`.
 */
export function followGivenOrder(
  server: ServerRows,
  keys: readonly unknown[],
  cameEarly: (key: unknown) => boolean,
): void {
  const { rows, firstSlot } = server
  const isNew = (key: unknown): boolean => (rows.slotOf(key) ?? 0) >= firstSlot
  const early = new Set(keys.filter((key) => rows.slotOf(key) && !isNew(key) && cameEarly(key)))
  if (!early.size) return
  server.rollBackAll()
  const order = keys.filter((key) => early.has(key) || isNew(key))
  const first = order.find(isNew) ?? order[0]
  order.forEach((key, nth) => {
    if (!early.has(key) || key === first) return
    const { id, label } = entryOf(rows, key)!
    const [item] = rows.remove([id as number])
    const neighbour = indexOf(rows, entryOf(rows, nth ? order[nth - 1] : first)!)
    insertAt(rows, nth ? neighbour + 1 : neighbour, item, { id, label })
  })
}
