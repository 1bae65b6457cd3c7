import type { StepInfo, ViewInfo } from '@segstore/live'

/** A step in the picture, with the views that end at it. */
export interface GraphNode extends StepInfo {
  readonly column: number
  row: number
  readonly views: ViewInfo[]
  /** The input that it stands next to. */
  readonly parent: GraphNode | undefined
}

export interface Graph {
  readonly nodes: Map<number, GraphNode>
  readonly columns: number
  readonly rows: number
  /** How many of the views it holds. */
  readonly views: number
}

const MAX_NODES = 120

/** Places views' steps on a grid, sources at the left. It leaves out the views past `MAX_NODES` steps. */
export function layOut(views: readonly ViewInfo[]): Graph {
  const nodes = new Map<number, GraphNode>()
  let drawn = 0
  for (const view of views) {
    if (nodes.size >= MAX_NODES) break
    for (const step of view.steps) {
      if (nodes.has(step.id)) continue
      const [parent] = step.inputs.map((id) => nodes.get(id)!).sort((a, b) => b.column - a.column)
      const column = parent ? parent.column + 1 : 0
      nodes.set(step.id, { ...step, column, row: 0, views: [], parent })
    }
    nodes.get(view.steps.at(-1)?.id ?? -1)?.views.push(view)
    drawn++
  }

  const all = [...nodes.values()]
  let rows = 0
  const place = (parent: GraphNode | undefined): number => {
    const children = all.filter((node) => node.parent === parent)
    for (const child of children) {
      child.row = rows
      if (!place(child)) rows++
    }
    return children.length
  }
  place(undefined)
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
