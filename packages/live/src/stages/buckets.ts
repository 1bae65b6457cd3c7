import { isObject } from '@segstore/iterable'
import {
  boundsAfterCut,
  copyOf,
  diff,
  Edits,
  EMPTY,
  mapItems,
  split,
  type Entry,
  type Id,
  type Version,
} from '@segstore/seglist'
import { JournaledMap } from '../graph/journal'
import { attempt, Failure, throwIfFailed } from './failure'
import { baseFor } from './itemwise'

/** The key of the items whose key function, or an earlier callback, threw. Their bucket holds failures. */
export const FAILED = Symbol()

const MANY = 1000

/** An entry as a bucket holds it, with its key. */
export interface Keyed<T> extends Entry<T> {
  readonly key: unknown
}

/** A list split by key into lists that keep its labels. Keys compare as a Map's do. */
export class Buckets<T> {
  readonly lists = new JournaledMap<unknown, Version<T>>()
  /** A key function may make a new object on each call, so such keys cannot be computed again. */
  private readonly objectKeys = new JournaledMap<Id, unknown>()

  constructor(
    private readonly keyOf: (item: T) => unknown,
    /** It is shown each key that is an object. */
    private readonly warn?: (key: unknown) => void,
  ) {}

  get(key: unknown): Version<T> {
    return this.lists.get(key) ?? EMPTY
  }

  /** Throws the error of the first item that has no key. */
  throwIfFailed(): void {
    throwIfFailed(this.get(FAILED))
  }

  /** Moves the buckets from `seen` to `next`, and gives each changed one as it was. */
  follow(seen: Version<T>, next: Version<T>): Map<unknown, Version<T>> {
    const { lists, objectKeys } = this
    const changed = new Map<unknown, Version<T>>()
    // It takes fewer calls to split the items that are left than to find those that have gone.
    if (!baseFor(seen, next).size || seen.size > 2 * next.size + MANY) {
      for (const key of lists.keys()) this.#put(key, EMPTY, changed)
      for (const id of objectKeys.keys()) objectKeys.delete(id)
      this.#split(next).forEach((list, key) => this.#put(key, list, changed))
      return changed
    }
    // Cutting a bucket costs about as much as finding the buckets of 8 items.
    const bounds = !objectKeys.size && boundsAfterCut(seen, next, 8 * lists.size + 64)
    if (bounds) {
      lists.forEach((list, key) => this.#put(key, list.between(...bounds), changed))
      seen = seen.between(...bounds)
    }
    return this.followEach(seen, next, undefined, changed)
  }

  /** As `follow`, item by item, showing each change to `visit`. */
  followEach(
    seen: Version<T>,
    next: Version<T>,
    visit?: (before?: Keyed<T>, after?: Keyed<T>) => void,
    changed = new Map<unknown, Version<T>>(),
  ): Map<unknown, Version<T>> {
    const { lists, objectKeys, keyOf } = this
    const batches = new Map<unknown, Edits<T>>()
    const editsOf = (key: unknown): Edits<T> => {
      let edits = batches.get(key)
      if (!edits) batches.set(key, (edits = new Edits()))
      return edits
    }
    if (seen.order !== next.order) {
      for (const key of lists.keys()) editsOf(key)
      for (const id of objectKeys.keys()) objectKeys.delete(id)
    }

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
        else if (isObject(key)) newObjectKeys.push([after.id, key])
      }
      if (before && !(after && key === oldKey)) editsOf(oldKey).remove(before.label)
      if (after) editsOf(key).put(after.label, after.id, item)
      visit?.(
        before && { ...copyOf(before), key: oldKey },
        after && { item, id: after.id, label: after.label, key },
      )
    })
    for (const [id, key] of newObjectKeys) this.#keep(id, key)

    for (const [key, edits] of batches)
      this.#put(key, this.get(key).edit(edits, next.order), changed)
    return changed
  }

  #split(list: Version<T>): Map<unknown, Version<T>> {
    const { keyOf } = this
    const failures: T[] = []
    const lists = split(list, (item, id) => {
      const key = attempt(keyOf, item)
      if (!isObject(key)) return key
      if (key instanceof Failure) return (failures.push(key as T), FAILED)
      this.#keep(id, key)
      return key
    })
    let index = 0
    return failures.length
      ? lists.set(
          FAILED,
          mapItems(lists.get(FAILED)!, () => failures[index++]),
        )
      : lists
  }

  #keep(id: Id, objectKey: unknown): void {
    this.objectKeys.set(id, objectKey)
    this.warn?.(objectKey)
  }

  #put(key: unknown, list: Version<T>, changed: Map<unknown, Version<T>>): void {
    const old = this.get(key)
    if (list === old) return
    if (!changed.has(key)) changed.set(key, old)
    if (list.size) this.lists.set(key, list)
    else this.lists.delete(key)
  }
}
