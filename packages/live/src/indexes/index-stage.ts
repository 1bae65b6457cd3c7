import { primitiveOf, type SortKey } from '@segstore/iterable'
import { EMPTY, type Version } from '@segstore/seglist'
import { KeyFeeds } from '../graph/key-feeds'
import { KeyedSource } from '../graph/lookup'
import { Relay } from '../graph/relay'
import { Buckets } from '../stages/buckets'
import { Computed } from '../stages/computed'
import type { Stage } from '../stages/stage'

const valueKeys = new WeakMap<object, (item: never) => unknown>()

/** A key function whose keys compare by value. It is the same each time, so indexes share their buckets. */
function byValue<T>(keyOf: (item: T) => SortKey): (item: T) => unknown {
  if (!valueKeys.has(keyOf)) valueKeys.set(keyOf, (item) => primitiveOf(keyOf(item)))
  return valueKeys.get(keyOf) as (item: T) => unknown
}

/**
 * The rows of each key, for `equal` and `oneOf`. Read as a list, it returns its input. To watchers it
 * is a source with a feed for each key, and invalidates only the keys whose rows have changed.
 */
export class IndexStage<T> extends Computed<T> {
  private lastInput: Version<T> = EMPTY
  readonly buckets: Buckets<T>
  readonly lookups: KeyedSource<T>
  /** One `inputs` array for all lookups to share. */
  readonly asInputs = [this]

  constructor(
    step: string,
    private readonly input: Stage<T>,
    keyOf: (item: T) => SortKey,
  ) {
    super(step, input, keyOf)
    const primitiveKeyOf = byValue(keyOf)
    this.buckets = new Buckets(primitiveKeyOf)
    this.feed = new Relay(this).to
    this.lookups = new KeyedSource([this, input], primitiveKeyOf, new KeyFeeds(), this.feed.owner)
  }

  protected compute(): Version<T> {
    const { lastInput, buckets, lookups } = this
    const next = this.input.read()
    buckets.share(this.input)
    if (!lookups.feeds.size) buckets.moveTo(next)
    else {
      for (const key of buckets.applyChanges(lastInput, next).keys())
        lookups.feeds.get(key)?.forEach((feed) => feed.invalidate())
    }
    this.lastInput = next
    buckets.throwIfFailed()
    return next
  }
}
