import type { Outbox, Transaction } from '@segstore/store'
import { Pending } from '../pending/pending'
import { writesOf } from '../pending/queue'
import { redo } from '../pending/redo'
import type { SyncedPart } from '../server/synced-part'
import { whenDone } from '../when-done'

/**
 * Makes a local commit to the server's state too, which is what storage keeps. That is for a `sync` that
 * was closed with commits pending: they still show, but nobody will send this one.
 */
export function writeThrough(
  transaction: Transaction,
  parts: ReadonlyMap<string, SyncedPart>,
  outbox: Outbox,
): void {
  for (const rows of transaction.parts) {
    const part = parts.get(rows.name)
    if (!part) continue
    rows.seal()
    const after = rows.slots.version
    const writes = writesOf({ part: rows, before: rows.committed, after })
    rows.reset(part.server)
    redo(new Pending({ id: '', changes: [] }, writes), rows)
    const server = rows.slots.version
    rows.reset(after)
    whenDone(transaction, () => {
      part.server = rows.versions.confirmed = server
      outbox.storage?.replica.note([rows])
    })
  }
}
