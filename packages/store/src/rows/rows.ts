import { checkCapacity, clock, Feed } from '@segstore/live'
import { Slots, type Entry, type Version } from '@segstore/seglist'
import { isData, isObject, sameData, type Data } from '../data/data'
import { finishDraft, openDraft, redraft, runRecipe, type Drafted } from '../drafts/drafts'
import { LentInstances } from '../drafts/instances'
import type { Keys } from './keys'
import { OpenDrafts } from '../drafts/open-drafts'
import { own } from '../data/own'
import { plain } from '../data/plain'
import { namingItem, validate, type Schema } from './schema'
import { settle } from './settle'
import { openTransaction, type Host, type Part, type Transaction } from '../core/transaction'
import type { Witness } from '../drafts/witness'

const retire = (drafted: Drafted<unknown>): void => openTransaction()!.retire(drafted)

/**
 * The state of one part of a store: its committed version, its working list, and the open drafts of
 * its slots. Writes need an open transaction, and check everything before they change anything.
 */
export class Rows<T> implements Part {
  readonly slots = new Slots<T>()
  readonly feed: Feed
  committed: Version<T>
  /** The version that came from a `state`, which React hydrates against. */
  start: Version<T> | undefined
  /** The version that devtools show in place of the present. Transactions still work on the present. */
  shown: Version<T> | undefined
  /** Whether a commit or a `state` has taken the place of the items that its shape declares. */
  written = false
  /** Called at a commit that may have removed items, so that no cache holds on to them. */
  release: (() => void) | undefined
  witness: Witness<T> | undefined
  #lostItems = false
  readonly #drafts = new OpenDrafts<T>()
  /** The instances that were reached outside a recipe's own draft. They are checked at the commit. */
  readonly #lent = new LentInstances()

  constructor(
    readonly host: Host,
    readonly name: string,
    readonly single: boolean,
    items: readonly T[],
    readonly keys?: Keys<T>,
    readonly schema?: Schema,
  ) {
    this.feed = new Feed(host)
    this.#add(name, 0, items)
    this.committed = this.slots.version
  }

  get feeds(): Feed[] {
    return [this.feed, ...(this.keys?.allFeeds() ?? [])]
  }

  /** The version that a reader should see now, unless that is the working list. */
  past(): Version<T> | undefined {
    if (clock.moment === 'now') return clock.inTransaction ? undefined : this.shown
    return (clock.moment === 'start' && this.start) || (this.shown ?? this.committed)
  }

  /** The list as a reader should see it now. */
  read(): Version<T> {
    const past = this.past()
    if (past) return past
    if (clock.inTransaction) this.#drafts.forEachWritten((slot) => this.#sync(slot))
    return this.slots.version
  }

  /** The item of a slot, with the writes to its draft. */
  item(slot: number): T | undefined {
    this.#sync(slot)
    return this.slots.get(slot)?.item
  }

  /** The one draft of a slot that is in the list, or its bare item if Immer cannot draft that. */
  draft(slot: number): T {
    let drafted = this.#drafts.get(slot)
    if (!drafted) {
      const { item } = this.slots.get(slot)!
      if (!isObject(item)) return item
      const transaction = this.touch(0)
      if (!isData(item)) {
        this.#lent.lend(item)
        return item
      }
      drafted = openDraft(item, {
        lend: (instance) => this.#lent.lend(instance),
        written: (untracked) => this.#drafts.written(slot, drafted!, untracked),
        rewritten: this.witness?.rewrites(slot),
      })
      this.#drafts.add(slot, drafted, true)
      transaction.drafts++
    }
    return drafted.draft
  }

