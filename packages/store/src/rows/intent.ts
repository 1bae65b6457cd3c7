import type { StoreError } from '@segstore/live'
import type { Slots } from '@segstore/seglist'
import type { DraftListener } from '../drafts/draft-proxy'

/** The kinds of write that give a slot a whole item. */
export type ReplaceKind = 'set' | 'upsert' | 'recipe' | 'rekey'

/**
 * Returns the slots that a view has now. Returns `undefined` once the view selects other rows, as when its
 * live key has changed.
 */
export type ListedPart = () => Set<number> | undefined

/**
 * Observes the intent of writes to one part, which a commit may not show. For example, setting a field to its
 * present value changes nothing, and makes no commit.
 *
 * The hooks run inside the writing transaction, which may still be rolled back. A hook that throws fails the write.
 */
export interface IntentListener<T> {
  /**
   * Returns a watcher for this slot's draft, if the listener wants to know of fields that are set to their
   * present value.
   */
  rewrites?(slot: number): DraftListener['rewrites']
  /** The writes that follow are confirmed rows, from a server or from storage. */
  refetching?(): void
  /** A slot is about to be given a whole item. */
  given?(slot: number, item: T, by: ReplaceKind): void
  /** These items have passed the schema, and are about to be written whole, in this order. */
  parsed?(items: readonly T[]): void
  /** An item has failed the schema. Return the items to write in its place, or `undefined` to fail the write. */
  invalid?(item: unknown, error: StoreError): readonly T[] | undefined
  /** These slots have new rows whose keys must not exist yet, as with `push` and unlike `upsert`. */
  pushed?(firstSlot: number, count: number): void
  /** The app has removed a key that is not there. */
  missing?(key: unknown): void
  /** The whole list is about to be replaced. `operation` names the call, if the call is a `replaceAll`. */
  listed?(items: readonly T[], operation?: string): void
  /** All rows of a view are about to be replaced. */
  listedPart?(part: ListedPart): void
  /** All rows are about to be removed, by the method of this name. */
  cleared?(operation: string): void
  /** Reports a transaction's writes in order: a slot has been added, edited or moved, or is about to be removed. */
  wrote?(slot: number, isRemoval: boolean): void
}

/** Passes each intent on to all of a part's listeners. */
export class Intents<T> {
  #listeners: readonly IntentListener<T>[] = []

  /** Returns a function that removes the listener. */
  add(listener: IntentListener<T>): () => void {
    this.#listeners = [...this.#listeners, listener]
    return () => void (this.#listeners = this.#listeners.filter((it) => it !== listener))
  }

  /** A draft has one watcher at most. */
  rewrites(slot: number): DraftListener['rewrites'] {
    let watcher
    for (const it of this.#listeners) watcher ??= it.rewrites?.(slot)
    return watcher
  }

  refetching(): void {
    for (const it of this.#listeners) it.refetching?.()
  }

  given(slot: number, item: T, by: ReplaceKind): void {
    for (const it of this.#listeners) it.given?.(slot, item, by)
  }

  parsed(items: readonly T[]): void {
    for (const it of this.#listeners) it.parsed?.(items)
  }

  invalid(item: unknown, error: StoreError): readonly T[] | undefined {
    let instead
    for (const it of this.#listeners) instead ??= it.invalid?.(item, error)
    return instead
  }

  pushed(firstSlot: number, count: number): void {
    for (const it of this.#listeners) it.pushed?.(firstSlot, count)
  }

  missing(key: unknown): void {
    for (const it of this.#listeners) it.missing?.(key)
  }

  listed(items: readonly T[], operation?: string): void {
    for (const it of this.#listeners) it.listed?.(items, operation)
  }

  listedPart(part: ListedPart): void {
    for (const it of this.#listeners) it.listedPart?.(part)
  }

  cleared(operation: string): void {
    for (const it of this.#listeners) it.cleared?.(operation)
  }

  wroteSlot(slot: number): void {
    for (const it of this.#listeners) it.wrote?.(slot, false)
  }

  /** The rows from an index on have been added or moved. */
  wrote(index: number, count: number, list: Slots<T>): void {
    for (const it of this.#listeners)
      for (let at = index; it.wrote && at < index + count; at++) it.wrote(list.slotAt(at), false)
  }

  removing(slots: readonly number[]): void {
    for (const it of this.#listeners) if (it.wrote) for (const slot of slots) it.wrote(slot, true)
  }
}
