import { sortedIndexes, type Compare } from '@segstore/iterable'
import {
  boundsAfterCut,
  copyOf,
  diff,
  Edits,
  EMPTY,
  permuted,
  type Entry,
  type Id,
  type Label,
  type Version,
} from '@segstore/seglist'
import { JournaledMap } from '../graph/journal'
import { runtime } from '../graph/runtime'
import type { Signal } from '../graph/signal'
import { indexOfId, positionAt, type Position } from '../stages/position'
import { Computed } from '../stages/computed'
import type { Stage } from '../stages/stage'
import { fill, MIDDLE, resort } from './placed'
import { rankOf, type Rank } from './rank'
import { select } from './select'

/** Up to this many changes are always applied one by one. */
const MANY = 1000

/**
 * A lazy sort, by key and then by position in the input. A row is *placed* once its sorted position is
 * known.
 *
 * Only the ends that are read are placed, with a margin, by one top-k pass. A changed row is compared
 * with the innermost placed rows, and ignored if it falls between them. When an end runs short, a
 * refill selects among the other rows, and the margin doubles. An end that grows too long is trimmed.
 * Once a quarter of the rows would be placed, the rest are sorted. Placed rows never change order for
 * one input, so all readers see one permutation.
 *
 * The result has labels of its own. So later steps never call the user's comparator, and stay right
 * even if it contradicts itself.
 */
export class Sorted<T, K> extends Computed<T> {
  protected override readonly reorders = true
  private lastInput: Version<T> = EMPTY
  private keyOf!: (item: T) => K
  private compare!: Compare<K>
  /** The rows whose places are known: all of them, or the two ends on either side of `MIDDLE`. */
  private placed: Version<T> = EMPTY
  private whole = false
  /** Each placed row's label in the input. Once `whole`, those that equal their ids are left out, as most do. */
  private inputLabels = new JournaledMap<Id, unknown>()
  /** How many rows the next refill places beyond those that are wanted. */
  private margin = 0
  /** The most rows that any reader has asked for under this sort. */
  private widest = 0
  /** The last row that was looked for and is not placed. */
  private rank: Rank<T, K> | undefined

  constructor(
    step: string,
    private readonly input: Stage<T>,
    private readonly keys: Signal<(item: T) => K>,
    private readonly comparators: Signal<Compare<K>>,
  ) {
    super(step, input, keys, comparators)
  }

  protected override get keepsWidestWindow(): boolean {
    return false
  }

  override size(): number {
    return this.input.size()
  }

  override positionOf(id: Id): Position<T> | undefined {
    const placed = this.#placedIndexOf(id)
    if (placed >= 0) return positionAt(this, placed)

    const rows = this.input.read()
    const at = this.input.positionOf(id)?.index
    if (at === undefined) return undefined
    const [keyOf, compare] = [this.keys.read(), this.comparators.read()]
    const [rank, itemsBefore] = rankOf(rows, rows.at(at), keyOf, compare, this.rank)
    this.rank = rank
    return { index: rank.index, item: () => rank.row.item, itemsBefore }
  }

