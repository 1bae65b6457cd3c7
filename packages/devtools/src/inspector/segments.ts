import { segmentsOf, type Node, type Version } from '@segstore/seglist'

type Nodes = readonly Node<unknown>[]

const heightOf = (node: Node<unknown>): number =>
  node.children ? 1 + heightOf(node.children[0]) : 0

const below = (nodes: Nodes): Nodes => nodes.flatMap((node) => node.children ?? node)

function without(nodes: Nodes, others: Nodes): Nodes {
  const shared = new Set(others)
  return nodes.filter((node) => node.size && !shared.has(node))
}

/** The segments that only `a` has, and those that only `b` has. Subtrees that both share are skipped. */
export function unshared(a: Node<unknown>, b: Node<unknown>): [dropped: Nodes, written: Nodes] {
  let dropped: Nodes = [a]
  let written: Nodes = [b]
  const [oldHeight, newHeight] = [heightOf(a), heightOf(b)]
  for (let height = Math.max(oldHeight, newHeight); ; height--) {
    ;[dropped, written] = [without(dropped, written), without(written, dropped)]
    if (!height) return [dropped, written]
    if (height <= oldHeight) dropped = below(dropped)
    if (height <= newHeight) written = below(written)
  }
}

/** One segment or, in a long list, several in a row. */
export interface Block {
  /** The index of its first row. */
  readonly start: number
  rows: number
  touched: boolean
}

export interface SegmentMap {
  readonly blocks: Block[]
  readonly segments: number
  readonly perBlock: number
  readonly levels: number
  /** How many of the segments the version `before` did not have. */
  readonly touched: number
}

/**
 * Groups a version's segments into at most `limit` blocks. A block is `touched` if it has a segment that `before`
 * lacks.
 */
export function mapSegments(
  version: Version<unknown>,
  before: Version<unknown>,
  limit: number,
): SegmentMap {
  const written = new Set(unshared(before.root, version.root)[1])
  const levels = heightOf(version.root) + 1
  const segments = segmentsOf(version)
  const perBlock = Math.ceil(segments.length / limit)
  const blocks: Block[] = []
  let start = 0
  segments.forEach((segment, index) => {
    if (index % perBlock === 0) blocks.push({ start, rows: 0, touched: false })
    const block = blocks.at(-1)!
    block.rows += segment.size
    block.touched ||= written.has(segment)
    start += segment.size
  })
  return { blocks, segments: segments.length, perBlock, levels, touched: written.size }
}

/** The first index at which two versions differ. */
export function firstChange(a: Version<unknown>, b: Version<unknown>): number {
  for (const [x, y] = [a.walk(), b.walk()]; ; x.step(), y.step()) {
    x.skipShared(y)
    if (!x.ready() || !y.ready() || x.id !== y.id || !Object.is(x.item, y.item)) return y.index
  }
}
