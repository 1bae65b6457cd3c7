import { batch, StoreError } from '@segstore/live'
import { compact, isBloated } from './disk/compaction'
import type { Database, Tx } from './disk/database'
import { foldPartings } from './disk/folding'
import { append, readAll, readHead, readLog, writeHead } from './disk/log'
import { migrateStored, type Migrate } from './disk/migration'
import { leaveParting, readPartings, removePartings } from './disk/parting'
import { findRefused, mayBeRefusal } from './disk/refusals'
import { cleared, damaged, explained, newer, unavailable } from './errors'
import { firstHead, lastOf, randomId, withWriter, type Head } from './format'
import type { RefusedItems } from './replica/held-back'
import type { TabReplica } from './replica/tab-replica'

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
export class LogFollower {
  loaded = false
  compaction: Promise<void> | undefined
  /** The head that the replica has caught up with. */
  private head: Head | undefined
  private pausedUntil = 0
  private readonly writer = randomId()
  /** What the browser refused in the last save. */
  private refused: RefusedItems = new Map()

  constructor(
    private readonly replica: TabReplica,
    private readonly database: Database,
    private readonly versioning: Versioning,
    private readonly onWritten: () => void,
  ) {}

  /** Takes in what is stored. */
  async read(): Promise<void> {
    // What is stored can be shown even if there is no room to add to it.
    const full = await this.fold().catch((cause: unknown) => {
      const error = explained(cause)
      if (error.code !== 'STORAGE_FULL') throw cause
      return error
    })
    const caughtUp = await this.database.transact('readonly', (tx) => this.catchUp(tx))
    if (full) throw full
    if (!caughtUp) return this.migrate().then(() => this.read())
    this.compactIfBloated()
  }

  /**
   * Takes in what is stored, and stores this tab's changes on top. It rejects if any have to wait.
   * Looking for what is `refused` takes time, so that is done only once a save has met some.
   */
  async write(refused?: RefusedItems): Promise<void> {
    let held: StoreError | undefined
    try {
      held = await this.save(refused)
    } catch (error) {
      this.replica.checkpoints.retract()
      if (!refused && error instanceof StoreError && error.code === 'NOT_STORABLE')
        return this.write(new Map())
      if (refused?.size || !mayBeRefusal(error)) throw error
      const found = await findRefused(this.database, this.replica.unsavedItems())
      if (!found.size) throw error
      return this.write(found)
    }
    this.refused = refused ?? new Map()
    if (held) throw held
  }

  /** Leaves what is not known to be stored as parting records. Unlike the others, call it at any time. */
  leavePartings(): void {
    const { replica, writer, loaded } = this
    const { checkpoints } = replica
    if (!replica.changed) return
    replica.markParting(this.refused, loaded)
    const { version } = this.versioning
    const about = { writer, version, loaded, database: this.head?.id, stored: checkpoints.stored }
    for (const checkpoint of checkpoints.list.filter(({ parted }) => !parted)) {
      const { number } = checkpoint
      const record = { ...about, number, at: Date.now(), diffs: checkpoints.diffsOf(checkpoint) }
      checkpoint.parted = leaveParting(this.database, record, () => (checkpoint.parted = false))
      // A record builds on the one before it.
      if (!checkpoint.parted) break
    }
    this.onWritten()
  }

  /** Gives the reason why some commits were left out, if any were. */
  private async save(refused: RefusedItems | undefined): Promise<StoreError | undefined> {
    await this.fold()
    const written = await this.database.transact('readwrite', async (tx) => {
      if (!(await this.catchUp(tx))) return undefined
      const unsaved = this.replica.unsaved(refused)
      const before = this.head ?? firstHead(this.versioning.version)
      const head = await append(tx, before, unsaved.ops, unsaved.growth)
      const { number } = unsaved.checkpoint
      return { unsaved, head: await writeHead(tx, withWriter(head, this.writer, number)) }
    })
    if (!written) return this.migrate().then(() => this.save(refused))
    written.unsaved.confirm()
    const grown = written.head.last !== this.head?.last
    this.head = written.head
    if (grown) this.onWritten()
    this.compactIfBloated()
    return written.unsaved.checkpoint.held?.error
  }

  /** Puts parting records in the log. That comes first, since they are older than what this tab stores. */
  private async fold(): Promise<void> {
    const { database, replica, versioning } = this
    const records = await readPartings(database)
    if (!records.length) return
    const spent = await database.transact('readwrite', (tx) =>
      foldPartings(tx, records, replica.mirrors, versioning.version),
    )
    if (!spent.length) return
    await removePartings(database, spent)
    this.onWritten()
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
    const stored = lastOf(head, this.writer)
    if (head && (head.last !== seen?.last || stored > replica.checkpoints.stored)) {
      // The records that this tab lacks may have gone into a snapshot.
      const whole = !seen || seen.last < head.base
      const ops = await (whole ? readAll(tx, head) : readLog(tx, head, seen.last))
      // The store may have a new handle by now, which builds on this one's tables.
      if (this.database.closed) throw unavailable('the database is closed')
      replica.receive(ops, whole, this.loaded ? 'tab' : 'storage', stored)
    } else if (!this.loaded) batch(() => replica.documents.follow([], true))
    this.head = head
    this.loaded = true
    return true
  }

  private async migrate(): Promise<void> {
    const { version, migrate } = this.versioning
    const parts = this.replica.mirrors.map(({ rows }) => rows)
    await this.database.transact('readwrite', async (tx) => {
      const head = await readHead(tx)
      if (head && head.version < version) await migrateStored(tx, head, parts, version, migrate)
    })
    this.onWritten()
  }

  private compactIfBloated(): void {
    const { head } = this
    if (!head || !isBloated(head) || this.compaction || Date.now() < this.pausedUntil) return
    this.compaction = compact(this.database, head, this.replica.storedOps())
      // Nothing is lost by it, and a fault that matters will fail a save too.
      .catch(() => void (this.pausedUntil = Date.now() + COMPACTION_PAUSE_MS))
      .finally(() => (this.compaction = undefined))
  }
}
