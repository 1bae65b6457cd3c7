import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { deltaOf, EMPTY, type Delta, type SlotChange, type Version } from '@segstore/seglist'
import { applyDelta, sameData, type Rows } from '@segstore/store'
import { damaged } from '../errors'
import { randomId, type Ref } from '../format'
import { editsOf, FRESH, knownIn, mergeEdits } from './merge'
import { placeOps } from './ops'
import { fingerprint, kindOf, tableOf } from './starting'
import type { Row, Table } from './table'

/** What a commit did to a table. A commit has the same id in each part that it changed. */
export interface LinkCommit {
  readonly id: number
  readonly before: Version<Row>
  readonly after: Version<Row>
}

const KINDS = {
  value: 'a value',
  list: 'a collection without keys',
  keyed: 'a keyed collection',
  annex: 'the document of a shared store',
}

/** Restates a delta for a list that has the same rows as its old version, but slots and items of its own. */
function restated<A, B>(
  { olds, news }: Delta<A>,
  list: Version<B>,
  convert: (after: A, before: B | undefined) => B,
): Delta<B> {
  const restate = (change: SlotChange<A>): SlotChange<B> => {
    const { from, to, stays } = change
    const { id = 0, label, item: before } = from < 0 ? {} : list.at(from)
    const after = to < 0 ? undefined : convert(change.after as A, before)
    return { id, label, from, to, stays, before, after }
  }
  return { olds: olds.filter(({ stays }) => !stays).map(restate), news: news.map(restate) }
}

/** Keeps a part of the store and a table in step: they have the same rows at the same indexes. */
export class Link {
  /** The captured commits that are in no checkpoint yet. */
  commits: LinkCommit[] = []
  /** The part's version after each commit that is not captured yet. */
  private readonly noted = new Map<number, Version<unknown>>()
  /** The version of the part that the table stands for. */
  private base: Version<unknown>
  /** The last version to store, once later commits no longer count. */
  private final: Version<unknown> | undefined
  private made: Table | undefined
  private nextRef = 0

  /** After a link whose database was `cleared`, the rows are unsaved changes, and not starting items. */
  constructor(
    readonly rows: Rows<unknown>,
    cleared?: Link,
  ) {
    this.base = cleared?.base ?? rows.committed
    if (!cleared) return
    // They keep their refs, so that a starting item that another tab has stored since is not doubled.
    this.made = cleared.table
    this.capture()
    this.made.saved = EMPTY
    this.commits = [{ id: 0, before: EMPTY, after: this.made.version }]
  }

  get table(): Table {
    if (this.made) return this.made
    const kind = kindOf(this.rows)
    const items = this.base.toArray()
    const seed = kind === 'list' ? fingerprint(items) : 0
    return (this.made = tableOf(this.rows.name, kind, items, this.rows.keys?.of, seed))
  }

  /** Whether the part differs from what is stored or, until it is, from how it started. */
  get changed(): boolean {
    const { made } = this
    return this.base !== this.present || (!!made && made.version !== made.saved)
  }

  private get present(): Version<unknown> {
    return this.final ?? this.rows.committed
  }

  detach(): void {
    this.final = this.present
  }

  /** Hears of a commit that changed the part. */
  note(id: number): void {
    this.noted.set(id, this.present)
  }

  /** Brings the store's commits into the table. */
  capture(): void {
    const { table, rows } = this
    const toRow = (item: unknown, old?: Row): Row => ({
      ref: old ? old.ref : this.refOf(item),
      item,
    })
    for (const [id, version] of [...this.noted, [0, this.present] as const]) {
      if (version === this.base) continue
      const before = table.version
      applyDelta(rows.name, table, restated(deltaOf(this.base, version), before, toRow))
      this.commits.push({ id, before, after: table.version })
      this.base = version
    }
    this.noted.clear()
  }

  /** Makes this tab's unsaved changes, those from `saved` to `mine`, on top of what is in `table`. */
  rebase(saved: Version<Row>, mine: Version<Row>, table: Table): void {
    this.checkKind(table)
    const known = knownIn(table, this.table)
    const delta = deltaOf(saved, mine)
    for (const op of placeOps(this.rows.name, delta, mine, known)) table.apply(op)
    const edits = editsOf(delta).filter(([ref]) => known(ref))
    mergeEdits(table, edits, this.rows)
  }

  /** Writes to the store, which holds the rows of `mine`, what makes it hold those of `version`. */
  show(mine: Version<Row>, version: Version<Row>): void {
    if (this.final) return
    const { rows, base } = this
    const operation = `persist: loading ${rows.name}`
    if (!base.size) return rows.insert(operation, 0, version.toArray().map(this.itemOf))
    const delta = deltaOf(mine, version, [({ item }) => item.ref])
    const toItem = (row: Row, old: unknown): unknown =>
      sameData(old, row.item) ? (row.item = old) : this.itemOf(row)
    applyDelta(operation, rows, restated(delta, base, toItem))
  }

  /** Follows the commit that `show` wrote for. */
  adopt(table: Table): void {
    this.made = table
    this.base = this.present
  }

  private refOf(item: unknown): Ref {
    if (this.rows.keys) return this.rows.keys.of(item)
    this.nextRef ||= FRESH + randomId()
    return this.nextRef++
  }

  private readonly itemOf = ({ ref, item }: Row): unknown => {
    const { keys } = this.rows
    if (!keys) return item
    const key = keys.tentative(item)
    if (key === ref || Object.is(key, ref)) return item
    return this.refuseShape(`an item that is stored by the key ${describe(ref)} has another now`)
  }

  private checkKind({ kind, version }: Table): void {
    const declared = kindOf(this.rows)
    if (kind !== declared)
      this.refuseShape(`it is stored as ${KINDS[kind]}, but declared as ${KINDS[declared]}`)
    if (kind === 'value' && version.size !== 1)
      throw damaged(`${this.rows.name} has ${version.size} values`)
  }

  private refuseShape(fault: string): never {
    throw new StoreError(
      'INVALID_SHAPE',
      `persist: loading ${this.rows.name}: ${fault}. Raise \`version\`, and convert it in \`migrate\` if need be.`,
    )
  }
}
