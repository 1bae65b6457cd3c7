import {
  CAPACITY,
  checkCapacity,
  checkFunction,
  isMissingKey,
  keyWarning,
  type Source,
} from '@segstore/iterable'
import {
  copyOf,
  diff,
  Edits,
  EMPTY,
  sameList,
  type Entry,
  type Id,
  type Order,
  type Version,
} from '@segstore/seglist'
import { NO_ITEMS, type Bucket } from '../stages/bucket'
import { Buckets } from '../stages/buckets'
import { Expanding } from '../stages/expanding'
import { baseFor } from '../stages/itemwise'
import { joinedId, pair, pairOrder, samePair } from '../stages/pairs'
import { FAILED, type KeyedVisitor } from '../stages/partition'
import type { Stage } from '../stages/stage'
import { stageOf, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /**
     * Each item paired with each item of `right` that has its key. A missing key matches nothing.
     *
     * A plain `right` is read once. Joins, `groupedBy` and `distinctBy` share their work if they have the same
     * view and the same key function. The shared work stays in memory until either is garbage collected. The
     * left side is shared only when it is read in full, so make a large list the right side.
     */
    joined<U, K>(
      right: LiveView<U> | Source<U>,
      leftKey: (item: T) => K,
      rightKey: (item: U) => K,
    ): LiveView<[T, U]>
  }
}

export const step: Step<'joined'> = { stage: join(false) }

/** Makes the stage of a join. With `keepsUnmatched`, an item that has no partner is paired with `undefined`. */
export function join(keepsUnmatched: boolean): Step<'joined'>['stage'] {
  return ({ name, input }, right, leftKey, rightKey) => {
    for (const key of [leftKey, rightKey]) checkFunction(name, key)
    const partners = stageOf(name, right)
    return new Joined(name, input, partners, leftKey, rightKey, keyWarning(name), keepsUnmatched)
  }
}

/**
 * The order of a join's outputs. A left item's only output takes that item's label, which saves memory.
 * Several outputs get pairs of both labels. Each pair names its order, as a left label may itself be a
 * pair from an earlier join.
 */
function joinOrder(lefts: Order, rights: Order): Order {
  const pairs = pairOrder(lefts, rights)
  const isPair = (label: unknown): boolean => (label as { order?: Order }).order === order
  const order: Order = (a, b) =>
    isPair(a) || isPair(b) ? pairs(isPair(a) ? a : pair(a), isPair(b) ? b : pair(b)) : lefts(a, b)
  return order
}

const canMatch = (key: unknown): boolean => key !== FAILED && !isMissingKey(key)

/** How many outputs a left item makes with these partners. */
const outputsPerItem = (partners: Bucket<unknown>, keepsUnmatched: boolean): number =>
  partners.size || +keepsUnmatched

/** The writes to a join's result for one change of one side. */
class JoinEdits<L, R> {
  private readonly edits = new Edits<[L, R]>()
  private readonly removed: unknown[] = []
  /** Left items with several partners. Their pairs are built last, once `growth` is known to fit. */
  private readonly postponed: [puts: boolean, left: Entry<L>, partners: Bucket<R>][] = []
  /** How many outputs the calls of `writeAll` add. */
  growth = 0

  constructor(
    private readonly order: Order,
    private readonly keepsUnmatched: boolean,
    /** The pairs that last left the result. A wider scan may bring them back. */
    public dropped?: Map<Id, [L, R]>,
  ) {}

  /** Puts or removes all that a left item makes with these partners. */
  writeAll(puts: boolean, left: Entry<L>, partners: Bucket<R>, key: unknown): void {
    const count = key === FAILED ? 1 : outputsPerItem(partners, this.keepsUnmatched)
    this.growth += puts ? count : -count
    if (count > 1) this.postponed.push([puts, copyOf(left), partners])
    else if (count) this.#write(puts, left.label, left, partners, key)
  }

  writeOneOfMany(puts: boolean, left: Entry<L>, right: Entry<R>): void {
    this.#write(puts, { head: left.label, tail: right.label, order: this.order }, left, right)
  }

  #write(puts: boolean, label: unknown, left: Entry<L>, right: Entry<R>, key?: unknown): void {
    if (puts) {
      const item = key === FAILED ? left.item : [left.item, right.item]
      this.edits.put(label, joinedId(left.id, right.id), item as [L, R])
    } else {
      this.removed.push(label)
      this.edits.remove(label)
    }
  }

  applyTo(result: Version<[L, R]>): Version<[L, R]> {
    for (const [puts, left, partners] of this.postponed)
      partners.list.forEach((right) => this.writeOneOfMany(puts, left, right))
    const { edits, removed, order } = this
    const { ids, items } = edits
    // A row that only moved, or that returns to the scan range, keeps its pair.
    if (removed.length) {
      this.dropped = new Map()
      for (const label of removed) {
        const { id, item } = result.find(label)!
        this.dropped.set(id, item)
      }
    }
    const { dropped } = this
    if (dropped) {
      ids.forEach((id, index) => {
        if (samePair(dropped.get(id), items[index])) items[index] = dropped.get(id)!
      })
    }
    return result.edit(edits.sort(order), order)
  }
}

