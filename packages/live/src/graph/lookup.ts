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
  /** That epoch's last diff of one row, and its keys. For the usual edit, this costs less than a new WeakMap. */
  #lastEdit: readonly [diff: object, keys: Set<unknown>] | undefined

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
    if (this.#askedAt !== runtime.epoch) this.#changed = this.#lastEdit = undefined
    this.#askedAt = runtime.epoch
    const changes = cachedDiffBetween(old, now)
    if (changes?.length === 1) {
      if (this.#lastEdit?.[0] !== changes) this.#lastEdit = [changes, this.#keysOfDiff(old, now)]
      return this.#lastEdit[1]
    }
    this.#changed ??= new WeakMap()
    let keys = this.#changed.get(old)
    if (!keys) this.#changed.set(old, (keys = this.#keysOfDiff(old, now)))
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
