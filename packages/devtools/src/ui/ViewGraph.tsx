import type { StepTime } from '@segstore/live'
import type { ReactNode } from 'react'
import type { Graph, GraphNode } from '../inspector/graph'
import { counted, formatCount, formatMs } from './counts'

const WIDTH = 168
const HEIGHT = 58
const GAP = 24
const ACROSS = WIDTH + GAP
const DOWN = HEIGHT + 26

function edge(from: GraphNode, to: GraphNode): string {
  const [x1, y1] = [from.column * ACROSS + WIDTH, from.row * DOWN + HEIGHT / 2]
  const [x2, y2] = [to.column * ACROSS, to.row * DOWN + HEIGHT / 2]
  const bendTo = (x: number, y: number, fromY: number): string =>
    `C${x - GAP / 2} ${fromY} ${x - GAP / 2} ${y} ${x} ${y}`
  if (to.column === from.column + 1) return `M${x1} ${y1}${bendTo(x2, y2, y1)}`
  // A longer edge runs between two rows, so that it passes under no card.
  const lane = y1 + (y2 > y1 || !from.row ? DOWN : -DOWN) / 2
  return `M${x1} ${y1}${bendTo(x1 + GAP, lane, y1)}H${x2 - GAP}${bendTo(x2, y2, lane)}`
}

/** The text of a step's cost, such as `1.2 ms, work 40`. It is empty for a step that did nothing. */
const costText = (ms: number, work: number): string =>
  [formatMs(ms), work && `work ${formatCount(work)}`].filter(Boolean).join(', ')

interface CardProps {
  node: GraphNode
  time: StepTime
  isSlowest: boolean
}

function StepCard({ node, time, isSlowest }: CardProps): ReactNode {
  const { step, size, work, parameterWork, lookups, views, column, row } = node
  const name = views.find((view) => view.name !== undefined && view.name !== step)?.name
  const subscribers = views.reduce((sum, view) => sum + view.subscribers, 0)
  const cost = costText(time.ms, work)
  const parameterCost = costText(time.parameterMs, parameterWork)
  return (
    <li
      className={isSlowest ? 'slowest' : views.length ? 'end' : undefined}
      style={{ left: column * ACROSS, top: row * DOWN, width: WIDTH, height: HEIGHT }}
    >
      <div title={name}>
        <strong>{name ?? step}</strong> <span className="muted">{name && step}</span>
      </div>
      {size !== undefined && <div className="muted">{counted(size, 'item')}</div>}
      {lookups !== undefined && <div className="muted">{counted(lookups, 'lookup')}</div>}
      {cost && <mark>{cost}</mark>}
      {parameterCost && <mark className="parameter">param. {parameterCost}</mark>}
      {views.length > 0 && <div className="muted">{counted(subscribers, 'subscriber')}</div>}
    </li>
  )
}

interface Props {
  graph: Graph
  times: ReadonlyMap<number, StepTime>
  /** The id of the step to highlight. */
  slowest: number | undefined
}

/** Steps as cards, with data flowing from left to right. A step that views share is there once. */
export function ViewGraph({ graph: { nodes, columns, rows }, times, slowest }: Props): ReactNode {
  const size = { width: columns * ACROSS, height: rows * DOWN }
  const all = [...nodes.values()]
  return (
    <div className="graph" style={size}>
      <svg {...size} aria-hidden>
        {all.flatMap((node) =>
          [...new Set(node.inputs)].map((id) => (
            <path
              key={`${id} ${node.id}`}
              d={edge(nodes.get(id)!, node)}
              strokeDasharray={id === node.parent?.id ? undefined : '4 3'}
            />
          )),
        )}
      </svg>
      <ul>
        {all.map((node) => (
          <StepCard
            key={node.id}
            node={node}
            time={times.get(node.id)!}
            isSlowest={node.id === slowest}
          />
        ))}
      </ul>
    </div>
  )
}
