import { StoreError } from '@segstore/live'
import { BlockedError, unavailable, unref, type Queues } from '@segstore/persist'
import type { Connection, ConnectionListener, ItemsByPart } from '@segstore/persist'
import type { Mode, Transaction } from '@segstore/persist'
import { whyRefused } from './codec/stringify'
import type { Database } from './database'
import { sleep, yieldToEventLoop } from './event-loop'
import { Lease } from './lease'
import { Reservation } from './reservation'
import { Tables } from './tables'
import { Conflict, OptimisticTransaction } from './transaction'

/** How often to look for other processes' commits. SQLite has no notification for them. */
const POLL_MS = 200
/** How often to ask for a lock that another process holds. */
const LOCK_POLL_MS = 50
/** How long an exclusive transaction keeps others waiting, if it is slow or its process is killed. */
const EXCLUSIVE_MS = 5000
/**
 * After losing a conflict, a transaction reserves the next write for this long, plus twice the time of its last try.
 */
const RETRY_MS = 1000

/** What all stores on one database object share. */
export interface Shared {
  readonly database: Database
  readonly connections: Set<SqliteConnection>
  /**
   * A queue for each name. Stores of one process take turns here, so that only other processes can conflict
   * with them.
   */
  readonly transactions: Queues
  /** By lock and name. */
  readonly locks: Queues
}

export class SqliteConnection implements Connection {
  closed = false
  private readonly tables: Tables
  private readonly poll: ReturnType<typeof setInterval>
  /**
   * The last head that needs no hint: the listener was told of it, or this connection wrote it on top of such
   * a head. At first, `null`.
   */
  private knownHead: string | undefined | null = null
  /** Whether the last attempt to lock gave up on a blocked database. The next attempt then does not wait. */
  private wasBlocked = false

  constructor(
    private readonly shared: Shared,
    readonly name: string,
    readonly listener: ConnectionListener,
  ) {
    this.tables = new Tables(shared.database, name)
    this.poll = unref(setInterval(() => this.lookForWrites(), POLL_MS))
    shared.connections.add(this)
  }

  transact<R>(mode: Mode, work: (tx: Transaction) => Promise<R>): Promise<R> {
    return this.shared.transactions.run(this.name, async () => {
      const reservation = new Reservation(this.tables)
      try {
        if (mode === 'exclusive') await this.atomically(() => reservation.take(EXCLUSIVE_MS))
        for (;;) {
          const done = await this.attempt(work, reservation)
          if (done) return done.result
        }
      } finally {
        // If this fails, the reservation expires.
        if (reservation.isHeld) await this.atomically(() => reservation.release()).catch(() => {})
      }
    })
  }

  notify(): void {
    for (const other of this.shared.connections)
      if (other !== this && other.name === this.name) other.listener.onHint()
  }

  peekHead(): unknown {
    try {
      return JSON.parse(this.readHead()!)
    } catch {
      // Expected: there is no head yet, the head is damaged, or the database is busy or failing. The next
      // read reports any error that lasts.
      return undefined
    }
  }

  lock<R>(lock: string, work: () => Promise<R>): Promise<R> {
    return this.shared.locks.run(`${lock}:${this.name}`, () =>
      this.withLease(lock, async (lease) => {
        while ((await this.acquire(lease)) === 'busy') await sleep(LOCK_POLL_MS)
        return work()
      }),
    )
  }

  lockForCompaction(work: (exclusive: boolean) => Promise<void>): Promise<void> {
    return this.withLease('compaction', async (lease) => {
      const outcome = await this.acquire(lease)
      if (outcome !== 'busy') await work(outcome === 'acquired')
    })
  }

  findRefused(error: unknown, unsaved: () => ItemsByPart): Promise<Map<unknown, StoreError>> {
    const refused = new Map<unknown, StoreError>()
    const parts = error instanceof StoreError && error.code === 'NOT_STORABLE' ? unsaved() : []
    for (const [part, items] of parts) {
      for (const item of items) {
        const reason = whyRefused(part, item)
        if (reason) refused.set(item, reason)
      }
    }
    return Promise.resolve(refused)
  }

  close(): void {
    this.closed = true
    clearInterval(this.poll)
    this.shared.connections.delete(this)
  }

  private atomically<R>(work: () => R): Promise<R> {
    return this.shared.database.patiently(() => {
      if (this.closed) throw unavailable('the database is closed')
      return work()
    })
  }

  /** Returns `undefined` if another process wrote first. */
  private async attempt<R>(
    work: (tx: Transaction) => Promise<R>,
    reservation: Reservation,
  ): Promise<{ result: R } | undefined> {
    await yieldToEventLoop()
    const start = Date.now()
    const tx = new OptimisticTransaction(this.tables, (read) => this.atomically(read))
    let result: R
    try {
      result = await work(tx)
    } catch (error) {
      if (error instanceof Conflict) return undefined
      throw error
    }
    if (!tx.writes.length) return { result }

    const took = Math.max(0, Date.now() - start)
    const committed = await this.atomically(() => {
      if (!tx.isCurrent()) {
        reservation.take(RETRY_MS + 2 * took)
        return false
      }
      reservation.yieldToOthers()
      for (const write of tx.writes) write()
      if (reservation.isHeld) reservation.release()
      return true
    })
    if (!committed) return undefined
    reservation.isHeld = false
    if (this.knownHead === tx.before) this.knownHead = tx.after
    return { result }
  }

  private async withLease<R>(lock: string, work: (lease: Lease) => Promise<R>): Promise<R> {
    const lease = new Lease(this.shared.database, this.tables, lock)
    try {
      return await work(lease)
    } finally {
      lease.release()
    }
  }

  /** Any database error gives `'unknown'`. Saves report such errors. */
  private async acquire(lease: Lease): Promise<'acquired' | 'busy' | 'unknown'> {
    if (this.closed) return 'unknown'
    try {
      const isAcquired = await lease.acquire(this.wasBlocked ? 0 : undefined)
      this.wasBlocked = false
      return isAcquired ? 'acquired' : 'busy'
    } catch (error) {
      this.wasBlocked = error instanceof BlockedError
      return 'unknown'
    }
  }

  private readHead(): string | undefined {
    return this.shared.database.atomically(() => this.tables.head())
  }

  private lookForWrites(): void {
    try {
      const head = this.readHead()
      if (head === this.knownHead) return
      this.knownHead = head
      this.listener.onHint()
    } catch (error) {
      // A `StoreError` means that the format is newer. Any other error is temporary, or the next save reports it.
      if (error instanceof StoreError) this.listener.onEvicted(error)
    }
  }
}