  /** Runs a recipe on a slot, and tells whether that changed its item. A removed slot is passed over. */
  edit(operation: string, slot: number, recipe: (item: T) => unknown): boolean {
    const shared = this.#drafts.get(slot)
    if (shared) this.#sync(slot, operation)
    const entry = this.slots.get(slot)
    if (!entry) return false
    const before = entry.item
    const transaction = openTransaction()!
    const lent = new LentInstances()
    const rewritten = this.witness?.rewrites(slot)
    const listener = rewritten ? { lend: (it: Data) => lent.lend(it), rewritten } : lent
    // While the recipe runs, its draft is the slot's open draft.
    const drafted = shared ?? (isData(before) ? openDraft(before, listener) : undefined)
    if (shared) this.touch()
    else if (drafted) {
      this.#drafts.add(slot, drafted)
      transaction.drafts++
    } else if (isObject(before)) lent.lend(before)

    let replacement: { item: T } | undefined
    let after = before
    try {
      replacement = runRecipe(operation, recipe, drafted ? drafted.draft : before, before)
      lent.refuseChanges(operation)
      if (replacement) replacement.item = this.admit(operation, replacement.item, before)
    } finally {
      lent.restore()
      if (drafted && !shared && this.#drafts.get(slot) === drafted) {
        this.#drafts.delete(slot)
        after = this.#close(operation, drafted, transaction)
        // A read during the recipe put its work so far into the list.
        if (drafted.item !== before) this.slots.set(slot, before)
      }
    }

    if (replacement) return this.replace(operation, slot, replacement.item, 'recipe')
    if (shared) return this.item(slot) !== before
    if (sameData(before, after)) return false
    this.#put(operation, slot, this.admit(operation, after, before), before)
    return true
  }

  /** Puts an item in the place of a slot's, and tells whether they differ. */
  replace(
    operation: string,
    slot: number,
    item: T,
    by: 'set' | 'upsert' | 'recipe' = 'set',
  ): boolean {
    const entry = this.slots.get(slot)
    const drafted = this.#drafts.get(slot)
    if (!entry || (drafted && item === drafted.draft)) return false
    const after = this.admit(operation, item, entry.item)
    this.witness?.given(slot, after, by)
    const changed = !Object.is(after, entry.item)
    if (changed) this.#put(operation, slot, after, entry.item)
    if (changed) openTransaction()!.assign(after)
    this.#drop(slot)
    return changed
  }

  /** Changes a slot's item to another field by field, so that its open draft goes on. */
  amend(operation: string, slot: number, item: T): void {
    const before = this.slots.get(slot)!.item
    const after = this.#admitOneOfMany(operation, item, before)
    const drafted = this.#drafts.get(slot)
    this.#put(operation, slot, after, before)
    if (drafted && !redraft(drafted, after)) this.#drop(slot)
  }

  /** Inserts items, into the given slots where there are any and else into new ones. */
  insert(
    operation: string,
    index: number,
    items: readonly T[],
    slots?: readonly (number | undefined)[],
  ): void {
    this.#add(operation, index, items, slots)
    this.touch()
  }

  /** Removes slots that are in the list, each given once, and returns their items. Those that are `moving` keep their drafts. */
  remove(slots: readonly number[], moving = false): T[] {
    const items = slots.map((slot) => {
      const { item } = this.slots.get(slot)!
      const drafted = this.#drafts.get(slot)
      return drafted ? own(this.name, this.host.frozen, drafted.draft, item) : item
    })
    this.touch()
    if (this.keys) for (const slot of slots) this.keys.delete(this.slots.get(slot)!.item)
    if (!moving) for (const slot of slots) this.#drop(slot)
    this.slots.remove(slots)
    this.#lostItems ||= !moving && slots.length > 0
    return items
  }

