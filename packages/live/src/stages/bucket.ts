import {
  valueAt,
  partitionItems,
  Edits,
  EMPTY,
  segmentsOf,
  type Entry,
  type Id,
  type Order,
  type Version,
} from '@segstore/seglist'

/** Up to this many batches are put off. Merged into one, they copy each touched segment only once. */
const MAX_PENDING = 16
/** With fewer keys than this, buckets are taken to be large. */
const FEW_KEYS = 1024

/**
 * The items of one key. A bucket is also the `Entry` of its first item, if it has any.
 *
 * The size is always known, but the list is built only when it is read, so a count by key builds none.
 * A bucket's content never changes, so a rollback just returns to an older bucket.
 */
export class Bucket<T> implements Entry<T> {
  #list: Version<T> | ((number: number) => Version<T>)
  /** The bucket's id and label in `Partition.all`. */
  number = 0
  /** Batches that are not applied yet, and the earlier bucket that they apply to. */
  #pendingEdits: [base: Bucket<T>, batches: Edits<T>[]] | undefined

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
  static partition<T>(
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
        partitionItems(list, numbers, buckets.length).forEach(
          (built, i) => (buckets[i].#list = built),
        )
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
        const id = valueAt(ids, index)
        const label = valueAt(labels, index)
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
    this.#pendingEdits = undefined
    return this.#list
  }

  /**
   * A new bucket with the batch applied, which adds `growth` items. The batch is put off unless it may
   * change the first item.
   */
  edit(key: unknown, edits: Edits<T>, growth: number, order: Order): Bucket<T> {
    const [base, earlier] = this.#pendingEdits ?? [this, []]
    const batches = [...earlier, edits]
    const build = (): Version<T> =>
      base.list.edit(earlier.length ? Edits.merged(batches, order) : edits, order)
    const { size, label } = this
    if (!size || batches.length === MAX_PENDING || order(edits.labels[0], label) <= 0)
      return Bucket.of(key, build())
    const bucket = new Bucket(key, size + growth, this.item, this.id, label, build)
    bucket.#pendingEdits = [base, batches]
    return bucket
  }
}

export const NO_ITEMS: Bucket<never> = /* @__PURE__ */ Bucket.of(undefined, EMPTY)
