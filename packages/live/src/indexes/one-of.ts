import { compareKeys, type SortKey } from '@segstore/iterable'
import { diff, Edits, EMPTY, type Order, type Version } from '@segstore/seglist'
import type { Feed } from '../graph/feed'
import { JournaledMap } from '../graph/journal'
import type { KeyedSource } from '../graph/lookup'
import { NO_INPUTS, Signal } from '../graph/signal'
import type { Bucket } from '../stages/bucket'
import { pair, pairOrder } from '../stages/pairs'
import { Computed } from '../stages/computed'
import type { IndexStage } from './index-stage'

/** Distinct keys, each under its `primitiveOf`. */
export type KeySet = ReadonlyMap<unknown, SortKey>

/** Up to this many keys are looked up again at each change, which spares holding all of the index's buckets. */
const FEW_KEYS = 8
/** Watching a key takes memory. With more keys than this, the whole index is watched in their place. */
const MAX_WATCHED_KEYS = 100_000

/** Tells watchers and `extended` which keys of an index are read. It is one source, however many they are. */
class WatchedKeys extends Signal<void> {
  #feed: Feed | undefined

  constructor(
    override readonly keyedSource: KeyedSource,
    override readonly lookupKeys: KeySet,
  ) {
    super('', NO_INPUTS)
  }

  override get feed(): Feed {
    const { feeds, owner } = this.keyedSource
    return (this.#feed ??= feeds.feedForAll(() => this.lookupKeys.keys(), owner))
  }

  read(): void {}
}

/** The rows of several keys. A row's label is its key, and then its label in the source. */
export class OneOf<T> extends Computed<T> {
  protected override readonly reorders = true
  /**
   * The keys from which `output` was computed, and the keys that are watched. They differ after the
   * index has thrown.
   */
  private keySet: KeySet | undefined
  private watchedKeys: KeySet | undefined
  /** The rows that `output` holds, for each key that has any. Their labels are in `sourceOrder`. */
  private rowsByKey = new JournaledMap<unknown, Version<T>>()
  private sourceOrder: Order | undefined
  /** The index's buckets at the last read, unless the keys are few, and its `changeCount` then. */
  private lastBuckets: Version<Bucket<T>> | undefined
  private lastChangeCount = 0

  constructor(
    step: string,
    private readonly index: IndexStage<T>,
    private readonly keySets: Signal<KeySet>,
  ) {
    super(step, index, keySets)
  }

  /** Any window that is not empty builds all rows. */
  override window(front: number, back: number): Version<T> {
    return super.window(front + back && Infinity, 0)
  }

  protected compute(): Version<T> {
    const { index, keySets, output } = this
    const keySet = keySets.read()
    if (keySet !== this.watchedKeys) this.#watch(keySet)
    const { order } = index.read()
    const keepsOrder = order === this.sourceOrder
    if (!keepsOrder && this.rowsByKey.size) this.rowsByKey = new JournaledMap()

    const { rowsByKey } = this
    const edits = new Edits<T>()
    for (const primitive of keepsOrder ? this.#keysToCheck(keySet) : keySet.keys()) {
      const isWanted = keySet.has(primitive)
      const key = (isWanted ? keySet : this.keySet!).get(primitive)
      const old = rowsByKey.get(primitive) ?? EMPTY
      const rows = isWanted ? index.buckets.get(primitive).list : EMPTY
      if (rows === old) continue
      if (rows.size) rowsByKey.set(primitive, rows)
      else rowsByKey.delete(primitive)
      diff(old, rows, (before, after) => {
        if (after) edits.put(pair(key, after.label), after.id, after.item)
        else edits.remove(pair(key, before!.label))
      })
    }

    const { all, changeCount } = index.buckets.partition
    this.lastBuckets = keySet.size > FEW_KEYS ? all : undefined
    this.lastChangeCount = changeCount
    this.keySet = keySet
    this.sourceOrder = order
    const byKey = keepsOrder ? output.order : pairOrder(compareKeys as Order, order)
    return output.edit(edits.sort(byKey), byKey)
  }

  #watch(keySet: KeySet): void {
    const { index, keySets } = this
    const lookups = index.lookups as KeyedSource
    const source = keySet.size > MAX_WATCHED_KEYS ? lookups : new WatchedKeys(lookups, keySet)
    this.watchedKeys = keySet
    this.rewire([index, keySets, source])
  }

  /** The keys whose rows may differ from those in `output`. Some may not be wanted, and some may repeat. */
  #keysToCheck(keySet: KeySet): Iterable<unknown> {
    const { lastBuckets, rowsByKey } = this
    const { all, changeCount } = this.index.buckets.partition
    if (keySet !== this.keySet) return [...rowsByKey.keys(), ...keySet.keys()]
    if (!lastBuckets || changeCount - this.lastChangeCount > keySet.size) return keySet.keys()
    const changed: unknown[] = []
    diff(lastBuckets, all, (before, after) => {
      for (const bucket of [before, after]) if (bucket) changed.push(bucket.item.key)
    })
    return changed
  }
}
