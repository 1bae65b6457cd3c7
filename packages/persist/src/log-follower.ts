import { batch, StoreError } from '@segstore/live'
import type { Connection, StorageBackend, Transaction } from './backend'
import { cleared, damaged, newer, unavailable } from './errors'
import { firstHead, lastOf, randomId, withWriter, type Head } from './format'
import { isHead } from './format-checks'
import { compact, isBloated } from './log/compaction'
import { mergeJournal } from './log/merge-journal'
import { append, readAll, readHead, readLog, writeHead } from './log/log'
import { migrateStored, type Migrate } from './log/migration'
import type { RefusedItems } from './replica/held-back'
import type { TabReplica } from './replica/tab-replica'

/** How long to wait after a failed compaction, whose most likely cause is lack of space. */
const COMPACTION_PAUSE_MS = 60_000

export interface Versioning {
  readonly version: number
  readonly migrate: Migrate | undefined
}

/**
 * Keeps a store and a database in sync. Transactions are serializable, and each save first applies what other
 * tabs have stored. So the log is the one order of all tabs' changes. Call one method at a time.
 */
export class LogFollower {
  loaded = false
  compaction: Promise<void> | undefined
  /** The head that the replica has caught up with. */
  private head: Head | undefined
  private pausedUntil = 0
  private readonly writer = randomId()
  /** What the back end refused in the last save. */
  private refused: RefusedItems = new Map()

  constructor(
    private readonly replica: TabReplica,
    private readonly backend: StorageBackend,
    private readonly connection: Connection,
    private readonly versioning: Versioning,
  ) {}

  /**
   * True if the log is known to have records that the replica has not applied, even though no hint may have come yet.
   */
  get isBehind(): boolean {
    const head = this.connection.peekHead?.()
    return isHead(head) && head.last !== this.head?.last
  }

  /** Applies what is stored to the store. */
  async read(): Promise<void> {
    // The stored data can be shown even if there is no space to merge the journal into it.
    const full = await this.mergeJournal().catch((cause: unknown) => {
      const error = this.backend.explain(cause)
      if (error.code !== 'STORAGE_FULL') throw cause
      return error
    })
    const caughtUp = await this.connection.transact('readonly', (tx) => this.catchUp(tx))
    if (full) throw full
    if (!caughtUp) return this.migrate().then(() => this.read())
    this.compactIfBloated()
  }

  /**
   * Applies what is stored, and saves this tab's changes on top. Rejects if any commit is held back. The
   * search for `refused` items is slow, so it runs only after a save has failed on one.
   */
  async write(refused?: RefusedItems): Promise<void> {
    let heldBack: StoreError | undefined
    try {
      heldBack = await this.save(refused)
    } catch (error) {
      this.replica.retract()
      if (!refused && error instanceof StoreError && error.code === 'NOT_STORABLE')
        return this.write(new Map())
      if (refused?.size) throw error
      const found = await this.connection.findRefused(error, () => this.replica.unsavedItems())
      if (!found.size) throw error
      return this.write(found)
    }
    this.refused = refused ?? new Map()
    if (heldBack) throw heldBack
  }

  /**
   * Writes the changes that are not known to be stored to the unload journal. Unlike the other methods, it
   * can be called at any time.
   */
  writeJournal(): void {
    const { replica, writer, loaded } = this
    const { checkpoints } = replica
    const { journal } = this.connection
    if (!journal || !replica.changed) return
    replica.markForJournal(this.refused, loaded)
    const { version } = this.versioning
    const about = { writer, version, loaded, database: this.head?.id, stored: checkpoints.stored }
    for (const checkpoint of checkpoints.list.filter(({ isInJournal }) => !isInJournal)) {
      const { number } = checkpoint
      const entry = { ...about, number, at: Date.now(), diffs: checkpoints.diffsOf(checkpoint) }
      checkpoint.isInJournal = journal.add(entry, () => (checkpoint.isInJournal = false))
      // Each entry builds on the one before it.
      if (!checkpoint.isInJournal) break
    }
    this.connection.notify()
  }

  /** Returns the reason why some commits were held back, if any were. */
  private async save(refused: RefusedItems | undefined): Promise<StoreError | undefined> {
    await this.mergeJournal()
    let tries = 0
    const written = await this.connection.transact('readwrite', async (tx) => {
      // Another tab wrote first, so the last try's checkpoint was not stored.
      if (tries++) this.replica.retract()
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
    if (grown) this.connection.notify()
    this.compactIfBloated()
    return written.unsaved.checkpoint.heldBack?.error
  }

  /**
   * Merges the unload journal into the log. Call it first, because the entries are older than what this tab stores.
   */
  private async mergeJournal(): Promise<void> {
    const { connection, replica, versioning } = this
    const entries = await connection.journal?.read()
    if (!entries?.length) return
    const { spent, conflicts } = await connection.transact('readwrite', (tx) =>
      mergeJournal(tx, entries, replica.mirrors, versioning.version),
    )
    if (conflicts) replica.reportConflicts(conflicts)
    if (!spent.length) return
    await connection.journal!.remove(spent)
    this.connection.notify()
  }

  /**
   * Applies the records that the replica lacks. Returns false if the data has an earlier version, and must be
   * migrated first.
   */
  private async catchUp(tx: Transaction): Promise<boolean> {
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
      if (this.connection.closed) throw unavailable('the database is closed')
      replica.receive(ops, whole, this.loaded ? 'tab' : 'storage', stored)
    } else if (!this.loaded) batch(() => replica.documents.follow([], true))
    this.head = head
    this.loaded = true
    return true
  }

  private async migrate(): Promise<void> {
    const { version, migrate } = this.versioning
    const { parts } = this.replica
    await this.connection.transact('exclusive', async (tx) => {
      const head = await readHead(tx)
      if (head && head.version < version) await migrateStored(tx, head, parts, version, migrate)
    })
    this.connection.notify()
  }

  private compactIfBloated(): void {
    const { head } = this
    if (!head || !isBloated(head) || this.compaction || Date.now() < this.pausedUntil) return
    this.compaction = compact(this.connection, head, this.replica.storedOps())
      // Any error is expected here. A failed compaction loses nothing, and an error that matters will fail a
      // save too.
      .catch(() => void (this.pausedUntil = Date.now() + COMPACTION_PAUSE_MS))
      .finally(() => (this.compaction = undefined))
  }
}