  /** Puts rows back into the slots and places that they were removed from. */
  revive(operation: string, removed: readonly Entry<T>[]): void {
    const items = this.#enlist(
      operation,
      removed.map(({ item }) => item),
      (index) => removed[index].id as number,
    )
    this.slots.revive(removed.map(({ id, label }, index) => ({ item: items[index], id, label })))
    this.touch()
  }

  move(from: number, to: number): void {
    this.touch()
    this.slots.move(from, to)
  }

  /** Goes to another version of this list. Open drafts are dropped. */
  reset(version: Version<T>): void {
    this.#lostItems ||= version !== this.committed
    this.#drafts.drain(retire)
    if (this.keys) this.keys.reset(this.name, this.slots, version)
    else this.slots.reset(version)
  }

  /** Enlists this part in the open transaction. Opening or reading a draft counts as no write. */
  touch(writes = 1): Transaction {
    const transaction = openTransaction()!
    transaction.touch(this, writes)
    return transaction
  }

  /** The list with its open drafts, which must pass the schema: this version may outlast them. */
  checked(): Version<T> {
    this.#drafts.forEach((drafted, slot) => {
      this.#sync(slot)
      if (this.schema && drafted.item !== drafted.base)
        validate(this.name, this.schema, drafted.item)
    })
    return this.slots.version
  }

  seal(): void {
    this.#lent.refuseChanges(this.name)
    this.checked()
    this.#drafts.drain(retire)
  }

  settle({ assigned, relabels }: Transaction): Version<T> | undefined {
    if (settle(this.committed, this.slots, this.keys, assigned)) return this.slots.version
    if (relabels) this.committed = this.slots.version
    return undefined
  }

  commit(version: Version<T>): void {
    this.committed = version
    this.written = true
    if (this.#lostItems && !this.shown) this.release?.()
    this.#lostItems = false
    this.feed.changed()
  }

  rollBack(): void {
    this.#lent.restore()
    this.reset(this.committed)
  }

  #add(
    operation: string,
    index: number,
    given: readonly T[],
    slots?: readonly (number | undefined)[],
  ): void {
    const { nextSlot } = this.slots
    const slotAt = (offset: number): number => slots?.[offset] ?? nextSlot + offset
    // With `slots`, these are one run of a whole new list, so their index there is the caller's.
    const items = this.#enlist(operation, given, slotAt, slots ? index : 0)
    this.slots.insert(index, items, slots)
  }

  /** Checks new items, and takes in their keys. */
  #enlist(
    operation: string,
    given: readonly T[],
    slotAt: (index: number) => number,
    first = 0,
  ): T[] {
    checkCapacity(operation, this.slots.size + given.length)
    const items = new Array<T>(given.length)
    for (let i = 0; i < items.length; i++)
      items[i] = this.#admitOneOfMany(operation, given[i], undefined, first + i)
    this.keys?.add(operation, items, slotAt, first)
    return items
  }

  /** Takes an item over, and checks it against the schema. */
  admit(operation: string, given: T, previous?: T): T {
    const item = own(operation, this.host.frozen, given, previous)
    if (this.schema) validate(operation, this.schema, item)
    return item
  }

  /** As `admit`, with an error that says which item failed. */
  #admitOneOfMany(operation: string, given: T, previous?: T, index?: number): T {
    try {
      return this.admit(operation, given, previous)
    } catch (error) {
      throw this.single ? error : namingItem(error, this.keys?.tentative(given), index)
    }
  }

  #put(operation: string, slot: number, item: T, previous: T, writes = 1): void {
    this.keys?.checkKept(operation, previous, item)
    this.touch(writes)
    this.slots.set(slot, item)
  }

  /** Puts the data of a slot's open draft into the list. The schema waits until the draft closes. */
  #sync(slot: number, operation = this.name): void {
    const drafted = this.#drafts.get(slot)
    if (!drafted) return
    const data = plain(operation, drafted.draft)
    if (sameData(drafted.item, data)) return
    const item = own(operation, this.host.frozen, data, drafted.item)
    this.#put(operation, slot, item, drafted.item, 0)
    drafted.item = item
  }

  #close(operation: string, drafted: Drafted<T>, transaction: Transaction): T {
    if (transaction.drafts === 1) {
      transaction.drafts = 0
      return finishDraft(operation, drafted, transaction.assign)
    }
    const item = plain(operation, drafted.draft)
    transaction.retire({ ...drafted, item })
    return item
  }

  #drop(slot: number): void {
    const drafted = this.#drafts.get(slot)
    this.#drafts.delete(slot)
    if (drafted) retire(drafted)
  }
}
