import { batch } from '@segstore/live'
import type { CommitRecord, Core, Keeper, PartChange, Sharer } from '@segstore/store'
import { ANNEX, type Op, type RowOp } from '../format'
import { isUpdate, type Annex } from './annex'
import type { Link } from './link'
import { isNote, notesOf } from './notes'

/** A replica, as its keeper sees it. */
interface Owner {
  readonly links: readonly Link[]
  readonly annex: Annex
  /** Whether the commit that the store is making is the replica's own. */
  readonly committing: boolean
  /** Makes one commit of what `edit` does to the links' tables. */
  rewrite(edit: () => void): void
}

/**
 * Stores a shared store's document with its state, so that edits made offline outlast the page. The
 * state follows the document, so edits that did not build on the stored one are noted, and made again.
 */
export class DocumentKeeper implements Keeper {
  /** Hears that there is something to save. */
  onKept = (): void => {}
  private loaded = false
  private redoing = false
  /** This tab's changes while it was unbound or loading, until they are noted. */
  private readonly unshared: PartChange[] = []
  /** Those who shared the store while it was loading. They may be gone before it has. */
  private readonly early = new Set<Sharer>()

  constructor(
    private readonly core: Core,
    private readonly owner: Owner,
  ) {
    core.keeper = this
    core.listeners.add(this.onCommit)
    if (core.sharer) this.greet(core.sharer)
  }

  get showing(): boolean {
    return this.owner.committing && !this.redoing
  }

  get hasDocument(): boolean {
    return this.owner.annex.isStored
  }

  keep(record: Uint8Array): void {
    if (!this.loaded) return
    this.owner.annex.keep(record)
    this.onKept()
  }

  greet(sharer: Sharer): void {
    if (this.loaded) batch(() => this.follow([], true))
    else this.early.add(sharer)
  }

  /** Hands the sharer what came with stored ops, which are in the store by now. */
  follow(ops: readonly Op[], all: boolean): void {
    const { annex, links } = this.owner
    const sharer = this.core.keeper === this ? this.core.sharer : undefined
    all ||= !this.loaded
    this.loaded = true
    // Rows that are older than any sharing must be offered to a document before one is stored.
    for (const gone of annex.isStored || !ops.length ? this.early : [])
      if (gone !== sharer) this.keep(gone.whole())
    this.early.clear()
    if (!sharer) return

    this.takeNotes()
    const arrived = ops.flatMap((op) => (op.part === ANNEX && op.op === 'insert' ? op.values : []))
    const rows = all || !arrived.every(isUpdate) ? annex.rows() : []
    const records = (all ? rows.map(({ item }) => item) : arrived).filter(isUpdate)
    const noted = rows.filter(({ item }) => isNote(item) && this.core.parts.has(item.part))
    const notes = noted.map(({ item }) => item as RowOp)
    const redos = notes.length ? links.map((link) => link.redoOf(notes)) : []
    sharer.receive(records, all)
    // A sharer that could not read the records has let go of the store.
    if (!notes.length || !this.core.sharer) return
    this.redoing = true
    try {
      this.owner.rewrite(() => redos.forEach((redo) => redo()))
    } finally {
      this.redoing = false
    }
    annex.drop(noted)
    this.onKept()
  }

  /** Brings the annex up to date for a save. */
  prepare(): void {
    const { annex } = this.owner
    const { keeper, sharer } = this.core
    if (annex.isStored || annex.dirty) this.takeNotes()
    else this.unshared.length = 0
    if (keeper === this && sharer) annex.merge(() => sharer.whole())
  }

  detach(): void {
    if (this.core.keeper !== this) return
    // The last commits may still be on their way to the document.
    this.core.sharer?.receive([], false)
    this.core.listeners.delete(this.onCommit)
    this.core.keeper = undefined
  }

  private readonly onCommit = ({ changes }: CommitRecord): void => {
    const { sharer } = this.core
    if (this.owner.committing || (sharer && (this.loaded || sharer.receiving))) return
    for (const change of changes) {
      const at = this.unshared.findLastIndex(({ part }) => part === change.part)
      const earlier = this.unshared[at]
      if (earlier?.after === change.before) this.unshared[at] = { ...earlier, after: change.after }
      else this.unshared.push(change)
    }
  }

  private takeNotes(): void {
    for (const change of this.unshared.splice(0)) {
      const rows = this.core.parts.get(change.part.name)!
      for (const note of notesOf(change, rows)) this.owner.annex.add(note)
    }
  }
}
