import { Feed } from './feed'

/**
 * The feeds of lookups such as `byKey`, by the key that they look up. A feed is listed only while it is
 * watched.
 */
export class KeyFeeds extends Map<unknown, Set<Feed>> {
  /** For each row's key, its earlier keys that lookups still accept, such as a temporary one. */
  formerKeys: Map<unknown, unknown[]> | undefined

  /** Every key by which lookups find the row that has this one. */
  namesOf(key: unknown): unknown[] {
    return [key, ...(this.formerKeys?.get(key) ?? [])]
  }

  get all(): Feed[] {
    return [...this.values()].flatMap((feeds) => [...feeds])
  }

  /** Reports a change to the watchers of exactly this key. */
  readonly changed = (key: unknown): void => this.get(key)?.forEach((feed) => feed.changed())

  feedFor(key: unknown, owner: Feed['owner']): Feed {
    return this.feedForAll(() => [key], owner)
  }

  /** One feed for a change of any of these keys. */
  feedForAll(keys: () => Iterable<unknown>, owner: Feed['owner']): Feed {
    const feed: Feed = new Feed(owner, () => {
      for (const key of keys()) this.set(key, (this.get(key) ?? new Set<Feed>()).add(feed))
      return () => {
        for (const key of keys()) {
          const feeds = this.get(key)!
          if (feeds.delete(feed) && !feeds.size) this.delete(key)
        }
      }
    })
    return feed
  }
}
