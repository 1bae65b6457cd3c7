import { checkFunction, keyWarning, type Source } from '@segstore/iterable'
import {
  diff,
  Edits,
  EMPTY,
  type Entry,
  type Id,
  type Order,
  type Version,
} from '@segstore/seglist'
import { Buckets, FAILED, type Keyed } from '../stages/buckets'
import { baseFor, Itemwise } from '../stages/itemwise'
import { joinedId, pair, pairOrder, samePair } from '../stages/pairs'
import type { Stage } from '../stages/stage'
import { stageOf, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** Each item paired with each item of `right` that has its key. */
    joined<U, K>(
      right: LiveView<U> | Source<U>,
      leftKey: (item: T) => K,
      rightKey: (item: U) => K,
    ): LiveView<[T, U]>
  }
}

export const step: Step<'joined'> = {
  stage: ({ name, input }, right, leftKey, rightKey) => {
    for (const key of [leftKey, rightKey]) checkFunction(name, key)
    return new Joined(name, input, stageOf(name, right), leftKey, rightKey, keyWarning(name))
  },
}

/** The writes to a join's result for one change of one side. */
class Rejoin<L, R> {
  private readonly edits = new Edits<[L, R]>()
  private readonly removed: unknown[] = []

  /** `dropped` holds the last pairs to leave the result, which a wider reach may bring back. */
  constructor(public dropped?: Map<Id, [L, R]>) {}

  put(left: Entry<L>, right?: Entry<R>): void {
    this.edits.put(pair(left.label, right?.label), joinedId(left.id, right?.id), [
      left.item,
      right?.item as R,
    ])
  }

  fail({ label, id, item }: Entry<L>): void {
    this.edits.put(pair(label), joinedId(id), item as [L, R])
  }

  remove(left: Entry<L>, right?: Entry<R>): void {
    const label = pair(left.label, right?.label)
    this.removed.push(label)
    this.edits.remove(label)
  }

  applyTo(result: Version<[L, R]>, order: Order): Version<[L, R]> {
    const { edits, removed } = this
    const { ids, items } = edits
    // A row that only moved, or that comes back within reach, keeps its pair.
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
class Joined<L, R> extends Itemwise<L, [L, R]> {
  private lefts: Buckets<L>
  private readonly rights: Buckets<R>
  private seenRight: Version<R> = EMPTY
  private dropped: Map<Id, [L, R]> | undefined
  readonly #keepsUnmatched: boolean

  constructor(
    step: string,
    left: Stage<L>,
    private readonly right: Stage<R>,
    private readonly leftKey: (item: L) => unknown,
    rightKey: (item: R) => unknown,
    private readonly warn: (key: unknown) => void,
  ) {
    super(step, left, right, leftKey, rightKey, warn)
    this.#keepsUnmatched = step === 'leftJoined'
    this.lefts = new Buckets(leftKey, warn)
    this.rights = new Buckets(rightKey, warn)
  }

  protected override compute(front: number, back: number): Version<[L, R]> {
    const next = this.right.read()
    if (next !== this.seenRight) this.#followRight(next)
    this.rights.throwIfFailed()
    return super.compute(front, back)
  }

  #followRight(next: Version<R>): void {
    const { seenRight, rights, result } = this
    const changed = rights.follow(seenRight, next)
    this.seenRight = next
    if (seenRight.order !== next.order) {
      this.lefts = new Buckets(this.leftKey, this.warn)
      return this.restart()
    }
    const rejoin = new Rejoin<L, R>()
    for (const [key, old] of changed) {
      const lefts = this.lefts.get(key).list
      if (!lefts.size || key === FAILED) continue
      const partners = rights.get(key).list
      const write = (before?: Entry<R>, after?: Entry<R>): void =>
        lefts.forEach((left) => (after ? rejoin.put(left, after) : rejoin.remove(left, before)))
      diff(old.list, partners, write)
      if (this.#keepsUnmatched && !old.size) write()
      if (this.#keepsUnmatched && !partners.size) lefts.forEach((left) => rejoin.put(left))
    }
    this.result = rejoin.applyTo(result, result.order)
  }

  protected follow(next: Version<L>): Version<[L, R]> {
    const { seen, result } = this
    const rejoin = new Rejoin<L, R>(this.dropped)
    const eachPartner = ({ key }: Keyed<L>, visit: (right?: Entry<R>) => void): void => {
      const partners = key === FAILED ? EMPTY : this.rights.get(key).list
      if (partners.size) partners.forEach(visit)
      else if (this.#keepsUnmatched || key === FAILED) visit()
    }
    this.lefts.followEach(seen, next, (before, after) => {
      if (before && !(after && before.key === after.key)) {
        eachPartner(before, (right) => rejoin.remove(before, right))
      }
      if (after?.key === FAILED) rejoin.fail(after)
      else if (after) eachPartner(after, (right) => rejoin.put(after, right))
    })
    // Until it has seen an item, the result's order is not one of pairs.
    const kept = baseFor(seen, next).size > 0
    const order = kept ? result.order : pairOrder(next.order, this.seenRight.order)
    const joined = rejoin.applyTo(result, order)
    this.dropped = this.reachFront < Infinity ? rejoin.dropped : undefined
    return joined
  }

  protected override startOf(label: unknown): unknown {
    return pair(label)
  }
}
