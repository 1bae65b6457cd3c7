import { Builder } from './builder'
import {
  branch,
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
/** Up to this many edits of one segment are made one by one. */
const FEW = 4

/**
 * Whether to cache a diff of this many changes. A cached diff keeps the old tree alive, so the two
 * trees must share most nodes. A move is two changes.
 */
export const shouldCacheDiff = (changes: number, size: number): boolean => changes <= 2 + size / 8

/**
 * The changes that made a version from the tree `from`, in label order. With them, `diff` reads neither
 * tree.
 */
export interface CachedDiff<T> {
  readonly from: Node<T>
  readonly changes: readonly EntryChange<T>[]
}

export type EntryChange<T> = [before: Entry<T> | undefined, after: Entry<T> | undefined]

/**
 * A batch of writes by label, in label order. A label takes one write, or a removal and then a
 * `put`. Merging the batch copies each touched node once.
 */
export class Edits<T> {
  labels: unknown[] = []
  ids: Id[] = []
  items: T[] = []
  /** What `mergeInto` changed, if that is little enough to cache. */
  changes: EntryChange<T>[] | undefined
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

  /** Joins batches into one, in which the last write to each label wins. */
  static merged<T>(batches: readonly Edits<T>[], order: Order): Edits<T> {
    const all = new Edits<T>()
    const writes = batches
      .flatMap(({ labels, ids, items }) =>
        labels.map((label, i) => ({ item: items[i], id: ids[i], label })),
      )
      .sort((a, b) => order(a.label, b.label))
    writes.forEach(({ item, id, label }, i) => {
      if (i + 1 < writes.length && !order(label, writes[i + 1].label)) return
      if (item === REMOVED) all.remove(label)
      else all.put(label, id, item)
    })
    return all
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
    const rank = (index: number): number => +(items[index] !== REMOVED)
    const indexes = labels
      .map((_, index) => index)
      .sort((a, b) => order(labels[a], labels[b]) || rank(a) - rank(b))
    this.labels = indexes.map((index) => labels[index])
    this.ids = indexes.map((index) => ids[index])
    this.items = indexes.map((index) => items[index])
    return this
  }

  mergeInto(root: Node<T>, order: Order): Node<T> {
    const { labels } = this
    if (!labels.length) return root
    if (!root.size && !this.#removals) return toRoot(toSegments(this))
    if (root.size && shouldCacheDiff(labels.length, root.size)) this.changes = []
    const merged = toRoot(this.#merge(root, 0, labels.length, order))
    this.changes?.reverse()
    return merged
  }

  /** Applies the edits `from` up to `to`. Returns any number of nodes, each of the same height as `node`. */
  #merge(node: Node<T>, from: number, to: number, order: Order): Node<T>[] {
    const { children } = node
    if (!children) return this.#mergeSegment(node, from, to, order)
    let next = children as Node<T>[]
    let size = node.size
    let hasUnderfull = false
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
        hasUnderfull ||= isUnderfull(part) && part.size < child.size
      }
      if (parts.length !== 1) next = next.slice(0, index).concat(parts, next.slice(index + 1))
      else (next = next === children ? next.slice() : next)[index] = parts[0]
    }
    if (next === children) return [node]
    if (hasUnderfull) next = mergeUnderfull(next)
    return next.length && next.length <= MAX_CHILDREN ? [branch(next, size)] : toBranches(next)
  }

  #mergeSegment(leaf: Node<T>, from: number, to: number, order: Order): Node<T>[] {
    const { labels, ids, items } = this
    // A few edits each copy the segment. More edits go through a builder, in one pass.
    const builder = to - from > FEW ? new Builder<T>() : undefined
    const changes: EntryChange<T>[] = []
    let result = leaf
    let copied = 0
    for (let edit = from; edit < to; edit++) {
      const label = labels[edit]
      const after =
        items[edit] === REMOVED ? undefined : { item: items[edit], id: ids[edit], label }
      // A `put` after this removal takes its place. On an empty tree, the label may be of another order.
      if (!after && (!leaf.size || (edit + 1 < to && !order(label, labels[edit + 1])))) continue
      const found = copied < result.size ? indexIn(result, label, order) : ~copied
      const index = found < 0 ? ~found : found
      const before = found < 0 ? undefined : entryOf(result, index)
      if (before?.id === after?.id && Object.is(before?.item, after?.item)) continue
      changes.push([before, after])
      if (builder) {
        builder.copy(leaf, copied, index)
        if (after) builder.add(label, after.id, after.item)
        copied = before ? index + 1 : index
      } else if (before?.id === after?.id) {
        result = segment(result.items.slice(), result.ids, result.labels)
        ;(result.items as T[])[index] = after!.item
      } else {
        if (before) result = spliceSegment(result, index)
        if (after) result = spliceSegment(result, index, after)
      }
    }
    // Segments are merged from the back.
    if (this.changes) while (changes.length) this.changes.push(changes.pop()!)
    if (builder) return builder.copy(leaf, copied).flush()
    return result.size && result.size <= MAX_ITEMS ? [result] : toSegments(result)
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

function isUnderfull<T>({ children, size }: Node<T>): boolean {
  return children ? children.length < MAX_CHILDREN / 4 : size < MAX_ITEMS / 4
}

/** Joins each node that is under a quarter full with a neighbour, so removals keep the tree dense. */
function mergeUnderfull<T>(nodes: readonly Node<T>[]): Node<T>[] {
  const joined: Node<T>[] = []
  for (const node of nodes) {
    const last = joined.at(-1)
    if (!last || !(isUnderfull(last) || isUnderfull(node))) {
      joined.push(node)
    } else if (node.children) {
      joined.splice(-1, 1, ...toBranches(mergeUnderfull([...last.children!, ...node.children])))
    } else {
      joined.splice(-1, 1, ...new Builder<T>().copy(last).copy(node).flush())
    }
  }
  return joined
}