/** Keeps both sides by key: all of the right, and as much of the left as is read. */
class Joined<L, R> extends Expanding<L, [L, R]> {
  private readonly lefts: Buckets<L>
  private readonly rights: Buckets<R>
  /** The right side from which `result` was computed, and the newest one. */
  private lastRight: Version<R> = EMPTY
  private nextRight: Version<R> = EMPTY
  private dropped: Map<Id, [L, R]> | undefined

  constructor(
    step: string,
    left: Stage<L>,
    private readonly right: Stage<R>,
    leftKey: (item: L) => unknown,
    rightKey: (item: R) => unknown,
    warn: (key: unknown) => void,
    private readonly keepsUnmatched: boolean,
  ) {
    super(step, left, right, leftKey, rightKey, warn, keepsUnmatched)
    this.lefts = new Buckets(leftKey, warn)
    this.rights = new Buckets(rightKey, warn)
  }

  protected override compute(front: number, back: number): Version<[L, R]> {
    const { right, rights } = this
    this.nextRight = right.read()
    rights.share(right).partition.moveTo(this.nextRight)
    rights.throwIfFailed()
    if (this.nextRight !== this.lastRight) this.resultIsStale = true
    return super.compute(front, back)
  }

  /** Joins the changed left items with the old right side, and then the new left side with the right's changes. */
  protected applyChanges(next: Version<L>): Version<[L, R]> {
    const { lefts, rights, lastRight, nextRight, keepsUnmatched } = this
    const readsAll = this.scanFront === Infinity
    const lastInput = lastRight.order === nextRight.order ? baseFor(this.lastInput, next) : EMPTY
    const bucketsBefore = [lefts.lastBuckets, rights.lastBuckets] as const
    const oldRights = rights.applyChanges(lastRight, nextRight)
    // Without a base, `result` may not have the join's order yet, and no old partner matters.
    const order = lastInput.size ? this.result.order : joinOrder(next.order, nextRight.order)
    if (!lastInput.size) oldRights.clear()
    // Other steps may share the buckets of missing keys, so the join leaves them there and passes over them.
    for (const key of oldRights.keys()) if (!canMatch(key)) oldRights.delete(key)
    const partnersOf = (key: unknown): Bucket<R> =>
      canMatch(key) ? (oldRights.get(key) ?? rights.get(key)) : NO_ITEMS

    const joinEdits = new JoinEdits<L, R>(order, keepsUnmatched, this.dropped)
    const visit: KeyedVisitor<L> = (before, after, oldKey, key) => {
      if (before && !(after && oldKey === key))
        joinEdits.writeAll(false, before, partnersOf(oldKey), oldKey)
      if (after) joinEdits.writeAll(true, after, partnersOf(key), key)
    }
    // In a self-join the sides do not share a partition: a key that is a new object at each call must
    // not match itself.
    lefts.share(this.input, readsAll && this.inputs[0] !== this.right)
    for (const [key, old] of lefts.applyChanges(lastInput, next, visit)) {
      if (keepsUnmatched || key === FAILED || partnersOf(key).size)
        diff(old.list, lefts.get(key).list, (before, after) => visit(before, after, key, key))
    }

    const halfwaySize = (lastInput.size && this.result.size) + joinEdits.growth
    const size = halfwaySize + this.#growthByRight(oldRights)
    if (Math.max(halfwaySize, size) > CAPACITY) {
      ;[lefts.lastBuckets, rights.lastBuckets] = bucketsBefore
      checkCapacity(
        this.step,
        size,
        'Join on a key that fewer items share, or read a part with taken()',
      )
      // Only the new left side with the old right side is too large, and a fresh join never builds that.
      this.clearResult()
      return this.applyChanges(next)
    }

    this.lastRight = nextRight
    const result = joinEdits.applyTo(this.result)
    this.dropped = readsAll ? undefined : joinEdits.dropped
    return oldRights.size ? this.#applyRightChanges(result, oldRights) : result
  }

  /** How many outputs `#applyRightChanges` adds. */
  #growthByRight(oldRights: Map<unknown, Bucket<R>>): number {
    const { lefts, rights, keepsUnmatched } = this
    let growth = 0
    for (const [key, old] of oldRights) {
      const gain =
        outputsPerItem(rights.get(key), keepsUnmatched) - outputsPerItem(old, keepsUnmatched)
      growth += gain * lefts.get(key).size
    }
    return growth
  }

  /** Gives the left items their new partners. `oldRights` has the changed buckets as they were. */
  #applyRightChanges(result: Version<[L, R]>, oldRights: Map<unknown, Bucket<R>>): Version<[L, R]> {
    const { lefts, rights } = this
    const joinEdits = new JoinEdits<L, R>(result.order, this.keepsUnmatched)
    for (const [key, old] of oldRights) {
      const { list } = lefts.get(key)
      if (!list.size) continue
      const partners = rights.get(key)
      if (old.size > 1 && partners.size > 1) {
        diff(old.list, partners.list, (before, after) =>
          list.forEach((left) => joinEdits.writeOneOfMany(!!after, left, (after ?? before)!)),
        )
      } else if (!sameList(old.list, partners.list)) {
        list.forEach((left) => {
          // One partner takes the place of another.
          if (old.size !== partners.size) joinEdits.writeAll(false, left, old, key)
          joinEdits.writeAll(true, left, partners, key)
        })
      }
    }
    return joinEdits.applyTo(result)
  }
}
