import { describe } from '@segstore/iterable'
import { Feed, StoreError } from '@segstore/live'

const sameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b)

/** Finds the slot of a key in a collection's newest version, and the watchers of each key. */
export class Keys<T> {
  private readonly slots = new Map<unknown, number>()
  private readonly feeds = new Map<unknown, Set<Feed>>()

  constructor(readonly of: (item: T) => unknown) {}

  get watched(): boolean {
    return this.feeds.size > 0
  }

  slotOf(key: unknown): number | undefined {
    return this.slots.get(key)
  }

  /** The key of an item that is not checked yet. If it has none, adding it will say what is wrong. */
  tentative(item: T): unknown {
    try {
      return this.of(item)
    } catch {
      return Symbol()
    }
  }

  has(item: T, key: unknown): boolean {
    return sameKey(this.of(item), key)
  }

  /** Takes in the keys of new items: all of them or, if one is in use, none. */
  add(operation: string, items: readonly T[], slotAt: (index: number) => number): void {
    const { of, slots } = this
    let added = 0
    try {
      for (; added < items.length; added++) {
        const key = of(items[added])
        if (slots.has(key)) {
          throw new StoreError(
            'DUPLICATE_KEY',
            `${operation}: key ${describe(key)} is already in use. Use upsert() to replace that item.`,
          )
        }
        slots.set(key, slotAt(added))
      }
    } catch (error) {
      while (added) this.delete(items[--added])
      throw error
    }
  }

  delete(item: T): void {
    this.slots.delete(this.of(item))
  }

  checkKept(operation: string, before: T, after: T): void {
    const key = this.of(before)
    if (this.has(after, key)) return
    throw new StoreError(
      'KEY_CHANGED',
      `${operation}: the key changed from ${describe(key)} to ${describe(this.of(after))}. Remove the item, and add one with the new key.`,
    )
  }

  /** A source that changes only with the item of one key. */
  feedFor(key: unknown, owner: Feed['owner']): Feed {
    const feed: Feed = new Feed(owner, () => {
      const feeds = this.feeds.get(key) ?? new Set()
      this.feeds.set(key, feeds.add(feed))
      return () => {
        if (feeds.delete(feed) && !feeds.size) this.feeds.delete(key)
      }
    })
    return feed
  }

  changed(item: T): void {
    this.feeds.get(this.of(item))?.forEach((feed) => feed.changed())
  }

  complete(): void {
    for (const feeds of this.feeds.values()) feeds.forEach((feed) => feed.complete())
  }
}
