import { checkFunction, sortedIndexes, type Compare } from '@segstore/iterable'
import {
  compareLabels,
  copyOf,
  diff,
  Edits,
  EMPTY,
  labelsBetween,
  type Entry,
  type Id,
  type Label,
  permuted,
  type Version,
} from '@segstore/seglist'
import { JournaledMap } from '../graph/journal'
import { runtime } from '../graph/runtime'
import type { Signal } from '../graph/signal'
import { Computed, type Stage } from '../stages/stage'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items sorted by a comparator, with ties in source order. */
    sorted(compare: (a: T, b: T) => number): LiveView<T>
  }
  interface LiveTwins<T> {
    /** The writable `sorted`. A write visits each item once, even if it changes the order. */
    sortedMut(compare: (a: Immutable<T>, b: Immutable<T>) => number): LiveViewMut<T>
  }
}

export const step: Step<'sorted'> = {
  twin: true,
  stage: ({ name, input }, compare) =>
    new Sorted(name, input, (item) => item, argument(name, compare, checkFunction)),
}

/** Past this many changes, and an eighth of the list, sorting it all is the quicker way. */
const MANY = 1000

/**
 * Sorts by key, and then by place in the input. The result has labels of its own, so later steps
 * never call the user's comparator, and stay right even if it contradicts itself.
 */
export class Sorted<T, K> extends Computed<T> {
  private seen: Version<T> = EMPTY
  private compare: Compare<K> | undefined
  /** Each item's label in the input, unless that is its id, as it mostly is. */
  private places = new JournaledMap<Id, unknown>()

  constructor(
    step: string,
    private readonly input: Stage<T>,
    private readonly keyOf: (item: T) => K,
    private readonly comparer: Signal<Compare<K>>,
  ) {
    super(step, input, keyOf, comparer)
  }

  protected compute(): Version<T> {
    const next = this.input.read()
    const compare = this.comparer.read()
    const { seen } = this
    if (next === seen && compare === this.compare) return this.out
    const comparable = compare === this.compare && seen.order === next.order && seen.size > 0
    const out = (comparable && this.#follow(next, compare)) || this.#sortAll(next, compare)
    this.seen = next
    this.compare = compare
    return out
  }

  #sortAll(next: Version<T>, compare: Compare<K>): Version<T> {
    const { keyOf } = this
    const places = new JournaledMap<Id, unknown>()
    const items = next.toArray()
    const ids = new Array<Id>(next.size)
    const keys = new Array<K>(next.size)
    next.forEach(({ id, label, index }) => {
      ids[index] = id
      keys[index] = keyOf(items[index])
      if (label !== id) places.set(id, label)
    })
    const sorted = permuted(items, ids, sortedIndexes(keys, compare))
    runtime.work += items.length
    this.places = places
    return sorted
  }

  /** Takes out and puts in only the changed items, unless they are very many. */
  #follow(next: Version<T>, compare: Compare<K>): Version<T> | undefined {
    const { keyOf, out, places } = this
    const olds: Entry<T>[] = []
    const news: Entry<T>[] = []
    const most = Math.max(MANY, next.size / 8)
    diff(this.seen, next, (before, after) => {
      if (olds.length + news.length > most) return
      if (before) olds.push(copyOf(before))
      if (after) news.push(copyOf(after))
    })
    if (olds.length + news.length > most) return undefined

    const around = (list: Version<T>, key: K, label: unknown): ReturnType<typeof list.boundary> =>
      list.boundary((item, id) => {
        runtime.work++
        return (compare(keyOf(item), key) || next.order(places.get(id) ?? id, label)) < 0
      })

    const edits = new Edits<T>()
    const arriving = new Map(news.map((entry) => [entry.id, entry]))
    const lost = new Set<Id>()
    for (const { item, id, label } of olds) {
      const key = keyOf(item)
      const [, found] = around(out, key, label)
      const heir = arriving.get(id)
      if (found?.id !== id) lost.add(id)
      else if (heir && !next.order(heir.label, label) && !compare(key, keyOf(heir.item))) {
        edits.put(found.label, id, heir.item)
        arriving.delete(id)
      } else edits.remove(found.label)
    }
    // Only a comparator that contradicts itself hides an item from the search.
    if (lost.size) out.forEach(({ id, label }) => lost.has(id) && edits.remove(label))

    const entries = [...arriving.values()]
    const keys = entries.map(({ item }) => keyOf(item))
    const gaps: Gap<T>[] = []
    for (const index of Array.from(sortedIndexes(keys, compare))) {
      const [low, high] = around(out, keys[index], entries[index].label).map(
        (it) => it?.label as Label | undefined,
      )
      const last = gaps.at(-1)
      const further =
        !last || (low !== undefined && (last.low === undefined || compareLabels(last.low, low) < 0))
      if (further) gaps.push({ low, high, entries: [entries[index]] })
      else last.entries.push(entries[index])
    }

    for (const { id } of olds) places.delete(id)
    for (const { id, label } of news) if (label !== id) places.set(id, label)
    return out.edit(fill(edits, gaps).sort(compareLabels))
  }
}

/** New entries for the place between two neighbouring labels. */
interface Gap<T> {
  readonly low: Label | undefined
  readonly high: Label | undefined
  readonly entries: Entry<T>[]
}

function fill<T>(edits: Edits<T>, gaps: readonly Gap<T>[]): Edits<T> {
  for (const { low, high, entries } of gaps) {
    const labelAt = labelsBetween(low, high, entries.length)
    entries.forEach(({ id, item }, index) => edits.put(labelAt(index), id, item))
  }
  return edits
}
