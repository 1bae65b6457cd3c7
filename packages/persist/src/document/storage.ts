import { batch, StoreError } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import { deltaByKey, diffOfChange, diffOfKeys } from '@segstore/store'
import type { AddonCommit, StoreLink, PartChange, Ref, Addon, Row } from '@segstore/store'
import { DOCUMENT_PART, type Note, type Op } from '../format'
import { isNote } from '../format-checks'
import { kindOf } from '../replica/stored-list'
import type { StoredPart } from '../replica/stored-part'
import type { TabReplica } from '../replica/tab-replica'
import { ALL_NOTED, isExclusion, isUpdate, type DocumentLog } from './log'
import { lateOpOf, notesOf, olderNotesOf } from './notes'
import { RoundTrips, undoneIn } from './round-trips'
import type { LogEntry, SharedDocument } from './types'

/** The ref of no row. */
const NOT_FIRST = -1

/** A collection without keys cannot be shared, and so needs no notes. */
const isShareable = ({ part }: PartChange): boolean => kindOf(part) !== 'list'

/**
 * Stores a shared store's document beside its rows, so that edits made offline outlast the page. Rows
 * follow the document, which would undo an edit made while it was not bound. So such an edit is also
 * stored as a note, until a bound document turns the note into an update.
 */
export class DocumentStorage implements Addon {
  /** An adapter finds it by this among the store's add-ons. */
  readonly role = 'document storage'
  readonly partNames: ReadonlySet<string>
  /** The document that is bound, if one is. Its adapter unsets this when the binding closes. */
  document: SharedDocument | undefined
  private readonly log: DocumentLog
  private loaded = false
  /** Whether storage has rows with edits that no note tells of. */
  private hasUnnotedRows = false
  /** Whether a document was ever attached, so that edits are worth noting even before one is stored. */
  private everAttached = false
  /** This tab's changes while it was unbound or loading, until they are noted. */
  private readonly unshared: PartChange[] = []
  /** By part, until the log has an update. */
  private roundTrips: Map<string, RoundTrips> | undefined = new Map()
  /** The documents that were attached during the load. They may be closed before it ends. */
  private readonly early = new Set<SharedDocument>()
  /**
   * The update with which this tab began a document. Until that is stored, other tabs see no reason to
   * note their edits. So if no document is left here to take those in, this tab notes them.
   */
  private first: Ref
  /** For that, the rows as this tab last knew them, once it has let go of the store. */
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

  /** Whether this tab has begun a document, and knows of no stored one. */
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

  /** Hears that another tab stored a log first, so that all edits from there on are noted or shared. */
  yieldFirst(): void {
    this.first = NOT_FIRST
  }

  /** Keeps this document from now on, if they have parts in common, and tells whether it does. */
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

  /** Has the document `receive` the whole log: now, or else once that is loaded. */
  handOver(): void {
    if (this.loaded) batch(() => this.follow([], true))
  }

