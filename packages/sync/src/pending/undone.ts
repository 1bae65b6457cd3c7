import { fieldOf, sameData, sameKey } from '@segstore/store'
import { withPathsOf } from '../server/paths'
import type { PendingChange } from '../storage/records'
import { addsRow, formerKeyOf, writtenBy } from './changes'
import type { PendingCommit, PendingWrite } from './pending'
import type { Queue } from './queue'

// An undo of writes that were never tried cancels them: the writes and the undo both leave the queue. Writes are
// matched by row and data alone. So any tab can cancel them, also after a reload, and also if some rows of the
// undone step have been sent.

/**
 * Finds the latest `untried` writes of a row that, together with the undo's writes, leave the row as it was.
 * Returns both kinds of writes. `untried` and the result are newest first.
 */
function undoneBy(
  undo: readonly PendingWrite[],
  untried: readonly PendingWrite[],
): PendingWrite[] | undefined {
  const last = undo.at(-1)!.change
  const edit = undo.find(({ change }) => change.type !== 'move')?.change ?? last
  const moved = undo.find(({ change }) => change.type === 'move')
  const isThere = last.type !== 'remove'
  const item = 'item' in edit ? edit.item : undefined
  /** The row before the writes visited so far. It keeps what pushes have changed between those writes. */
  let before = item
  let isMisplaced = false
  const writes = [...undo].reverse().concat(untried)
  for (const [at, { change, movedFrom }] of writes.entries()) {
    // Before a repeated insertion, the server may have had the row or not.
    if ('previousKey' in change || change.isRepeat) return undefined
    const wasThere = change.type !== 'insert'
    if (change.type === 'move')
      isMisplaced = movedFrom === undefined || movedFrom !== moved?.position?.label
    else if (change.type === 'remove') isMisplaced = false
    if (change.type === 'remove') before = change.previous
    else if (change.type === 'update')
      before = withPathsOf(before, change.previous, writtenBy(change))
    const isSame = isThere ? wasThere && !isMisplaced && sameData(before, item) : !wasThere
    if (at >= undo.length && isSame) return writes.slice(0, at + 1)
  }
  return undefined
}

/**
 * If an undo's only write to a row reverses an untried rekey, returns both writes. The rekey must be the last write
 * under its new key.
 */
function undoneRekey(queue: Queue, own: readonly PendingWrite[]): PendingWrite[] | undefined {
  const { writes } = queue
  const [undo] = own
  const { change } = undo
  if (own.length > 1 || !('previousKey' in change)) return undefined
  const orderOf = (write: PendingWrite): number => queue.orderOf(writes.commitOf(write))
  const rekey = writes
    .of({ part: change.part, key: change.previousKey })
    .findLast((it) => orderOf(it) < orderOf(undo))
  if (rekey?.change.type !== 'update' || writes.commitOf(rekey).sent) return undefined
  // A push may have changed other fields between the two.
  const { previous, fields } = rekey.change
  const isRestored = (name: string): boolean =>
    fields.includes(name) && sameData(fieldOf(previous, name), fieldOf(change.item, name))
  const isReverse =
    sameKey(formerKeyOf(rekey.change), change.key) &&
    [...fields, ...change.fields].every(isRestored)
  return isReverse ? [undo, rekey] : undefined
}

/** Whether a write inserts the row that another has removed, and not an older row that had the same key. */
const bringsBack = ({ change, position }: PendingWrite, removal: PendingWrite): boolean =>
  change.type === 'insert' &&
  removal.change.type === 'remove' &&
  (!position || removal.removedFrom === undefined || removal.removedFrom === position.id)

/** What `cancelUndone` needs of the `Dispatcher`. */
export interface UndoRules {
  /** The keys of the rows that a change needs on the server. */
  keysNeededBy(change: PendingChange): readonly unknown[]
  /**
   * Whether a removal that was tried, and has no answer, may be dropped. The undo's insertion then checks first
   * whether the row still exists.
   */
  mayDropRemoval(commit: PendingCommit): boolean
  /** Called for each cancelled insertion, whose row the server will never get. */
  onDropped(change: PendingChange): void
}

/** Cancels each new undo and redo against the commits before it. Returns the commits that have no write left. */
export function cancelUndone(queue: Queue, rules: UndoRules): PendingCommit[] {
  const { writes } = queue
  return [...queue.undos].flatMap((undo) => {
    // An earlier undo may have cancelled this one.
    if (!queue.undos.has(undo)) return []
    const rows = new Set(undo.writes.map(({ change }) => writes.of(change)))
    const groups: PendingWrite[][] = []
    const dropped: PendingWrite[] = []
    for (const row of rows) {
      const own = row.filter((write) => writes.commitOf(write) === undo)
      const earlier = row.slice(0, row.indexOf(own[0])).reverse()
      const tried = earlier.findIndex((write) => writes.commitOf(write).sent)
      const group =
        undoneRekey(queue, own) ?? undoneBy(own, tried < 0 ? earlier : earlier.slice(0, tried))
      if (group) groups.push(group)
      else if (earlier.length && bringsBack(own[0], earlier[0])) {
        // The row is back in another state. If the server still has it, the insertion goes as an update.
        if (!tried && !rules.mayDropRemoval(writes.commitOf(earlier[0]))) continue
        dropped.push(earlier[0])
        if (!tried) own[0].change = { ...own[0].change, isRepeat: true }
      }
    }
    // A new row is still added if a write that stays needs it.
    const cancelled = new Set(groups.flat())
    const isNeeded = (group: PendingWrite[]): boolean => {
      const { change } = group.at(-1)!
      const others = writes.naming(change.key).filter((it) => !cancelled.has(it))
      return (
        addsRow(change) && others.some((it) => rules.keysNeededBy(it.change).includes(change.key))
      )
    }
    const stays = (group: PendingWrite[]): boolean => cancelled.has(group[0]) && isNeeded(group)
    for (let group; (group = groups.find(stays));)
      for (const write of group) cancelled.delete(write)
    for (const first of groups.map((it) => it.at(-1)!))
      if (cancelled.has(first) && addsRow(first.change)) rules.onDropped(first.change)
    queue.rewrite(undo, { isUndo: undefined })
    return queue.removeWrites([...dropped, ...cancelled])
  })
}
