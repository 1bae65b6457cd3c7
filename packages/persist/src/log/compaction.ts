import type { Connection, Transaction } from '../backend'
import { randomId, type Head, type Op } from '../format'
import { cutIntoRecords } from '../replica/records'
import { readHead, writeHead } from './log'

/** Compaction starts once the database exceeds `RATIO` times the size of the state, plus `SLACK` bytes. */
const RATIO = 1.5
const SLACK = 256 * 1024
/** Without a lock, a draft that made no progress for this long is taken to be a dead tab's. */
const LEASE_MS = 30_000

export const isBloated = ({ bytes, live }: Head): boolean => bytes > live * RATIO + SLACK

/**
 * Replaces the log up to `from.last` with a snapshot of `ops`, unless another tab is doing so. Each record
 * has its own transaction, so saves go on meanwhile. No record counts until the last transaction puts the
 * snapshot in the head.
 */
export const compact = (connection: Connection, from: Head, ops: Iterable<Op>): Promise<void> =>
  connection.lockForCompaction((exclusive) => writeSnapshot(connection, from, ops, exclusive))

async function writeSnapshot(
  connection: Connection,
  from: Head,
  ops: Iterable<Op>,
  exclusive: boolean,
): Promise<void> {
  const id = randomId() + 1
  /** Writes if no compaction or migration has intervened and the head `allows` it. Resolves to whether it wrote. */
  const writeIf = (
    allows: (head: Head) => boolean,
    write: (tx: Transaction, head: Head) => Promise<Head>,
  ): Promise<boolean> =>
    connection.transact('readwrite', async (tx) => {
      const head = await readHead(tx)
      if (head?.id !== from.id || head.base !== from.base || !allows(head)) return false
      await writeHead(tx, await write(tx, head))
      return true
    })
  const isFree = ({ draft }: Head): boolean =>
    exclusive || !draft || !(Math.abs(Date.now() - draft.at) < LEASE_MS)
  const isMine = ({ draft }: Head): boolean => draft?.id === id
  const claimed = (head: Head): Head => ({ ...head, draft: { id, at: Date.now() } })

  let records = 0
  try {
    if (!(await writeIf(isFree, (tx, head) => keepOnly(tx, claimed(head))))) return
    for (const record of cutIntoRecords(ops)) {
      records++
      const written = await writeIf(isMine, async (tx, head) => {
        await tx.addRecord(id, records, record.ops)
        return claimed(head)
      })
      if (!written) return
    }
    await writeIf(isMine, async (tx, { draft: _, ...head }) => {
      await tx.deleteRecords('log', from.last)
      const bytes = Math.max(0, head.bytes - from.bytes) + from.live
      return keepOnly(tx, { ...head, snapshot: { id, records }, base: from.last, bytes })
    })
  } catch (error) {
    // The draft may be what filled the quota. With a full quota, only a transaction that does nothing but
    // delete succeeds.
    await connection.transact('readwrite', async (tx) => {
      const head = await readHead(tx)
      if (head?.snapshot.id !== id) await tx.deleteRecords(id, records)
    })
    throw error
  }
}

/** Deletes every snapshot but the head's. */
async function keepOnly(tx: Transaction, head: Head): Promise<Head> {
  await tx.deleteSnapshotsExcept(head.snapshot.id)
  return head
}
