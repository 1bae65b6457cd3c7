import { Feed } from './feed'

/** The feeds of sources that each stand for one key. Only watched ones are held. */
export class KeyFeeds extends Map<unknown, Set<Feed>> {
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
