import type { AddonStorage } from '@segstore/store'
import type { Clock } from '../sending/clock'
import type { Outbox } from './outbox'

/** The time that a turn may take beyond its one try, to read and write storage. */
const GRACE_MS = 1000

/**
 * Flushes storage, and resolves to whether that worked. A failure of storage must not keep changes from the server,
 * and shows in storage's own `status`.
 */
export const caughtUp = ({ storage }: Outbox): Promise<boolean> | undefined =>
  storage?.isBlocked
    ? undefined
    : storage?.flush().then(
        () => true,
        () => false,
      )

/**
 * Makes the tabs of one storage take turns to send, under a lock. A suspended tab keeps its lock. So a tab that has
 * waited longer than a try can take moves on to the next lock, as do the other tabs that are awake.
 */
export class Turns {
  /** The locks that this tab has given up waiting for, until they come free. */
  readonly #stuck = new Set<number>()
  /** This tab's turn, while it runs. */
  #running: Promise<void> | undefined

  constructor(
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly timeout: number,
  ) {}

  /** Runs `work` in this tab's turn, and tells it whether storage works. */
  async take(work: (isStoring: boolean) => Promise<void>): Promise<void> {
    const { outbox } = this
    // Storage is flushed before the turn, to read what other tabs did, and after it, so that they can read what
    // this tab did.
    const turn = async (): Promise<void> => {
      await work(!!(await caughtUp(outbox)))
      await caughtUp(outbox)
    }
    while (outbox.storage) if (await this.#underLock(outbox.storage, turn)) return
    await work(false)
  }

  /** Runs `turn` under the first lock that is not stuck. Resolves to false if the lock was not granted in time. */
  #underLock(storage: AddonStorage, turn: () => Promise<void>): Promise<boolean> {
    let lock = 0
    while (this.#stuck.has(lock)) lock++
    return new Promise((resolve, reject) => {
      const cancel = this.clock.after(this.timeout + GRACE_MS, () => {
        this.#stuck.add(lock)
        resolve(false)
      })
      const granted = async (): Promise<void> => {
        cancel()
        // A lock that comes free late is kept until this tab's running turn ends. Otherwise its last holder would
        // send at the same time. The turn's error goes to the caller of `take`, so it is ignored here.
        if (this.#stuck.delete(lock)) await this.#running?.catch(() => {})
        else await (this.#running = turn())
      }
      storage.lock(lock ? `sync:${lock}` : 'sync', granted).then(() => resolve(true), reject)
    })
  }
}
