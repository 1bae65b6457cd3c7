import type { SlotChange, Version } from '@segstore/seglist'
import { deltaByRow, sameKey, type ListedPart } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { entryOf, keyOf, OPERATION } from '../layer/working-list'
import { now } from './clock'
import { isLater, isLeftFor, type Freshness } from './freshness'
import { changedPaths, withPathsOf } from './paths'
import { followGivenOrder, putBack } from './placement'
import type { SyncedPart } from './synced-part'

/**
 * Gives the freshness of an incoming row. `undefined` means that the write is accepted without a comparison of
 * times.
 */
export type FreshnessOf = (key: unknown) => Freshness | undefined

/**
 * An incoming write that was reverted as stale. With `fields` it was an edit, with only `item` an insertion, and
 * with neither a removal.
 */
export interface RevertedWrite {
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

/**
 * What one server transaction writes to one part. `ServerState` uses it in three steps:
 *
 * 1. While the app's recipe runs, a listener on the part fills in the public fields.
 * 2. After the recipe, `revertStale` reverts each write that would replace later data.
 * 3. Once the transaction has succeeded, `recordFreshness` records the freshness of the remaining writes.
 */
export class IncomingWrites {
  // What the recipe's calls imply, though no diff shows it.

  /** The keys of the rows that the recipe gave whole, as by `upsert`, in the recipe's order. */
  readonly givenKeys = new Set<unknown>()
  /** The keys that the recipe removed, though the store had no such rows. */
  readonly missingKeys: unknown[] = []
  /** The views on which the recipe called `replaceAll`. */
  readonly replacedViews: ListedPart[] = []
  /** True if the recipe replaced or cleared the whole part. */
  isFullList = false

  readonly reverted: RevertedWrite[] = []
  /**
   * The given keys for which no 'whole' event is recorded: the row had a lower version, was reverted, or is
   * recorded as new.
   */
  #skipped: Set<unknown> | undefined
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
    for (const form of forms) this.server.rollBackRow(form)
    const existing = forms.map((it) => entryOf(this.part.rows, it)).find(Boolean)
    return existing ? [existing.item] : []
  }

  /** Reverts each incoming write that would replace later data. */
  revertStale(freshnessOf: FreshnessOf): void {
    const { part, server } = this
    const { rows, freshnessIndex } = part
    if (
      freshnessIndex.isEmpty &&
      !part.replacedViews.length &&
      !(part.isVersioned && server.before.size)
    )
      return
    const { removed, written } = this.#changesTo(server.after)
    const isLackedByLaterLoad = this.#laterLoadTest()
    const misplaced: SlotChange<unknown>[] = []
    const unwanted: number[] = []
    for (const row of written) {
      const { key, change } = row
      const freshness = freshnessOf(key)
      if (change.from >= 0) {
        this.#keepFields(row, freshness)
        if (!change.stays && this.#keepsPlace(key, change, freshness)) misplaced.push(change)
        continue
      }
      if (!freshness) continue
      const laterWrites = part.laterThan(freshness, key)
      const slot = rows.slotOf(key)!
      if (
        laterWrites.isAbsent(part.version(change.after)) ||
        isLackedByLaterLoad(slot, freshness)
      ) {
        unwanted.push(slot)
        this.#skip(key)
        this.reverted.push({ part: rows.name, key, item: change.after })
      } else if (laterWrites.evictedRow !== undefined)
        this.#write(
          key,
          withPathsOf(change.after, laterWrites.evictedRow, laterWrites.changedPaths()),
        )
    }
    const wanted = removed.filter(({ before: item }) => {
      const key = keyOf(rows, item)
      const freshness = freshnessOf(key)
      return (
        freshness &&
        part.laterThan(freshness, key).isPresent &&
        this.reverted.push({ part: rows.name, key })
      )
    })
    if (unwanted.length) rows.remove(unwanted)
    putBack(server, [...wanted, ...misplaced])
    if (this.isFullList || this.givenKeys.size < 2) return
    const cameEarly = (key: unknown): boolean => {
      const laterWrites = freshnessOf(key) && part.laterThan(freshnessOf(key)!, key)
      return laterWrites?.was('added')?.kind === 'push' && !laterWrites.was('moved')
    }
    followGivenOrder(server, [...this.givenKeys], cameEarly)
  }

