import { batch } from '@segstore/live'
import type { Core } from '@segstore/store'
import { compact, isBloated } from './disk/compaction'
import type { Database, Tx } from './disk/database'
import { append, readAll, readHead, readLog, writeHead } from './disk/log'
import { migrateStored, type Migrate } from './disk/migration'
import { cleared, damaged, newer } from './errors'
import { NO_SNAPSHOT, randomId, type Head } from './format'
import { Replica } from './replica/replica'

/** How long to leave a compaction that failed, most likely for lack of room. */
const COMPACTION_PAUSE_MS = 60_000

export interface Versioning {
  readonly version: number
  readonly migrate: Migrate | undefined
}

/**
 * Keeps a store and a database in step. IndexedDB runs one writing transaction at a time, and each
 * first takes in what others stored, so the log is the one order of all tabs' changes. Call one
 * method at a time.
 */
export class Follower {
  readonly replica: Replica
  loaded = false
  compaction: Promise<void> | undefined
  /** The head that the replica has caught up with. */
  private head: Head | undefined
  private pausedUntil = 0

  constructor(
    private readonly core: Core,
    private readonly database: Database,
    private readonly versioning: Versioning,
    private readonly onWritten: () => void,
  ) {
    this.replica = new Replica(core)
  }

  /** Takes in what is stored. */
  async read(): Promise<void> {
    while (!(await this.database.transact('readonly', (tx) => this.catchUp(tx))))
      await this.migrate()
    this.tidy()
  }

  /** Takes in what is stored, and stores this tab's changes on top. */
  async write(): Promise<void> {
    const written = await this.database.transact('readwrite', async (tx) => {
      if (!(await this.catchUp(tx))) return undefined
      const unsaved = this.replica.unsaved()
      const head = await append(tx, this.head ?? this.firstHead(), unsaved.ops, unsaved.growth)
      return { unsaved, head: await writeHead(tx, head) }
    })
    if (!written) return this.migrate().then(() => this.write())
    written.unsaved.confirm()
    this.head = written.head
    this.onWritten()
    this.tidy()
  }

  /** Tells whether it could: data of an earlier version must be migrated first. */
  private async catchUp(tx: Tx): Promise<boolean> {
    const head = await readHead(tx)
    const { head: seen, replica, versioning } = this
    if (seen && head?.id !== seen.id) throw cleared()
    if (head && head.version > versioning.version)
      throw newer(`version ${head.version}, and this app has version ${versioning.version}`)
    if (head && seen && (head.last < seen.last || head.version < seen.version))
      throw damaged('its head has gone back')
    if (head && head.version < versioning.version) return false
    if (head && head.last !== seen?.last) {
      // The records that this tab lacks may have gone into a snapshot.
      const whole = !seen || seen.last < head.base
      const ops = await (whole ? readAll(tx, head) : readLog(tx, head, seen.last))
      replica.receive(ops, whole, this.loaded ? 'tab' : 'storage')
    } else if (!this.loaded) batch(() => replica.keeper.follow([], true))
    this.head = head
    return (this.loaded = true)
  }

  private async migrate(): Promise<void> {
    const { version, migrate } = this.versioning
    await this.database.transact('readwrite', async (tx) => {
      const head = await readHead(tx)
      if (head && head.version < version) await migrateStored(tx, head, this.core, version, migrate)
    })
    this.onWritten()
  }

  private firstHead(): Head {
    const { version } = this.versioning
    return { id: randomId(), version, snapshot: NO_SNAPSHOT, base: 0, last: 0, bytes: 0, live: 0 }
  }

  private tidy(): void {
    const { head } = this
    if (!head || !isBloated(head) || this.compaction || Date.now() < this.pausedUntil) return
    this.compaction = compact(this.database, head, this.replica.stored())
      // Nothing is lost by it, and a fault that matters will fail a save too.
      .catch(() => void (this.pausedUntil = Date.now() + COMPACTION_PAUSE_MS))
      .finally(() => (this.compaction = undefined))
  }
}
