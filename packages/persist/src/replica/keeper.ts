import { batch } from '@segstore/live'
import type { CommitRecord, Core, Keeper, PartChange } from '@segstore/store'
import { ANNEX, type Note, type Op } from '../format'
import { isUpdate, type Annex } from './annex'
import type { Link } from './link'
import { editsOf, notesOf } from './notes'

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
 * state follows the document, so edits that never reached it are noted, and made again on top.
 */
export class DocumentKeeper implements Keeper {
  /** Hears that there is something to save. */
  onKept = (): void => {}
  private loaded = false
  private redoing = false
  /** Changes that the stored document lacks, and that are not noted yet. */
  private unshared: PartChange[] = []

  constructor(
    private readonly core: Core,
    private readonly owner: Owner,
  ) {
    core.keeper = this
    core.listeners.add(this.onCommit)
  }

  get showing(): boolean {
    return this.owner.committing && !this.redoing
  }

  keep(record: Uint8Array): void {
    if (!this.loaded) return
    this.owner.annex.keep(record)
    this.onKept()
  }

  greet(): void {
    if (this.loaded) batch(() => this.follow([], true))
  }

  /** Hands the sharer what came with stored ops, which are in the store by now. */
  follow(ops: readonly Op[], all: boolean): void {
    const { annex, links } = this.owner
    const sharer = this.core.keeper === this && this.core.sharer
    all ||= !this.loaded
    this.loaded = true
    this.takeNotes(!!sharer)
    if (!sharer) return

    const arrived = ops.flatMap((op) => (op.part === ANNEX && op.op === 'insert' ? op.values : []))
    // A tab makes no new note on a row until the removal of its last one is stored.
    const rows = all || annex.dropping || !arrived.every(isUpdate) ? annex.rows() : []
    const records = (all ? rows.map(({ item }) => item) : arrived).filter(isUpdate)
    const noted = rows.filter(({ item }) =>
      this.core.parts.has((item as Note | null)?.part as string),
    )
    const redos = noted.length ? links.map((link) => redoOf(link, noted)) : []
    sharer.receive(records, all)
    // A sharer that could not read the records has let go of the store.
    if (!noted.length || !this.core.sharer) return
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
    const { keeper, sharer } = this.core
    this.takeNotes(false)
    if (keeper === this && sharer) this.owner.annex.merge(() => sharer.whole())
  }

  detach(): void {
    if (this.core.keeper !== this) return
    // The last commits may still be on their way to the document.
    if (this.loaded) this.core.sharer?.receive([], false)
    this.core.listeners.delete(this.onCommit)
    this.core.keeper = undefined
  }

  private readonly onCommit = ({ changes }: CommitRecord): void => {
    const { sharer } = this.core
    if (this.owner.committing || sharer?.receiving) return
    if (this.loaded && (sharer || !this.owner.annex.exists)) return
    for (const change of changes) {
      const at = this.unshared.findLastIndex(({ after }) => after === change.before)
      const earlier = this.unshared[at]
      if (earlier?.part === change.part) this.unshared[at] = { ...earlier, after: change.after }
      else this.unshared.push(change)
    }
  }

  private takeNotes(shared: boolean): void {
    const { annex } = this.owner
    for (const change of this.unshared.splice(0)) {
      if (!shared && !annex.exists) return
      for (const note of notesOf(change, this.core.parts.get(change.part.name)!)) annex.note(note)
    }
  }
}

function redoOf(link: Link, noted: readonly { item: unknown }[]): () => void {
  link.capture()
  const { version } = link.table
  const notes = noted.map(({ item }) => item as Note).filter(({ part }) => part === link.rows.name)
  const deltaFor = editsOf(notes, link.table)
  return () => link.redo(deltaFor(link.table), version, link.table)
}