  /**
   * Records when the written rows were current. `overall` is the freshness of the transaction as a whole.
   *
   * One record for a full list covers the rows that the list adds and removes. While a save `awaitsAnswer`, those
   * rows are also recorded singly, since applying the answer depends on which rows came or went.
   */
  recordFreshness(
    after: Version<unknown>,
    freshnessOf: FreshnessOf,
    overall: Freshness,
    awaitsAnswer: boolean,
  ): void {
    const { part, isFullList } = this
    const { rows, freshnessIndex } = part
    const recordRow = (key: unknown, aspect: 'added' | 'moved' | 'versioned' | 'whole'): void => {
      const freshness = freshnessOf(key)
      if (freshness && !(isFullList && aspect === 'whole' && freshness === overall))
        part.record(key, aspect, freshness)
    }
    const withChangedAt = changedAtAdder()
    const recordChange = (key: unknown, aspect: 'removed' | 'whole' | readonly string[]): void => {
      const freshness = freshnessOf(key)
      if (freshness) part.record(key, aspect, withChangedAt(freshness))
    }
    if (isFullList) this.#recordFullList(overall)
    // These removals are recorded first, as the same recipe may have gone on to add the row.
    for (const key of this.missingKeys) recordChange(key, 'removed')
    const recordsPresence = !isFullList || awaitsAnswer
    const isFirstList = !recordsPresence && !this.server.before.size
    const { removed = [], written = [] } = isFirstList ? {} : this.#changesTo(after)
    for (const { before: item } of removed) {
      if (recordsPresence) recordChange(keyOf(rows, item), 'removed')
      if (overall.query) freshnessIndex.keepEvicted(keyOf(rows, item), item)
    }
    for (const { key, change, paths } of written) {
      const { from, stays, before: old, after: item } = change
      if (from >= 0 && sameKey(key, keyOf(rows, old))) {
        if (paths.length) recordChange(key, paths)
        if (part.compare(item, old) > 0) recordRow(key, 'versioned')
        if (!stays && !isFullList) recordRow(key, 'moved')
        continue
      }
      if (from >= 0) recordChange(keyOf(rows, old), 'removed')
      if (recordsPresence) recordRow(key, 'added')
      // A load that contains a row which we added is no older than that row's echo, which may still be waiting.
      if (awaitsAnswer) recordChange(key, 'whole')
      else recordRow(key, 'whole')
      if (recordsPresence) this.#skip(key)
    }
    for (const key of this.givenKeys) if (!this.#skipped?.has(key)) recordRow(key, 'whole')
  }

  #skip(key: unknown): void {
    ;(this.#skipped ??= new Set()).add(key)
  }

  #recordFullList(overall: Freshness): void {
    const { freshnessIndex } = this.part
    const current = freshnessIndex.fullList
    // An older cached list replaces the last list, but the rows that both lists contain keep their later freshness.
    if (current && isLeftFor(current, overall) && isLater(current, overall))
      for (const row of this.server.before.toArray()) {
        const key = keyOf(this.part.rows, row)
        if (this.givenKeys.has(key)) freshnessIndex.record(key, 'whole', current)
      }
    this.part.recordFullList(overall)
  }

  /** Restores the fields of an edited row for which the current data is later. */
  #keepFields({ key, change, paths }: WrittenRow, freshness?: Freshness): void {
    const { part } = this
    const { before, after } = change
    const order = part.compare(before, after)
    const laterWrites = freshness && part.laterThan(freshness, key)
    const version = part.version(after)
    const fields = paths.filter(
      (path) => laterWrites?.keepsField(path, order, version) ?? order > 0,
    )
    if (!fields.length) return
    this.#write(key, fields.length < paths.length ? withPathsOf(after, before, fields) : before)
    if (order > 0) this.#skip(key)
    else this.reverted.push({ part: part.rows.name, key, item: after, fields })
  }

  /** Whether a row that the transaction has moved must go back to its current place. */
  #keepsPlace(
    key: unknown,
    { before, after }: SlotChange<unknown>,
    freshness?: Freshness,
  ): boolean {
    const laterWrites = freshness && this.part.laterThan(freshness, key)
    if (laterWrites?.isPlaced) return true
    // A row in a lower version has an older place too, unless only a later edit has raised the current version.
    const isEdited = laterWrites?.was('whole') ?? laterWrites?.was('versioned')
    return this.part.compare(before, after) > 0 && !isEdited
  }

  /**
   * Returns a test of whether a new row belongs to a view whose later load lacked the row. Had the two messages come
   * in order, that load would have removed the row.
   */
  #laterLoadTest(): (slot: number, freshness: Freshness) => boolean {
    const slots = new Map<ListedPart, Set<number> | undefined>()
    return (slot, freshness) =>
      this.part.viewsReplacedAfter(freshness).some((view) => {
        if (!slots.has(view)) slots.set(view, view())
        return slots.get(view)?.has(slot)
      })
  }

  /** Writes a merge of the current row and the incoming row. If the merge is invalid, the incoming row stays. */
  #write(key: unknown, item: unknown): void {
    const { rows } = this.part
    try {
      rows.amend(OPERATION, rows.slotOf(key)!, item)
    } catch {
      // Expected: the schema or the key function rejects the merge, with any kind of error. `amend` has written
      // nothing.
    }
  }

  /** `revertStale` and `recordFreshness` share one diff, unless a write was reverted in between. */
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

/** Returns a function that adds `changedAt` to a load's freshness. The rows of one load share one copy. */
function changedAtAdder(): (freshness: Freshness) => Freshness {
  let copies: Map<Freshness, Freshness> | undefined
  return (freshness) => {
    if (freshness.kind !== 'load') return freshness
    copies ??= new Map()
    if (!copies.has(freshness)) copies.set(freshness, { ...freshness, changedAt: now() })
    return copies.get(freshness)!
  }
}
