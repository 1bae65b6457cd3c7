import { Held, KeyFeeds, LiveValue, type Feed, type Live } from '@segstore/live'
import type { Rows } from '@segstore/store'
import type { Write } from './pending'

/** Counts the pending changes of each row of one part, and alerts only the watchers of that row. */
export class PendingRows {
  readonly #counts = new Map<unknown, number>()
  readonly #feeds = new KeyFeeds()

  constructor(private readonly rows: Rows<unknown>) {}

  get isEmpty(): boolean {
    return !this.#counts.size
  }

  get feeds(): Feed[] {
    return [...this.#feeds.values()].flatMap((feeds) => [...feeds])
  }

  count({ change: { key } }: Write, by: 1 | -1): void {
    const count = (this.#counts.get(key) ?? 0) + by
    if (count) this.#counts.set(key, count)
    else this.#counts.delete(key)
    if (count && count !== by) return
    for (const name of this.rows.keys?.feeds.namesOf(key) ?? [key])
      this.#feeds.get(name)?.forEach((feed) => feed.changed())
  }

  live(key: unknown, owner: Feed['owner']): Live<boolean> {
    const read = (): boolean => this.#counts.has(this.rows.keys?.aliases?.get(key) ?? key)
    return new LiveValue(new Held('isPending', read, this.#feeds.feedFor(key, owner)))
  }
}
