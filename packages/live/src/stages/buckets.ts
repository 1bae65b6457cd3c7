import { isReference } from '@segstore/iterable'
import {
  boundsAfterCut,
  copyOf,
  diff,
  Edits,
  mapItems,
  type Entry,
  type Id,
  type Version,
} from '@segstore/seglist'
import { JournaledMap } from '../graph/journal'
import { Bucket, NO_ITEMS } from './bucket'
import { attempt, Failure, throwIfFailed } from './failure'
import { baseFor, startsAfresh } from './itemwise'

/** The key of the items whose key function, or an earlier callback, threw. Their bucket holds failures. */
export const FAILED = Symbol()

/** An entry as a bucket holds it, with its key. */
export interface Keyed<T> extends Entry<T> {
  readonly key: unknown
}

/** A list split by key into lists that keep its labels. Keys compare as a Map's do. */
export class Buckets<T> {
  readonly byKey = new JournaledMap<unknown, Bucket<T>>()
  /** A key function may make a new object on each call, so such keys cannot be computed again. */
  private readonly objectKeys = new JournaledMap<Id, unknown>()

  constructor(
    private readonly keyOf: (item: T) => unknown,
    /** It is shown each key that is an object. */
    private readonly warn?: (key: unknown) => void,
  ) {}

  get(key: unknown): Bucket<T> {
    return this.byKey.get(key) ?? NO_ITEMS
  }

  /** Throws the error of the first item that has no key. */
  throwIfFailed(): void {
    throwIfFailed(this.get(FAILED).list)
  }

  /** Moves the buckets from `seen` to `next`, and gives each changed one as it was. */
  follow(seen: Version<T>, next: Version<T>): Map<unknown, Bucket<T>> {
    const { byKey, objectKeys } = this
    const changed = new Map<unknown, Bucket<T>>()
    if (startsAfresh(seen, next)) {
      this.#clear(changed)
      this.#split(next).forEach((bucket, key) => this.#put(key, bucket, changed))
      return changed
    }
    // Cutting a bucket costs about as much as finding the buckets of 8 items.
    const bounds = !objectKeys.size && boundsAfterCut(seen, next, 8 * byKey.size + 64)
    if (bounds) {
      byKey.forEach(({ list }, key) => {
        const rest = list.between(...bounds)
        if (rest !== list) this.#put(key, Bucket.of(rest), changed)
      })
      seen = seen.between(...bounds)
    }
    return this.followEach(seen, next, undefined, changed)
  }

  /** As `follow`, item by item, showing each change to `visit`. */
  followEach(
    seen: Version<T>,
    next: Version<T>,
    visit?: (before?: Keyed<T>, after?: Keyed<T>) => void,
    changed = new Map<unknown, Bucket<T>>(),
  ): Map<unknown, Bucket<T>> {
    const { objectKeys, keyOf } = this
    const batches = new Map<unknown, { edits: Edits<T>; growth: number }>()
    const editsOf = (key: unknown, growth: number): Edits<T> => {
      let batch = batches.get(key)
      if (!batch) batches.set(key, (batch = { edits: new Edits(), growth: 0 }))
      batch.growth += growth
      return batch.edits
    }
    if (seen.order !== next.order) this.#clear(changed)

    const newObjectKeys: [Id, unknown][] = []
    diff(baseFor(seen, next), next, (before, after) => {
      let oldKey: unknown
      let key: unknown
      let item = after?.item as T
      if (before) {
        oldKey = objectKeys.get(before.id) ?? attempt(keyOf, before.item)
        if (oldKey instanceof Failure) oldKey = FAILED
        if (objectKeys.size) objectKeys.delete(before.id)
      }
      if (after) {
        key = attempt(keyOf, item)
        if (key instanceof Failure) [item, key] = [key as T, FAILED]
        else if (isReference(key)) newObjectKeys.push([after.id, key])
      }
      const stays = before && after && key === oldKey
      if (before && !stays) editsOf(oldKey, -1).remove(before.label)
      if (after) editsOf(key, stays ? 0 : 1).put(after.label, after.id, item)
      visit?.(
        before && { ...copyOf(before), key: oldKey },
        after && { item, id: after.id, label: after.label, key },
      )
    })
    for (const [id, key] of newObjectKeys) this.#keep(id, key)

    for (const [key, { edits, growth }] of batches)
      this.#put(key, this.get(key).edit(edits, growth, next.order), changed)
    return changed
  }

  #split(list: Version<T>): Map<unknown, Bucket<T>> {
    const { keyOf } = this
    const failures: T[] = []
    const buckets = Bucket.split(list, (item, id) => {
      const key = attempt(keyOf, item)
      if (!isReference(key)) return key
      if (key instanceof Failure) return (failures.push(key as T), FAILED)
      this.#keep(id, key)
      return key
    })
    const failed = buckets.get(FAILED)
    let index = 0
    if (failed) buckets.set(FAILED, Bucket.of(mapItems(failed.list, () => failures[index++])))
    return buckets
  }

  #clear(changed: Map<unknown, Bucket<T>>): void {
    for (const key of this.byKey.keys()) this.#put(key, NO_ITEMS, changed)
    for (const id of this.objectKeys.keys()) this.objectKeys.delete(id)
  }

  #keep(id: Id, objectKey: unknown): void {
    this.objectKeys.set(id, objectKey)
    this.warn?.(objectKey)
  }

  #put(key: unknown, bucket: Bucket<T>, changed: Map<unknown, Bucket<T>>): void {
    if (!changed.has(key)) changed.set(key, this.get(key))
    if (bucket.size) this.byKey.set(key, bucket)
    else this.byKey.delete(key)
  }
}
