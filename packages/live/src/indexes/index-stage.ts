import { primitiveOf, type SortKey } from '@segstore/iterable'
import { EMPTY, type Version } from '@segstore/seglist'
import { KeyFeeds } from '../graph/key-feeds'
import { Table } from '../graph/lookup'
import { Relay } from '../graph/relay'
import { Buckets } from '../stages/buckets'
import { Computed, type Stage } from '../stages/stage'

/**
 * The rows of each key, for `equal` and `oneOf`. As a list it is its input. To watchers it is a source,
 * which alerts only those who look up a key whose rows have changed.
 */
export class IndexStage<T> extends Computed<T> {
  private seen: Version<T> = EMPTY
  readonly buckets: Buckets<T>
  readonly lookups: Table<T>
  /** The inputs that its lookups have. */
  readonly alone = [this]

  constructor(
    step: string,
    private readonly input: Stage<T>,
    keyOf: (item: T) => SortKey,
  ) {
    super(step, input, keyOf)
    const primitiveKeyOf = (item: T): unknown => primitiveOf(keyOf(item))
    this.buckets = new Buckets(primitiveKeyOf)
    this.feed = new Relay(this).to
    this.lookups = new Table([this, input], primitiveKeyOf, new KeyFeeds(), this.feed.owner)
  }

  protected compute(): Version<T> {
    const { seen, buckets, lookups } = this
    const next = this.input.read()
    if (next !== seen) {
      for (const key of buckets.follow(seen, next).keys())
        lookups.feeds.get(key)?.forEach((feed) => feed.alert())
    }
    this.seen = next
    buckets.throwIfFailed()
    return next
  }
}
