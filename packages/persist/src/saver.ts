import { batch, Feed, StoreError, type StoreErrorCode } from '@segstore/live'
import type { Part, RecordStorage, StoreLink } from '@segstore/store'
import type { Connection, StorageBackend } from './backend'
import { BlockedError } from './errors'
import { LogFollower, type Versioning } from './log-follower'
import { TabReplica, type Ending, type ReplicaOwner } from './replica/tab-replica'
import { isSameDatabase } from './switching'
import { later } from './timers'
import type { PersistStatus } from './types'

const FIRST_RETRY_MS = 250
const LAST_RETRY_MS = 30_000

/** Retrying cannot fix these errors. */
const FINAL: readonly StoreErrorCode[] = [
  'CLEARED',
  'DAMAGED',
  'INVALID_SHAPE',
  'MIGRATION_FAILED',
  'NEWER_VERSION',
]

/** Once the data has been deleted, as by a sign-out in another tab, there is nothing left to save to. */
function unlessCleared(error: StoreError): void {
  if (error.code !== 'CLEARED') throw error
}

interface Waiter {
  resolve(): void
  reject(error: StoreError): void
}

/** Schedules reads and writes, one round at a time, retries after failures, and keeps `status`. */
export class Saver implements ReplicaOwner {
  readonly feed = new Feed(this)
  status: PersistStatus = { state: 'loading', error: undefined }
  /** Whether `status` has completed. The feed reads this. */
  disposed = false
  closing: Promise<void> | undefined
  fatalError: StoreError | undefined
  private readonly replica: TabReplica
  private readonly connection: Connection
  private readonly follower: LogFollower
  private error: StoreError | undefined
  /** Why there will be no further round. */
  private ended: StoreError | undefined
  private waiters: Waiter[] = []
  private wanted: 'read' | 'write' | undefined
  private running = false
  private journalQueued = false
  /** What the store's next handle must take over from this one. */
  private ending: Ending | undefined
  /** How many hints have come from other tabs, and how many of those came before the last finished read. */
  private hints = 0
  private hintsRead = 0
  /** Settles when no earlier handle of this store has anything left to write. */
  private readonly earlier: Promise<unknown> | undefined
  private readonly cancelOnDispose: () => void
  private readonly logged = new Set<string>()
  private retryMs = FIRST_RETRY_MS
  private cancelRetry: (() => void) | undefined

  constructor(
    link: StoreLink,
    readonly backend: StorageBackend,
    readonly name: string,
    parts: readonly Part[],
    versioning: Versioning,
    earlier: Saver | undefined,
  ) {
    this.earlier = earlier && Promise.allSettled([earlier.earlier, earlier.closing])
    const last = earlier && isSameDatabase(earlier, this) ? earlier : undefined
    const replica = (this.replica = new TabReplica(link, parts, this))
    replica.attach(last?.replica, last?.ending)
    this.connection = backend.connect(name, {
      onHint: this.onHint,
      onUnload: this.onUnload,
      onEvicted: (reason) => this.fail(reason),
    })
    this.follower = new LogFollower(replica, backend, this.connection, versioning)
    this.cancelOnDispose = link.onDispose(this.onDispose)
  }

  get records(): RecordStorage {
    return this.replica.records
  }

  get loaded(): boolean {
    return this.follower.loaded
  }

  get isBehind(): boolean {
    return !this.error && (!this.loaded || this.hintsRead < this.hints || this.follower.isBehind)
  }

  get isBlocked(): boolean {
    return this.error instanceof BlockedError
  }

  /** Whether the saver has detached from the store. */
  get released(): boolean {
    return !!(this.closing ?? this.ended)
  }

  flush(): Promise<void> {
    if (this.closing) return this.closing
    if (this.ended) return Promise.reject(this.ended)
    return new Promise((resolve, reject) => {
      this.waiters.push({ resolve, reject })
      this.want('write')
    })
  }

  lock<R>(name: string, work: () => Promise<R>): Promise<R> {
    return this.connection.lock(name, work)
  }

  close(): Promise<void> {
    if (this.closing) return this.closing
    const { replica, loaded } = this
    replica.detach()
    const owing = loaded ? replica.dirty : replica.changed
    const closed = (): void =>
      this.end(new StoreError('DISPOSED', 'persist: it was closed before it had loaded.'))
    const saving = owing ? this.flush().catch(unlessCleared) : Promise.resolve()
    if (!owing && !loaded) closed()
    this.closing = saving.finally(async () => {
      await this.follower.compaction
      if (!this.ended && replica.changed) this.ending = 'unsaved'
      closed()
      this.cancelOnDispose()
      this.complete()
    })
    // The app need not await `close()`.
    this.closing.catch(() => {})
    return this.closing
  }

