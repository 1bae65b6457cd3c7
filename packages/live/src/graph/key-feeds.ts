import { Feed } from './feed'

/** The feeds of sources that each stand for one key. Only watched ones are held. */
export class KeyFeeds extends Map<unknown, Set<Feed>> {
  /** The keys that each row had before, where they still find it. */
  formerKeys: Map<unknown, unknown[]> | undefined

  /** Every key by which lookups find the row that has this one. */
  namesOf(key: unknown): unknown[] {
    return [key, ...(this.formerKeys?.get(key) ?? [])]
  }

  get all(): Feed[] {
    return [...this.values()].flatMap((feeds) => [...feeds])
  }

  /** Alerts those who watch exactly this key. */
  readonly changed = (key: unknown): void => this.get(key)?.forEach((feed) => feed.changed())

  feedFor(key: unknown, owner: Feed['owner']): Feed {
    const feed: Feed = new Feed(owner, () => {
      const feeds = this.get(key) ?? new Set()
      this.set(key, feeds.add(feed))
      return () => {
        if (feeds.delete(feed) && !feeds.size) this.delete(key)
      }
    })
    return feed
  }
}
