import { primitiveOf, type SortKey } from '@segstore/iterable'
import { EMPTY, type Version } from '@segstore/seglist'
import { KeyFeeds } from '../graph/key-feeds'
import { Relay } from '../graph/relay'
import { Held, type Signal } from '../graph/signal'
import { Buckets } from '../stages/buckets'
import { Computed, type Stage } from '../stages/stage'

/**
 * The rows of each key, for `equal` and `oneOf`. As a list it is its input. To watchers it is a source,
 * which alerts only those who look up a key whose rows have changed.
 */
export class IndexStage<T> extends Computed<T> {
  private seen: Version<T> = EMPTY
  readonly buckets: Buckets<T>
  private readonly keyFeeds = new KeyFeeds()

  constructor(
    step: string,
    private readonly input: Stage<T>,
    keyOf: (item: T) => SortKey,
  ) {
    super(step, input, keyOf)
    this.buckets = new Buckets((item) => primitiveOf(keyOf(item)))
    this.feed = new Relay(this).to
  }

  /** The rows of one key, which is given as its `primitiveOf`. */
  bucket(key: unknown): Signal<Version<T>> {
    const read = (): Version<T> => (this.read(), this.buckets.get(key).list)
    return new Held('', read, this.keyFeeds.feedFor(key, this.feed!.owner))
  }

  protected compute(): Version<T> {
    const { seen, buckets, keyFeeds } = this
    const next = this.input.read()
    if (next !== seen) {
      for (const key of buckets.follow(seen, next).keys())
        keyFeeds.get(key)?.forEach((feed) => feed.alert())
    }
    this.seen = next
    buckets.throwIfFailed()
    return next
  }
}
