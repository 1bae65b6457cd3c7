import { StoreError } from '@segstore/live'
import {
  deltaOf,
  EMPTY,
  type Delta,
  type Entry,
  type SlotChange,
  type Version,
} from '@segstore/seglist'
import { applyDelta, diffOfTable, keyedRow, keyOfRow, namingItem, parseEdit } from '@segstore/store'
import {
  passes,
  sameData,
  sameKey,
  withEdit,
  type Ref,
  type Row,
  type RowTable,
} from '@segstore/store'
import type { WritableList } from '@segstore/store'
import { Pushes } from './pushes'
import { Quarantine } from './quarantine'
import type { Reapplier } from './reapplier'
import { isPart, withSchema, type StoredList } from './stored-list'

const HIDDEN = Symbol('hidden')

/** What a commit did to a table. A commit has the same id in each part that it changed. */
export interface MirroredCommit {
  readonly id: number
  readonly before: Version<Row>
  readonly after: Version<Row>
}

/**
 * Converts a delta to another list, which has the same rows as the delta's old version, but its own slots and items.
 */
function convertDelta<A, B>(
  { olds, news }: Delta<A>,
  entryAt: (index: number) => Entry<B>,
  convert: (change: SlotChange<A>, before: B | undefined) => B,
): Delta<B> {
  const convertChange = (change: SlotChange<A>): SlotChange<B> => {
    const { from, to, stays } = change
    const { id = 0, label, item: before } = from < 0 ? {} : entryAt(from)
    const after = to < 0 ? undefined : convert(change, before)
    return { id, label, from, to, stays, before, after }
  }
  return {
    olds: olds.filter(({ stays }) => !stays).map(convertChange),
    news: news.map(convertChange),
  }
}

/** Gives another ref to each new row whose key is still the ref of a row that was rekeyed. */
function avoidTakenRefs({ olds, news }: Delta<Row>, table: RowTable): void {
  const clashing = news.filter(({ from, after }) => from < 0 && table.has(after!.ref))
  if (!clashing.length) return
  const freed = new Set(olds.filter(({ to }) => to < 0).map(({ before }) => before!.ref))
  for (const change of clashing) {
    const { ref, item } = change.after!
    if (!freed.has(ref)) change.after = keyedRow(table.spareRef(), item, ref)
  }
}

/**
 * Keeps a part of the store and a `RowTable` in sync. The two have the same rows in the same order, except
 * for the rows in `quarantine`. A commit costs only a `markChanged`, and reaches the table at the next
 * `capture`.
 */
export abstract class Mirror<T extends RowTable> {
  /** The captured commits, until a checkpoint takes them. */
  commits: MirroredCommit[] = []
  readonly pushes = new Pushes()
  /** The part's version after each commit that is not captured yet. */
  readonly #uncaptured = new Map<number, Version<unknown>>()
  /** The version of the part that the table stands for. */
  #base: Version<unknown>
  /** The part's version when the mirror was detached. Later commits do not count. */
  #final: Version<unknown> | undefined
  #table: T | undefined
  #quarantine: Quarantine | undefined

  /** `operation` starts the message of an error when the store refuses a row. */
  constructor(
    readonly rows: StoredList,
    protected readonly operation: string,
    /** The starting items. Any difference between them and the part counts as unconfirmed. */
    start?: Version<unknown>,
  ) {
    this.#base = start ?? this.#present
  }

  /** The table of the items that the part starts with. */
  protected abstract tableOf(items: readonly unknown[]): T
  /** The ref for a row that this store has added to a collection without keys. */
  protected abstract newRef(): Ref
  /** A row's item for the store. Throws if the row does not fit the part's shape. */
  protected abstract itemOf(row: Row): unknown
  /**
   * Returns a test of whether a ref of this mirror's table names the same row in `table`. Throws if `table`
   * does not fit the part's shape.
   */
  protected abstract knownIn(table: T): (ref: Ref) => boolean

