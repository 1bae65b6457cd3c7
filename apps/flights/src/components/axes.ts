import { scales, type Brush, type Dimension } from '../data/dimensions'
import { formatNumber, formatSigned } from '../format'

interface Axis {
  title: string
  format: (value: number) => string
  unit: string
  /** The values that are written under the bars. */
  ticks: number[]
  /** Whether the first bin, and the last, also hold all that lies beyond them. */
  open: [boolean, boolean]
}

export const axes: Record<Dimension, Axis> = {
  delay: {
    title: 'Delay',
    format: formatSigned,
    unit: ' min',
    ticks: [-30, 0, 30, 60, 90, 120, 150],
    open: [true, true],
  },
  distance: {
    title: 'Distance',
    format: formatNumber,
    unit: ' miles',
    ticks: [0, 400, 800, 1200, 1600, 2000, 2400],
    open: [false, true],
  },
  hour: {
    title: 'Hour',
    format: (hour) => `${String(hour).padStart(2, '0')}:00`,
    unit: '',
    ticks: [4, 8, 12, 16, 20],
    open: [false, false],
  },
}

/** The value at the edge before a bin, or `undefined` at an open end. */
export function formatEdge(dimension: Dimension, edge: number): string | undefined {
  const { start, width, bins } = scales[dimension]
  const { format, open } = axes[dimension]
  if ((edge === 0 && open[0]) || (edge === bins && open[1])) return undefined
  return format(start + edge * width)
}

export function formatBrush(dimension: Dimension, brush: Brush): string {
  const [from, to] = brush.map((edge) => formatEdge(dimension, edge))
  const { unit } = axes[dimension]
  return !from ? `under ${to}${unit}` : !to ? `${from}${unit} or more` : `${from} to ${to}${unit}`
}
