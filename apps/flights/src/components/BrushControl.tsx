import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { scales, type Brush, type Dimension } from '../data/dimensions'
import { setBrush } from '../state/facets'
import { axes, formatEdge } from './axes'

interface Props {
  dimension: Dimension
  brush: Brush | null
  /** The bars, one for each bin. */
  children: ReactNode
}

/** How many pixels further sideways than up or down a finger goes before it draws. */
const SLOP = 10

const clamp = (n: number, low: number, high: number) => Math.max(low, Math.min(n, high))

/** A range of bins, to draw, move and resize with a pointer. For the keyboard, each end is a slider. */
export function BrushControl({ dimension, brush, children }: Props): ReactNode {
  const { bins } = scales[dimension]
  const { title, unit } = axes[dimension]
  const [from, to] = brush ?? [0, bins]

  const withFrom = (edge: number): Brush => [clamp(edge, 0, to - 1), to]
  const withTo = (edge: number): Brush => [from, clamp(edge, from + 1, bins)]
  function moved(by: number): Brush {
    const shift = clamp(by, -from, bins - to)
    return [from + shift, to + shift]
  }
  function drawn(a: number, b: number): Brush {
    const [low, high] = [a, b].map((at) => clamp(Math.floor(at), 0, bins - 1))
    return [Math.min(low, high), Math.max(low, high) + 1]
  }

  /** While a pointer is down: the brush for each place, in bins, that it may go to. */
  const drag = useRef<(at: number) => Brush>(null)
  /** A finger that has not gone sideways yet may be about to scroll the page. */
  const undecided = useRef<{ x: number; y: number }>(null)
  function placeOf({ clientX, currentTarget }: PointerEvent) {
    const { left, width } = currentTarget.getBoundingClientRect()
    return ((clientX - left) / width) * bins
  }
  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0 || !event.isPrimary) return
    const start = placeOf(event)
    const end = (event.target as HTMLElement).dataset.end
    if (end === 'from') drag.current = (at) => withFrom(from + Math.round(at - start))
    else if (end === 'to') drag.current = (at) => withTo(to + Math.round(at - start))
    else if (brush && start >= from && start < to)
      drag.current = (at) => moved(Math.round(at - start))
    else drag.current = (at) => drawn(start, at)
    undecided.current =
      event.pointerType === 'mouse' ? null : { x: event.clientX, y: event.clientY }
    event.currentTarget.setPointerCapture(event.pointerId)
  }
  function onPointerMove(event: PointerEvent) {
    const start = undecided.current
    if (start && Math.abs(event.clientX - start.x) < Math.abs(event.clientY - start.y) + SLOP)
      return
    undecided.current = null
    follow(event)
  }
  function follow(event: PointerEvent) {
    if (drag.current && event.isPrimary) setBrush(dimension, drag.current(placeOf(event)))
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
    if (event.key === 'Escape') setBrush(dimension, null)
    else if (by && event.shiftKey) setBrush(dimension, moved(by))
    else return
    event.preventDefault()
  }

  const handle = (end: 'from' | 'to', edge: number, withEdge: (edge: number) => Brush) => {
    const value = formatEdge(dimension, edge)
    return (
      <span className="handle" data-end={end} style={{ left: `${(100 * edge) / bins}%` }}>
        <input
          type="range"
          aria-label={`${title} ${end}`}
          aria-valuetext={value ? value + unit : 'No limit'}
          max={bins}
          value={edge}
          onChange={({ target }) => setBrush(dimension, withEdge(target.valueAsNumber))}
          onKeyDown={onKeyDown}
        />
      </span>
    )
  }

  return (
    <div
      className={brush ? 'plot brushed' : 'plot'}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={follow}
      onLostPointerCapture={() => (drag.current = null)}
    >
      {children}
      {handle('from', from, withFrom)}
      {handle('to', to, withTo)}
    </div>
  )
}
