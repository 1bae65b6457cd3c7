import { describe } from '@segstore/iterable'
import { batch, clock, enqueue, StoreError } from '@segstore/live'
import { checkPartners, keepsDocument, transact } from '@segstore/store'
import type { CommitRecord, Core, DocumentLog, Keeper } from '@segstore/store'
import type { PartChange, Rows, Sharer } from '@segstore/store'
import * as Y from 'yjs'
import { Backlog } from './backlog'
import { EditWriter, mend, placeAsInStore, rowEditsOf } from './edits'
import { checkFormat, strayKeys } from './format'
import { Link } from './link'
import { convert, isRecord } from './log'
import { receive } from './receive'
import { join, seedOf } from './seed'
import { checkChange, checkRows, offer, send } from './send'
import { load, STORED, unstored } from './storage'

/** The origin of writes for edits made earlier. Any origin but `null` keeps a `Y.UndoManager` off a write. */
const CATCHING_UP = Symbol('catching up')

type Outgoing = Pick<CommitRecord, 'changes'> & {
  assigned?: CommitRecord['assigned']
  stored: boolean
}

/** Keeps a store and a document in step. */
export class Binding implements Sharer {
  receiving = false
  waiting = true
  readonly parts: ReadonlySet<string>
  /** How far the provider's first sync is, if the binding was told to wait for it. */
  private firstSync: 'pending' | 'done' | undefined
  private syncing = false
  /** While `bindYjs` runs, a failure is thrown. Later it is reported. */
  private opening = true
  /** What stored the store when it let go. */
  private lastKeeper: Keeper | undefined
  /** The store's last binding to this document that started, until this one has. */
  private earlier: Binding | undefined
  private readonly links = new Map<string, Link>()
  private readonly backlog = new Backlog()
  /** Commits on their way to the document. A listener cannot send them: providers may answer at once. */
  private readonly outbox: Outgoing[] = []
  private readonly strays = new Set<string>()
  private readonly stops: (() => void)[] = []

  constructor(
    private readonly core: Core,
    readonly doc: Y.Doc,
    parts: readonly Rows<unknown>[],
    private readonly report: (error: StoreError) => void,
    /** This store's last binding, if it was to this document. */
    last: Binding | undefined,
  ) {
    for (const rows of parts) this.links.set(rows.name, new Link(doc, rows))
    this.parts = new Set(this.links.keys())
    this.earlier = last?.waiting ? last.earlier : last
    if (last?.waiting) this.backlog.resume(last.backlog, last.lastKeeper)
  }

  /** Throws, and leaves the store unbound, if the document cannot take what the store holds. */
  open(synced: PromiseLike<unknown> | undefined): void {
    const { core, doc } = this
    if (core.keeper) checkPartners('bindYjs', core.keeper, this)
    checkFormat(doc)
    core.sharer = this
    core.guard = this.guard
    core.listeners.add(this.onCommit)
    core.closers.add(this.close)
    doc.on('update', this.onUpdate)
    doc.on('afterAllTransactions', this.sync)
    doc.on('destroy', this.close)
    for (const link of this.links.values()) {
      const stop = link.table.observe((row, { origin }) => {
        if (origin !== this) link.stale.add(row)
      })
      this.stops.push(stop)
    }
    if (synced) {
      this.firstSync = 'pending'
      Promise.resolve(synced).then(this.onSynced, this.onSyncFailed)
    }
    batch(() => {
      this.keeper?.greet(this)
      if (!this.waiting || synced) return
      // Storage is still loading. Changed rows wait for it, or they might beat newer stored ones.
      const changed = [...this.links.values()].filter(({ rows }) => rows.written)
      if (!this.keeper || !changed.length) return void this.receive([])
      this.inStep(() => changed.forEach(checkRows))
    })
    this.opening = false
  }

  readonly close = (): void => {
    if (this.core.sharer !== this) return
    this.sync()
    this.release()
  }

  beyond(records: readonly Uint8Array[]): Uint8Array | undefined {
    try {
      return this.firstSync === 'pending' ? undefined : unstored(this.doc, records)
    } catch {
      // `receive` gets the same records, and reports the damage.
      return undefined
    }
  }

  receive(log: DocumentLog): Map<unknown, Uint8Array> | undefined {
    let records: Map<unknown, Uint8Array> | undefined
    this.inStep(() => {
      load(this.doc, log.filter(isRecord))
      if (this.firstSync === 'pending') return
      const converted = convert(log, this.links)
      if (this.waiting) this.start()
      const made = new Map(converted.map(({ id, update }) => [id, update]))
      load(this.doc, [...made.values()])
      // Rows that come with a stored document follow it, so they correct nothing.
      for (const link of this.links.values()) link.provisional &&= this.predates(link)
      this.sendAll()
      records = made
      if (!made.size) return
      this.write(() => {
        for (const { edit, baseless } of converted) {
          const link = this.links.get(edit.part)!
          mend(link, edit)
          if (baseless && !link.joined) placeAsInStore(link, edit)
        }
      })
    })
    return records
  }

  whole(): Uint8Array {
    return Y.encodeStateAsUpdate(this.doc)
  }

  private get keeper(): Keeper | undefined {
    const { keeper } = this.core
    return keeper && keepsDocument(keeper, this) ? keeper : undefined
  }

  /** Whether a part's rows may be older than any sharing, as they are unless storage has their document. */
  private readonly predates = ({ rows }: Link): boolean =>
    this.keeper?.holds(rows.name) !== 'document'

