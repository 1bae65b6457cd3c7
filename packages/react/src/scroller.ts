/** Browsers cap an element's height: Firefox near 17 million pixels, and less on a dense screen. */
const MAX_HEIGHT = 5_000_000
/** This much of each end of a scaled bar is true to scale, so that steps reach the first and last row. */
const EDGE = 100_000
/** No key or finger scrolls this far in one frame, and hardly any drag of a scaled bar less far. */
const MAX_STEP = 5000
/** The pause after which a scroll has ended. To set `scrollTop` sooner would stop its momentum. */
const REST_MS = 150
/** An element that is taller than this has grown with its rows. */
const MAX_VIEWPORT = 20_000
/** The rows in sight where nothing is measured: on a server, in jsdom, and in the first render. */
const UNMEASURED_ROWS = 20

export const ALIGNMENTS = ['nearest', 'start', 'center', 'end'] as const
type Alignment = (typeof ALIGNMENTS)[number]

/** The rows from `start` up to `end` are in sight, if the list has that many. */
interface VisibleRows {
  readonly start: number
  readonly end: number
  /** How many pixels above its true place each row is drawn. It is 0 unless the bar is scaled. */
  readonly shift: number
}

export const clamp = (n: number, low: number, high: number): number =>
  Math.max(low, Math.min(n, high))

/** The height of the element that holds rows of this total height. */
export const drawnHeight = (total: number): number => Math.min(total, MAX_HEIGHT)

/**
 * Follows a scrolling element, as an external store. The position in the rows is `scrollTop + shift`.
 *
 * Rows that are too tall for the browser get a scaled bar. A long move, such as a drag of its thumb,
 * goes to that share of the rows. A short one keeps the shift, and so moves the rows pixel for pixel,
 * whether it comes from a wheel, a key, a finger or the focus. That takes the thumb too far, so it is
 * put back once the scroll has ended.
 */
export class Scroller {
  #visible: VisibleRows = { start: 0, end: UNMEASURED_ROWS, shift: 0 }
  #onChange: (() => void) | undefined
  #element: HTMLElement | undefined
  #request: [index: number, align: Alignment] | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #count = 0
  #rowHeight = 0
  #headerHeight = 0
  #clientHeight = 0
  #scrollTop = 0
  #shift = 0
  /** How far the wheel has turned in this scroll. A busy page gets all of that as one move. */
  #wheeled = 0

  readonly get = (): VisibleRows => this.#visible

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#onChange = onChange
    return () => (this.#onChange = undefined)
  }

  /** Asks for a render, after which it scrolls. So the index may be that of a row that was just added. */
  request(index: number, align: Alignment): void {
    this.#request = [index, align]
    this.#visible = { ...this.#visible }
    this.#onChange?.()
  }

