import { batch } from '@segstore/live'
import { deltaOf, type Version } from '@segstore/seglist'
import { checkPartners, keepsDocument } from '@segstore/store'
import type { CommitRecord, Core, DocumentLog, Keeper, PartChange, Sharer } from '@segstore/store'
import { ANNEX, type Op, type Ref } from '../format'
import { ALL_NOTED, isExclusion, isUpdate, type Annex, type Exclusion } from './annex'
import type { Link } from './link'
import { editOf, isNote, notesOf, olderNotes } from './notes'
import type { Row } from './table'

/** A replica, as its keeper sees it. */
interface Owner {
  readonly links: readonly Link[]
  readonly annex: Annex
  /** Whether the commit that the store is making is the replica's own. */
  readonly committing: boolean
}

/** The ref of no row. */
const NOT_FIRST = -1

const itemsOf = (rows: readonly Row[]): unknown[] => rows.map(({ item }) => item)

/**
 * Stores a shared store's document with its state, so that edits made offline outlast the page. The
 * state follows the document, so edits that did not build on the stored one are noted, until a sharer
 * turns each note into a record.
 */
export class DocumentKeeper implements Keeper {
  /** Hears that there is something to save. */
  onKept = (): void => {}
  readonly parts: ReadonlySet<string>
  private loaded = false
  /** Whether storage has rows with edits that no note tells of. */
  private found = false
  /** Whether a sharer has come, so that edits are worth noting even before a document is stored. */
  private greeted = false
  /** This tab's changes while it was unbound or loading, until they are noted. */
  private readonly unshared: PartChange[] = []
  /** Those who shared the store while it was loading. They may be gone before it has. */
  private readonly early = new Set<Sharer>()
  /**
   * The record with which this tab began a document. Until an annex is stored, other tabs see no reason to note
   * their edits. So if no sharer is left here to take those in, this tab notes them.
   */
  private first: Ref
  /** For that, the rows as this tab last knew them, once it has let go of the store. */
  private readonly known = new Map<Link, Version<Row>>()

  constructor(
    private readonly core: Core,
    private readonly owner: Owner,
  ) {
    this.parts = new Set(owner.links.map(({ rows }) => rows.name))
    if (core.sharer) checkPartners('persist', this, core.sharer)
    core.keeper = this
    core.listeners.add(this.onCommit)
    if (this.sharer) this.greet(this.sharer)
  }

  get showing(): boolean {
    return this.owner.committing
  }

  /** Whether this tab has begun a document, and knows of no stored one. */
  get isFirst(): boolean {
    return this.owner.annex.isUnsaved(this.first)
  }

  /** Hears that another tab stored an annex first, so that all edits from there on are noted or shared. */
  yieldFirst(): void {
    this.first = NOT_FIRST
  }

  private get sharer(): Sharer | undefined {
    const { keeper, sharer } = this.core
    return keeper === this && sharer && keepsDocument(this, sharer) ? sharer : undefined
  }

  holds(part: string): 'nothing' | 'rows' | 'document' {
    const items = itemsOf(this.owner.annex.stored())
    const excluded = items.some((item) => isExclusion(item) && item.excluded === part)
    if (!excluded && items.some(isUpdate)) return 'document'
    return this.found ? 'rows' : 'nothing'
  }

  keep(record: Uint8Array): void {
    if (!this.loaded) return
    const { annex } = this.owner
    const ref = annex.add(record)
    this.first ??= annex.isStored ? NOT_FIRST : ref
    this.onKept()
  }

  greet(sharer: Sharer): void {
    this.greeted = true
    if (this.loaded) batch(() => this.follow([], true))
    else this.early.add(sharer)
  }

