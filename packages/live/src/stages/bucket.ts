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

/**
 * The items of one key. It knows how many they are and which is first, and builds its list only when
 * that is read: a count by key never does. It never changes, so a rollback just returns to an older one.
 */
export class Bucket<T> {
  #list: Version<T> | (() => Version<T>)
  /** Edits that are not made yet, and the bucket that they are for. */
  #waiting: [base: Bucket<T>, batches: Edits<T>[]] | undefined

  constructor(
    public size: number,
    readonly first: Entry<T> | undefined,
    list: Version<T> | (() => Version<T>),
  ) {
    this.#list = list
  }

  static of<T>(list: Version<T>): Bucket<T> {
    return new Bucket(list.size, list.size ? list.at(0) : undefined, list)
  }

  /** The buckets of a list, in order of first appearance. The first read of one builds the lists of all. */
  static split<T>(list: Version<T>, keyOf: (item: T, id: Id) => unknown): Map<unknown, Bucket<T>> {
    const { flipped } = list
    const numberOf = new Map<unknown, number>()
    // V8 finds a string sooner in an object than in a Map.
    const numberOfText = Object.create(null) as Record<string, number | undefined>
    const numbers = new Uint32Array(list.size)
    const buckets: Bucket<T>[] = []
    const builder = (number: number) => (): Version<T> => {
      deal(list, numbers, buckets.length).forEach((dealt, i) => (buckets[i].#list = dealt))
      return buckets[number].list
    }
    let count = 0
    for (const { items, ids, labels, size } of segmentsOf(list)) {
      for (let step = 0; step < size; step++) {
        const index = flipped ? size - 1 - step : step
        const item = items[index]
        const id = cellOf(ids, index)
        const key = keyOf(item, id)
        let number = typeof key === 'string' ? numberOfText[key] : numberOf.get(key)
        if (number === undefined) {
          numberOf.set(key, (number = buckets.length))
          if (typeof key === 'string') numberOfText[key] = number
          buckets.push(new Bucket(0, { item, id, label: cellOf(labels, index) }, builder(number)))
        }
        buckets[(numbers[count++] = number)].size++
      }
    }
    return new Map(Array.from(numberOf, ([key, number]) => [key, buckets[number]]))
  }

  get list(): Version<T> {
    if (typeof this.#list === 'function') this.#list = this.#list()
    this.#waiting = undefined
    return this.#list
  }

  /** This bucket after a batch, which adds `growth` items. */
  edit(edits: Edits<T>, growth: number, order: Order): Bucket<T> {
    const [base, earlier] = this.#waiting ?? [this, []]
    const batches = [...earlier, edits]
    const build = (): Version<T> =>
      base.list.edit(earlier.length ? Edits.merged(batches, order) : edits, order)
    const { first } = this
    if (!first || batches.length === MAX_WAITING || order(edits.labels[0], first.label) <= 0)
      return Bucket.of(build())
    const bucket = new Bucket(this.size + growth, first, build)
    bucket.#waiting = [base, batches]
    return bucket
  }
}

export const NO_ITEMS: Bucket<never> = /* @__PURE__ */ Bucket.of(EMPTY)
