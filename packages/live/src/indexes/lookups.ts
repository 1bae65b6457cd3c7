import { compareKeys, primitiveOf, type SortKey } from '@segstore/iterable'
import { diff, Edits, EMPTY, type Order, type Version } from '@segstore/seglist'
import type { Feed } from '../graph/feed'
import type { KeyedSource } from '../graph/lookup'
import { runtime } from '../graph/runtime'
import { NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { pair, pairOrder } from '../stages/pairs'
import { Computed, Stage } from '../stages/stage'
import type { IndexStage } from './index-stage'

/** The rows of one key, which is given as its `primitiveOf`: a bucket as it is. */
export class KeyRows<T> extends Stage<T> {
  #feed: Feed | undefined

  /** Without a step it is a part of another lookup, which has the index as its input. */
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

  get computed(): number | undefined {
    return this.index.computed && this.index.buckets.get(this.key).size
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

/** Distinct keys, each under its `primitiveOf`. */
export type KeySet = ReadonlyMap<unknown, SortKey>

/** The rows of several keys. A row's label is its key, and then its label in the source. */
export class OneOf<T> extends Computed<T> {
  protected override readonly decidesOrder = true
  private keySet: KeySet | undefined
  /** What `out` holds of each key, in the order `sourceOrder`. */
  private seen = new Map<unknown, [key: SortKey, rows: Version<T>]>()
  private sourceOrder: Order | undefined

  constructor(
    step: string,
    private readonly index: IndexStage<T>,
    private readonly keySets: Signal<KeySet>,
  ) {
    super(step, index, keySets)
  }

  protected compute(): Version<T> {
    const { index, keySets, out } = this
    const keySet = keySets.read()
    if (keySet !== this.keySet) {
      this.keySet = keySet
      this.rewire([index, keySets, ...[...keySet.keys()].map((key) => new KeyRows('', index, key))])
    }
    const { order } = index.read()
    const kept = order === this.sourceOrder
    const next: typeof this.seen = new Map()
    for (const [primitive, key] of keySet)
      next.set(primitive, [key, this.inputs[next.size + 2].read() as Version<T>])

    const edits = new Edits<T>()
    const seen = kept ? this.seen : undefined
    for (const [primitive, [key]] of new Map([...(seen ?? []), ...next])) {
      const old = seen?.get(primitive)?.[1] ?? EMPTY
      diff(old, next.get(primitive)?.[1] ?? EMPTY, (before, after) => {
        if (after) edits.put(pair(key, after.label), after.id, after.item)
        else edits.remove(pair(key, before!.label))
      })
    }
    const byKey = kept ? out.order : pairOrder(compareKeys as Order, order)
    this.seen = next
    this.sourceOrder = order
    return out.edit(edits.sort(byKey), byKey)
  }
}

/** The rows in a range of keys: a slice of the sorted rows, which shares all but its two edges. */
export class Between<T> extends Computed<T> {
  protected override readonly decidesOrder = true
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
    if (sameValues(args, this.last)) return this.out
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