  /** Gives the document what the store brings, and has the store follow it from now on. */
  private start(): void {
    const { doc, earlier, keeper } = this
    checkFormat(doc)
    const backlog = this.backlog.take(keeper)
    const seeding: Link[] = []
    for (const [name, link] of this.links) {
      const last = earlier?.links.get(name)
      if (last) {
        const change = link.resume(last)
        checkChange(link, change)
        // Storage has noted this tab's own changes, and the others are other tabs'.
        const stored = !!keeper && keeper === earlier!.lastKeeper
        this.outbox.push({ changes: [change], stored })
      } else if (!this.firstSync || link.table.isBlank || keeper?.holds(name) === 'rows')
        seeding.push(link)
      else join(link)
    }
    for (const link of seeding) link.provisional = link.rows.written && this.predates(link)
    Y.applyUpdate(doc, seedOf(doc, seeding, this.predates), this)
    this.write(() => {
      for (const link of this.links.values()) {
        if (earlier?.links.has(link.rows.name)) continue
        const changes = backlog.filter(({ part }) => part === link.rows)
        const edits = changes.flatMap((change) => [...rowEditsOf(link, change)])
        const writer = new EditWriter(link, link.table)
        for (const edit of edits) writer.write(writer.plan(edit))
        for (const edit of edits) mend(link, edit)
      }
    })
    for (const link of this.links.values())
      for (const row of link.table.names()) link.stale.add(row)
    this.earlier = undefined
    this.waiting = false
  }

  private readonly onSynced = (): void => {
    if (this.core.sharer !== this) return
    this.firstSync = 'done'
    // Storage calls `receive` once it has loaded.
    if (this.keeper) this.keeper.greet(this)
    else this.receive([])
  }

  private readonly onSyncFailed = (cause: unknown): void => {
    if (this.core.sharer !== this) return
    const reason = cause instanceof Error ? cause.message : describe(cause)
    const message = `bindYjs: \`synced\` was rejected (${reason}), so the store is not shared. Bind it to this document again, and its edits are sent.`
    batch(() => this.fail(new StoreError('NOT_SYNCED', message, { cause })))
  }

  private readonly guard = (changes: readonly PartChange[]): void => {
    if (this.receiving || this.core.keeper?.showing) return
    for (const change of this.shared(changes)) checkChange(this.linkOf(change), change)
  }

  private readonly onCommit = (record: CommitRecord): void => {
    if (this.receiving) return
    const changes = this.shared(record.changes)
    const stored = !!this.core.keeper?.showing
    if (this.waiting) {
      if (!stored) for (const change of changes) this.backlog.add(change, this.keeper)
    } else if (changes.length) {
      this.outbox.push({ changes, assigned: record.assigned, stored })
      enqueue(this.sync)
    }
  }

  private readonly onUpdate = (update: Uint8Array, origin: unknown): void => {
    // What arrives before the first sync is stored at that sync, in one piece.
    if (origin !== STORED && this.firstSync !== 'pending') this.keeper?.keep(update)
  }

  private readonly sync = (): void => {
    if (!this.waiting && !this.syncing) this.inStep(() => {})
  }

  /** Does some work on the document, and then brings both sides in step. */
  private inStep(work: () => void): void {
    if (this.core.sharer !== this) return
    const { syncing } = this
    // Subscribers hear of the commit, and may answer it, once both sides are in step.
    batch(() => {
      this.syncing = true
      try {
        work()
        if (this.waiting || syncing) return
        this.sendAll()
        if (clock.inTransaction || clock.computing) enqueue(this.sync)
        else if (!this.core.disposed) this.takeIn()
      } catch (error) {
        this.fail(error as StoreError)
      } finally {
        this.syncing = syncing
      }
    })
  }

  /** Makes writes that the store has yet to follow. */
  private write(work: () => void): void {
    this.doc.transact(work, CATCHING_UP)
  }

  private sendAll(): void {
    while (this.outbox.length) {
      checkFormat(this.doc)
      const { changes, assigned, stored } = this.outbox.shift()!
      // Storage holds more kinds of value than a document, and its commits cannot be refused.
      if (stored) for (const change of changes) checkChange(this.linkOf(change), change)
      this.doc.transact(() => {
        for (const change of changes) {
          const link = this.linkOf(change)
          if (stored) offer(link, change, this.predates(link))
          else send(link, change, assigned)
        }
      }, this)
    }
  }

  private takeIn(): void {
    checkFormat(this.doc)
    for (const error of strayKeys(this.doc, this.strays)) enqueue(() => this.report(error))
    const links = [...this.links.values()].filter(({ stale }) => stale.size)
    if (!links.length) return
    const attempts = links.map((link) => link.attempt())
    let errors: StoreError[]
    this.receiving = true
    try {
      const options = { origin: 'yjs', history: false }
      errors = transact(this.core, 'bindYjs', () => links.flatMap(receive), options)
      for (const link of links) link.follow()
    } catch (error) {
      for (const takeBack of attempts) takeBack()
      errors = [error as StoreError]
    } finally {
      this.receiving = false
    }
    for (const error of errors) enqueue(() => this.report(error))
  }

  private shared(changes: readonly PartChange[]): PartChange[] {
    return changes.filter(({ part }) => this.parts.has(part.name))
  }

  private linkOf({ part }: PartChange): Link {
    return this.links.get(part.name)!
  }

  private fail(error: StoreError): void {
    this.release()
    if (this.opening && this.waiting) throw error
    enqueue(() => this.report(error))
  }

  private release(): void {
    const { core, doc } = this
    this.lastKeeper = this.keeper
    if (this.waiting) this.backlog.pause([...this.links.values()].map(({ rows }) => rows))
    core.sharer = core.guard = undefined
    core.listeners.delete(this.onCommit)
    core.closers.delete(this.close)
    doc.off('update', this.onUpdate)
    doc.off('afterAllTransactions', this.sync)
    doc.off('destroy', this.close)
    for (const stop of this.stops.splice(0)) stop()
  }
}
