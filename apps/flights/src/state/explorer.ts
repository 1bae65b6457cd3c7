import { combine, type Live } from 'segstore'
import { binOf, isInside, scales, type Brush, type Dimension } from '../data/dimensions'
import { binCells } from './cells'
import { session } from './session'

/** The number of flights in each bin, among those inside the other two brushes. */
function histogram(dimension: Dimension): Live<number[]> {
  return combine([binCells, session.brushes], (cells, brushes) => {
    const test = isInside({ ...brushes, [dimension]: null })
    const counts = new Array<number>(scales[dimension].bins).fill(0)
    for (const { sample, count } of cells) {
      if (!test || test(sample)) counts[binOf[dimension](sample)] += count
    }
    return counts
  }).named(`Flights by ${dimension}`)
}

export const histograms: Record<Dimension, Live<number[]>> = {
  delay: histogram('delay'),
  distance: histogram('distance'),
  hour: histogram('hour'),
}

/** A brush over every bin is no brush. */
export function setBrush(dimension: Dimension, brush: Brush | null): void {
  const next = brush && brush[1] - brush[0] < scales[dimension].bins ? brush : null
  const brushes = session.brushes.get()
  // A pointer moves many times within one bin.
  if (String(next) !== String(brushes[dimension]))
    session.brushes.set({ ...brushes, [dimension]: next })
}
