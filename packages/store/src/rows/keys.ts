import { describe, keyWarning } from '@segstore/iterable'
import { KeyFeeds, StoreError } from '@segstore/live'
import type { Slots, Version } from '@segstore/seglist'
import { pushTo } from '../data/push-to'
import { messageOf, namingItem } from '../schemas/schema'

export const sameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b)

const MAX_GAP = 8
const isCount = (key: unknown): key is number => typeof key === 'number' && key === key >>> 0

export function refuseDuplicate(operation: string, key: unknown, remedy: string): never {
  throw new StoreError(
    'DUPLICATE_KEY',
    `${operation}: key ${describe(key)} is already in use. ${remedy}.`,
  )
}

/** How a keyed collection tells its rows apart. */
export interface KeyFunction<T> {
  /** The user's function, which may throw on a bad item. */
  readonly of: (item: T) => unknown
  /** The key of an item that is not validated yet. If `of` throws, a symbol that equals no key. */
  ofUnchecked(item: T): unknown
  /** As `of`, with an error that names the operation and the item. */
  checked(operation: string, item: T): unknown
  isKeyOf(item: T, key: unknown): boolean
}

/** Finds the slot of a key in a collection's newest version, and the watchers of each key. */
export class Keys<T> implements KeyFunction<T> {
  readonly #slots = new Map<unknown, number>()
  /** The slots of keys that count up from near 0, as most do. An array is far smaller and quicker. */
  readonly #counted: number[] = []
  readonly feeds = new KeyFeeds()
  /** The present key for each former key. `feeds.formerKeys` is the inverse. */
  #aliases: Map<unknown, unknown> | undefined
  readonly #warn = keyWarning('keyedBy')

  constructor(readonly of: (item: T) => unknown) {}

  get watched(): boolean {
    return this.feeds.size > 0
  }

  slotOf(key: unknown): number | undefined {
    return (isCount(key) && this.#counted[key]) || this.#slots.get(key)
  }

  /** The key that a row has now, given a key that may be a former one. */
  currentKey(key: unknown): unknown {
    return this.#aliases?.get(key) ?? key
  }

  /** Makes lookups of a `former` key find the row that has `key` now. */
  addAlias(former: unknown, key: unknown): void {
    if ((this.#aliases ??= new Map()).has(former)) return
    this.#aliases.set(former, key)
    pushTo((this.feeds.formerKeys ??= new Map<unknown, unknown[]>()), key, former)
    this.feeds.changed(former)
  }

  removeAlias(former: unknown): void {
    const key = this.#aliases?.get(former)
    if (!this.#aliases?.delete(former)) return
    const formerKeys = this.feeds.formerKeys!
    const others = formerKeys.get(key)!.filter((it) => !sameKey(it, former))
    if (others.length) formerKeys.set(key, others)
    else formerKeys.delete(key)
  }

  clearAliases(): void {
    this.#aliases = this.feeds.formerKeys = undefined
  }

  /** As `slotOf`, for a key that a user gave. */
  lookUp(key: unknown): number | undefined {
    return this.slotOf(this.currentKey(key))
  }

  ofUnchecked(item: T): unknown {
    try {
      return this.of(item)
    } catch {
      // Expected: the app's key function may throw anything on an invalid item. `checked` reports that when
      // the item is written.
      return Symbol()
    }
  }

  isKeyOf(item: T, key: unknown): boolean {
    return sameKey(this.of(item), key)
  }

  /** Adds the keys of new items. If any key is in use, it throws and adds none. */
  add(operation: string, items: readonly T[], slotAt: (index: number) => number, first = 0): void {
    const slots = this.#slots
    const counted = this.#counted
    let added = 0
    try {
      for (; added < items.length; added++) {
        const key = this.checked(operation, items[added], first + added)
        if (typeof key === 'object') this.#warn(key)
        if (this.slotOf(key)) refuseDuplicate(operation, key, 'Use upsert() to replace that item')
        if (isCount(key) && key < counted.length + MAX_GAP) counted[key] = slotAt(added)
        else slots.set(key, slotAt(added))
      }
    } catch (error) {
      while (added) this.delete(items[--added])
      throw error
    }
  }

  delete(item: T): void {
    const key = this.of(item)
    // eslint-disable-next-line @typescript-eslint/no-array-delete -- A mostly empty array then shrinks.
    if (!this.#slots.delete(key)) delete this.#counted[key as number]
  }

  /** Resets `list` to another of its versions, and updates the keys to match. */
  reset(operation: string, list: Slots<T>, version: Version<T>): void {
    const items: T[] = []
    const slots: number[] = []
    list.reset(version, (before, after) => {
      if (before && after && this.isKeyOf(before.item, this.of(after.item))) return
      // Free all old keys before adding any new one, as two rows may have swapped keys.
      if (before) this.delete(before.item)
      if (!after) return
      items.push(after.item)
      slots.push(after.id as number)
    })
    this.add(operation, items, (index) => slots[index])
  }

  /** Updates the index when a slot's item is replaced. A changed key is an error, unless `rekeys` is set. */
  replace(operation: string, slot: number, before: T, after: T, rekeys?: boolean): void {
    const key = this.of(before)
    const next = this.checked(operation, after, undefined, key)
    if (sameKey(key, next)) return
    if (!rekeys) {
      throw new StoreError(
        'KEY_CHANGED',
        `${operation}: the key changed from ${describe(key)} to ${describe(next)}. Use rekey() to give an item another key.`,
      )
    }
    if (this.slotOf(next)) refuseDuplicate(operation, next, 'Remove or rekey that item first')
    this.add(operation, [after], () => slot)
    this.delete(before)
  }

  /** Alerts the watchers of an item's key, and of its former keys. */
  changed(item: T): void {
    const key = this.of(item)
    this.feeds.changed(key)
    this.feeds.formerKeys?.get(key)?.forEach(this.feeds.changed)
  }

  /** The key of an item that is being written. An error names the item by its index, or by its former key. */
  checked(operation: string, item: T, index?: number, formerKey?: unknown): unknown {
    const { of } = this
    try {
      return of(item)
    } catch (cause) {
      if (cause instanceof StoreError) throw namingItem(cause, formerKey, index)
      const message = `${operation}: the key function threw on ${describe(item)} (${messageOf(cause)}). Correct the item.`
      throw namingItem(new StoreError('INVALID_ITEM', message, { cause }), formerKey, index)
    }
  }
}