  onChanged(): void {
    // A microtask later, a shared document has its update for this commit, and both go in one record.
    if (this.connection.journal?.unloading && !this.journalQueued) {
      this.journalQueued = true
      queueMicrotask(this.onUnload)
    }
    // An unstorable item holds back only some commits, and this commit may have removed the item.
    if (!this.error || this.error.code === 'NOT_STORABLE') this.want('write')
    this.publish()
  }

  private readonly onHint = (): void => {
    this.hints++
    this.want('read')
  }

  private readonly onUnload = (): void => {
    this.journalQueued = false
    if (!this.ended) this.follower.writeJournal()
  }

  private readonly onDispose = (): void => {
    void this.close()
    this.complete()
  }

  private want(round: 'read' | 'write'): void {
    if (this.wanted !== 'write') this.wanted = round
    if (!this.running) void this.run()
  }

  private async run(): Promise<void> {
    this.running = true
    // The await also lets the caller finish, so that consecutive commits become one write.
    await this.earlier
    while (this.wanted && !this.ended) {
      const writing = this.wanted === 'write'
      const waiters = this.waiters.slice()
      this.wanted = undefined
      try {
        await this.round(writing)
        for (const waiter of waiters) waiter.resolve()
      } catch (cause) {
        const error = this.ended ?? this.backend.explain(cause)
        this.fail(error)
        // A blocked database fails only after a long wait, so a `flush` that came meanwhile fails with it.
        for (const waiter of error instanceof BlockedError ? this.waiters.splice(0) : waiters)
          waiter.reject(error)
      }
      this.waiters.splice(0, waiters.length)
    }
    this.running = false
  }

  private async round(writing: boolean): Promise<void> {
    const { follower, replica, hints } = this
    if (this.connection.unsupported) throw this.connection.unsupported
    if (!follower.loaded || !writing || !replica.dirty) {
      await follower.read()
      this.publish()
    }
    if (writing && replica.dirty) await follower.write()
    this.hintsRead = hints
    if (this.ended) return
    // A successful read does not clear the error of a failed write.
    if (this.error && !writing && replica.dirty) return this.retry()
    this.error = undefined
    this.retryMs = FIRST_RETRY_MS
    if (replica.dirty) this.want('write')
    this.publish()
  }

  fail(error: StoreError): void {
    if (this.ended) return
    if (error.message !== this.error?.message) this.error = error
    if (this.connection.unsupported || FINAL.includes(error.code)) this.end(error)
    else if (error.code !== 'NOT_STORABLE') this.retry(2)
    else this.retryMs = FIRST_RETRY_MS
    this.publish()
  }

  private retry(backOff = 1): void {
    if (this.cancelRetry) return
    this.cancelRetry = later(() => {
      this.cancelRetry = undefined
      this.want('write')
    }, this.retryMs)
    this.retryMs = Math.min(this.retryMs * backOff, LAST_RETRY_MS)
  }

  private end(reason: StoreError): void {
    if (this.ended) return
    this.ended = reason
    if (reason.code === 'CLEARED' && !this.closing) this.ending = 'cleared'
    else if (!this.connection.unsupported && !this.closing && reason.code !== 'DISPOSED')
      this.fatalError = reason
    this.replica.detach()
    this.cancelRetry?.()
    this.connection.close()
    for (const waiter of this.waiters) waiter.reject(reason)
  }

  private publish(): void {
    const { replica, loaded } = this
    const error = this.error ?? replica.report
    const onceLoaded = replica.dirty ? 'saving' : 'saved'
    const unlessFailed = loaded ? onceLoaded : 'loading'
    const state = this.error ? 'failed' : unlessFailed
    if (state === this.status.state && error === this.status.error) return
    this.status = { state, error } as PersistStatus
    if (error) this.logOnce(error)
    if (!this.disposed) batch(() => this.feed.changed())
  }

  /**
   * A failure is logged unless someone watches `status`. An error about single rows is always logged, as
   * `state` does not show it.
   */
  private logOnce(error: StoreError): void {
    const isSeen = error === this.error && !this.disposed && this.feed.listeners?.size
    if (isSeen || this.logged.has(error.message)) return
    this.logged.add(error.message)
    console.error(error)
  }

  private complete(): void {
    this.disposed = true
    batch(() => this.feed.complete())
  }
}
