import { CAPACITY, checkCapacity, gather, isOverCapacity } from '@segstore/iterable'
import { diff, Edits, EMPTY, Snapshot, type Id, type Order, type Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { Expanding } from '../stages/expanding'
import { Failure } from '../stages/failure'
import { baseFor } from '../stages/itemwise'
import { pair, pairOrder, tagged, untag } from '../stages/pairs'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'
import { Mapped } from './mapped'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items of each item. */
    flattened<U>(this: LiveView<Iterable<U>>): LiveView<U>
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Interfaces merge only if their parameters match.
  interface LiveTwins<T, Row, Input> {
    /** The writable `flattened`, for items that are arrays. */
    flattenedMut(
      this: LiveView<readonly unknown[]>,
    ): LiveViewMut<T extends readonly (infer U)[] ? U : never>
  }
}

export const step: Step<'flattened'> = {
  twin: true,
  stage: ({ name, input }) => flattened(name, input, (items) => items as Iterable<unknown>),
}

/** The items of an array are known by their index, and those of a snapshot by their own ids. */
type Inner<T> = readonly T[] | Snapshot<T>

const arrayOf = <T>(inner?: Inner<T>): readonly T[] =>
  inner instanceof Failure ? [inner as T] : Array.isArray(inner) ? (inner as T[]) : []

const versionOf = <T>(inner?: Inner<T>): Version<T> =>
  inner instanceof Snapshot ? inner.version : EMPTY

/** A place in an array, or in a snapshot. One outer item may have held either, in any order. */
type Tail = number | readonly [order: Order, label: unknown]

const ranks = new WeakMap<Order, number>()
let lastRank = 0

function rankOf(tail: Tail): number {
  if (typeof tail === 'number') return 0
  if (!ranks.has(tail[0])) ranks.set(tail[0], ++lastRank)
  return ranks.get(tail[0])!
}

function compareTails(a: Tail, b: Tail): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  return typeof a !== 'number' && typeof b !== 'number' && a[0] === b[0]
    ? a[0](a[1], b[1])
    : rankOf(a) - rankOf(b)
}

function replace<T>(
  edits: Edits<T>,
  label: unknown,
  id: Id,
  before?: Inner<T>,
  after?: Inner<T>,
): void {
  const olds = arrayOf(before)
  const news = arrayOf(after)
  for (let i = 0; i < news.length; i++) {
    if (i >= olds.length || !Object.is(olds[i], news[i]))
      edits.put(pair(label, i), tagged(i, id), news[i])
  }
  for (let i = news.length; i < olds.length; i++) edits.remove(pair(label, i))

  const from = versionOf(before)
  const to = versionOf(after)
  if (from === to) return
  diff(from, to, (old, entry) => {
    if (entry) edits.put(pair(label, [to.order, entry.label]), tagged(entry.id, id), entry.item)
    else edits.remove(pair(label, [from.order, old!.label]))
  })
}

/** The items of `listOf` each item. */
export function flattened<T, U>(
  step: string,
  input: Stage<T>,
  listOf: (item: T) => Iterable<U>,
): Stage<U> {
  const lists = new InnerLists(step, input, (item): Inner<U> => {
    const items = listOf(item)
    return items instanceof Snapshot ? (items as Snapshot<U>) : gather(step, items)
  })
  return new Flattened(step, lists)
}

const sizeOf = (inner?: Inner<unknown>): number => arrayOf(inner).length + versionOf(inner).size

const REMEDY = 'Read a part of it with taken(), or filter its input first'

/** The inner list of each item. It refuses lists that would flatten to too many items. */
class InnerLists<T, U> extends Mapped<T, Inner<U>> {
  /** How many inner items `result` has. */
  private total = 0
  /** How many items the running `applyChanges` has gathered, so that it can stop before memory runs out. */
  #gathered = 0
  #hasEndlessList = false

  protected override applyChanges(next: Version<T>): Version<Inner<U>> {
    this.#gathered = 0
    this.#hasEndlessList = false
    const result = super.applyChanges(next)
    let { total } = this
    diff(this.result, result, (old, now) => (total += sizeOf(now?.item) - sizeOf(old?.item)))
    checkCapacity(this.step, total, REMEDY)
    this.total = total
    return result
  }

  protected override outputOf(item: T): Inner<U> {
    const inner = super.outputOf(item)
    if (inner instanceof Failure && isOverCapacity(inner.error)) {
      // The first endless list becomes a `Failure` like any other. A second one throws, as each takes
      // long to detect.
      if (this.#hasEndlessList) throw inner.error
      this.#hasEndlessList = true
    }
    this.#gathered += sizeOf(inner)
    checkCapacity(this.step, Math.min(this.#gathered, CAPACITY + 1), REMEDY)
    return inner
  }
}

class Flattened<T> extends Expanding<Inner<T>, T> {
  protected applyChanges(next: Version<Inner<T>>): Version<T> {
    const { lastInput, result } = this
    const edits = new Edits<T>()
    const base = baseFor(lastInput, next)
    diff(base, next, (before, after) => {
      const { label, id } = (after ?? before)!
      replace(edits, label, id, before?.item, after?.item)
    })
    // Without a base, `result` may not have the order of pairs yet.
    if (!base.size)
      return EMPTY.edit(edits as Edits<never>, pairOrder(next.order, compareTails as Order))
    // Another item may have taken a removed item's label, and then their edits must interleave.
    return result.edit(edits.sort(result.order))
  }

  protected override startOf(label: unknown): unknown {
    return pair(label)
  }

  override route(operation: string): Route {
    const { editor, locate } = super.route(operation)
    return {
      editor,
      orderedBy: this.step,
      nested: true,
      locate(id) {
        const [index, outer] = untag(id)
        const address = locate(outer)
        return { ...address, path: [...address.path, index] }
      },
    }
  }
}
