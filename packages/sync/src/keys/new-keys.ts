import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { sameKey, type RowChange } from '@segstore/store'
import type { Connection } from '../connection'
import { OPERATION } from '../layer/working-list'
import type { PendingWrite } from '../pending/pending'
import type { RowName } from '../row-map'
import { byAliases, byReferences, byRow, type Rename } from './renaming'
import { replaceInValues } from './replace-keys'

// Updates pending writes, values and other rows after the server has given a row a new key.

function rename(
  { queue, link }: Connection,
  writes: Iterable<PendingWrite>,
  to: Rename,
  stores: boolean,
): void {
  queue.rename(writes, (change) => to(change, link.parts.get(change.part)!), stores)
}

/** Puts real keys in these pending writes. The result is not stored: a reload renames again from the stored aliases. */
export const renameTemporary = (connection: Connection, writes: Iterable<PendingWrite>): void =>
  rename(connection, writes, byAliases(connection.aliases), false)

/** Puts real keys in the store's values that are not synced, so that a selection follows its row. */
export function followInValues({ link, partNames, aliases }: Connection): void {
  replaceInValues(
    [...link.parts.values()].filter(({ name }) => !partNames.has(name)),
    aliases,
  )
}

const keyFor =
  (from: RowName, to: unknown) =>
  (row: RowName): unknown =>
    row.part === from.part && sameKey(row.key, from.key) ? to : row.key

/**
 * Gives a row its new key in its own pending writes, and in those that refer to it. This is for a key that was not
 * temporary.
 */
export function renameRow(
  connection: Connection,
  sent: RowChange & { item: unknown },
  row: unknown,
  key: unknown,
): void {
  const { queue, link, references } = connection
  const writes = new Set([...queue.writes.of(sent), ...queue.writes.naming(sent.key)])
  rename(connection, writes, byRow(sent, row, link.parts.get(sent.part)!), true)
  if (sent.type !== 'insert' || references.isEmpty) return
  references.noteNewKey({ part: sent.part, key: sent.key }, key)
  rename(connection, writes, byReferences(references, keyFor(sent, key)), true)
}

/** Updates the rows that still refer to a row's former key. That is a local commit, which is sent like any other. */
export function followInRows(
  { link, parts, references }: Connection,
  former: RowName,
  key: unknown,
): void {
  const referring = parts.filter(({ name }) => references.refers(name, former.part))
  if (!referring.length) return
  link.apply(references, OPERATION, { label: 'references' }, () => {
    for (const rows of referring) {
      rows.committed.forEach(({ id, item }) => {
        const next = references.replaceIn(rows.name, item, keyFor(former, key))
        if (next !== item) rows.amend(OPERATION, id as number, next)
      })
    }
  })
}

export const unfollowedKey = ({ part, key: former }: RowName, key: unknown): StoreError =>
  new StoreError(
    'KEY_CHANGED',
    `sync: the server gave the restored row ${describe(former)} of ${part} the new key ${describe(key)}, and rows that refer to it keep the old one. Name their fields in \`references\`, or pass {} if there are none.`,
  )
