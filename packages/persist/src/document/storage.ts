import { batch, StoreError } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import { deltaByKey, diffOfChange, diffOfKeys } from '@segstore/store'
import type { AddonCommit, StoreLink, PartChange, Ref, Addon, Row } from '@segstore/store'
import { DOCUMENT_PART, type LoggedEdit, type Op } from '../format'
import { isLoggedEdit } from '../format-checks'
import { kindOf } from '../replica/stored-list'
import type { StoredPart } from '../replica/stored-part'
import type { TabReplica } from '../replica/tab-replica'
import { ALL_LOGGED, isExclusion, isUpdate, type DocumentLog } from './log'
import { lateOpOf, loggedEditsOf, olderOpsOf } from './logged-edits'
import { RoundTrips, undoneIn } from './round-trips'
import type { LogEntry, SharedDocument } from './types'

/** The ref of no row. */
const NOT_FIRST = -1

/** A collection without keys cannot be shared, and so needs no logged edits. */
const isShareable = ({ part }: PartChange): boolean => kindOf(part) !== 'list'

/**
 * Stores a shared store's document beside its rows, so that edits made offline outlast the page. The rows
 * follow the document, so the document would undo an edit that was made while it was not bound. Such an edit
 * is therefore also stored as a logged edit, until a bound document turns the op into an update.
 */
export class DocumentStorage implements Addon {
  /** A document's adapter finds this add-on by its role. */
  readonly role = 'document storage'
  readonly partNames: ReadonlySet<string>
  /** The document that is bound, if one is. Its adapter unsets this when the binding closes. */
  document: SharedDocument | undefined
  private readonly log: DocumentLog
  private loaded = false
  /** Whether the stored rows have edits for which there is no logged edit. */
  private hasUnloggedEdits = false
  /** Whether a document was ever attached. If so, logged edits are worth storing even before a document is stored. */
  private everAttached = false
  /** This tab's changes while it was unbound or loading, until they are turned into logged edits. */
  private readonly unshared: PartChange[] = []
  /** By part, until the log has an update. */
  private roundTrips: Map<string, RoundTrips> | undefined = new Map()
  /** The documents that were attached during the load. They may be closed before it ends. */
  private readonly early = new Set<SharedDocument>()
  /**
   * The ref of the update with which this tab created a document. Until that update is stored, other tabs see
   * no reason to store logged edits. So if this tab has no bound document to take their edits, it stores the
   * ops for them.
   */
  private first: Ref
  /**
   * The rows as this tab last knew them, after it detached from the store. Other tabs' edits are found by a
   * diff against these.
   */
  private readonly lastKnown = new Map<StoredPart, Version<Row>>()
  /** Takes back what `prepare` did on the assumption that no other tab saves first. */
  private undoPrepare: (() => void) | undefined

  constructor(
    private readonly link: StoreLink,
    /** The replica of the store's rows, whose saves also carry the log. */
    readonly rowStorage: TabReplica,
  ) {
    this.partNames = rowStorage.partNames
    this.log = rowStorage.log
  }

  get isOpen(): boolean {
    return this.link.has(this)
  }

  /** Whether this tab has created a document, and knows of no stored one. */
  get isFirst(): boolean {
    return this.log.isUnsaved(this.first)
  }

  /** The bound document, once commits reach it. */
  get started(): SharedDocument | undefined {
    return this.bound?.binding.waiting ? undefined : this.bound
  }

  private get bound(): SharedDocument | undefined {
    return this.isOpen ? this.document : undefined
  }

  /**
   * Called when another tab has stored a document log first. From then on, every edit is shared or has a
   * logged edit.
   */
  yieldFirst(): void {
    this.first = NOT_FIRST
  }

  /** Stores this document from now on, if it shares any stored part. Returns whether it does. */
  attach(document: SharedDocument, operation: string): boolean {
    const { partNames } = document.binding
    const unstored = [...partNames].filter((part) => !this.partNames.has(part))
    if (unstored.length === partNames.size) return false
    if (unstored.length) {
      throw new StoreError(
        'INVALID_SHAPE',
        `${operation}: ${unstored.join(', ')} would be shared but not stored, and a document is stored whole. Give persist() all of the shared parts, or none.`,
      )
    }
    this.document = document
    if (!this.loaded) this.early.add(document)
    this.everAttached = true
    return true
  }

  /** Passes the whole log to the document's `receive`: now, or else once the log is loaded. */
  handOver(): void {
    if (this.loaded) batch(() => this.follow([], true))
  }

  /** What is stored of a part. `'rows'` were stored without a document, so they predate any sharing. */
  holds(part: string): 'nothing' | 'rows' | 'document' {
    const items = this.log.storedItems()
    const excluded = items.some((item) => isExclusion(item) && item.excluded === part)
    if (!excluded && items.some(isUpdate)) return 'document'
    return this.hasUnloggedEdits ? 'rows' : 'nothing'
  }

  /** Stores an update in one write with the commits made so far. */
  keep(update: Uint8Array): void {
    if (!this.loaded) return
    const ref = this.log.add(update)
    this.first ??= this.log.isStored ? NOT_FIRST : ref
    this.rowStorage.storage.onChanged()
  }

  onCommit({ changes, source }: AddonCommit): void {
    const binding = this.document?.binding
    const fromStorage = source === this.rowStorage
    if (fromStorage && !this.isFirst) return
    const isShared = binding && !binding.waiting && (this.loaded || source === binding)
    for (const change of changes) {
      if (!isShareable(change) || (isShared && binding.partNames.has(change.part.name))) continue
      if (fromStorage) {
        this.log.addAll(olderOpsOf(diffOfChange(change, deltaByKey)))
        continue
      }
      const at = this.unshared.findLastIndex(({ part }) => part === change.part)
      const earlier = this.unshared[at]
      if (earlier?.after === change.before) this.unshared[at] = { ...earlier, after: change.after }
      else this.unshared.push(change)
    }
  }

