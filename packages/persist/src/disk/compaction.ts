import { randomId, type Head, type Op } from '../format'
import { cutIntoRecords } from '../replica/records'
import { fullName, type Database, type Tx } from './database'
import { putRecord, readHead, writeHead } from './log'

/** The database may take this many times the state, and this many bytes more. */
const RATIO = 1.5
const SLACK = 256 * 1024
/** Without Web Locks, a draft that made no progress for this long is taken to be a dead tab's. */
const LEASE_MS = 30_000

export const isBloated = ({ bytes, live }: Head): boolean => bytes > live * RATIO + SLACK

const recordsOf = (id: number): IDBKeyRange => IDBKeyRange.bound([id], [id, Infinity])

/**
 * Replaces the log up to `from.last` by a snapshot of `ops`, unless another tab is doing so. Each
 * record has a transaction of its own, so saves go on meanwhile, and none counts until the last
 * transaction puts the snapshot in the head.
 */
export async function compact(database: Database, from: Head, ops: Iterable<Op>): Promise<void> {
  const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks
  if (!locks) return writeSnapshot(database, from, ops, false)
  await locks.request(fullName(database.name), { ifAvailable: true }, async (lock) => {
    if (lock) await writeSnapshot(database, from, ops, true)
  })
}

async function writeSnapshot(
  database: Database,
  from: Head,
  ops: Iterable<Op>,
  alone: boolean,
): Promise<void> {
  const id = randomId() + 1
  /** Writes, and tells so, if no compaction or migration has come between and the head `allows` it. */
  const writeIf = (
    allows: (head: Head) => boolean,
    write: (tx: Tx, head: Head) => Promise<Head>,
  ): Promise<boolean> =>
    database.transact('readwrite', async (tx) => {
      const head = await readHead(tx)
      if (head?.id !== from.id || head.base !== from.base || !allows(head)) return false
      await writeHead(tx, await write(tx, head))
      return true
    })
  const isFree = ({ draft }: Head): boolean =>
    alone || !draft || !(Math.abs(Date.now() - draft.at) < LEASE_MS)
  const isMine = ({ draft }: Head): boolean => draft?.id === id
  const claimed = (head: Head): Head => ({ ...head, draft: { id, at: Date.now() } })

  let records = 0
  try {
    if (!(await writeIf(isFree, (tx, head) => keepOnly(tx, claimed(head))))) return
    for (const record of cutIntoRecords(ops)) {
      const written = await writeIf(isMine, async (tx, head) => {
        const key = [id, ++records]
        await putRecord((ops) => tx.objectStore('snapshot').put(ops, key), record.ops)
        return claimed(head)
      })
      if (!written) return
    }
    await writeIf(isMine, async (tx, { draft: _, ...head }) => {
      await tx.objectStore('log').delete(IDBKeyRange.upperBound(from.last))
      const bytes = Math.max(0, head.bytes - from.bytes) + from.live
      return keepOnly(tx, { ...head, snapshot: { id, records }, base: from.last, bytes })
    })
  } catch (error) {
    // The draft may be what filled the quota, under which only a transaction that just deletes works.
    await database.transact('readwrite', async (tx) => {
      const head = await readHead(tx)
      if (head?.snapshot.id !== id) await tx.objectStore('snapshot').delete(recordsOf(id))
    })
    throw error
  }
}

/** Deletes every snapshot but the head's. */
async function keepOnly(tx: Tx, head: Head): Promise<Head> {
  const { id } = head.snapshot
  await tx.objectStore('snapshot').delete(IDBKeyRange.upperBound([id]))
  await tx.objectStore('snapshot').delete(IDBKeyRange.lowerBound([id, Infinity]))
  return head
}
