import { Feed, runtime } from '@segstore/live'
import { sameList, type Slots, type Version } from '@segstore/seglist'
import { own } from '../data/own'
import { updateDraft } from '../drafts/drafts'
import type { Schema } from '../schemas/schema'
import {
  transact,
  type Host,
  type Participant,
  type Transaction,
} from '../transactions/transaction'
import type { Intents, ReplaceKind } from './intent'
import type { Keys } from './keys'
import { netChangeOf } from './net-change'
import { RowDrafts } from './row-drafts'
import type { Validator } from './validator'
import { Versions } from './versions'
import { WorkingList } from './working-list'

/**
 * The state of one part of a store: its committed version, its working list and the drafts of its rows.
 *
 * - A write needs an open transaction.
 * - A write checks everything before it changes anything.
 * - The caller of `insert` or `replace` must have had `validator` parse or check the items.
 */
export class Rows<T> implements Participant<T> {
  readonly slots: Slots<T>
  readonly feed: Feed
  readonly versions: Versions<T>
  readonly validator: Validator<T>
  readonly drafts: RowDrafts<T>
  readonly intents: Intents<T>
  /** Whether a commit or the `state` option has replaced the declared items. */
  written = false
  /** Called at a commit that may have removed items, so that no cache keeps them alive. */
  release: (() => void) | undefined
  /** A value's declared item, even if the `state` option gave another. */
  initial: T | undefined
  readonly #list: WorkingList<T>
  #lostItems = false

  constructor(
    readonly host: Host,
    readonly name: string,
    /** Whether it is one value, kept as a list of one, and not a collection. */
    readonly single: boolean,
    items: readonly T[],
    readonly keys?: Keys<T>,
    readonly schema?: Schema,
  ) {
    const list = (this.#list = new WorkingList(this, host, name, single, keys, schema))
    this.slots = list.slots
    this.validator = list.validator
    this.intents = list.intents
    this.drafts = new RowDrafts(list)
    this.feed = new Feed(host)
    const parsed = this.validator.parseAll(name, items)
    const admitted = this.validator.admitAll(name, parsed, (index) => this.slots.nextSlot + index)
    this.slots.insert(0, admitted)
    this.versions = new Versions(this.slots.version)
  }

  get committed(): Version<T> {
    return this.versions.committed
  }

  get feeds(): Feed[] {
    return [this.feed, ...(this.keys?.feeds.all ?? [])]
  }

  /** The list as a reader should see it now. */
  read(): Version<T> {
    const past = this.versions.past()
    if (past) return past
    if (runtime.transaction) this.drafts.copyAllToList()
    return this.slots.version
  }

  /** The item of a slot, with the writes to its draft. */
  item(slot: number): T | undefined {
    return this.drafts.item(slot)
  }

  /** Runs the write of one of this part's methods, and passes it the operation's name for errors. */
  write<R>(method: string, write: (operation: string) => R): R {
    const operation = `${this.name}.${method}`
    return transact(this.host, operation, () => {
      this.versions.onUse?.all()
      return write(operation)
    })
  }

  /** As `write`, for a method that finds every row that it touches through `slotToWrite`. */
  writeByKey<R>(method: string, write: (operation: string) => R): R {
    const operation = `${this.name}.${method}`
    return transact(this.host, operation, () => write(operation))
  }

  /** The slot of a key that a user gave, if it has one. */
  slotToWrite(key: unknown): number | undefined {
    this.versions.onUse?.row(key)
    return this.keys!.lookUp(key)
  }

  /** Replaces a slot's item, and returns whether the two items differ. Only `'rekey'` may change the key. */
  replace(operation: string, slot: number, item: T, by: ReplaceKind = 'set'): boolean {
    return this.drafts.replace(operation, slot, item, by)
  }

  /**
   * Changes a slot's item field by field, so that an open draft stays usable. With `rekeys`, the key may
   * change to a free one.
   */
  amend(operation: string, slot: number, item: T, rekeys?: boolean): void {
    const before = this.slots.get(slot)!.item
    const after = this.validator.admitOneOfMany(operation, item, before)
    this.validator.checkOneOfMany(operation, after)
    const drafted = this.drafts.get(slot)
    this.#list.put(operation, slot, after, before, 1, rekeys)
    if (drafted && !updateDraft(drafted, after)) this.drafts.drop(slot)
  }

  /** Inserts items. Each goes into its slot in `slots`, or into a new slot if it has none there. */
  insert(
    operation: string,
    index: number,
    items: readonly T[],
    slots?: readonly (number | undefined)[],
  ): void {
    const { nextSlot } = this.slots
    const slotAt = (offset: number): number => slots?.[offset] ?? nextSlot + offset
    // An error names an item by its index in what the user gave: `items` for `pushAll`, but the whole
    // new list for `replaceAll`, which passes `slots`.
    const admitted = this.validator.admitAll(operation, items, slotAt, slots ? index : 0)
    this.slots.insert(index, admitted, slots)
    this.touch()
    this.intents.wrote(index, items.length, this.slots)
  }

  /**
   * Removes rows, and returns their items. Each slot must be in the list, and be given once. Rows that are
   * `moving` keep their drafts.
   */
  remove(slots: readonly number[], moving = false): T[] {
    const items = slots.map((slot) => {
      const { item } = this.slots.get(slot)!
      const drafted = this.drafts.get(slot)
      return drafted ? own(this.name, this.host.frozen, drafted.draft, item) : item
    })
    this.touch()
    if (!moving) this.intents.removing(slots)
    if (this.keys) for (const slot of slots) this.keys.delete(this.slots.get(slot)!.item)
    if (!moving) for (const slot of slots) this.drafts.drop(slot)
    this.slots.remove(slots)
    this.#lostItems ||= !moving && slots.length > 0
    return items
  }

  move(from: number, to: number, writes = 1): void {
    this.touch(writes)
    this.slots.move(from, to)
    this.intents.wrote(to, 1, this.slots)
  }

  /** Goes to another version of this list. Open drafts are dropped. */
  reset(version: Version<T>): void {
    this.#lostItems ||= version !== this.committed
    this.drafts.dropAll()
    if (this.keys) this.keys.reset(this.name, this.slots, version)
    else this.slots.reset(version)
  }

  /** Enlists this part in the open transaction. Opening or reading a draft counts as no write. */
  touch(writes = 1): Transaction {
    return this.#list.touch(writes)
  }

  /** Copies the open drafts into the list, and hands them to the transaction to revoke. */
  closeDrafts(): void {
    this.drafts.lent.refuseChanges(this.name)
    this.drafts.checked()
    this.drafts.dropAll()
  }

  /** Undoes edits that cancel out, alerts the watchers of keys, and returns the new version if there is one. */
  prepareCommit({ assigned, relabels }: Transaction): Version<T> | undefined {
    const { slots, keys, committed } = this
    const net = netChangeOf(committed, slots.version, assigned, keys?.watched)
    for (const [slot, item] of net.cancelled) slots.set(slot, item)
    net.items?.forEach((item) => keys!.changed(item))
    const { version } = slots
    if (net.anyEdited || ((net.anyInserted || net.anyRemoved) && !sameList(committed, version)))
      return version
    if (relabels) this.versions.committed = version
    return undefined
  }

  commit(version: Version<T>): void {
    this.versions.committed = version
    this.written = true
    if (this.#lostItems && !this.versions.shown) this.release?.()
    this.#lostItems = false
    this.feed.changed()
  }

  rollBack(): void {
    this.drafts.lent.restore()
    this.reset(this.committed)
  }
}
