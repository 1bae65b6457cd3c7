import { batch, StoreError } from '@segstore/live'
import { deltaOf, type Version } from '@segstore/seglist'
import { transact, type Core } from '@segstore/store'
import { messageOf } from '../errors'
import type { Op } from '../format'
import { Annex } from './annex'
import { DocumentKeeper } from './keeper'
import { Link } from './link'
import { deltaOps, wholeOps } from './ops'
import { replay } from './replay'
import type { Row, Table } from './table'
import { weighRow } from './weight'

/** What a tab has to store, fixed at one moment. */
export interface Unsaved {
  readonly ops: Iterable<Op>
  /** How much the state grows by its edits and removals. */
  readonly growth: number
  /** Call it once the ops are durable. */
  confirm(): void
}

function* concat<T>(lists: readonly Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list
}

/**
 * A tab's copy of what is stored, with its own unsaved changes on top. Those are no queue, but the
 * difference between two versions: they take no more room however long saving fails, and an item that
 * cannot be stored stops being in the way once it is gone from the store.
 */
export class Replica {
  /** Whether the commit that the store is making is this replica's own. */
  committing = false
  readonly links: Link[]
  readonly annex = new Annex(() => this.tables)
  readonly keeper: DocumentKeeper
  /** The stored parts, declared or not. */
  private tables = new Map<string, Table>()
  private attached = true

  constructor(private readonly core: Core) {
    this.links = [...core.parts.values()].map((rows) => new Link(rows))
    this.keeper = new DocumentKeeper(core, this)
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
    this.attached = false
    for (const link of this.links) link.detach()
  }

  /** Takes in ops that follow those it has, or that make the `whole` state: all of them, or none. */
  receive(ops: readonly Op[], whole: boolean, origin: 'storage' | 'tab'): void {
    const names = new Set(ops.map(({ part }) => part))
    const links = this.links.filter(({ rows }) => names.has(rows.name))
    for (const link of links) link.capture()
    const pending = links.map(({ table }) => ({ saved: table.saved, mine: table.version }))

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
        links.forEach((link, i) => link.rebase(pending[i].saved, pending[i].mine, targets[i]))
        this.commit(origin, () =>
          links.forEach((link, i) => link.show(pending[i].mine, targets[i].version)),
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
      this.keeper.follow(ops, whole)
    })
  }

  /** Makes one commit of what `edit` does to the links' tables. It counts as unsaved. */
  rewrite(edit: () => void): void {
    const { links } = this
    for (const link of links) link.capture()
    const mine = links.map(({ table }) => table.version)
    try {
      edit()
      this.commit('tab', () => links.forEach((link, i) => link.show(mine[i], link.table.version)))
    } catch (error) {
      links.forEach(({ table }, i) => table.reset(mine[i]))
      throw error
    }
    for (const link of links) link.adopt(link.table)
  }

  unsaved(): Unsaved {
    this.keeper.prepare()
    const annex = this.annex.unsaved()
    const lists: Iterable<Op>[] = [annex.ops]
    let { growth } = annex
    const versions = this.links.map((link): [string, Table, Version<Row>] => {
      link.capture()
      const { table } = link
      const { saved, version } = table
      const { name } = link.rows
      if (!this.tables.has(name)) lists.push(wholeOps(name, table, version))
      else if (saved !== version) {
        const delta = deltaOf(saved, version)
        for (const { before, after } of delta.olds) {
          const { ref, item } = before!
          growth += after ? weighRow(name, ref, after.item, item) : 0
          growth -= weighRow(name, ref, item, after?.item)
        }
        lists.push(deltaOps(name, delta, version))
      }
      return [name, table, version]
    })
    const confirm = (): void => {
      annex.confirm()
      for (const [name, table, version] of versions) {
        table.saved = version
        this.tables.set(name, table)
      }
    }
    return { ops: concat(lists), growth, confirm }
  }

  /** The ops that make what is stored now. Later changes do not show in them. */
  stored(): Iterable<Op> {
    return concat([...this.tables].map(([name, table]) => wholeOps(name, table, table.saved)))
  }

  private commit(origin: 'storage' | 'tab', write: () => void): void {
    if (!this.attached) return
    // A server rendered the store without what is stored, and React may not have hydrated yet.
    if (origin === 'storage')
      for (const rows of this.core.parts.values()) rows.start ??= rows.committed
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
