import { Builder } from './builder'
import {
  branch,
  cellOf,
  MAX_CHILDREN,
  MAX_ITEMS,
  segment,
  spliceColumn,
  toBranches,
  toRoot,
  toSegments,
  type Id,
  type Node,
} from './node'
import { childFor, indexIn, type Order } from './order'
import { entryOf, type Entry } from './walker'

const REMOVED = Symbol()
/** Up to this many edits are made one by one, and leave a trail. Two make a move. */
const FEW = 2

/** What a small batch did to the tree `from`, in label order. With it, a diff reads neither tree. */
export interface Trail<T> {
  readonly from: Node<T>
  changes: readonly Change<T>[]
}

type Change<T> = [before: Entry<T> | undefined, after: Entry<T> | undefined]

/**
 * A batch of writes by label, in label order. A label takes one write, or a removal and then a
 * `put`. Merging the batch copies each touched node once.
 */
export class Edits<T> {
  labels: unknown[] = []
  ids: Id[] = []
  items: T[] = []
  /** Set by a merge of a few edits. */
  trail: Trail<T> | undefined
  #removals = 0

  /** Inserts an item, or replaces the one with this label. */
  put(label: unknown, id: Id, item: T): void {
    if (this.labels.length) {
      this.labels.push(label)
      this.ids.push(id)
      this.items.push(item)
    } else {
      // Most batches are one edit, and a first `push` would make room for seventeen.
      this.labels = [label]
      this.ids = [id]
      this.items = [item]
    }
  }

  remove(label: unknown): void {
    this.put(label, 0, REMOVED as T)
    this.#removals++
  }

  /** Puts a batch that was written in any order into label order. */
  sort(order: Order): this {
    const { labels, ids, items } = this
    let sorted = 1
    while (sorted < labels.length && order(labels[sorted - 1], labels[sorted]) < 0) sorted++
    if (sorted >= labels.length) return this
    if (labels.length === 2 && order(labels[0], labels[1])) {
      for (const column of [labels, ids, items]) column.reverse()
      return this
    }
    const indexes = labels.map((_, index) => index)
    const isPut = (index: number): number => +(items[index] !== REMOVED)
    indexes.sort((a, b) => order(labels[a], labels[b]) || isPut(a) - isPut(b))
    this.labels = indexes.map((index) => labels[index])
    this.ids = indexes.map((index) => ids[index])
    this.items = indexes.map((index) => items[index])
    return this
  }

  mergeInto(root: Node<T>, order: Order): Node<T> {
    const { labels } = this
    if (!labels.length) return root
    if (!root.size && !this.#removals) return toRoot(toSegments(this))
    // On an empty tree, removals may carry labels of another order.
    if (root.size && labels.length <= FEW && (labels.length < 2 || order(labels[0], labels[1]))) {
      this.trail = { from: root, changes: [] }
    }
    return toRoot(this.#merge(root, 0, this.labels.length, order))
  }

  /** Applies the edits `from` up to `to`. Gives any number of nodes, each as high as `node`. */
  #merge(node: Node<T>, from: number, to: number, order: Order): Node<T>[] {
    const { children } = node
    if (!children) return this.#mergeSegment(node, from, to, order)
    let next = children as Node<T>[]
    let size = node.size
    let thin = false
    // From the back, so that a child's index still holds after later ones have split or gone.
    while (from < to) {
      const index = childFor(children, this.labels[to - 1], order)
      const child = children[index]
      let start = index ? to - 1 : from
      while (start > from && order(this.labels[start - 1], child.first) >= 0) start--
      const parts = this.#merge(child, start, to, order)
      to = start
      if (parts.length === 1 && parts[0] === child) continue
      size -= child.size
      for (const part of parts) {
        size += part.size
        thin ||= isThin(part) && part.size < child.size
      }
      if (parts.length !== 1) next = next.slice(0, index).concat(parts, next.slice(index + 1))
      else (next = next === children ? next.slice() : next)[index] = parts[0]
    }
    if (next === children) return [node]
    if (thin) next = joinThin(next)
    return next.length && next.length <= MAX_CHILDREN ? [branch(next, size)] : toBranches(next)
  }

  #mergeSegment(leaf: Node<T>, from: number, to: number, order: Order): Node<T>[] {
    if (this.trail) {
      while (from < to) leaf = this.#mergeOne(leaf, --to, order)
      return leaf.size && leaf.size <= MAX_ITEMS ? [leaf] : toSegments(leaf)
    }
    // While only items are replaced, the new segment shares the ids and labels of the old one.
    for (const old = leaf; from < to; from++) {
      const index = indexIn(leaf, this.labels[from], order)
      if (index < 0 || cellOf(leaf.ids, index) !== this.ids[from]) break
      if (leaf === old) leaf = segment(old.items.slice(), old.ids, old.labels)
      ;(leaf.items as T[])[index] = this.items[from]
    }
    if (from === to) return [leaf]

    const next = new Builder<T>(leaf.size + to - from)
    let copied = 0
    for (; from < to; from++) {
      const label = this.labels[from]
      const found = copied < leaf.size ? indexIn(leaf, label, order) : ~copied
      next.copy(leaf, copied, found < 0 ? ~found : found)
      copied = found < 0 ? ~found : found + 1
      if (this.items[from] !== REMOVED) next.add(label, this.ids[from], this.items[from])
    }
    return next.copy(leaf, copied).flush()
  }

  #mergeOne(leaf: Node<T>, edit: number, order: Order): Node<T> {
    const label = this.labels[edit]
    const id = this.ids[edit]
    const item = this.items[edit]
    const insert = item !== REMOVED
    const found = indexIn(leaf, label, order)
    const before = found < 0 ? undefined : entryOf(leaf, found)
    if (before ? before.id === id && Object.is(before.item, item) : !insert) return leaf
    const change: Change<T> = [before, insert ? { item, id, label } : undefined]
    const { changes } = this.trail!
    this.trail!.changes = changes.length ? [change, changes[0]] : [change]
    if (before?.id === id) {
      const items = leaf.items.slice()
      items[found] = item
      return segment(items, leaf.ids, leaf.labels)
    }
    if (before) leaf = spliceSegment(leaf, found)
    return insert ? spliceSegment(leaf, found < 0 ? ~found : found, { item, id, label }) : leaf
  }
}

/** A segment without the item at `index`, or with `entry` put before that. */
function spliceSegment<T>(
  { items, ids, labels, size }: Node<T>,
  index: number,
  entry?: Entry<T>,
): Node<T> {
  const newIds = spliceColumn(ids, size, index, !!entry, entry?.id as Id)
  const shared = ids === labels && entry?.id === entry?.label
  return segment(
    entry ? items.toSpliced(index, 0, entry.item) : items.toSpliced(index, 1),
    newIds,
    shared ? newIds : spliceColumn(labels, size, index, !!entry, entry?.label),
  )
}

function isThin<T>({ children, size }: Node<T>): boolean {
  return children ? children.length < MAX_CHILDREN / 4 : size < MAX_ITEMS / 4
}

/** Joins each node that is under a quarter full with a neighbour, so removals keep the tree dense. */
function joinThin<T>(nodes: readonly Node<T>[]): Node<T>[] {
  const joined: Node<T>[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (!last || !(isThin(last) || isThin(node))) {
      joined.push(node)
    } else if (node.children) {
      joined.splice(-1, 1, ...toBranches(joinThin([...last.children!, ...node.children])))
    } else {
      joined.splice(-1, 1, ...new Builder<T>().copy(last).copy(node).flush())
    }
  }
  return joined
}
