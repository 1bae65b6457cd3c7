import { deltaOf } from '@segstore/seglist'
import {
  randomText,
  rowChangesOf,
  type AddonCommit,
  type HistoryEntry,
  type Part,
  type PartChange,
} from '@segstore/store'
import { entryOf, keyOf } from '../layer/working-list'
import { placesRow } from './changes'
import { PendingCommit, type PendingWrite } from './pending'

type OrderOf = (part: Part, slot: unknown) => number

/** The writes of a commit to one part. Call it while `change.after` is still the part's working list. */
export function writesOf(change: PartChange, orderOf?: OrderOf): PendingWrite[] {
  const { part, before, after } = change
  const olds = new Map(deltaOf(before, after).olds.map((it) => [keyOf(part, it.before), it]))
  const writes = rowChangesOf(change).map((it): PendingWrite => {
    const { id, label } = (it.type === 'remove' ? olds.get(it.key) : entryOf(part, it.key))!
    return {
      change: orderOf ? { ...it, nth: orderOf(part, id) } : it,
      position: placesRow(it) ? { id, label } : undefined,
      removedFrom: it.type === 'remove' ? id : undefined,
      movedFrom: it.type === 'move' ? olds.get(it.key)?.label : undefined,
      merged: it.type === 'update' ? [it.previous, it.item] : undefined,
    }
  })
  let end = after.size
  for (const write of [...writes].reverse()) {
    if (write.change.type !== 'insert' || write.change.index !== --end) break
    write.change = { ...write.change, atEnd: true }
  }
  return writes
}

/** The `PendingCommit` for a commit that the user has just made. */
export function pendingOfLocal(
  { changes, options }: AddonCommit,
  history: HistoryEntry,
  orderOf?: OrderOf,
): PendingCommit {
  const { group, label } = options ?? {}
  const isUndo = history.switched.length > 0
  const writes = changes.flatMap((change) => writesOf(change, orderOf))
  for (const write of isUndo ? writes : [])
    if (write.change.type === 'insert') write.change = { ...write.change, isRestored: true }
  const record = {
    id: randomText(),
    changes: writes.map(({ change }) => change),
    ...(group !== undefined && { group }),
    ...(label !== undefined && { label }),
    ...(isUndo && { isUndo }),
  }
  return Object.assign(new PendingCommit(record, writes), { isOwn: true, history: [history] })
}
