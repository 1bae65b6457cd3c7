import type { Version } from '@segstore/seglist'
import { isLocal, openTransaction, type Transaction } from '../transactions/transaction'
import { isData, isObject, sameData, type Data } from '../data/data'
import { own } from '../data/own'
import { plain } from '../data/plain'
import { finishDraft, openDraft, runRecipe, type Drafted } from '../drafts/drafts'
import { LentInstances } from '../drafts/instances'
import { OpenDrafts } from '../drafts/open-drafts'
import type { ReplaceKind } from './intent'
import type { WorkingList } from './working-list'

const retire = (drafted: Drafted<unknown>): void => openTransaction()!.retire(drafted)

/** The drafts of one part's rows: it opens them, runs recipes on them, and copies their data to the list. */
export class RowDrafts<T> {
  readonly #open = new OpenDrafts<T>()
  /** The open drafts that may have writes which the list does not have yet. */
  readonly #ahead = new OpenDrafts<T>()
  /**
   * The class instances that were handed out outside a recipe's own draft. The commit checks that none was mutated.
   */
  readonly lent = new LentInstances()

  constructor(private readonly list: WorkingList<T>) {}

  get(slot: number): Drafted<T> | undefined {
    return this.#open.get(slot)
  }

  /** The item of a slot, with the writes to its draft. */
  item(slot: number): T | undefined {
    this.copyToList(slot)
    return this.list.slots.get(slot)?.item
  }

  /** Replaces a slot's item and ends its draft, unless the item is that draft. Returns whether the item changed. */
  replace(operation: string, slot: number, item: T, by: ReplaceKind): boolean {
    const drafted = this.#open.get(slot)
    if (drafted && item === drafted.draft && by !== 'rekey') return false
    const changed = this.list.replace(operation, slot, item, by)
    this.drop(slot)
    return changed
  }

  /** The one draft of a slot, which must be in the list. If Immer cannot draft the item, the item itself. */
  draftOf(slot: number): T {
    let drafted = this.#open.get(slot)
    if (!drafted) {
      const { item } = this.list.slots.get(slot)!
      if (!isObject(item)) return item
      const transaction = this.list.touch(0)
      if (!isData(item)) {
        this.lent.lend(item)
        return item
      }
      drafted = openDraft(item, {
        lend: (instance) => this.lent.lend(instance),
        written: (untracked) => this.#written(slot, drafted!, untracked),
        rewrites: this.list.intents.rewrites(slot),
      })
      this.#open.add(slot, drafted)
      transaction.drafts++
    }
    return drafted.draft
  }

  /** Runs a recipe on a slot, and returns whether the item changed. A removed slot is skipped. */
  edit(operation: string, slot: number, recipe: (item: T) => unknown): boolean {
    // A loop over `iterMut()` may hold a draft of this slot. The recipe then writes to that one.
    const shared = this.#open.get(slot)
    if (shared) this.copyToList(slot, operation)
    const entry = this.list.slots.get(slot)
    if (!entry) return false
    const before = entry.item
    const transaction = openTransaction()!
    const lent = new LentInstances()
    const rewrites = this.list.intents.rewrites(slot)
    const listener = rewrites ? { lend: (it: Data) => lent.lend(it), rewrites } : lent
    // While the recipe runs, its draft is the slot's open draft.
    const drafted = shared ?? (isData(before) ? openDraft(before, listener) : undefined)
    if (shared) this.list.touch()
    else if (drafted) {
      this.#open.add(slot, drafted)
      // A recipe's draft does not report its writes, so it always counts as ahead of the list.
      this.#written(slot, drafted, true)
      transaction.drafts++
    } else if (isObject(before)) lent.lend(before)

    let replacement: { item: T } | undefined
    let after = before
    try {
      replacement = runRecipe(operation, recipe, drafted ? drafted.draft : before, before)
      lent.refuseChanges(operation)
      if (replacement) replacement.item = this.#admitEdit(operation, replacement.item, before)
    } finally {
      lent.restore()
      if (drafted && !shared && this.#open.get(slot) === drafted) {
        this.#forget(slot)
        after = this.#close(operation, drafted, transaction)
        // A read during the recipe copied the unfinished draft into the list. Undo that copy.
        if (drafted.item !== before) this.list.slots.set(slot, before)
      }
    }

    if (replacement) return this.replace(operation, slot, replacement.item, 'recipe')
    if (shared) return this.item(slot) !== before
    if (sameData(before, after)) return false
    this.list.put(operation, slot, this.#admitEdit(operation, after, before), before)
    return true
  }

  /**
   * The list with its drafts' data. The data is checked against the schema, because a snapshot taken now may
   * be restored.
   */
  checked(): Version<T> {
    this.#open.forEach((drafted, slot) => {
      this.copyToList(slot)
      if (drafted.item !== drafted.base) this.list.validator.check(this.list.name, drafted.item)
    })
    return this.list.slots.version
  }

  copyAllToList(): void {
    this.#ahead.forEach((drafted, slot) => {
      this.copyToList(slot)
      if (!drafted.untracked) this.#ahead.delete(slot)
    })
  }

  /** Puts the data of a slot's open draft into the list. The schema waits until the draft closes. */
  copyToList(slot: number, operation = this.list.name): void {
    const drafted = this.#open.get(slot)
    if (!drafted) return
    const data = plain(operation, drafted.draft)
    if (sameData(drafted.item, data)) return
    const item = own(operation, this.list.host.frozen, data, drafted.item)
    this.list.put(operation, slot, item, drafted.item, 0)
    drafted.item = item
  }

  #admitEdit(operation: string, item: T, previous: T): T {
    const { validator } = this.list
    if (this.list.schema && !isLocal(openTransaction()!.options))
      return validator.admit(operation, validator.parseEdit(operation, item), previous)
    return validator.check(operation, validator.admit(operation, item, previous))
  }

  /**
   * Returns the data of a recipe's draft. The draft is revoked at once only if no other draft can contain a
   * piece of it.
   */
  #close(operation: string, drafted: Drafted<T>, transaction: Transaction): T {
    if (transaction.drafts === 1) {
      transaction.drafts = 0
      return finishDraft(operation, drafted, (value) => transaction.assign(value))
    }
    const item = plain(operation, drafted.draft)
    transaction.retire({ ...drafted, item })
    return item
  }

  /** Ends a slot's draft. What was written to it since its last `copyToList` is lost. */
  drop(slot: number): void {
    const drafted = this.#open.get(slot)
    this.#forget(slot)
    if (drafted) retire(drafted)
  }

  dropAll(): void {
    this.#open.forEach(retire)
    this.#open.clear()
    this.#ahead.clear()
  }

  #written(slot: number, drafted: Drafted<T>, untracked: boolean): void {
    drafted.untracked ||= untracked
    if (this.#open.get(slot) === drafted && !this.#ahead.get(slot)) this.#ahead.add(slot, drafted)
  }

  #forget(slot: number): void {
    this.#open.delete(slot)
    this.#ahead.delete(slot)
  }
}
