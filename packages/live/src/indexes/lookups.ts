import { compareKeys, primitiveOf, type SortKey } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import type { Feed } from '../graph/feed'
import type { KeyedSource } from '../graph/lookup'
import { runtime } from '../graph/runtime'
import { NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { Computed } from '../stages/computed'
import { Stage } from '../stages/stage'
import type { IndexStage } from './index-stage'

/** The bucket of one key, which is given as its `primitiveOf`. */
export class KeyRows<T> extends Stage<T> {
  #feed: Feed | undefined

  /** With an empty `step`, this is a helper of `Equal`, which has the index as an input already. */
  constructor(
    step: string,
    private readonly index: IndexStage<T>,
    override readonly key: unknown,
  ) {
    super(step, step ? index.asInputs : NO_INPUTS)
  }

  override get keyedSource(): KeyedSource<T> {
    return this.index.lookups
  }

  override get feed(): Feed {
    return (this.#feed ??= this.keyedSource.feeds.feedFor(this.key, this.keyedSource.owner))
  }

  get cachedSize(): number | undefined {
    return this.index.cachedSize && this.index.buckets.get(this.key).size
  }

  override size(): number {
    this.index.read()
    return this.index.buckets.get(this.key).size
  }

  window(): Version<T> {
    this.index.read()
    return this.index.buckets.get(this.key).list
  }
}

/** The rows of a key that is live. */
export class Equal<T> extends Computed<T> {
  constructor(
    step: string,
    private readonly index: IndexStage<T>,
    private readonly keys: Signal<unknown>,
  ) {
    super(step, index, keys)
  }

  protected compute(): Version<T> {
    const { index, keys, inputs } = this
    const key = keys.read()
    if (!inputs[2] || key !== inputs[2].key) this.rewire([index, keys, new KeyRows('', index, key)])
    return this.inputs[2].read() as Version<T>
  }
}

/** The rows in a range of keys: a slice of the sorted rows, which shares all but its two edges. */
export class Between<T> extends Computed<T> {
  protected override readonly reorders = true
  private last: unknown[] = []

  constructor(
    step: string,
    private readonly sorted: Stage<T>,
    private readonly keyOf: (item: T) => SortKey,
    private readonly from: Signal<SortKey>,
    private readonly to: Signal<SortKey>,
  ) {
    super(step, sorted, keyOf, from, to)
  }

  protected compute(): Version<T> {
    const { keyOf } = this
    const rows = this.sorted.read()
    const from = this.from.read()
    const to = this.to.read()
    const args = [rows, from, to]
    if (sameValues(args, this.last)) return this.output
    // Missing keys sort last, so an open upper end stops at the first of them.
    const countBelow = (bound: SortKey): number => {
      const [, first] = rows.boundary((item) => {
        runtime.work++
        return compareKeys(keyOf(item), bound) < 0
      })
      return first ? rows.rank(first.label) : rows.size
    }
    const belowNaN = to != null && primitiveOf(to) === undefined
    const range = rows.slice(from == null ? 0 : countBelow(from), belowNaN ? 0 : countBelow(to))
    this.last = args
    return range
  }
}
