// The arithmetic of a list of rows of one height. This folder uses these terms:
//
// - The *position* is how many pixels of rows are above the viewport. It equals `scrollTop + shift`.
// - The *shift* is how far above `index * rowHeight` each row is rendered. It lets the position change
//   while `scrollTop` stays.
// - The scrollbar is *scaled* if the rows are taller than `MAX_HEIGHT`. A pixel of `scrollTop` then
//   stands for more than a pixel of rows, and the shift makes up the difference.

import { clamp, type Span } from './span'

/** Browsers cap an element's height: Firefox near 17 million pixels, and less on a dense screen. */
const MAX_HEIGHT = 5_000_000
/**
 * This many pixels at each end of a scaled scrollbar are not scaled, so that short scrolls reach the
 * first and last row.
 */
export const EDGE = 100_000
/** An element that is taller than this is taken to lack a height, and to have grown with its rows. */
export const MAX_VIEWPORT = 20_000
/**
 * How many rows count as visible where nothing is measured: on a server, in jsdom, and in the first
 * render.
 */
export const UNMEASURED_ROWS = 20

export const ALIGNMENTS = ['nearest', 'start', 'center', 'end'] as const
export type Alignment = (typeof ALIGNMENTS)[number]

/** The height of the rows' parent. Unless the scrollbar is scaled, the parent ends where the last row is rendered. */
export const parentHeight = (totalHeight: number, shift: number): number =>
  totalHeight > MAX_HEIGHT ? MAX_HEIGHT : clamp(totalHeight - shift, 0, totalHeight && MAX_HEIGHT)

export class Geometry {
  count = 0
  rowHeight = 0
  headerHeight = 0
  /** The element's height when it was last shown, or 0. */
  clientHeight = 0

  get totalHeight(): number {
    return this.count * this.rowHeight
  }

  get isScaled(): boolean {
    return this.totalHeight > MAX_HEIGHT
  }

  get viewport(): number {
    if (!this.clientHeight) return UNMEASURED_ROWS * this.rowHeight
    return clamp(this.clientHeight - this.headerHeight, 1, MAX_VIEWPORT)
  }

  get lastPosition(): number {
    return Math.max(0, this.totalHeight - this.viewport)
  }

  /** The visible rows at a position, if the list has that many. */
  visibleAt(position: number): Span {
    const { rowHeight, viewport } = this
    // Browsers give a large `scrollTop` with an error of under half a pixel.
    const [top, bottom] = [position + 0.5, position + viewport - 0.5]
    return [Math.floor(top / rowHeight), Math.ceil(bottom / rowHeight)]
  }

  /** The position that shows a row, for a list that is now at `from`. */
  positionToShow(index: number, align: Alignment, from: number): number {
    const start = clamp(index, 0, this.count - 1) * this.rowHeight
    const end = start + this.rowHeight - this.viewport
    const nearest = Math.min(start, Math.max(from, end))
    return { start, end, center: (start + end) / 2, nearest }[align]
  }

  /** The shift that puts the thumb where the rows are. */
  shiftAtPosition(position: number): number {
    return this.#shiftAt(position, this.totalHeight)
  }

  /** The shift that puts the rows where the thumb is. */
  shiftAtThumb(scrollTop: number): number {
    return this.#shiftAt(scrollTop, MAX_HEIGHT)
  }

  /**
   * Whether the shift must be corrected at once: the scrollbar is near one of its ends and the rows are
   * not, or the reverse.
   */
  mustRealign(scrollTop: number, shift: number): boolean {
    if (!this.isScaled) return shift !== 0 && Math.min(scrollTop, scrollTop + shift) < this.viewport
    if (scrollTop < EDGE / 2) return shift !== 0
    if (scrollTop > MAX_HEIGHT - EDGE / 2) return shift !== this.#maxShift
    const position = scrollTop + shift
    return position < EDGE / 4 || position > this.totalHeight - EDGE / 4
  }

  get #maxShift(): number {
    return Math.max(0, this.totalHeight - MAX_HEIGHT)
  }

  #shiftAt(y: number, height: number): number {
    const max = this.#maxShift
    return max && clamp(Math.round((max * (y - EDGE)) / (height - 2 * EDGE)), 0, max)
  }
}
