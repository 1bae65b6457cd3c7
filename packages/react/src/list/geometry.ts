// The arithmetic of a list of rows of one height. A *position* is how many pixels of rows are above
// sight. It equals `scrollTop + shift`, where the *shift* is how far above its true place each row is drawn.

import { clamp, type Span } from './span'

/** Browsers cap an element's height: Firefox near 17 million pixels, and less on a dense screen. */
const MAX_HEIGHT = 5_000_000
/** This much of each end of a scaled bar is true to scale, so that steps reach the first and last row. */
export const EDGE = 100_000
/** An element that is taller than this has grown with its rows. */
export const MAX_VIEWPORT = 20_000
/** The rows in sight where nothing is measured: on a server, in jsdom, and in the first render. */
export const UNMEASURED_ROWS = 20

export const ALIGNMENTS = ['nearest', 'start', 'center', 'end'] as const
export type Alignment = (typeof ALIGNMENTS)[number]

/** The height of the rows' parent. Unless the bar is scaled, the parent ends where the last row is drawn. */
export const drawnHeight = (total: number, shift: number): number =>
  total > MAX_HEIGHT ? MAX_HEIGHT : clamp(total - shift, 0, total && MAX_HEIGHT)

export class Geometry {
  count = 0
  rowHeight = 0
  headerHeight = 0
  /** The element's height when it was last shown, or 0. */
  clientHeight = 0

  get total(): number {
    return this.count * this.rowHeight
  }

  get isScaled(): boolean {
    return this.total > MAX_HEIGHT
  }

  get viewport(): number {
    if (!this.clientHeight) return UNMEASURED_ROWS * this.rowHeight
    return clamp(this.clientHeight - this.headerHeight, 1, MAX_VIEWPORT)
  }

  get lastPosition(): number {
    return Math.max(0, this.total - this.viewport)
  }

  /** The rows in sight at a position, if the list has that many. */
  sightAt(position: number): Span {
    const { rowHeight, viewport } = this
    // Browsers give a large `scrollTop` with an error of under half a pixel.
    const [top, bottom] = [position + 0.5, position + viewport - 0.5]
    return [Math.floor(top / rowHeight), Math.ceil(bottom / rowHeight)]
  }

  /** The position that shows a row, for a list that is now at `from`. */
  positionOf(index: number, align: Alignment, from: number): number {
    const start = clamp(index, 0, this.count - 1) * this.rowHeight
    const end = start + this.rowHeight - this.viewport
    const nearest = Math.min(start, Math.max(from, end))
    return { start, end, center: (start + end) / 2, nearest }[align]
  }

  /** The shift that puts the thumb where the rows are. */
  shiftAtPosition(position: number): number {
    return this.#shiftAt(position, this.total)
  }

  /** The shift that puts the rows where the thumb is. */
  shiftAtThumb(scrollTop: number): number {
    return this.#shiftAt(scrollTop, MAX_HEIGHT)
  }

  /** Whether the bar is about to end where the rows do not. */
  isAdrift(scrollTop: number, shift: number): boolean {
    if (!this.isScaled) return shift !== 0 && Math.min(scrollTop, scrollTop + shift) < this.viewport
    if (scrollTop < EDGE / 2) return shift !== 0
    if (scrollTop > MAX_HEIGHT - EDGE / 2) return shift !== this.#maxShift
    const position = scrollTop + shift
    return position < EDGE / 4 || position > this.total - EDGE / 4
  }

  get #maxShift(): number {
    return Math.max(0, this.total - MAX_HEIGHT)
  }

  #shiftAt(y: number, height: number): number {
    const max = this.#maxShift
    return max && clamp(Math.round((max * (y - EDGE)) / (height - 2 * EDGE)), 0, max)
  }
}
