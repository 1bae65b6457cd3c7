import { batch, enqueue, StoreError } from '@segstore/live'
import type { DocumentStorage } from '@segstore/persist'
import { messageOf } from '@segstore/store'
import type { AddonCommit, StoreLink, PartChange, Addon, Part } from '@segstore/store'
import * as Y from 'yjs'
import { Backlog } from './backlog'
import { checkFormat, strayKeys } from './document/format'
import { lateOpsIn, rewind, writeLateOps } from './late-ops'
import { receive } from './receive'
import { joinWithoutRows, seedOf } from './seed'
import { checkChange, checkRows, send, sendStored } from './send'
import { SharedPart } from './shared-part'
import { StoredDocument } from './storage/stored-document'

/** The Yjs origin of writes for edits that were made earlier. A `Y.UndoManager` ignores any origin but `null`. */
const CATCHING_UP = Symbol('catching up')

interface Outgoing {
  readonly changes: readonly PartChange[]
  readonly assigned?: AddonCommit['assigned']
  /** Whether the commit came from storage, and so may be older than the document. */
  readonly stored: boolean
}

/**
 * Keeps a store and a document in sync. Each `exchange` first writes the store's commits to the document, and
 * then reads the rows that peers have changed into the store.
 */
export class Binding implements Addon {
  readonly role = 'document'
  readonly partNames: ReadonlySet<string>
  readonly parts = new Map<string, SharedPart>()
  /** Whether sharing has yet to start. It may wait for storage to load, and for the first sync. */
  waiting = true
  private readonly stored = new StoredDocument(this)
  /** The state of the provider's first sync, if the binding was told to wait for it. */
  private firstSync: 'pending' | 'done' | undefined
  private exchanging = false
  /** While `bindYjs` runs, a failure is thrown. Later it is reported. */
  private opening = true
  /** What stored the document when the binding closed. */
  private lastStorage: DocumentStorage | undefined
  /** Until this binding starts: the store's last started binding to this document, whose state this one continues. */
  private earlier: Binding | undefined
  private readonly backlog = new Backlog()
  /**
   * Commits on their way to the document. `onCommit` cannot send them, because a provider may answer at once
   * with a write.
   */
  private readonly unsent: Outgoing[] = []
  private readonly strays = new Set<string>()
  private readonly stops: (() => void)[] = []

  constructor(
    private readonly link: StoreLink,
    readonly doc: Y.Doc,
    parts: readonly Part[],
    private readonly report: (error: StoreError) => void,
    /** This store's last binding, if it was to this document. */
    last: Binding | undefined,
  ) {
    for (const rows of parts) this.parts.set(rows.name, new SharedPart(doc, rows))
    this.partNames = new Set(this.parts.keys())
    this.earlier = last?.waiting ? last.earlier : last
    if (last?.waiting) this.backlog.resume(last.backlog, last.lastStorage)
  }

  get awaitsFirstSync(): boolean {
    return this.firstSync === 'pending'
  }

  /** The last storage that accepted the document, whether or not that storage is still open. */
  get attachedStorage(): DocumentStorage | undefined {
    return this.stored.attached
  }

  /** Whether a part has started over since it was bound. The change of its rows is then not an edit to send. */
  get isOutdated(): boolean {
    return [...this.parts.values()].some(({ rows, generation }) => rows.generation !== generation)
  }

  /** Throws, and leaves the store unbound, if the store has data that the document cannot carry. */
  open(synced: PromiseLike<unknown> | undefined): void {
    const { link, doc } = this
    link.attach(this, 'bindYjs')
    this.stops.push(link.onDispose(this.close))
    doc.on('update', this.stored.onUpdate)
    doc.on('afterAllTransactions', this.exchange)
    doc.on('destroy', this.close)
    for (const { maps, stale } of this.parts.values())
      this.stops.push(maps.observe(this, (row) => stale.add(row)))
    if (synced) {
      this.firstSync = 'pending'
      Promise.resolve(synced).then(this.onSynced, this.onSyncFailed)
    }
    batch(() => {
      const { storage } = this.stored
      storage?.handOver()
      if (!this.waiting || synced) return
      // Storage is still loading. Changed rows wait for the load, or they might win over newer stored rows.
      const changed = [...this.parts.values()].filter(({ rows }) => rows.written)
      if (storage && changed.length) this.exchangeAfter(() => changed.forEach(checkRows))
      else this.exchangeAfter(() => this.start())
    })
    this.opening = false
  }

  readonly close = (): void => {
    if (!this.link.has(this)) return
    this.exchange()
    this.release()
  }

  /** Calls back when the binding detaches from the store, for whatever reason. */
  onRelease(callback: () => void): void {
    this.stops.push(callback)
  }

  onAddon(other: Addon, operation: string): void {
    this.stored.onAddon(other, operation)
  }

  check(changes: readonly PartChange[], source: object | undefined): void {
    if (!this.stored.isFromStorage(source)) this.checkAll(changes)
  }

  onCommit({ changes, assigned, source }: AddonCommit): void {
    const stored = this.stored.isFromStorage(source)
    if (!this.waiting) {
      this.unsent.push({ changes, assigned, stored })
      enqueue(this.exchange)
    } else if (!stored) for (const change of changes) this.backlog.add(change, this.stored.storage)
  }