  /** The index of a row whose place is known already, or else -1. */
  #placedIndexOf(id: Id): number {
    if (!this.front && !this.back) return -1
    this.window(this.front, this.back)
    const { lastInput, placed, whole, inputLabels, keyOf, compare } = this
    const labelOf = (id: Id): unknown => inputLabels.get(id) ?? id
    const at = whole || inputLabels.has(id) ? this.input.positionOf(id)?.index : undefined
    if (at === undefined) return -1
    const { item, label } = lastInput.at(at)
    const key = keyOf(item)
    const [, found] = placed.boundary(
      (other, otherId) =>
        (compare(keyOf(other), key) || lastInput.order(labelOf(otherId), label)) < 0,
    )
    // Only a comparator that contradicts itself hides a row from the search.
    const index = found?.id === id ? placed.rank(found.label) : indexOfId(placed, id)
    return whole || index < placed.rank(MIDDLE) ? index : lastInput.size - placed.size + index
  }

  protected compute(front: number, back: number): Version<T> {
    const next = this.input.read()
    const keyOf = this.keys.read()
    const compare = this.comparators.read()
    const sameSort = keyOf === this.keyOf && compare === this.compare
    if (!sameSort || (next !== this.lastInput && !this.#applyChanges(next))) {
      this.keyOf = keyOf
      this.compare = compare
      this.placed = EMPTY
      this.whole = false
      this.inputLabels = new JournaledMap()
      this.margin = 32 + (next.size >> 12)
      this.widest = 0
    }
    this.widest = Math.max(this.widest, front + back)
    // A rank that nobody has asked for since the last version must not keep old rows alive.
    if (next !== this.lastInput && this.rank?.rows !== this.lastInput) this.rank = undefined
    this.lastInput = next
    if (this.whole) return this.placed
    const inFront = this.placed.rank(MIDDLE)
    const inBack = this.placed.size - inFront
    if (front > inFront) this.#refill(front - inFront, 1)
    if (back > inBack && !this.whole) this.#refill(back - inBack, -1)
    return this.placed
  }

  /** Places at least `wanted` more rows after the front or, with `sign` -1, before the back. */
  #refill(wanted: number, sign: 1 | -1): void {
    const { lastInput, placed, inputLabels } = this
    const count = Math.max(wanted + this.margin, 2 * wanted)
    if (placed.size + count > lastInput.size / 4) return this.#sortRest()
    const entries = select(lastInput, count, this.keyOf, this.compare, sign, inputLabels)
    runtime.work += lastInput.size
    for (const { id, label } of entries) inputLabels.set(id, label)
    const inFront = placed.rank(MIDDLE)
    const labelAt = (index: number): Label | undefined =>
      index >= 0 && index < placed.size ? (placed.at(index).label as Label) : undefined
    const gap =
      sign > 0
        ? { low: labelAt(inFront - 1), high: undefined, entries }
        : { low: undefined, high: labelAt(inFront) ?? 2 * MIDDLE, entries: entries.reverse() }
    this.placed = placed.edit(fill(new Edits(), gap))
    this.margin *= 2
  }

  /** Sorts the rows between the two ends, which stay as readers have seen them. */
  #sortRest(): void {
    const { lastInput, placed, keyOf, inputLabels: known } = this
    const inputLabels = new JournaledMap<Id, unknown>()
    const rest = lastInput.size - placed.size
    const items = new Array<T>(lastInput.size)
    const ids = new Array<Id>(lastInput.size)
    const keys = new Array<K>(rest)
    let filled = 0
    lastInput.forEach(({ item, id, label }) => {
      if (label !== id) inputLabels.set(id, label)
      if (placed.size && known.has(id)) return
      items[filled] = item
      ids[filled] = id
      keys[filled++] = keyOf(item)
    })
    const inFront = placed.rank(MIDDLE)
    const indexes = new Int32Array(lastInput.size)
    indexes.set(sortedIndexes(keys, this.compare), inFront)
    placed.forEach(({ item, id, index }) => {
      items[filled] = item
      ids[filled] = id
      indexes[index < inFront ? index : index + rest] = filled++
    })
    runtime.work += rest
    this.placed = permuted(items, ids, indexes)
    this.inputLabels = inputLabels
    this.whole = true
  }

  /**
   * Applies the input's diff to the placed rows. Returns false, with nothing changed, if starting again
   * is quicker.
   */
  #applyChanges(next: Version<T>): boolean {
    const { keyOf, compare, placed, whole, inputLabels } = this
    const { order } = next
    let { lastInput } = this
    const turnover =
      Math.abs(lastInput.size - next.size) > Math.min(lastInput.size, next.size) + MANY
    if (!placed.size || lastInput.order !== order || turnover) return false
    const labelOf = (id: Id): unknown => inputLabels.get(id) ?? id
    const olds: Entry<T>[] = []
    const news: Entry<T>[] = []

    // A long run that has left one end is not visited: it is quicker to ask the few placed rows.
    const bounds = !whole && boundsAfterCut(lastInput, next, placed.size)
    if (bounds) {
      placed.forEach(({ item, id }) => {
        const label = labelOf(id)
        if (order(label, bounds[0]) < 0 || order(label, bounds[1]) > 0)
          olds.push({ item, id, label })
      })
      lastInput = lastInput.between(...bounds)
    }

    // A row matters only if it beats the last of the front, or comes after the first of the back.
    const inFront = placed.rank(MIDDLE)
    const limitAt = (index: number): [K, unknown] | undefined => {
      const entry = !whole && index >= 0 && index < placed.size && placed.at(index)
      return entry ? [keyOf(entry.item), labelOf(entry.id)] : undefined
    }
    const last = limitAt(inFront - 1)
    const first = limitAt(inFront)
    const matters = ({ item, label }: Entry<T>): boolean => {
      runtime.work++
      const key = keyOf(item)
      if (last && (compare(key, last[0]) || order(label, last[1])) <= 0) return true
      return !!first && (compare(key, first[0]) || order(label, first[1])) >= 0
    }

    // A change costs a binary search: about as much as 8 rows of a sort, or 256 rows of a refill.
    const most = Math.max(MANY, next.size / (this.front === Infinity ? 8 : 256))
    diff(lastInput, next, (before, after) => {
      if (olds.length + news.length > most) return
      if (before && (whole || inputLabels.has(before.id))) olds.push(copyOf(before))
      if (after && (whole || matters(after))) news.push(copyOf(after))
    })
    if (olds.length + news.length > most) return false
    if (!olds.length && !news.length) return true

    const [list, arrived] = resort(placed, olds, news, { keyOf, compare, order, labelOf }, !whole)
    for (const { id } of olds) inputLabels.delete(id)
    for (const { id, label } of arrived) if (label !== id || !whole) inputLabels.set(id, label)
    this.placed = list
    if (!whole) this.#trim()
    return true
  }

  /** Unplaces the inner rows of an end that arrivals have made twice as long as its readers need. */
  #trim(): void {
    const { placed, inputLabels } = this
    const kept = this.widest + this.margin
    if (placed.size <= 2 * kept) return
    const inFront = placed.rank(MIDDLE)
    const inBack = placed.size - inFront
    if (Math.max(inFront, inBack) <= 2 * kept) return
    const edits = new Edits<T>()
    const inner = placed.slice(Math.min(inFront, kept), placed.size - Math.min(inBack, kept))
    inner.forEach(({ id, label }) => {
      edits.remove(label)
      inputLabels.delete(id)
    })
    this.placed = placed.edit(edits)
  }
}
