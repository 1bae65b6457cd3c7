import { cachedDiffBetween, diff, type Version } from '@segstore/seglist'
import type { Feed } from './feed'
import type { KeyFeeds } from './key-feeds'
import { runtime } from './runtime'
import { NO_INPUTS, Signal } from './signal'

/**
 * A list whose rows are looked up by key: a keyed collection, or an index. The diff of two of its
 * versions tells which lookups may have changed, without a read of any.
 */
export class KeyedSource<T = unknown> extends Signal<Version<T>> {
  /**
   * Caches `changedKeys` by the older version, for the epoch `#askedAt`. Nested steps often ask the
   * same question.
   */
  #changed: WeakMap<object, Set<unknown>> | undefined
  #askedAt = -1

  constructor(
    /** The last input is the list. */
    inputs: readonly Signal<Version<T>>[],
    readonly keyOf: (item: T) => unknown,
    readonly feeds: KeyFeeds,
    readonly owner: Feed['owner'],
  ) {
    super('', inputs)
  }

  read(): Version<T> {
    return this.inputs.at(-1)!.read() as Version<T>
  }

  /** The keys whose rows differ between an older version and the present one. */
  changedKeys(old: Version<T>, now: Version<T>): Set<unknown> {
    // One changed row is looked at sooner than a WeakMap is made.
    if (cachedDiffBetween(old, now)?.length === 1) return this.#keysOfDiff(old, now)
    if (this.#askedAt !== runtime.epoch) this.#changed = new WeakMap()
    this.#askedAt = runtime.epoch
    let keys = this.#changed!.get(old)
    if (!keys) this.#changed!.set(old, (keys = this.#keysOfDiff(old, now)))
    return keys
  }

  #keysOfDiff(old: Version<T>, now: Version<T>): Set<unknown> {
    const { keyOf, feeds } = this
    const keys = new Set()
    diff(old, now, (before, after) => {
      for (const entry of [before, after])
        if (entry) for (const key of feeds.namesOf(keyOf(entry.item))) keys.add(key)
    })
    return keys
  }
}

/** The row of one key. `extended` makes several for each of its rows and watches none, so the feed is made on demand. */
export class ByKey extends Signal<unknown> {
  #feed: Feed | undefined

  constructor(
    override readonly keyedSource: KeyedSource,
    override readonly key: unknown,
    private readonly itemOf: (key: unknown) => unknown,
  ) {
    super('byKey', NO_INPUTS)
  }

  override get feed(): Feed {
    return (this.#feed ??= this.keyedSource.feeds.feedFor(this.key, this.keyedSource.owner))
  }

  read(): unknown {
    return this.itemOf(this.key)
  }
}
