import { isReference } from '@segstore/iterable'
import {
  boundsAfterCut,
  diff,
  Edits,
  EMPTY,
  mapItems,
  type Entry,
  type Id,
  type Version,
} from '@segstore/seglist'
import { JournaledMap, saveForRollback } from '../graph/journal'
import { Bucket, NO_ITEMS } from './bucket'
import { attempt, Failure } from './failure'
import { baseFor, shouldRebuild } from './itemwise'

/** The key of the items whose key function, or an earlier callback, threw. Their bucket holds failures. */
export const FAILED = Symbol()

/** Gets a change as `diff` gives it, and the key of each entry. */
export type KeyedVisitor<T> = (
  before: Entry<T> | undefined,
  after: Entry<T> | undefined,
  oldKey: unknown,
  key: unknown,
) => void

/**
 * A list partitioned by key into buckets, which keep the list's labels. Keys compare as a Map's do. Any
 * step that shares the partition may move it to any version. Each step finds what changed by a diff of
 * `all`.
 */
export class Partition<T> {
  byKey = new JournaledMap<unknown, Bucket<T>>()
  /**
   * The same buckets as an immutable list, so that a step can diff against what it last saw, however
   * long ago.
   */
  all: Version<Bucket<T>> = EMPTY
  lastInput: Version<T> = EMPTY
  /**
   * How many buckets were made or dropped so far. The increase between two reads bounds the size of
   * their diff.
   */
  changeCount = 0
  private nextNumber = 0
  /**
   * The keys that are objects, by item id. A key function may make a new object on each call, so these
   * cannot be computed again.
   */
  private objectKeys = new JournaledMap<Id, unknown>()

  constructor(
    readonly keyOf: (item: T) => unknown,
    /** Called with each key that is an object. */
    readonly warn?: (key: unknown) => void,
  ) {}

  /** Updates the buckets to those of `next`. With `visit`, it reports each changed item. */
  moveTo(next: Version<T>, visit?: KeyedVisitor<T>): void {
    let { lastInput } = this
    if (next === lastInput) return
    saveForRollback(this)
    this.lastInput = next
    if (visit ? !baseFor(lastInput, next).size : shouldRebuild(lastInput, next))
      return this.#partition(next, visit)

    const { byKey, objectKeys, keyOf } = this
    // Cutting a bucket costs about as much as finding the buckets of 8 items.
    const bounds =
      !visit && !objectKeys.size && boundsAfterCut(lastInput, next, 8 * byKey.size + 64)
    if (bounds) {
      const cut: Bucket<T>[] = []
      byKey.forEach(({ list }, key) => {
        const rest = list.between(...bounds)
        if (rest !== list) cut.push(Bucket.of(key, rest))
      })
      this.#put(cut)
      lastInput = lastInput.between(...bounds)
    }

    const batches = new Map<unknown, { edits: Edits<T>; growth: number }>()
    const editsOf = (key: unknown, growth: number): Edits<T> => {
      let batch = batches.get(key)
      if (!batch) batches.set(key, (batch = { edits: new Edits(), growth: 0 }))
      batch.growth += growth
      return batch.edits
    }
    const newObjectKeys: [Id, unknown][] = []
    diff(lastInput, next, (before, after) => {
      let oldKey: unknown
      let key: unknown
      if (before) {
        oldKey = objectKeys.get(before.id) ?? attempt(keyOf, before.item)
        if (oldKey instanceof Failure) oldKey = FAILED
        if (objectKeys.size) objectKeys.delete(before.id)
      }
      if (after) {
        key = attempt(keyOf, after.item)
        if (key instanceof Failure) {
          after = { item: key as T, id: after.id, label: after.label }
          key = FAILED
        } else if (isReference(key)) newObjectKeys.push([after.id, key])
      }
      const stays = before && after && key === oldKey
      if (before && !stays) editsOf(oldKey, -1).remove(before.label)
      if (after) editsOf(key, stays ? 0 : 1).put(after.label, after.id, after.item)
      visit?.(before, after, oldKey, key)
    })
    for (const [id, key] of newObjectKeys) this.#keep(id, key)

    const edited: Bucket<T>[] = []
    for (const [key, { edits, growth }] of batches)
      edited.push((byKey.get(key) ?? NO_ITEMS).edit(key, edits, growth, next.order))
    this.#put(edited)
  }

  #partition(list: Version<T>, visit?: KeyedVisitor<T>): void {
    const { keyOf } = this
    const failures: T[] = []
    this.objectKeys = new JournaledMap()
    this.changeCount += this.all.size
    this.all = Bucket.partition(
      list,
      (item, id, label) => {
        let key = attempt(keyOf, item)
        if (isReference(key)) {
          if (key instanceof Failure) {
            failures.push((item = key as T))
            key = FAILED
          } else this.#keep(id, key)
        }
        visit?.(undefined, { item, id, label }, key, key)
        return key
      },
      (this.byKey = new JournaledMap()),
    )
    this.nextNumber = this.all.size
    this.changeCount += this.all.size
    const failed = this.byKey.get(FAILED)
    if (!failed) return
    let index = 0
    const errors = mapItems(failed.list, () => failures[index++])
    this.#put([Bucket.of(FAILED, errors)])
  }

  #keep(id: Id, objectKey: unknown): void {
    this.objectKeys.set(id, objectKey)
    this.warn?.(objectKey)
  }

  /** Stores each bucket under its key, and drops the empty ones. */
  #put(buckets: Bucket<T>[]): void {
    const { byKey, all } = this
    const edits = new Edits<Bucket<T>>()
    for (const bucket of buckets) {
      const { key } = bucket
      const number = (bucket.number = byKey.get(key)?.number ?? this.nextNumber++)
      if (bucket.size) {
        byKey.set(key, bucket)
        edits.put(number, number, bucket)
      } else {
        byKey.delete(key)
        edits.remove(number)
      }
    }
    this.changeCount += buckets.length
    this.all = all.edit(edits.sort(all.order))
  }
}
