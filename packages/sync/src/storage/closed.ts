import { transact, type Core, type Outbox, type Transaction } from '@segstore/store'
import { Pending } from '../pending/pending'
import { writesOf } from '../pending/queue'
import { redo } from '../pending/redo'
import { OPERATION } from '../server/working-list'
import type { SyncedPart } from '../server/synced-part'
import { whenDone } from '../when-done'

// A `sync` that was closed with commits pending still shows them, while storage keeps the server's state.

/** Takes the pending changes out of parts that the next `sync` leaves out. They would be stored as confirmed. */
export function setBack(core: Core, parts: readonly SyncedPart[]): void {
  const write = (): void => {
    for (const { rows, server } of parts) {
      rows.touch()
      rows.reset(server)
    }
  }
  if (parts.length) transact(core, OPERATION, write, { origin: 'server', history: false })
}

/** Makes a local commit, which nobody will send, to the server's state too. */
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
