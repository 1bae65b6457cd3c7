import { invariant } from '@segstore/iterable'
import type { Edits, CachedDiff } from './edits'
import { compareLabels } from './label'
import {
  branch,
  valueAt,
  childAt,
  eachSegment,
  EMPTY_NODE,
  sliceNode,
  type Id,
  type Node,
} from './node'
import { bisect, childFor, indexIn, oppositeOf, type Order } from './order'
import { entryOf, Walker, type Entry } from './walker'

/**
 * One immutable state of a list: a tree whose labels rise by `order` in reading direction. Indexes
 * are in reading direction too, so nothing outside this package needs to know about `flipped`.
 */
export class Version<T> {
  constructor(
    readonly root: Node<T>,
    readonly order: Order = compareLabels,
    /** Whether the tree is read from its right end. */
    readonly flipped = false,
    readonly cachedDiff?: CachedDiff<T>,
  ) {}

  get size(): number {
    return this.root.size
  }

  /** The entry at an index, which must be in range. */
  at(index: number): Entry<T> {
    let node = this.root
    if (this.flipped) index = node.size - 1 - index
    while (node.children) {
      const [child, start] = childAt(node, index)
      node = node.children[child]
      index -= start
    }
    return entryOf(node, index)
  }

  find(label: unknown): Entry<T> | undefined {
    const order = this.flipped ? oppositeOf(this.order) : this.order
    let node = this.root
    while (node.children) node = node.children[childFor(node.children, label, order)]
    const index = indexIn(node, label, order)
    return index < 0 ? undefined : entryOf(node, index)
  }

  /**
   * How many items come before `label`, which need not be in the list. With `inclusive`, the item that
   * has the label counts too.
   */
  rank(label: unknown, inclusive = false): number {
    const order = this.flipped ? oppositeOf(this.order) : this.order
    let node = this.root
    let before = 0
    while (node.children) {
      const child = childFor(node.children, label, order)
      for (let i = 0; i < child; i++) before += node.children[i].size
      node = node.children[child]
    }
    const index = indexIn(node, label, order)
    before += index < 0 ? ~index : index + +(inclusive !== this.flipped)
    return this.flipped ? this.size - before : before
  }

  /**
   * A binary search: the last entry for which `isBefore` holds, and the next one. The two are
   * neighbours even if `isBefore` is inconsistent. The version must not be flipped.
   */
  boundary(isBefore: (item: T, id: Id) => boolean): [Entry<T> | undefined, Entry<T> | undefined] {
    invariant(!this.flipped, 'flipped search')
    const test = (leaf: Node<T>, index: number): boolean =>
      isBefore(leaf.items[index], valueAt(leaf.ids, index))
    let node = this.root
    let next: Node<T> | undefined
    // 1 once the first item below `node` has passed, so that it is not asked again.
    let known = 0
    while (node.children) {
      const { children } = node
      const index = bisect(1, children.length, (i) => test(firstSegment(children[i]), 0))
      if (index > 1) known = 1
      next = children[index] ?? next
      node = children[index - 1]
    }
    const index = bisect(known, node.size, (i) => test(node, i))
    return [
      index ? entryOf(node, index - 1) : undefined,
      index < node.size ? entryOf(node, index) : next && entryOf(firstSegment(next), 0),
    ]
  }

  /** The items `from` up to `to`, clamped. It shares all but two edges with this version. */
  slice(from: number, to = Infinity): Version<T> {
    const { root, size, flipped } = this
    to = Math.min(to, size)
    if (from <= 0 && to === size) return this
    if (from >= to) return this.#with(EMPTY_NODE)
    return this.#with(flipped ? sliceNode(root, size - to, size - from) : sliceNode(root, from, to))
  }

  /** The items whose labels are from `low` to `high`, both included. */
  between(low: unknown, high: unknown): Version<T> {
    return this.slice(this.rank(low), this.rank(high, true))
  }

  /** The first `front` and the last `back` items, without those between them. */
  ends(front: number, back: number): Version<T> {
    if (front + back >= this.size) return this
    return this.slice(0, front).concat(this.slice(this.size - back))
  }

  /**
   * This slice followed by a later one, which must have the same direction or be one item. The result
   * is unbalanced, and must not be edited.
   */
  concat(later: Version<T>): Version<T> {
    if (!this.size || !later.size) return this.size ? this : later
    return this.#with(branch(this.flipped ? [later.root, this.root] : [this.root, later.root]))
  }

  reversed(): Version<T> {
    return new Version(this.root, oppositeOf(this.order), !this.flipped, this.cachedDiff)
  }

  /**
   * Applies a batch. This version must not be flipped, or come from `concat`.
   *
   * The batch must be in label order, as `Edits.sort` leaves it. Nothing checks this, and an unsorted
   * batch misplaces items.
   *
   * `order` compares the batch's labels, so a stage that reuses its input's labels passes the input's
   * order. If `order` differs from this version's, the batch is applied to an empty list.
   */
  edit(edits: Edits<T>, order = this.order): Version<T> {
    const from = order === this.order ? this.root : EMPTY_NODE
    const root = edits.mergeInto(from, order)
    if (root === this.root && order === this.order) return this
    return new Version(root, order, false, edits.changes && { from, changes: edits.changes })
  }

  /** The items as a new array. */
  toArray(): T[] {
    const { flipped } = this
    const all = new Array<T>(this.size)
    let index = flipped ? this.size - 1 : 0
    const stride = flipped ? -1 : 1
    eachSegment(this.root, ({ items }) => {
      for (let i = 0; i < items.length; i++, index += stride) all[index] = items[i]
    })
    return all
  }

  /** Visits every entry. The entry object is reused. */
  forEach(visit: (entry: Walker<T>) => void): void {
    for (const walker = this.walk(); walker.ready(); walker.step()) visit(walker)
  }

  walk(): Walker<T> {
    return new Walker(this.root, this.flipped)
  }

  #with(root: Node<T>): Version<T> {
    return new Version(root, this.order, this.flipped)
  }
}

export const EMPTY: Version<never> = /* @__PURE__ */ new Version(EMPTY_NODE)

function firstSegment<T>(node: Node<T>): Node<T> {
  while (node.children) node = node.children[0]
  return node
}
