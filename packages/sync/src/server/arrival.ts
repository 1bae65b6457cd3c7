import type { SlotChange, Version } from '@segstore/seglist'
import { deltaByRow, sameKey, type ListedPart } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { entryOf, keyOf, OPERATION } from '../layer/working-list'
import { now } from './clock'
import { isLater, isLeftFor, type Freshness } from './freshness'
import { changedPaths, withPathsOf } from './paths'
import { followGivenOrder, putBack } from './placement'
import type { SyncedPart } from './synced-part'

/** When the news of a row was current. It is `undefined` for a write that is taken as it is. */
export type DateOf = (key: unknown) => Freshness | undefined

/** A write that was taken back: some `fields` of an item, the insertion of an `item`, or with neither a removal. */
export interface OverruledWrite {
  readonly part: string
  readonly key: unknown
  readonly item?: unknown
  readonly fields?: readonly string[]
}

/** What a transaction has done to the server's rows, up to the version `after`. */
interface RowChanges {
  readonly after: Version<unknown>
  readonly removed: readonly SlotChange<unknown>[]
  readonly written: readonly WrittenRow[]
}

/** A row that was added, edited or moved. */
interface WrittenRow {
  readonly key: unknown
  readonly change: SlotChange<unknown>
  /** The paths that differ. A new row has none. */
  readonly paths: readonly string[]
}

/** What one transaction from the server does to one part. */
export class Arrival {
  // What its writes said that no diff shows.

  /** The keys of the rows that it gave whole, in its own order. */
  readonly given = new Set<unknown>()
  /** The keys that it removed, though the store lacked them. */
  readonly missing: unknown[] = []
  readonly listedViews: ListedPart[] = []
  isList = false

  readonly overruled: OverruledWrite[] = []
  /** The keys in `given` that need no stamp as such: the row was in a lower version, has gone, or is stamped as new. */
  #passed: Set<unknown> | undefined
  #changes: RowChanges | undefined

  constructor(
    readonly part: SyncedPart,
    private readonly server: ServerRows,
  ) {}

  /** What to write in place of a row that fails the schema: the server's earlier version of it, if the store has one. */
  standInFor(item: unknown): unknown[] {
    const key = keyOf(this.part.rows, item)
    // The schema may be what converts the key.
    const forms = typeof key === 'number' ? [key, `${key}`] : [key]
    if (typeof key === 'string' && `${+key}` === key) forms.push(+key)
    for (const form of forms) this.server.useRow(form)
    const held = forms.map((it) => entryOf(this.part.rows, it)).find(Boolean)
    return held ? [held.item] : []
  }

