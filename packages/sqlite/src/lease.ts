import { unref } from '@segstore/persist'
import { randomId } from '@segstore/store'
import type { Database } from './database'
import type { Tables } from './tables'

/** A process that was killed keeps its locks for at most this long. */
const LEASE_MS = 3000
const RENEWAL_MS = 500

/** A lock between processes: a row that expires unless its owner keeps renewing it. */
export class Lease {
  private readonly owner = randomId()
  private renewal: ReturnType<typeof setInterval> | undefined

  constructor(
    private readonly database: Database,
    private readonly tables: Tables,
    private readonly lock: string,
  ) {}

  /** Resolves to whether the lock was free, and is now held. Rejects on a database error. */
  async acquire(patience?: number): Promise<boolean> {
    if (!(await this.database.patiently(() => this.claim(), patience))) return false
    this.renewal = unref(setInterval(() => this.renew(), RENEWAL_MS))
    return true
  }

  release(): void {
    if (!this.renewal) return
    clearInterval(this.renewal)
    this.renewal = undefined
    // If this fails, the lease expires.
    this.database
      .patiently(() => this.tables.deleteLease(this.lock, this.owner), LEASE_MS)
      .catch(() => {})
  }

  private renew(): void {
    // If this fails, the next renewal is still in time.
    this.database.patiently(() => this.renewal && this.claim(), RENEWAL_MS).catch(() => {})
  }

  private claim(): boolean {
    const { tables, lock, owner } = this
    if (tables.isLeasedToOther(lock, owner)) return false
    tables.putLease(lock, owner, LEASE_MS)
    return true
  }
}
