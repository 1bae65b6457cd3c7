import {
  cellOf,
  deal,
  Edits,
  EMPTY,
  segmentsOf,
  type Entry,
  type Id,
  type Order,
  type Version,
} from '@segstore/seglist'

/** Batches wait until they are this many. Merged, they copy each segment once instead of once each. */
const MAX_WAITING = 16
/** With fewer keys than this, buckets are taken to be large. */
const FEW_KEYS = 1024

/**
 * The items of one key. As an entry it is the first of them, if there is any. It knows how many they are,
 * and builds its list only when that is read: a count by key never does. It never changes, so a rollback
 * just returns to an older one.
 */
export class Bucket<T> implements Entry<T> {
  #list: Version<T> | ((number: number) => Version<T>)
  /** Its key's label among the buckets of a split. */
  number = 0
  /** Edits that are not made yet, and the bucket that they are for. */
  #waiting: [base: Bucket<T>, batches: Edits<T>[]] | undefined

  constructor(
    readonly key: unknown,
    public size: number,
    readonly item: T,
    readonly id: Id,
    readonly label: unknown,
    list: Version<T> | ((number: number) => Version<T>),
  ) {
    this.#list = list
  }

  static of<T>(key: unknown, list: Version<T>): Bucket<T> {
    const { item, id, label } = (list.size ? list.at(0) : {}) as Entry<T>
    return new Bucket(key, list.size, item, id, label, list)
  }

  /** Fills an empty Map with the buckets of a list, and gives them in order of first appearance. */
  static split<T>(
    list: Version<T>,
    keyOf: (item: T, id: Id, label: unknown) => unknown,
    byKey: Map<unknown, Bucket<T>>,
  ): Version<Bucket<T>> {
    const { flipped, order } = list
    // Among few keys, V8 finds a string sooner in an object than in a Map.
    const byText = Object.create(null) as Record<string, Bucket<T> | undefined>
    const buckets: Bucket<T>[] = []
    const numbers = new Uint32Array(list.size)
    let firsts: Uint32Array | undefined
    const build = (number: number): Version<T> => {
      // One pass builds all large lists in half the time that a pass for each would take.
      if (buckets.length < FEW_KEYS) {
        deal(list, numbers, buckets.length).forEach((dealt, i) => (buckets[i].#list = dealt))
        return buckets[number].list
      }
      if (!firsts) {
        // From here on, `numbers` gives the index of the next item in the same bucket, or 0.
        firsts = new Uint32Array(buckets.length)
        for (let index = list.size; index--;) {
          const owner = numbers[index]
          numbers[index] = firsts[owner]
          firsts[owner] = index
        }
      }
      const edits = new Edits<T>()
      let index = firsts[number]
      do {
        const { label, id, item } = list.at(index)
        edits.put(label, id, item)
      } while ((index = numbers[index]))
      return (EMPTY as Version<T>).edit(edits, order)
    }
    let count = 0
    for (const { items, ids, labels, size } of segmentsOf(list)) {
      for (let step = 0; step < size; step++) {
        const index = flipped ? size - 1 - step : step
        const item = items[index]
        const id = cellOf(ids, index)
        const label = cellOf(labels, index)
        const key = keyOf(item, id, label)
        const isText = typeof key === 'string' && buckets.length < FEW_KEYS
        let bucket = isText ? byText[key] : byKey.get(key)
        if (!bucket) {
          byKey.set(key, (bucket = new Bucket(key, 0, item, id, label, build)))
          if (isText) byText[key] = bucket
          bucket.number = buckets.push(bucket) - 1
        }
        bucket.size++
        numbers[count++] = bucket.number
      }
    }
    const all = new Edits<Bucket<T>>()
    all.items = buckets
    all.labels = all.ids = buckets.map((_, number) => number)
    return (EMPTY as Version<Bucket<T>>).edit(all)
  }

  get list(): Version<T> {
    if (typeof this.#list === 'function') this.#list = this.#list(this.number)
    this.#waiting = undefined
    return this.#list
  }

  /** The bucket of this one's key after a batch, which adds `growth` items. */
  edit(key: unknown, edits: Edits<T>, growth: number, order: Order): Bucket<T> {
    const [base, earlier] = this.#waiting ?? [this, []]
    const batches = [...earlier, edits]
    const build = (): Version<T> =>
      base.list.edit(earlier.length ? Edits.merged(batches, order) : edits, order)
    const { size, label } = this
    if (!size || batches.length === MAX_WAITING || order(edits.labels[0], label) <= 0)
      return Bucket.of(key, build())
    const bucket = new Bucket(key, size + growth, this.item, this.id, label, build)
    bucket.#waiting = [base, batches]
    return bucket
  }
}

export const NO_ITEMS: Bucket<never> = /* @__PURE__ */ Bucket.of(undefined, EMPTY)
