import { copyOf, diff, Edits, EMPTY, type Entry, type Id, type Version } from '@segstore/seglist'
import { JournaledMap } from '../graph/journal'
import { attempt, Failure, throwIfFailed } from './failure'
import { baseFor } from './itemwise'

/** The key of the items whose key function, or an earlier callback, threw. Their bucket holds failures. */
export const FAILED = Symbol()

/** An entry as a bucket holds it, with its key. */
export interface Keyed<T> extends Entry<T> {
  readonly key: unknown
}

/** A list split by key into lists that keep its labels. Keys compare as a Map's do. */
export class Buckets<T> {
  private readonly lists = new JournaledMap<unknown, Version<T>>()
  /** A key function may make a new object on each call, so such keys cannot be computed again. */
  private readonly objectKeys = new JournaledMap<Id, unknown>()

  constructor(private readonly keyOf: (item: T) => unknown) {}

  get(key: unknown): Version<T> {
    return this.lists.get(key) ?? EMPTY
  }

  /** Throws the error of the first item that has no key. */
  throwIfFailed(): void {
    throwIfFailed(this.get(FAILED))
  }

  /** Moves the buckets from `seen` to `next`, and gives each changed one as it was. */
  follow(
    seen: Version<T>,
    next: Version<T>,
    visit?: (before?: Keyed<T>, after?: Keyed<T>) => void,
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
        else if (Object(key) === key) newObjectKeys.push([after.id, key])
      }
      if (before && !(after && key === oldKey)) editsOf(oldKey).remove(before.label)
      if (after) editsOf(key).put(after.label, after.id, item)
      visit?.(
        before && { ...copyOf(before), key: oldKey },
        after && { item, id: after.id, label: after.label, key },
      )
    })
    for (const [id, key] of newObjectKeys) objectKeys.set(id, key)

    const changed = new Map<unknown, Version<T>>()
    for (const [key, edits] of batches) {
      const old = this.get(key)
      const list = old.edit(edits, next.order)
      if (list.size) lists.set(key, list)
      else lists.delete(key)
      changed.set(key, old)
    }
    return changed
  }
}
