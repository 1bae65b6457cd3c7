import { BlockedError, PATIENCE_MS } from '@segstore/persist'
import type { Driver, Parameter } from './driver'
import { Busy, isBusy, resultCodeOf } from './errors'
import { sleep } from './event-loop'

/** SQLite may block the thread this long for a lock. Any further waiting is done by timers. */
const BUSY_TIMEOUT_MS = 5
const LONGEST_PAUSE_MS = 50

/**
 * A connection that is shared with the app. Each transaction is one synchronous call, in which none of the
 * app's code runs. So the app's statements never run inside one of these transactions, and never see changed
 * pragmas.
 */
export class Database {
  constructor(private readonly driver: Driver) {}

  /** Returns each row as an array of values, whether the app has set its library to return objects or arrays. */
  all(sql: string, ...parameters: Parameter[]): unknown[][] {
    return this.driver.all(sql, parameters).map((row) => Object.values(row as object) as unknown[])
  }

  run(sql: string, ...parameters: Parameter[]): void {
    this.driver.run(sql, parameters)
  }

  /** Runs `work` as one transaction, or throws. It waits at most `BUSY_TIMEOUT_MS` for a busy database. */
  atomically<R>(work: () => R): R {
    return this.withShortTimeout(() => this.inTransaction(work))
  }

  /** As `atomically`, but retries while the database is busy. The first try is synchronous. */
  async patiently<R>(work: () => R, patience = PATIENCE_MS): Promise<R> {
    // Only pauses count, so that a process that was itself busy is not taken for a blocked database.
    for (let waited = 0; ;) {
      try {
        return this.atomically(work)
      } catch (error) {
        if (!isBusy(error)) throw error
        if (waited >= patience)
          throw new BlockedError('End the transaction that has it locked', error)
      }
      const pause = Math.min(1 + (waited >> 3), LONGEST_PAUSE_MS)
      await sleep(pause)
      waited += pause
    }
  }

  /** The file's full path, unless the database is in memory or cannot be asked. */
  path(): string | undefined {
    try {
      const [[, , file]] = this.withShortTimeout(() => this.all('PRAGMA database_list'))
      return (file as string) || undefined
    } catch {
      // Expected: the database is closed or broken. The first transaction reports that.
      return undefined
    }
  }

  private withShortTimeout<R>(work: () => R): R {
    const timeout = Number(this.all('PRAGMA busy_timeout')[0][0])
    if (timeout <= BUSY_TIMEOUT_MS) return work()
    this.all(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`)
    try {
      return work()
    } finally {
      this.all(`PRAGMA busy_timeout = ${timeout}`)
    }
  }

  private inTransaction<R>(work: () => R): R {
    this.begin()
    try {
      const result = work()
      this.run('COMMIT')
      return result
    } catch (error) {
      try {
        this.run('ROLLBACK')
      } catch {
        // Expected: after some errors, such as a full disk, SQLite has rolled back already. The original
        // error matters more.
      }
      throw error
    }
  }

  /**
   * Not BEGIN IMMEDIATE: if the app has a transaction open, that statement would take the write lock for it,
   * and then fail.
   */
  private begin(): void {
    try {
      this.run('BEGIN')
    } catch (cause) {
      // better-sqlite3 throws a TypeError while the app iterates over a query.
      if (resultCodeOf(cause) !== 'ERROR' && !(cause instanceof TypeError)) throw cause
      throw new Busy('The app has a transaction or a query open on this connection.', { cause })
    }
  }
}
