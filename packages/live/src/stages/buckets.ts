import { diff, EMPTY, type Version } from '@segstore/seglist'
import { saveForRollback } from '../graph/journal'
import { NO_ITEMS, type Bucket } from './bucket'
import { throwIfFailed } from './failure'
import { baseFor } from './itemwise'
import { FAILED, Partition, type KeyedVisitor } from './partition'
import type { Stage } from './stage'

/**
 * Shared partitions, by key function and then by source stage. A partition lives as long as both of
 * those do.
 */
const shared = new WeakMap<object, WeakMap<object, unknown>>()

/**
 * One step's cursor into a `Partition`. Steps that partition all of one stage by one key function share
 * the partition: whichever reads first updates it, and calls the key function.
 */
export class Buckets<T> {
  partition: Partition<T>
  /** The buckets as this step last saw them. To undo `applyChanges`, restore the earlier value. */
  lastBuckets: Version<Bucket<T>> = EMPTY
  /**
   * The shared partitions of this key function. `checkView` gives its copies an empty map, so that they
   * share none.
   */
  bySource: WeakMap<object, unknown>

  constructor(keyOf: (item: T) => unknown, warn?: (key: unknown) => void) {
    this.partition = new Partition(keyOf, warn)
    shared.set(keyOf, (this.bySource = shared.get(keyOf) ?? new WeakMap()))
  }

  get(key: unknown): Bucket<T> {
    return this.partition.byKey.get(key) ?? NO_ITEMS
  }

  /** Throws the error of the first item whose key could not be computed. */
  throwIfFailed(): void {
    throwIfFailed(this.get(FAILED).list)
  }

  /**
   * Adopts the shared partition of `source`, or shares its own if there is none. A step that reads only
   * the ends of the source gets a private partition, as it would remove the other items from a shared
   * one.
   */
  share(source: Stage<T>, readsAll = true): this {
    const { partition, bySource } = this
    const theirs = bySource.get(source) as Partition<T> | undefined
    if (readsAll && !theirs) bySource.set(source, partition)
    else if (readsAll !== (theirs === partition)) {
      saveForRollback(this)
      this.partition = readsAll ? theirs! : new Partition(partition.keyOf, partition.warn)
    }
    return this
  }

  /** As `applyChanges`, for a step that need not know what changed. */
  moveTo(next: Version<T>, visit?: KeyedVisitor<T>): void {
    this.partition.moveTo(next, visit)
    saveForRollback(this)
    this.lastBuckets = this.partition.all
  }

  /**
   * Updates the buckets from `lastInput` to `next`, and returns the old bucket of each changed key.
   *
   * With `visit`, it reports each changed item instead, and returns an empty map. But if another step
   * has already updated the partition, the items' keys are no longer at hand: then `visit` is not
   * called, and the map is filled.
   */
  applyChanges(
    lastInput: Version<T>,
    next: Version<T>,
    visit?: KeyedVisitor<T>,
  ): Map<unknown, Bucket<T>> {
    const lastBuckets = lastInput.size ? this.lastBuckets : EMPTY
    const changed = new Map<unknown, Bucket<T>>()
    const { partition } = this
    if (baseFor(partition.lastInput, next).size ? partition.all !== lastBuckets : lastBuckets.size)
      visit = undefined
    this.moveTo(next, visit)
    if (!visit) {
      diff(lastBuckets, this.lastBuckets, (before, after) => {
        if (before) changed.set(before.item.key, before.item)
        if (after && !changed.has(after.item.key)) changed.set(after.item.key, NO_ITEMS)
      })
    }
    return changed
  }
}
