// From `npm run bench:sweep`. An edit costs about the same from 16 to 64 items a segment, and more
// beyond, as it copies one. Smaller segments take up to a fifth more heap, and slow down short lists.
// A fan-out of 16 edits as fast as one of 32, or faster, and reads fewer children per edit.

/** The capacity of a list's first segment. */
export const SEGMENT_CAP = 32
/** The capacity of every later segment. */
export const MAX_ITEMS = 2 * SEGMENT_CAP
/** The fan-out of a branch. */
export const MAX_CHILDREN = 16

/** An item's identity: its slot in a list, with a prefix or suffix where a view repeats slots. */
export type Id = number | string

/** One value per item of a segment. A number `n` stands for `n`, `n + 1`, … and takes no memory. */
export type Column<V> = number | readonly V[]

/**
 * A segment (no `children`) or a branch. Nodes are shared between versions and never change their
 * items. Both kinds have one shape, so that the loops over them stay monomorphic. It is a class because
 * V8, having seen a literal's objects survive a load, puts later ones straight into the old generation.
 */
export class Node<T> {
  /** Caches one reducer's sum of the items below. `sumOwner` identifies that reducer. */
  sum: number | undefined = undefined
  sumOwner = 0

  constructor(
    readonly size: number,
    /** The label of the first item below this node. */
    readonly first: unknown,
    readonly children: readonly Node<T>[] | undefined,
    readonly items: readonly T[],
    readonly ids: Column<Id>,
    readonly labels: Column<unknown>,
  ) {}
}

/** The entries of a segment, or of any run that is to be cut into segments. */
type Columns<T> = Pick<Node<T>, 'items' | 'ids' | 'labels'>

const NO_ITEMS: readonly never[] = []

export function valueAt<V>(column: Column<V>, index: number): V {
  return typeof column === 'number' ? ((column + index) as V) : column[index]
}

function sliceColumn<V>(column: Column<V>, from: number, to: number): Column<V> {
  if (typeof column === 'number') return column + from
  const first = column[from]
  let run = Number.isInteger(first)
  for (let i = from + 1; run && i < to; i++) run = column[i] === (first as number) + i - from
  return run ? (first as number) : column.slice(from, to)
}

/** A column of `size` values without the one at `index`, or with `value` put before it. */
export function spliceColumn<V>(
  column: Column<V>,
  size: number,
  index: number,
  insert: boolean,
  value: V,
): Column<V> {
  if (typeof column === 'number') {
    if (insert ? index === size && value === column + size : index === size - 1) return column
    if (!index && (!insert || value === column - 1)) return insert ? column - 1 : column + 1
    const values: V[] = []
    while (values.length < size) values.push((column + values.length) as V)
    column = values
  }
  return insert ? column.toSpliced(index, 0, value) : column.toSpliced(index, 1)
}

export function segment<T>(items: readonly T[], ids: Column<Id>, labels: Column<unknown>): Node<T> {
  return new Node(items.length, valueAt(labels, 0), undefined, items, ids, labels)
}

export function branch<T>(children: readonly Node<T>[], size = sizeOf(children)): Node<T> {
  return new Node(size, children[0].first, children, NO_ITEMS, 0, 0)
}

export const EMPTY_NODE: Node<never> = /* @__PURE__ */ segment(NO_ITEMS, 0, 0)

function sizeOf<T>(nodes: readonly Node<T>[]): number {
  let size = 0
  for (const node of nodes) size += node.size
  return size
}

/** Cuts `length` things into the fewest runs of at most `max`, all of about one length. */
function cut<R>(length: number, max: number, make: (from: number, to: number) => R): R[] {
  const runs: R[] = []
  for (let left = Math.ceil(length / max), from = 0; left > 0; left--) {
    const to = from + Math.ceil((length - from) / left)
    runs.push(make(from, to))
    from = to
  }
  return runs
}

function sliceSegment<T>({ items, ids, labels }: Columns<T>, from: number, to: number): Node<T> {
  const someIds = sliceColumn(ids, from, to)
  // Most items' labels are their ids, and then one column serves as both.
  let same = ids === labels ? to : from
  while (same < to && valueAt(ids, same) === valueAt(labels, same)) same++
  const someLabels = same < to ? sliceColumn(labels, from, to) : someIds
  return segment(items.slice(from, to), someIds, someLabels)
}

/** Copies columns of any length into segments. */
export function toSegments<T>(columns: Columns<T>, length = columns.items.length): Node<T>[] {
  return cut(length, MAX_ITEMS, (from, to) => sliceSegment(columns, from, to))
}

/** Gathers nodes of one height under branches. */
export function toBranches<T>(nodes: readonly Node<T>[]): Node<T>[] {
  return cut(nodes.length, MAX_CHILDREN, (from, to) => branch(nodes.slice(from, to)))
}

/** The lowest tree that holds these nodes, which are of one height. */
export function toRoot<T>(nodes: readonly Node<T>[]): Node<T> {
  while (nodes.length > 1) nodes = toBranches(nodes)
  let root = nodes[0] ?? EMPTY_NODE
  while (root.children?.length === 1) root = root.children[0]
  return root
}

/** Visits the segments of a tree from left to right. */
export function eachSegment<T>(node: Node<T>, visit: (leaf: Node<T>) => void): void {
  const { children } = node
  if (!children) return visit(node)
  for (let i = 0; i < children.length; i++) eachSegment(children[i], visit)
}

/** Hangs a segment on the right edge. Gives one node, or two if `node` was full. */
export function appendSegment<T>(node: Node<T>, last: Node<T>): Node<T>[] {
  if (!node.children) return node.size ? [node, last] : [last]
  const children = node.children.slice()
  const [kept, spill] = appendSegment(children.pop()!, last)
  if (spill && children.length + 1 === MAX_CHILDREN) return [node, branch([spill])]
  children.push(kept)
  if (spill) children.push(spill)
  return [branch(children, node.size + last.size)]
}

/** The items `from` up to `to`, which must not be empty. Copies the two edges and shares the rest. */
export function sliceNode<T>(node: Node<T>, from: number, to: number, isRoot = true): Node<T> {
  const { children, size } = node
  if (from <= 0 && to >= size) return node
  from = Math.max(from, 0)
  to = Math.min(to, size)
  if (!children) return sliceSegment(node, from, to)
  let [index, start] = childAt(node, from)
  // Only the root may be replaced by its child: edits need all segments at one depth.
  if (isRoot && to - start <= children[index].size)
    return sliceNode(children[index], from - start, to - start)
  const parts: Node<T>[] = []
  for (; start < to; start += children[index++].size) {
    parts.push(sliceNode(children[index], from - start, to - start, false))
  }
  return branch(parts, to - from)
}

/** Which child of a branch holds the item at `position`, and where that child starts. */
export function childAt<T>(node: Node<T>, position: number): [index: number, start: number] {
  const children = node.children!
  if (position * 2 < node.size) {
    let index = 0
    let start = 0
    while (start + children[index].size <= position) start += children[index++].size
    return [index, start]
  }
  let index = children.length
  let start = node.size
  while (start > position) start -= children[--index].size
  return [index, start]
}
