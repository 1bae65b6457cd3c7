import { batch, StoreError } from '@segstore/live'
import { deltaOf } from '@segstore/seglist'
import { transact, type CommitRecord, type Core, type Rows } from '@segstore/store'
import { messageOf } from '../errors'
import { ANNEX, type Op } from '../format'
import { Annex } from './annex'
import { Checkpoints, type Checkpoint } from './checkpoints'
import { unsavedItems, type Pending, type Refused } from './held'
import { DocumentKeeper } from './keeper'
import { Link } from './link'
import { deltaOps, wholeOps } from './ops'
import { replay } from './replay'
import type { Row, Table } from './table'
import { growthOf } from './weight'

/** Commits in a row beyond this many count as one. */
const MAX_UNCAPTURED = 1000

/** What a tab has to store, fixed at one moment. */
export interface Unsaved {
  readonly ops: Iterable<Op>
  /** How much the state grows by its edits and removals. */
  readonly growth: number
  readonly checkpoint: Checkpoint
  /** Call it once the ops are durable. */
  confirm(): void
}

function* concat<T>(lists: readonly Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list
}

/**
 * A tab's copy of what is stored, with its own unsaved changes on top. Those are stored as the
 * difference between two versions, so an item that cannot be stored is out of the way once it is gone.
 */
export class Replica {
  /** Whether the commit that the store is making is this replica's own. */
  committing = false
  readonly links: Link[]
  readonly annex = new Annex(() => this.tables)
  readonly keeper: DocumentKeeper
  readonly checkpoints: Checkpoints
  /** Hears that there is something to save. */
  onChanged = (): void => {}
  /** The stored parts, declared or not. */
  private tables = new Map<string, Table>()
  private attached = true
  private commitId = 0
  private uncaptured = 0
  /** Annex rows that were stored from a parting record, which the annex still counts as unsaved. */
  private folded: Row[] = []
  /** How many of the ops that it is receiving it has taken in already. */
  private ahead = 0

  constructor(
    private readonly core: Core,
    parts: readonly Rows<unknown>[],
    cleared?: Replica,
  ) {
    this.links = parts.map(
      (rows) =>
        new Link(
          rows,
          cleared?.links.find((it) => it.rows === rows),
        ),
    )
    this.checkpoints = new Checkpoints(this.links)
    this.keeper = new DocumentKeeper(core, this)
    this.keeper.onKept = () => this.onChanged()
    core.listeners.add(this.onCommit)
  }

  /** Whether the store has commits that are not stored. */
  get changed(): boolean {
    return this.annex.dirty || this.links.some((link) => link.changed)
  }

  /** Whether it has those, or parts that are not stored at all. */
  get dirty(): boolean {
    return this.changed || this.links.some(({ rows }) => !this.tables.has(rows.name))
  }

  /** From now on, the store is neither read nor written. */
  detach(): void {
    this.keeper.detach()
    this.core.listeners.delete(this.onCommit)
    this.attached = false
    for (const link of this.links) link.detach()
  }

  /**
   * Takes in ops that follow those it has, or that make the `whole` state. They include this tab's
   * checkpoints up to the number `stored`. If it throws, give it the same ops again, and any later ones.
   */
  receive(ops: readonly Op[], whole: boolean, origin: 'storage' | 'tab', stored: number): void {
    // A tab that began a document from stale rows corrects them by what was stored before any document.
    // It must see that apart from the rest, which may undo it: another tab may have followed the stale rows.
    const split = this.keeper.isFirst ? ops.findIndex(({ part }) => part === ANNEX) : -1
    if (whole) this.ahead = 0
    if (split > 0) {
      try {
        this.apply(ops.slice(0, split), whole, origin, this.checkpoints.stored)
        this.ahead = split
      } catch {
        // The later ops may mend a row that the store refuses. If not, they throw too.
      }
    }
    if (split === this.ahead) this.keeper.yieldFirst()
    this.apply(this.ahead ? ops.slice(this.ahead) : ops, whole && !this.ahead, origin, stored)
    this.ahead = 0
  }