  /** Follows an element until the function that it returns is called. */
  attach(element: HTMLElement): () => void {
    // The browser must neither animate the moves that are made here, nor add any of its own.
    element.style.scrollBehavior = 'auto'
    element.style.overflowAnchor = 'none'
    if (element !== this.#element) {
      this.#element = element
      this.#scrollTop = element.scrollTop
      this.#shift = this.#shiftAt(this.#scrollTop, MAX_HEIGHT)
    }
    const observer =
      typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(this.#onResize)
    observer?.observe(element)
    element.addEventListener('scroll', this.#onScroll)
    element.addEventListener('focusin', this.#onFocus)
    element.addEventListener('wheel', this.#onWheel, { passive: true })
    this.#onResize()
    return () => {
      observer?.disconnect()
      element.removeEventListener('scroll', this.#onScroll)
      element.removeEventListener('focusin', this.#onFocus)
      element.removeEventListener('wheel', this.#onWheel)
      clearTimeout(this.#timer)
    }
  }

  /** Takes the measures of what has just been rendered into the attached element. */
  rendered(count: number, rowHeight: number, headerHeight: number): void {
    // If the rows' height has changed, the same row stays at the top.
    const position = this.#position * (rowHeight / (this.#rowHeight || rowHeight))
    const hasShrunk = count < this.#count
    this.#count = count
    this.#rowHeight = rowHeight
    this.#headerHeight = headerHeight
    // With this, paging and the focus leave no row under the header.
    if (headerHeight) this.#element!.style.scrollPaddingTop = `${headerHeight}px`

    const isPastEnd = hasShrunk && position > this.#lastPosition
    if (position !== this.#position || isPastEnd || this.#isAdrift) this.#moveTo(position)
    if (this.#request) this.#reveal(...this.#request)
    this.#request = undefined
    this.#publish()
  }

  get #position(): number {
    return this.#scrollTop + this.#shift
  }

  get #total(): number {
    return this.#count * this.#rowHeight
  }

  get #maxShift(): number {
    return this.#total - drawnHeight(this.#total)
  }

  get #viewport(): number {
    if (!this.#clientHeight) return UNMEASURED_ROWS * this.#rowHeight
    return clamp(this.#clientHeight - this.#headerHeight, 1, MAX_VIEWPORT)
  }

  get #lastPosition(): number {
    return Math.max(0, this.#total - this.#viewport)
  }

  /** Whether the bar is about to end where the rows do not. */
  get #isAdrift(): boolean {
    if (this.#scrollTop < EDGE / 2) return this.#shift > 0
    if (this.#scrollTop > MAX_HEIGHT - EDGE / 2) return this.#shift !== this.#maxShift
    return this.#shift > this.#maxShift
  }

  /** The shift that belongs at `y` of `height` pixels, be they the bar's or the rows'. */
  #shiftAt(y: number, height: number): number {
    const max = this.#maxShift
    return max && clamp(Math.round((max * (y - EDGE)) / (height - 2 * EDGE)), 0, max)
  }

  #moveTo(wanted: number): void {
    const element = this.#element!
    const position = clamp(wanted, 0, this.#lastPosition)
    this.#shift = this.#shiftAt(position, this.#total)
    element.scrollTop = position - this.#shift
    this.#scrollTop = element.scrollTop
  }

  #reveal(index: number, align: Alignment): void {
    const start = clamp(index, 0, this.#count - 1) * this.#rowHeight
    const end = start + this.#rowHeight - this.#viewport
    if (align === 'start') this.#moveTo(start)
    else if (align === 'end') this.#moveTo(end)
    else if (align === 'center') this.#moveTo((start + end) / 2)
    else this.#moveTo(Math.min(start, Math.max(this.#position, end)))
  }

  #publish(): void {
    // Nothing has been rendered into the element yet.
    if (!this.#rowHeight) return
    const position = Math.max(0, this.#position)
    const start = Math.floor(position / this.#rowHeight)
    const end = Math.ceil((position + this.#viewport) / this.#rowHeight)
    const last = this.#visible
    if (start === last.start && end === last.end && this.#shift === last.shift) return
    this.#visible = { start, end, shift: this.#shift }
    this.#onChange?.()
  }

  /** Puts the thumb of a scaled bar back where the rows are, once the scroll has ended. */
  #realignAtRest(): void {
    clearTimeout(this.#timer)
    if (!this.#maxShift) return
    this.#timer = setTimeout(() => {
      this.#wheeled = 0
      // After a drag the thumb is in its place but for rounding, and may still be held.
      if (Math.abs(this.#shiftAt(this.#position, this.#total) - this.#shift) > 1)
        this.#moveTo(this.#position)
      this.#publish()
    }, REST_MS)
  }

  /** A button in the header can never leave the scroll padding, but the browser scrolls to try that. */
  readonly #onFocus = ({ target }: FocusEvent): void => {
    const element = this.#element!
    const header = element.firstElementChild as HTMLElement | null
    // In a `<table>`, the first child holds the rows too.
    const isHeader = this.#headerHeight && header && header.offsetHeight < element.clientHeight
    if (isHeader && header.contains(target as Node)) element.scrollTop = this.#scrollTop
  }

  readonly #onScroll = (): void => {
    const { scrollTop } = this.#element!
    const distance = Math.abs(scrollTop - this.#scrollTop)
    this.#scrollTop = scrollTop
    if (distance > MAX_STEP + this.#wheeled) this.#shift = this.#shiftAt(scrollTop, MAX_HEIGHT)
    else if (this.#isAdrift) this.#moveTo(this.#position)
    this.#realignAtRest()
    this.#publish()
  }

  readonly #onWheel = ({ deltaY }: WheelEvent): void => {
    if (this.#maxShift) this.#wheeled = Math.min(this.#wheeled + Math.abs(deltaY), EDGE / 2)
    this.#realignAtRest()
  }

  readonly #onResize = (): void => {
    const { clientHeight } = this.#element!
    if (clientHeight > MAX_VIEWPORT && this.#clientHeight <= MAX_VIEWPORT) {
      console.error(
        `useVirtualList: the scrolling element is ${clientHeight} pixels tall, so only its first rows are shown. Give it a height, and overflow: auto.`,
      )
    }
    // A hidden element has no height, and keeps its rows for when it is shown again.
    this.#clientHeight = clientHeight || this.#clientHeight
    this.#publish()
  }
}