  get table(): T {
    return (this.#table ??= this.tableOf(this.#base.toArray()))
  }

  get quarantine(): Quarantine {
    return (this.#quarantine ??= new Quarantine(this.table))
  }

  /** Whether any row fails the schema. Unlike `quarantine`, this getter builds no table. */
  get hasInvalidRows(): boolean {
    return !!this.#quarantine?.size
  }

  /** Whether the part differs from its confirmed version or, before there is one, from its starting items. */
  get changed(): boolean {
    const table = this.#table
    return this.#base !== this.#present || (!!table && table.version !== table.confirmed)
  }

  get #present(): Version<unknown> {
    return this.#final ?? (isPart(this.rows) ? this.rows.confirmed : this.rows.version)
  }

  detach(): void {
    this.#final = this.#present
  }

  /**
   * Takes over the unconfirmed changes of an earlier mirror of the part. If the database was `wiped`, all
   * rows count as unconfirmed, and keep their refs.
   */
  takeOver(earlier: Mirror<T>, wiped: boolean): void {
    earlier.capture()
    this.#base = earlier.#base
    this.#table = earlier.table
    this.#quarantine = earlier.quarantine
    this.capture()
    if (wiped) this.table.confirmed = EMPTY
    this.commits = [{ id: 0, before: this.table.confirmed, after: this.table.version }]
  }

  /** Removes rows that the schema keeps out of the store: the row with the given key, or all of them. */
  removeHidden(...key: [unknown] | []): void {
    this.capture()
    const { quarantine, table } = this
    const before = table.version
    quarantine.remove(key.length ? quarantine.withKey(key[0]) : [...quarantine.hidden.keys()])
    if (table.version !== before) this.commits.push({ id: 0, before, after: table.version })
  }

  /** Called after a commit has changed the part. Commits with the same id count as one. */
  markChanged(id: number): void {
    this.#uncaptured.set(id, this.#present)
  }

  /** Brings the store's commits into the table. */
  capture(): void {
    const { table, rows, quarantine, pushes } = this
    const toRow = ({ before, after }: SlotChange<unknown>, old?: Row): Row => {
      const item = old && withSchema(rows) ? withEdit(old.item, before, after) : after
      if (!rows.keys) return { ref: old ? old.ref : this.newRef(), item }
      const key = rows.keys.of(item)
      return keyedRow(old ? old.ref : key, item, key)
    }
    const visibleRows: WritableList<Row> = {
      remove: (slots) => table.remove(slots),
      amend: (operation, slot, row) => table.amend(operation, slot, row),
      insert: (operation, index, ...rest) =>
        table.insert(operation, quarantine.tableIndex(index), ...rest),
    }
    for (const [id, version] of [...this.#uncaptured, [0, this.#present] as const]) {
      if (version === this.#base) continue
      const before = table.version
      const written = deltaOf(this.#base, version)
      const delta = convertDelta(written, (at) => before.at(quarantine.tableIndex(at)), toRow)
      if (rows.keys) {
        if (quarantine.size) quarantine.makeWayFor(delta.news.map(({ after }) => keyOfRow(after!)))
        avoidTakenRefs(delta, table)
        written.news.forEach(({ from, id: slot }, at) => {
          if (from < 0) pushes.captured(slot as number, delta.news[at].after!.ref)
        })
      }
      applyDelta(rows.name, visibleRows, delta)
      this.commits.push({ id, before, after: table.version })
      this.#base = version
    }
    this.#uncaptured.clear()
    pushes.endCapture()
    for (const ref of quarantine.outdated.keys())
      if (!table.has(ref) || passes(withSchema(rows)!.schema, table.get(ref)!.item))
        quarantine.outdated.delete(ref)
  }

  /** Reapplies the change from `before` to `after` on top of `table`, and returns the result. */
  reapply(before: Version<Row>, after: Version<Row>, table: T, reapplier: Reapplier): Version<Row> {
    reapplier.apply(
      diffOfTable(this.rows.name, before, after),
      this.knownIn(table),
      this.pushes.refs,
    )
    return table.version
  }

  /**
   * Writes the store, which has the rows of `shown`, so that it has the rows of `table`. Call it after
   * `reapply`. Returns the rows that the schema keeps out.
   */
  show(shown: Version<Row>, table: T, reapplier: Reapplier): Quarantine {
    const quarantine = this.quarantine.following(table)
    if (this.#final) return quarantine
    const { operation } = this
    const target: WritableList<unknown> = this.rows
    if (!this.#base.size) {
      const rows = quarantine.visible.toArray()
      const items = rows.map((after, to) =>
        this.#parse({ after, to }, undefined, reapplier, quarantine),
      )
      target.insert(operation, 0, quarantine.size ? items.filter((it) => it !== HIDDEN) : items)
      return quarantine
    }
    const { size } = quarantine.hidden
    let writes = this.#writesToShow(shown, table, reapplier, quarantine)
    // The indexes of those writes counted the rows that have just been hidden, so compute the writes again.
    if (quarantine.hidden.size > size)
      writes = this.#writesToShow(shown, table, reapplier, quarantine)
    applyDelta(operation, target, writes)
    return quarantine
  }

  /** Switches to the table whose rows `show` has put in the store. */
  adopt(table: T, quarantine: Quarantine): void {
    this.#table = table
    this.#quarantine = quarantine
    this.#base = this.#present
  }

  #writesToShow(
    shown: Version<Row>,
    table: T,
    reapplier: Reapplier,
    quarantine: Quarantine,
  ): Delta<unknown> {
    const delta = deltaOf(shown, quarantine.visible, [
      ({ item: row }) => (table.get(row.ref) === row ? row.ref : reapplier.refOf(row.ref)),
      ({ item: row }) => (this.rows.keys ? keyOfRow(row) : row),
    ])
    // A rekeyed row is removed and put back in its slot, so that its old key is free for any other row.
    const returning = new Set<number>()
    for (const change of delta.news) {
      if (change.from < 0 || sameKey(keyOfRow(change.before!), keyOfRow(change.after!))) continue
      change.stays = false
      returning.add(change.to)
    }
    const toItem = (change: SlotChange<Row>, existing: unknown): unknown => {
      if (!sameData(existing, change.after!.item))
        return this.#parse(change, existing, reapplier, quarantine)
      quarantine.outdated.delete(change.after!.ref)
      return (change.after!.item = existing)
    }
    const { olds, news } = convertDelta(delta, (at) => this.#base.at(at), toItem)
    return {
      olds,
      news: news.map((it) => (returning.has(it.to) ? { ...it, before: it.after } : it)),
    }
  }

  /**
   * The store's item for a row. If the row has a `before`, the store has it as `existing`. An invalid row
   * goes into quarantine.
   */
  #parse(
    { before, after, to }: Pick<SlotChange<Row>, 'after' | 'to'> & { before?: Row | undefined },
    existing: unknown,
    reapplier: Reapplier,
    quarantine: Quarantine,
  ): unknown {
    const row = after!
    const item = this.itemOf(row)
    const part = withSchema(this.rows)
    if (!part) return item
    try {
      // At the first load, a row that replaces a starting item is not an edit of that item.
      const isEdit = !quarantine.outdated.delete(row.ref) && before && !reapplier.byKey
      if (isEdit) return parseEdit(this.operation, part, existing, before.item, item)
      return part.validator.parse(this.operation, item)
    } catch (cause) {
      const error = namingItem(cause, part.keys && keyOfRow(row), to)
      if (!(error instanceof StoreError) || error.code !== 'INVALID_ITEM') throw error
      const isInStore = before && sameKey(keyOfRow(before), keyOfRow(row))
      quarantine[isInStore ? 'outdated' : 'hidden'].set(row.ref, { item, error })
      return isInStore ? existing : HIDDEN
    }
  }
}