  /** Hands the sharer what came with stored ops, which are in the store by now. */
  follow(ops: readonly Op[], all: boolean): void {
    const { annex } = this.owner
    const { sharer } = this
    if (ops.length) this.found ||= !itemsOf(annex.stored()).includes(ALL_NOTED)
    if (!this.loaded) {
      all = this.loaded = true
      for (const other of this.early) if (other !== sharer) this.keepGone(other)
      this.early.clear()
    }
    for (const [link, before] of this.isFirst ? this.known : []) {
      const { version } = link.table
      const delta = deltaOf(before, version, [({ item }) => item.ref])
      for (const note of olderNotes(link.rows.name, delta, version)) annex.add(note)
      this.known.set(link, version)
    }
    if (annex.isStored) this.first = NOT_FIRST
    if (!sharer) return

    const arrived = ops.flatMap((op) => (op.part === ANNEX && op.op === 'insert' ? op.values : []))
    if (!all && arrived.every(isUpdate)) return void sharer.receive(arrived)
    // This tab's edits build on all that its document has, so that goes before their notes.
    const missing = all && sharer.beyond(itemsOf(annex.rows()).filter(isUpdate))
    if (missing) this.keep(missing)
    this.takeNotes()
    const log = annex.rows().flatMap(({ ref, item }): DocumentLog => {
      if (isUpdate(item)) return [item]
      return isNote(item) && sharer.parts.has(item.part) ? [{ ...editOf(item), id: ref }] : []
    })
    const records = sharer.receive(log)
    for (const [ref, record] of records ?? []) annex.add(record, ref)
    if (records && all) this.cover(sharer.parts)
    if (annex.dirty) this.onKept()
  }

  /** Brings the annex up to date for a save. */
  prepare(): void {
    const { annex } = this.owner
    const { sharer } = this
    if (!this.greeted && !annex.isStored) {
      this.found = true
      this.unshared.length = 0
      return
    }
    const isFirstSave =
      !this.found && !annex.isStored && !annex.rows().some(({ item }) => !isNote(item))
    if (isFirstSave) annex.add(ALL_NOTED)
    this.takeNotes()
    if (sharer && !sharer.waiting) annex.merge(() => sharer.whole())
  }

  detach(): void {
    const { core, sharer } = this
    if (core.keeper !== this) return
    // The last commits may still be on their way to the document.
    if (sharer && !sharer.waiting) sharer.receive([])
    core.listeners.delete(this.onCommit)
    core.keeper = undefined
    for (const link of this.isFirst ? this.owner.links : []) {
      link.capture()
      if (link.table.kind !== 'list') this.known.set(link, link.table.version)
    }
    if (!sharer?.waiting) return
    // It may have waited only for the load. What it brings now is no part of what is stored.
    this.early.delete(sharer)
    sharer.receive([])
  }

  private readonly onCommit = ({ changes }: CommitRecord): void => {
    const { sharer, owner } = this
    if (owner.committing && !this.isFirst) return
    const isShared = sharer && !sharer.waiting && (this.loaded || sharer.receiving)
    for (const change of changes) {
      const { name } = change.part
      if (!this.parts.has(name) || (isShared && sharer.parts.has(name))) continue
      if (owner.committing) {
        for (const note of notesOf(change, this.core.parts.get(name)!, true)) owner.annex.add(note)
        continue
      }
      const at = this.unshared.findLastIndex(({ part }) => part === change.part)
      const earlier = this.unshared[at]
      if (earlier?.after === change.before) this.unshared[at] = { ...earlier, after: change.after }
      else this.unshared.push(change)
    }
  }

  /** Stores the document of a sharer that left during the load, and so never saw the stored rows. */
  private keepGone(gone: Sharer): void {
    if (gone.waiting) return
    for (const part of this.parts)
      if (this.holds(part) === 'rows') this.owner.annex.add({ excluded: part, noted: true })
    this.keep(gone.whole())
  }

  /** Records which parts the document stands for. Notes on the others would pile up for good. */
  private cover(shared: ReadonlySet<string>): void {
    const { annex } = this.owner
    const left = new Set([...this.parts].filter((part) => !shared.has(part)))
    const marked = this.unnoted()
    const isOutdated = ({ item }: Row): boolean =>
      isExclusion(item) ? shared.has(item.excluded) : isNote(item) && left.has(item.part)
    annex.drop(annex.rows().filter(isOutdated))
    for (const part of left) if (!marked.has(part)) annex.add({ excluded: part, noted: false })
  }

  /** The parts that the last sharer left out. */
  private unnoted(): Set<string> {
    const exclusions: Exclusion[] = itemsOf(this.owner.annex.rows()).filter(isExclusion)
    return new Set(exclusions.filter(({ noted }) => !noted).map(({ excluded }) => excluded))
  }

  private takeNotes(): void {
    if (!this.unshared.length) return
    const unnoted = this.unnoted()
    for (const change of this.unshared.splice(0)) {
      const { name } = change.part
      if (unnoted.has(name) && !this.sharer?.parts.has(name)) continue
      for (const note of notesOf(change, this.core.parts.get(name)!)) this.owner.annex.add(note)
    }
  }
}
