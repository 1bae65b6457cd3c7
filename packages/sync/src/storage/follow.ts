import type { InterceptedTransaction } from '@segstore/store'
import type { Connection } from '../connection'
import { followInValues, renameTemporary } from '../keys/new-keys'
import { entryOf } from '../layer/working-list'
import { placesRow } from '../pending/changes'
import { positionsOf, type PendingCommit } from '../pending/pending'
import { pendingOf } from '../pending/stored'
import { now } from '../server/clock'
import type { PendingRecord } from './records'

/**
 * Updates the queue from its stored records, and returns the commits that have left. Rows that were pending keep
 * their positions. With `shows`, so do the rows that an earlier `sync` has left in the store.
 */
export function readRecords(
  connection: Connection,
  isFromTab: boolean,
  shows = false,
): PendingCommit[] {
  const { queue, server, options } = connection
  if (!queue.hasUnreadRecords) return []
  const parts = new Map(connection.parts.map((rows) => [rows.name, rows]))
  const positions = positionsOf(queue.list.flatMap(({ writes }) => writes))
  const departed = queue.follow((record: PendingRecord) => {
    const commit = pendingOf(record, parts, options.migrateChange?.bind(options))
    for (const write of commit.writes.filter(({ change }) => placesRow(change))) {
      const { change } = write
      const shown = shows ? entryOf(parts.get(change.part)!, change.key) : undefined
      write.position = positions.get(change) ?? (shown && { id: shown.id, label: shown.label })
    }
    return Object.assign(commit, { isFromOtherTab: isFromTab })
  })
  const [first] = queue.list
  if (first?.sent) first.foundTriedAt ??= first.record.triedAt ?? now()
  // A fallback for tabs of an earlier release. Other tabs store the exact time of each answer.
  for (const { id, commitId } of departed) server.echoes.noteSaved([id, commitId], now())
  return departed
}

/** Replaces temporary keys with the real keys that storage has brought. Returns whether storage brought any. */
export function readKeys(connection: Connection, hasNewCommits: boolean): boolean {
  const { queue, aliases } = connection
  const hasNewKeys = aliases.follow()
  if (hasNewKeys || (hasNewCommits && !aliases.isEmpty))
    renameTemporary(
      connection,
      queue.list.flatMap(({ writes }) => writes),
    )
  if (hasNewKeys) followInValues(connection)
  return hasNewKeys
}

/** Brings the queue, the keys and history up to date with the records that a transaction of storage has written. */
export function followStorage(
  connection: Connection,
  transaction: InterceptedTransaction,
  isFromTab: boolean,
): void {
  const { queue, layer, notices, history, aliases, parts } = connection
  const hasChanged = queue.hasUnreadRecords
  const departed = readRecords(connection, isFromTab)
  const tabNotices = notices.follow(isFromTab, departed)
  if (hasChanged) for (const rows of parts) layer.beforeUse(rows)
  const translate = readKeys(connection, hasChanged) ? aliases.translate : undefined
  connection.keepSlots(departed)
  history.correct({
    withdrawn: tabNotices?.withdrawn,
    forgotten: tabNotices?.wasReset ? parts : [],
    translate,
  })
  transaction.onSuccess(() => {
    if (tabNotices) connection.onTabNotices(tabNotices)
    if (hasChanged) connection.release(departed)
  })
}