  /** Seeds the document with the store's rows, writes the edits made so far, and starts sharing. */
  start(): void {
    const { doc, earlier } = this
    const { storage, mayPredateSharing } = this.stored
    checkFormat(doc)
    const backlog = this.backlog.take(storage)
    const seeding: SharedPart[] = []
    for (const [name, shared] of this.parts) {
      const last = earlier?.parts.get(name)
      if (last) {
        const change = shared.resume(last)
        checkChange(shared, change)
        // If the same storage was attached throughout, this tab's edits since then arrive as its logged
        // edits. The rest of the change came from other tabs, and so counts as stored.
        const stored = !!storage && storage === earlier!.lastStorage
        this.unsent.push({ changes: [change], stored })
      } else if (!this.firstSync || shared.maps.isBlank || storage?.holds(name) === 'rows')
        seeding.push(shared)
      else joinWithoutRows(shared)
    }
    const late = [...this.parts.values()]
      .filter(({ rows }) => !earlier?.parts.has(rows.name))
      .map((shared) => [shared, lateOpsIn(shared, backlog)] as const)
    for (const [shared, ops] of late) rewind(shared, ops)
    for (const shared of seeding)
      shared.provisional = shared.rows.written && mayPredateSharing(shared)
    Y.applyUpdate(doc, seedOf(doc, seeding, mayPredateSharing), this)
    this.writeLate(() => {
      for (const [shared, ops] of late) writeLateOps(shared, ops)
    })
    for (const shared of this.parts.values())
      for (const row of shared.maps.names()) shared.stale.add(row)
    this.earlier = undefined
    this.waiting = false
  }

  private readonly onSynced = (): void => {
    if (!this.link.has(this)) return
    this.firstSync = 'done'
    const { storage } = this.stored
    if (storage) storage.handOver()
    else this.exchangeAfter(() => this.start())
  }

  private readonly onSyncFailed = (cause: unknown): void => {
    if (!this.link.has(this)) return
    const message = `bindYjs: \`synced\` was rejected (${messageOf(cause)}), so the store is not shared. Bind it to this document again, and its edits are sent.`
    batch(() => this.fail(new StoreError('NOT_SYNCED', message, { cause })))
  }

  /** Sends the store's commits, and receives the document's changes. */
  private readonly exchange = (): void => {
    if (!this.waiting && !this.exchanging) this.exchangeAfter(() => {})
  }

  /** Does some work on the document, and then runs an exchange. */
  exchangeAfter(work: () => void): void {
    if (!this.link.has(this)) return
    const { exchanging } = this
    // Subscribers are notified, and may write, only once both sides are in sync.
    batch(() => {
      this.exchanging = true
      try {
        work()
        if (this.waiting || exchanging) return
        this.sendAll()
        if (this.link.isBusy) enqueue(this.exchange)
        else if (!this.link.disposed) this.receiveAll()
      } catch (error) {
        this.fail(error as StoreError)
      } finally {
        this.exchanging = exchanging
      }
    })
  }

  /** Writes edits that were made earlier. The store then reads their rows again, as it would a peer's. */
  writeLate(work: () => void): void {
    this.doc.transact(work, CATCHING_UP)
  }

  sendAll(): void {
    while (this.unsent.length) {
      checkFormat(this.doc)
      const { changes, assigned, stored } = this.unsent.shift()!
      // Storage can hold more types than a document, and `check` cannot refuse its commits. So check them here.
      if (stored) this.checkAll(changes)
      this.doc.transact(() => {
        for (const change of changes) {
          const shared = this.partOf(change)
          if (stored) sendStored(shared, change, this.stored.mayPredateSharing(shared))
          else send(shared, change, assigned)
        }
      }, this)
    }
  }

  private receiveAll(): void {
    checkFormat(this.doc)
    for (const error of strayKeys(this.doc, this.strays)) enqueue(() => this.report(error))
    const parts = [...this.parts.values()].filter(({ stale }) => stale.size)
    if (!parts.length) return
    try {
      const errors = this.link.apply(this, 'bindYjs', { origin: 'yjs' }, () =>
        parts.flatMap(receive),
      )
      for (const shared of parts) shared.confirmReceived()
      for (const error of errors) enqueue(() => this.report(error))
    } catch (error) {
      for (const shared of parts) shared.restorePlaces()
      enqueue(() => this.report(error as StoreError))
    }
  }

  private checkAll(changes: readonly PartChange[]): void {
    for (const change of changes) checkChange(this.partOf(change), change)
  }

  private partOf({ part }: PartChange): SharedPart {
    return this.parts.get(part.name)!
  }

  private fail(error: StoreError): void {
    this.release()
    if (this.opening && this.waiting) throw error
    enqueue(() => this.report(error))
  }

  private release(): void {
    const { link, doc } = this
    this.lastStorage = this.stored.storage
    if (this.waiting) this.backlog.pause([...this.parts.values()].map(({ rows }) => rows))
    this.stored.release()
    link.detach(this)
    doc.off('update', this.stored.onUpdate)
    doc.off('afterAllTransactions', this.exchange)
    doc.off('destroy', this.close)
    for (const stop of this.stops.splice(0)) stop()
  }
}
