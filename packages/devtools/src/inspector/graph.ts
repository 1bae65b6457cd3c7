import type { StepInfo, ViewInfo } from '@segstore/live'

/** A step in the graph, with the views that end at that step. */
export interface GraphNode extends StepInfo {
  readonly column: number
  row: number
  readonly views: ViewInfo[]
  /** For an index, how many lookups read it. Views that are not drawn count too. */
  readonly lookups: number | undefined
  /** The step's rightmost input. The step is drawn in the next column. */
  readonly parent: GraphNode | undefined
}

export interface Graph {
  readonly nodes: Map<number, GraphNode>
  readonly columns: number
  readonly rows: number
  /** How many views are drawn. */
  readonly views: number
}

const MAX_NODES = 120
const MAX_LOOKUPS = 4

/** For the id of each index, the rank of each of its lookups, by id, in the order of the views. */
function lookupsIn(views: readonly ViewInfo[]): Map<number, Map<number, number>> {
  const indexes = new Map<number, Map<number, number>>()
  for (const { steps } of views) {
    for (const { id, step, inputs } of steps) {
      if (step === 'indexedBy' && inputs.length && !indexes.has(id)) indexes.set(id, new Map())
      const ranks = indexes.get(inputs[0])
      if (ranks && !ranks.has(id)) ranks.set(id, ranks.size)
    }
  }
  return indexes
}

/**
 * Places the views' steps on a grid, with sources at the left. Views beyond `MAX_NODES` steps are left out. So are
 * views beyond an index's first `MAX_LOOKUPS` lookups, which would crowd out all others. With `only`, that view
 * alone is placed.
 */
export function layOut(views: readonly ViewInfo[], only?: ViewInfo): Graph {
  const nodes = new Map<number, GraphNode>()
  const indexes = lookupsIn(views)
  const isSurplus = ({ id, inputs }: StepInfo): boolean =>
    (indexes.get(inputs[0])?.get(id) ?? 0) >= MAX_LOOKUPS
  let drawn = 0
  for (const view of only ? [only] : views) {
    if (nodes.size >= MAX_NODES) break
    if (!only && view.steps.some(isSurplus)) continue
    for (const step of view.steps) {
      if (nodes.has(step.id)) continue
      const [parent] = step.inputs.map((id) => nodes.get(id)!).sort((a, b) => b.column - a.column)
      const column = parent ? parent.column + 1 : 0
      const lookups = indexes.get(step.id)?.size
      nodes.set(step.id, { ...step, column, row: 0, views: [], lookups, parent })
    }
    nodes.get(view.steps.at(-1)?.id ?? -1)?.views.push(view)
    drawn++
  }

  const all = [...nodes.values()]
  let rows = 0
  // A node stands in the row of its first child, so only the end of a chain uses a row up.
  const assignRows = (siblings: GraphNode[]): void => {
    for (const node of siblings) {
      node.row = rows
      const children = all.filter(({ parent }) => parent === node)
      if (children.length) assignRows(children)
      else rows++
    }
  }
  assignRows(all.filter(({ parent }) => !parent))
  const columns = Math.max(0, ...all.map(({ column }) => column + 1))
  return { nodes, columns, rows, views: drawn }
}

/** A view's name or, without one, the chain of its first inputs: `flights.filtered.taken`. */
export function titleOf({ name, steps }: ViewInfo): string {
  if (name !== undefined) return name
  const chain: string[] = []
  for (let at = steps.at(-1); at; at = steps.find(({ id }) => id === at.inputs[0]))
    chain.unshift(at.step)
  return chain.join('.')
}