  /** Takes back those of its writes that would replace later news. */
  keepLater(dateOf: DateOf): void {
    const { part, server } = this
    const { rows, stamps } = part
    if (stamps.isEmpty && !part.listedViews.length && !(part.isVersioned && server.before.size))
      return
    const { removed, written } = this.#changesTo(server.after)
    const isRelisted = this.#relisted()
    const misplaced: SlotChange<unknown>[] = []
    const unwanted: number[] = []
    for (const row of written) {
      const { key, change } = row
      const date = dateOf(key)
      if (change.from >= 0) {
        this.#keepFields(row, date)
        if (!change.stays && this.#keepsPlace(key, change, date)) misplaced.push(change)
        continue
      }
      if (!date) continue
      const since = part.since(date, key)
      const slot = rows.slotOf(key)!
      if (since.isAbsent(part.version(change.after)) || isRelisted(slot, date)) {
        unwanted.push(slot)
        this.#pass(key)
        this.overruled.push({ part: rows.name, key, item: change.after })
      } else if (since.unlisted !== undefined)
        this.#write(key, withPathsOf(change.after, since.unlisted, since.changedPaths()))
    }
    const wanted = removed.filter(({ before: item }) => {
      const key = keyOf(rows, item)
      const date = dateOf(key)
      return (
        date && part.since(date, key).isPresent && this.overruled.push({ part: rows.name, key })
      )
    })
    if (unwanted.length) rows.remove(unwanted)
    putBack(server, [...wanted, ...misplaced])
    if (this.isList || this.given.size < 2) return
    const cameEarly = (key: unknown): boolean => {
      const since = dateOf(key) && part.since(dateOf(key)!, key)
      return since?.was('added')?.kind === 'push' && !since.was('moved')
    }
    followGivenOrder(server, [...this.given], cameEarly)
  }

  /**
   * Notes when its rows were current. `list` is the date of the transaction as a whole. A list speaks for the
   * rows that it adds and removes, unless an answer is due, which must learn that they came or went.
   */
  stamp(after: Version<unknown>, dateOf: DateOf, list: Freshness, isAnswerDue: boolean): void {
    const { part, isList } = this
    const { rows, stamps } = part
    const markRow = (key: unknown, aspect: 'added' | 'moved' | 'versioned' | 'whole'): void => {
      const date = dateOf(key)
      if (date && !(isList && aspect === 'whole' && date === list)) part.mark(key, aspect, date)
    }
    const asChange = changeDates()
    const markChange = (key: unknown, aspect: 'removed' | 'whole' | readonly string[]): void => {
      const date = dateOf(key)
      if (date) part.mark(key, aspect, asChange(date))
    }
    if (isList) this.#stampList(list)
    // First, as the same recipe may have gone on to add the row.
    for (const key of this.missing) markChange(key, 'removed')
    const marksPresence = !isList || isAnswerDue
    const isFirstList = !marksPresence && !this.server.before.size
    const { removed = [], written = [] } = isFirstList ? {} : this.#changesTo(after)
    for (const { before: item } of removed) {
      if (marksPresence) markChange(keyOf(rows, item), 'removed')
      if (list.query) stamps.keepUnlisted(keyOf(rows, item), item)
    }
    for (const { key, change, paths } of written) {
      const { from, stays, before: old, after: item } = change
      if (from >= 0 && sameKey(key, keyOf(rows, old))) {
        if (paths.length) markChange(key, paths)
        if (part.compare(item, old) > 0) markRow(key, 'versioned')
        if (!stays && !isList) markRow(key, 'moved')
        continue
      }
      if (from >= 0) markChange(keyOf(rows, old), 'removed')
      if (marksPresence) markRow(key, 'added')
      // A load that has a new row of ours is no older than its echo, which may be waiting.
      if (isAnswerDue) markChange(key, 'whole')
      else markRow(key, 'whole')
      if (marksPresence) this.#pass(key)
    }
    for (const key of this.given) if (!this.#passed?.has(key)) markRow(key, 'whole')
  }

  #pass(key: unknown): void {
    ;(this.#passed ??= new Set()).add(key)
  }

  #stampList(list: Freshness): void {
    const { stamps } = this.part
    const held = stamps.list
    // An older cached list takes the place of the last one, but the rows that both have stay as fresh as they were.
    if (held && isLeftFor(held, list) && isLater(held, list))
      for (const row of this.server.before.toArray()) {
        const key = keyOf(this.part.rows, row)
        if (this.given.has(key)) stamps.mark(key, 'whole', held)
      }
    this.part.markList(list)
  }

  #keepFields({ key, change, paths }: WrittenRow, date?: Freshness): void {
    const { part } = this
    const { before, after } = change
    const order = part.compare(before, after)
    const since = date && part.since(date, key)
    const version = part.version(after)
    const fields = paths.filter((path) => since?.keepsField(path, order, version) ?? order > 0)
    if (!fields.length) return
    this.#write(key, fields.length < paths.length ? withPathsOf(after, before, fields) : before)
    if (order > 0) this.#pass(key)
    else this.overruled.push({ part: part.rows.name, key, item: after, fields })
  }

  #keepsPlace(key: unknown, { before, after }: SlotChange<unknown>, date?: Freshness): boolean {
    const since = date && this.part.since(date, key)
    if (since?.isPlaced) return true
    // A lower version has an older place too, unless the held version is only that of a later edit.
    const isEdited = since?.was('whole') ?? since?.was('versioned')
    return this.part.compare(before, after) > 0 && !isEdited
  }

  /** Tells of a new row whether a later load of the same view lacked it, even if the store never held it. */
  #relisted(): (slot: number, date: Freshness) => boolean {
    let views: (Set<number> | undefined)[] | undefined
    return (slot, date) => {
      views ??= this.listedViews.map((view) => this.part.relistedSince(date, view))
      return views.some((slots) => slots?.has(slot))
    }
  }

  /** Two valid rows may add up to an invalid one. Then the row that arrived stays. */
  #write(key: unknown, item: unknown): void {
    const { rows } = this.part
    try {
      rows.amend(OPERATION, rows.slotOf(key)!, item)
    } catch {
      // Nothing has changed.
    }
  }

  /** `keepLater` and `stamp` share one comparison, unless a write was taken back between them. */
  #changesTo(after: Version<unknown>): RowChanges {
    if (this.#changes?.after === after) return this.#changes
    const { rows, before } = this.server
    const { olds, news } = deltaByRow({ part: rows, before, after })
    const written = news.map((change) => ({
      key: keyOf(rows, change.after),
      change,
      paths: change.from < 0 ? [] : changedPaths(change.before, change.after),
    }))
    return (this.#changes = { after, removed: olds.filter(({ to }) => to < 0), written })
  }
}

/** Gives the date for what a load has changed, which also says when it landed. */
function changeDates(): (date: Freshness) => Freshness {
  let dates: Map<Freshness, Freshness> | undefined
  return (date) => {
    if (date.kind !== 'load') return date
    dates ??= new Map()
    if (!dates.has(date)) dates.set(date, { ...date, changedAt: now() })
    return dates.get(date)!
  }
}
