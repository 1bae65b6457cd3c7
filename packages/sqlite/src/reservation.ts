import { randomId } from '@segstore/store'
import { Busy } from './errors'
import type { Tables } from './tables'

const LOCK = 'write'

/**
 * One transaction's claim to be the next writer. Without reservations, a process that saves every few
 * milliseconds would win every conflict, and another process's long save would starve. Correctness does not
 * depend on a reservation, so it may expire. Call the methods inside a SQLite transaction.
 */
export class Reservation {
  isHeld = false
  private readonly owner = randomId()

  constructor(private readonly tables: Tables) {}

  /** Throws `Busy` while another transaction has reserved the next write. */
  yieldToOthers(): void {
    if (this.tables.isLeasedToOther(LOCK, this.owner))
      throw new Busy('Another process has reserved the next write.')
  }

  take(ms: number): void {
    this.yieldToOthers()
    this.tables.putLease(LOCK, this.owner, ms)
    this.isHeld = true
  }

  release(): void {
    this.tables.deleteLease(LOCK, this.owner)
  }
}