  /** Takes in all of the ops, or none. */
  private apply(
    ops: readonly Op[],
    whole: boolean,
    origin: 'storage' | 'tab',
    stored: number,
  ): void {
    const { checkpoints } = this
    const names = new Set(ops.map(({ part }) => part))
    // A parting record that changed nothing has no ops, but is no longer unsaved.
    for (const link of stored > checkpoints.stored ? this.links : [])
      if (!whole && this.tables.has(link.rows.name)) names.add(link.rows.name)
    const links = this.links.filter(({ rows }) => names.has(rows.name))
    for (const link of links) link.capture()
    const later = checkpoints.list.filter(({ number }) => number > stored)
    const lines = links.map((link) => [
      checkpoints.at(link, stored),
      ...later.map(({ versions }) => versions.get(link)!),
      link.table.version,
    ])

    const tables = new Map(whole ? [] : this.tables)
    const touched = [...names].flatMap((name) => tables.get(name) ?? [])
    const earlier = touched.map(({ saved, version }) => ({ saved, version }))
    // Subscribers may write, so they must not hear of the commit until the links have followed it.
    batch(() => {
      try {
        for (const table of touched) table.reset(table.saved)
        replay(tables, ops)
        for (const name of names) tables.get(name)!.saved = tables.get(name)!.version
        const targets = links.map(({ rows }) => tables.get(rows.name)!)
        const rebased = links.map((link, i) =>
          lines[i].slice(1).map((version, step) => {
            link.rebase(lines[i][step], version, targets[i])
            return targets[i].version
          }),
        )
        this.commit(origin, () =>
          links.forEach((link, i) => link.show(lines[i].at(-1)!, targets[i].version)),
        )
        later.forEach(({ versions }, step) =>
          links.forEach((link, i) => versions.set(link, rebased[i][step])),
        )
        links.forEach((link, i) => link.adopt(targets[i]))
        this.tables = tables
      } catch (error) {
        touched.forEach((table, i) => {
          table.reset(earlier[i].version)
          table.saved = earlier[i].saved
        })
        throw error
      }
      this.folded = this.folded.concat(checkpoints.confirm(stored).flatMap(({ annex }) => annex))
      // Saving such a row again does no harm, unless another tab has used and removed it meanwhile.
      this.annex.drop(this.folded.filter(({ ref }) => !tables.get(ANNEX)?.has(ref)))
      this.keeper.follow(ops, whole)
    })
  }

  /** All that is not stored or, given what is `refused`, as much of it as can be. */
  unsaved(refused?: Refused): Unsaved {
    this.keeper.prepare()
    const annex = this.annex.unsaved()
    const checkpoint = this.checkpoints.add(this.capture(), this.newAnnexRows(), refused)
    const versions = [...checkpoint.versions].filter(([link]) => !checkpoint.held?.parts.has(link))
    const lists: Iterable<Op>[] = [annex.ops]
    let { growth } = annex
    for (const [{ table, rows }, version] of versions) {
      if (!this.tables.has(rows.name)) lists.push(wholeOps(rows.name, table, version))
      else if (table.saved !== version) {
        const delta = deltaOf(table.saved, version)
        growth += growthOf(rows.name, delta)
        lists.push(deltaOps(rows.name, delta, version))
      }
    }
    const confirm = (): void => {
      annex.confirm()
      this.folded = []
      this.checkpoints.confirm(checkpoint.number)
      for (const [{ table, rows }, version] of versions) {
        table.saved = version
        this.tables.set(rows.name, table)
      }
    }
    return { ops: concat(lists), growth, checkpoint, confirm }
  }

  /** Makes a checkpoint for a parting record. That has the annex's new rows, and removes none. */
  markParting(refused: Refused, loaded: boolean): void {
    // Without a load or a sharer, nothing says whether edits need notes. Whoever folds them will know.
    if (loaded || this.core.sharer) this.keeper.prepare()
    // This discards a merge that was just prepared, which would be out of date by the next save.
    this.annex.unsaved()
    // Starting rows are in no record, so it does not matter whether they can be stored.
    const pending = this.capture().map((it) => ({ ...it, isNew: false }))
    this.checkpoints.add(pending, this.newAnnexRows(), refused)
  }

  /** Each part's items that are not stored. */
  unsavedItems(): [name: string, items: unknown[]][] {
    return this.capture().map((it) => [it.link.rows.name, unsavedItems(it)])
  }

  /** The ops that make what is stored now. Later changes do not show in them. */
  stored(): Iterable<Op> {
    return concat([...this.tables].map(([name, table]) => wholeOps(name, table, table.saved)))
  }

  private readonly onCommit = ({ changes }: CommitRecord): void => {
    const links = this.links.filter(({ rows }) => changes.some(({ part }) => part === rows))
    if (this.committing || !links.length) return
    if (this.uncaptured++ < MAX_UNCAPTURED) this.commitId++
    for (const link of links) link.note(this.commitId)
    this.onChanged()
  }

  private newAnnexRows(): Row[] {
    const stored = this.tables.get(ANNEX)
    return this.annex.dirty ? this.annex.rows().filter(({ ref }) => !stored?.has(ref)) : []
  }

  private capture(): Pending[] {
    this.uncaptured = 0
    return this.checkpoints.capture(({ rows }) => this.tables.has(rows.name))
  }

  private commit(origin: 'storage' | 'tab', write: () => void): void {
    if (!this.attached) return
    // A server rendered the store without what is stored, and React may not have hydrated yet.
    if (origin === 'storage')
      for (const { rows } of this.links) rows.versions.start ??= rows.committed
    this.committing = true
    try {
      transact(this.core, 'persist', write, { origin, history: false })
    } catch (cause) {
      if (cause instanceof StoreError && cause.code !== 'INVALID_ITEM') throw cause
      throw new StoreError(
        'INVALID_ITEM',
        `${messageOf(cause)} It stays stored: to convert it, raise \`version\` and pass \`migrate\`.`,
        { cause },
      )
    } finally {
      this.committing = false
    }
  }
}