  /** What is stored of a part. `'rows'` were stored without a document, so they predate any sharing. */
  holds(part: string): 'nothing' | 'rows' | 'document' {
    const items = this.log.storedItems()
    const excluded = items.some((item) => isExclusion(item) && item.excluded === part)
    if (!excluded && items.some(isUpdate)) return 'document'
    return this.hasUnnotedRows ? 'rows' : 'nothing'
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
        this.log.addAll(olderNotesOf(diffOfChange(change, deltaByKey)))
        continue
      }
      const at = this.unshared.findLastIndex(({ part }) => part === change.part)
      const earlier = this.unshared[at]
      if (earlier?.after === change.before) this.unshared[at] = { ...earlier, after: change.after }
      else this.unshared.push(change)
    }
  }

  /** Hands the document its share of stored ops, whose rows are in the store by now, or else `all` the log. */
  follow(ops: readonly Op[], all: boolean): void {
    const { log, bound: document } = this
    if (ops.length) this.hasUnnotedRows ||= !log.storedItems().includes(ALL_NOTED)
    if (!this.loaded) {
      all = this.loaded = true
      for (const other of this.early) if (other !== document) this.keepClosed(other)
      this.early.clear()
    }
    for (const [mirror, before] of this.isFirst ? this.lastKnown : []) {
      const after = mirror.table.version
      log.addAll(olderNotesOf(diffOfKeys(mirror.rows.name, before, after)))
      this.lastKnown.set(mirror, after)
    }
    if (log.isStored) this.first = NOT_FIRST
    if (!document) return

    const arrived = ops.flatMap((op) =>
      op.part === DOCUMENT_PART && op.op === 'insert' ? op.values : [],
    )
    if (!all && arrived.every(isUpdate)) return void document.receive(arrived)
    // This tab's edits build on all that its document has, so that goes before their notes.
    const missing = all && document.beyond(log.items().filter(isUpdate))
    if (missing) this.keep(missing)
    this.noteUnshared()
    const rows = log.rows()
    const undone = undoneIn(rows)
    const entries = rows.flatMap(({ ref, item }): LogEntry[] => {
      if (isUpdate(item)) return [item]
      if (!isNote(item) || !document.binding.partNames.has(item.part)) return []
      const note: Note = undone.has(ref) ? { op: 'remove', part: item.part, refs: [] } : item
      return [{ ...lateOpOf(note), id: ref }]
    })
    const updates = document.receive(entries)
    for (const [ref, update] of updates ?? []) log.add(update, ref)
    if (updates && all) this.excludeAllBut(document.binding.partNames)
    if (log.dirty) this.rowStorage.storage.onChanged()
  }

  /** Brings the log up to date for a save. */
  prepare(): void {
    const { log, hasUnnotedRows } = this
    this.undoPrepare = undefined
    if (!this.everAttached && !log.isStored) {
      this.hasUnnotedRows = true
      const dropped = this.unshared.splice(0)
      this.undoPrepare = () => {
        this.hasUnnotedRows = hasUnnotedRows
        this.unshared.unshift(...dropped)
      }
      return
    }
    const isFirstSave = !this.hasUnnotedRows && !log.isStored && log.items().every(isNote)
    if (isFirstSave) {
      const ref = log.add(ALL_NOTED)
      this.undoPrepare = () => log.drop([{ ref, item: ALL_NOTED }])
    }
    this.noteUnshared()
  }

  /** Hears how the prepared save ended. If it failed, another tab may store a document or rows before the next. */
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
    // It may have waited only for the load. What it brings now is no part of what is stored.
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

  /** Records which parts the document stands for. Notes on the others would pile up for good. */
  private excludeAllBut(shared: ReadonlySet<string>): void {
    const { log } = this
    const left = new Set([...this.partNames].filter((part) => !shared.has(part)))
    const marked = this.partsWithoutNotes()
    const isOutdated = ({ item }: Row): boolean =>
      isExclusion(item) ? shared.has(item.excluded) : isNote(item) && left.has(item.part)
    log.drop(log.rows().filter(isOutdated))
    for (const part of left) if (!marked.has(part)) log.add({ excluded: part, noted: false })
  }

  /** The parts that the last document left out. */
  private partsWithoutNotes(): Set<string> {
    const exclusions = this.log.items().filter(isExclusion)
    return new Set(exclusions.filter(({ noted }) => !noted).map(({ excluded }) => excluded))
  }

  private noteUnshared(): void {
    if (!this.unshared.length) return
    const left = this.partsWithoutNotes()
    if (this.roundTrips && this.log.items().some(isUpdate)) this.roundTrips = undefined
    for (const change of this.unshared.splice(0)) {
      const { name } = change.part
      if (left.has(name) && !this.bound?.binding.partNames.has(name)) continue
      const refs = this.log.addAll(notesOf(diffOfChange(change)))
      const trips = this.roundTrips?.get(name) ?? new RoundTrips()
      if (this.roundTrips?.set(name, trips)) this.log.markUndone(trips.add(change, refs))
    }
  }
}