  /**
   * Passes the document its share of `ops`, or with `all` the whole log. The rows of `ops` must be in the
   * store already.
   */
  follow(ops: readonly Op[], all: boolean): void {
    const { log, bound: document } = this
    if (ops.length) this.hasUnloggedEdits ||= !log.storedItems().includes(ALL_LOGGED)
    if (!this.loaded) {
      all = this.loaded = true
      for (const other of this.early) if (other !== document) this.keepClosed(other)
      this.early.clear()
    }
    for (const [mirror, before] of this.isFirst ? this.lastKnown : []) {
      const after = mirror.table.version
      log.addAll(olderOpsOf(diffOfKeys(mirror.rows.name, before, after)))
      this.lastKnown.set(mirror, after)
    }
    if (log.isStored) this.first = NOT_FIRST
    if (!document) return

    const arrived = ops.flatMap((op) =>
      op.part === DOCUMENT_PART && op.op === 'insert' ? op.values : [],
    )
    if (!all && arrived.every(isUpdate)) return void document.receive(arrived)
    // This tab's edits build on everything in its document, so the missing update goes before their logged edits.
    const missing = all && document.beyond(log.items().filter(isUpdate))
    if (missing) this.keep(missing)
    this.logUnshared()
    const rows = log.rows()
    const undone = undoneIn(rows)
    const entries = rows.flatMap(({ ref, item }): LogEntry[] => {
      if (isUpdate(item)) return [item]
      if (!isLoggedEdit(item) || !document.binding.partNames.has(item.part)) return []
      const logged: LoggedEdit = undone.has(ref)
        ? { op: 'remove', part: item.part, refs: [] }
        : item
      return [{ ...lateOpOf(logged), id: ref }]
    })
    const updates = document.receive(entries)
    for (const [ref, update] of updates ?? []) log.add(update, ref)
    if (updates && all) this.excludeAllBut(document.binding.partNames)
    if (log.dirty) this.rowStorage.storage.onChanged()
  }

  /** Brings the log up to date for a save. */
  prepare(): void {
    const { log, hasUnloggedEdits } = this
    this.undoPrepare = undefined
    if (!this.everAttached && !log.isStored) {
      this.hasUnloggedEdits = true
      const dropped = this.unshared.splice(0)
      this.undoPrepare = () => {
        this.hasUnloggedEdits = hasUnloggedEdits
        this.unshared.unshift(...dropped)
      }
      return
    }
    const isFirstSave = !this.hasUnloggedEdits && !log.isStored && log.items().every(isLoggedEdit)
    if (isFirstSave) {
      const ref = log.add(ALL_LOGGED)
      this.undoPrepare = () => log.drop([{ ref, item: ALL_LOGGED }])
    }
    this.logUnshared()
  }

  /**
   * Called when the prepared save has ended. After a failure, another tab may store a document or rows before
   * the next try.
   */
  settle(saved: boolean): void {
    if (!saved) this.undoPrepare?.()
    this.undoPrepare = undefined
  }

  detach(): void {
    if (!this.isOpen) return
    const { document } = this
    // The last commits may still be on their way to the document.
    this.started?.receive([])
    this.link.detach(this)
    for (const mirror of this.isFirst ? this.rowStorage.mirrors : []) {
      mirror.capture()
      if (mirror.table.kind !== 'list' && this.partNames.has(mirror.rows.name))
        this.lastKnown.set(mirror, mirror.table.version)
    }
    if (!document?.binding.waiting) return
    // The document may have waited only for the load. Whatever it writes to the store now is not stored.
    this.early.delete(document)
    document.receive([])
  }

  /** Stores a document that was closed during the load, and so never saw the stored rows. */
  private keepClosed(closed: SharedDocument): void {
    if (closed.binding.waiting) return
    for (const part of this.partNames)
      if (this.holds(part) === 'rows') this.log.add({ excluded: part, noted: true })
    this.keep(closed.whole())
  }

  /** Records which parts the document leaves out. Logged edits on those parts would pile up for good. */
  private excludeAllBut(shared: ReadonlySet<string>): void {
    const { log } = this
    const left = new Set([...this.partNames].filter((part) => !shared.has(part)))
    const marked = this.unsharedParts()
    const isOutdated = ({ item }: Row): boolean =>
      isExclusion(item) ? shared.has(item.excluded) : isLoggedEdit(item) && left.has(item.part)
    log.drop(log.rows().filter(isOutdated))
    for (const part of left) if (!marked.has(part)) log.add({ excluded: part, noted: false })
  }

  /** The parts that the last document left out. */
  private unsharedParts(): Set<string> {
    const exclusions = this.log.items().filter(isExclusion)
    return new Set(exclusions.filter(({ noted }) => !noted).map(({ excluded }) => excluded))
  }

  private logUnshared(): void {
    if (!this.unshared.length) return
    const left = this.unsharedParts()
    if (this.roundTrips && this.log.items().some(isUpdate)) this.roundTrips = undefined
    for (const change of this.unshared.splice(0)) {
      const { name } = change.part
      if (left.has(name) && !this.bound?.binding.partNames.has(name)) continue
      const refs = this.log.addAll(loggedEditsOf(diffOfChange(change)))
      const trips = this.roundTrips?.get(name) ?? new RoundTrips()
      if (this.roundTrips?.set(name, trips)) this.log.markUndone(trips.add(change, refs))
    }
  }
}
