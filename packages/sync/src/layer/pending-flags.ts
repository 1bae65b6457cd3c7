import { Feed, SourceSignal, KeyFeeds, LiveValue, KeyedSource, type Live } from '@segstore/live'
import type { Part } from '@segstore/store'
import type { WriteIndex } from '../pending/write-index'

/** Tells `extended` which keys have become pending or stopped being so. It then reads the flags of only those rows. */
class PendingKeys extends KeyedSource {
  readonly changes: Feed

  constructor(read: () => Set<unknown>, feeds: KeyFeeds, owner: Feed['owner']) {
    const changes = new Feed(owner)
    // Its versions are Sets, which only `changedKeys` looks into.
    super([new SourceSignal('isPending', read as () => never, changes)], (key) => key, feeds, owner)
    this.changes = changes
  }

  override changedKeys(old: unknown, now: unknown): Set<unknown> {
    const changed = new Set(old as Set<unknown>)
    for (const key of now as Set<unknown>) if (!changed.delete(key)) changed.add(key)
    return changed
  }
}

/** Tells which rows of one part have pending changes, and alerts only the watchers of a row that changes. */
export class PendingFlags {
  readonly #feeds = new KeyFeeds()
  #keyedSource: PendingKeys | undefined
  /** The pending keys and their aliases, once `#keyedSource` has been read. */
  #keys: Set<unknown> | undefined

  constructor(
    private readonly rows: Part,
    private readonly writes: WriteIndex,
  ) {}

  get feeds(): Feed[] {
    return this.#feeds.all.concat(this.#keyedSource?.changes ?? [])
  }

  /** Call it when a row gets its first pending change, or loses its last. */
  changed(key: unknown): void {
    this.#keys = undefined
    this.#keyedSource?.changes.changed()
    this.rows.namesOf(key).forEach(this.#feeds.changed)
  }

  has(key: unknown): boolean {
    return this.writes.of({ part: this.rows.name, key: this.rows.currentKey(key) }).length > 0
  }

  live(key: unknown, owner: Feed['owner']): Live<boolean> {
    const all = (): Set<unknown> =>
      (this.#keys ??= new Set(
        this.writes.keysOf(this.rows.name).flatMap((it) => this.rows.namesOf(it)),
      ))
    this.#keyedSource ??= new PendingKeys(all, this.#feeds, owner)
    const flag = new SourceSignal(
      'isPending',
      () => this.has(key),
      this.#feeds.feedFor(key, owner),
      this.#keyedSource,
    )
    return new LiveValue(Object.assign(flag, { key }))
  }
}
