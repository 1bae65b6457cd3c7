import type { Id } from '@segstore/seglist'
import { ActiveRows, type Drawing } from './active-rows'
import { listen, stopAll, watchPlace, watchSize, type Stop } from './dom'
import { Geometry, MAX_VIEWPORT, UNMEASURED_ROWS, type Alignment } from './geometry'
import { Gesture, takeOverHome } from './gesture'
import type { Page, Viewer } from './page'
import { Scrollbar } from './scrollbar'
import type { Span } from './span'

/** A row to show. Its index is found after the next render, so it may be a row that was just added. */
export interface Target {
  readonly index: () => number | undefined
  readonly align: Alignment
  /** Set if it is the first row. The rows in sight then need not be looked for. */
  readonly isTop?: boolean
}

/** What one render has drawn. */
export interface Frame extends Drawing {
  readonly page: Page<unknown>
  readonly shift: number
  readonly headerHeight: number
}

/**
 * Follows a scrolling element, as an external store of the rows in sight. Their indexes leave out the
 * page's drift, so a scroll that only holds the same rows in sight asks for no second render.
 *
 * The shift lets the rows and the thumb part for a while. Anchoring adds to it while the user scrolls or
 * presses. On a scaled bar, a short move keeps the shift, and so moves the rows pixel for pixel, while a
 * long one goes to that share of the rows. Once all is at rest, the thumb is put back where the rows are.
 */
export class Scroller implements Viewer {
  page: Page<unknown> = { count: 0, rows: [], drift: 0 }
  readonly #geometry = new Geometry()
  readonly #bar = new Scrollbar(this.#geometry)
  readonly #gesture = new Gesture(() => this.#realign())
  readonly #active = new ActiveRows(
    () => this.page.kept && this.#askForRender(),
    () => this.#onRelease(),
  )
  #sight: Span = [0, UNMEASURED_ROWS]
  #drawnShift = 0
  #onChange: (() => void) | undefined
  #element: HTMLElement | undefined
  #stopWatchingSize: Stop | undefined
  #target: Target | undefined
  /** A target that was reached while the element was hidden, and so by a guess of its height. */
  #targetOnShow: Target | undefined

  readonly get = (): Span => this.#sight

  readonly subscribe = (onChange: () => void): Stop => {
    this.#onChange = onChange
    return () => (this.#onChange = undefined)
  }

  readonly getScrollTop = (): number => this.#bar.scrollTop

  get pressedId(): Id | undefined {
    return this.#active.pressedId
  }

  get focusedId(): Id | undefined {
    return this.#active.focusedId
  }

  /** A list at its very top stays there, unless a click is under way. */
  get isAnchored(): boolean {
    return !this.#target?.isTop && (this.#bar.position >= 1 || this.#isPressed)
  }

  get #isPressed(): boolean {
    return this.pressedId !== undefined
  }

  /** The shift to draw a page with. It takes up the page's new drift, if `scrollTop` is better left alone. */
  shiftFor({ drift }: Page<unknown>): number {
    const { isScaled, rowHeight } = this.#geometry
    const leavesThumb = isScaled || this.#gesture.isRunning || this.#isPressed
    return this.#bar.shift + (leavesThumb ? (drift - this.page.drift) * rowHeight : 0)
  }

  /** Asks for a render, after which it scrolls. */
  request(target: Target): void {
    this.#takeScroll()
    this.#target = target
    this.#askForRender()
  }

  /** Follows an element until the function that it returns is called. */
  attach(element: HTMLElement): Stop {
    // The browser must neither animate the moves that are made here, nor add any of its own.
    element.style.scrollBehavior = 'auto'
    element.style.overflowAnchor = 'none'
    this.#element = element
    this.#bar.attach(element)
    this.#watchSize()
    this.#onResize()
    return stopAll(
      this.#gesture.attach(element),
      this.#active.attach(element),
      takeOverHome(element, () => this.request({ index: () => 0, align: 'start', isTop: true })),
      watchPlace(element, this.#restore),
      listen(element, 'scroll', ({ target }) => target === element && this.#onScroll()),
      // A render before React's own handler has run would put a controlled field's old text back.
      listen(element.getRootNode(), 'input', this.#onInput, false),
      () => {
        this.#stopWatchingSize?.()
        // React also detaches a list that it hides, for Suspense or an Activity.
        this.#bar.isHidden = true
      },
    )
  }

  /** Takes in what has just been rendered. Unless the list must scroll, this reads nothing of the DOM. */
  rendered(frame: Frame): void {
    const [bar, geometry] = [this.#bar, this.#geometry]
    const { page, rowHeight, headerHeight } = frame
    const moved = (page.drift - this.page.drift) * rowHeight
    const zoom = rowHeight / (geometry.rowHeight || rowHeight)
    const hasShrunk = page.count < geometry.count
    const wasScaled = geometry.isScaled
    Object.assign(geometry, { count: page.count, rowHeight, headerHeight })
    this.page = page
    this.#active.rendered(frame)
    this.#drawnShift = frame.shift

    // If the rows' height has changed, the same row stays at the top.
    if (zoom !== 1 || (wasScaled && !geometry.isScaled)) this.#moveTo(bar.position * zoom + moved)
    else if (moved && frame.shift !== bar.shift) bar.shift += moved
    else if (moved) this.#scrollBy(moved)
    const isPastEnd = hasShrunk && bar.position > geometry.lastPosition
    const isAstray = isPastEnd || (bar.isAdrift && !this.#isPressed)
    if (isAstray || (bar.isBehind && frame.shift === bar.shift)) this.#moveTo(bar.exactPosition)
    if (this.#isOffThumb) this.#gesture.awaitRest()

    const target = this.#target
    this.#target = undefined
    if (target) this.#reveal(target)
    this.#publish()
  }

  /** After a drag, the thumb of a scaled bar is in its place but for rounding, and may still be held. */
  get #isOffThumb(): boolean {
    const { position, shift } = this.#bar
    return Math.abs(this.#geometry.shiftAtPosition(position) - shift) > +this.#geometry.isScaled
  }

  #moveTo(position: number): void {
    this.#bar.moveTo(position)
    // A new observer reports the size even if the element is shown again within this frame.
    if (this.#bar.isHidden) this.#watchSize()
  }

  #scrollBy(pixels: number): void {
    const bar = this.#bar
    const unseen = bar.unseenScroll()
    const isScrolled = unseen !== undefined && !bar.isClamped(unseen)
    if (isScrolled) bar.jumpTo(unseen)
    if (!isScrolled || this.isAnchored) this.#moveTo(bar.exactPosition + pixels)
  }

  #reveal(target: Target): void {
    const bar = this.#bar
    const index = target.index()
    if (index === undefined) return
    const position = this.#geometry.positionOf(index, target.align, bar.position)
    if (position !== bar.position) this.#moveTo(position)
    this.#targetOnShow = bar.isHidden ? target : undefined
  }

  #realign(): void {
    if (this.#isPressed) return
    this.#takeScroll()
    if (this.#isOffThumb) this.#moveTo(this.#bar.exactPosition)
    this.#publish()
  }

  /** Takes in a scroll that was not made here. */
  #takeScroll(): void {
    const [bar, gesture] = [this.#bar, this.#gesture]
    const scrollTop = bar.unseenScroll()
    if (scrollTop === undefined) return
    this.#targetOnShow = undefined
    const isJump = this.#geometry.isScaled && gesture.isJump(Math.abs(scrollTop - bar.scrollTop))
    if (isJump || scrollTop <= 0) bar.jumpTo(scrollTop)
    else bar.scrollTop = scrollTop
    if (bar.isAdrift) this.#moveTo(bar.position)
    if (gesture.isRunning || this.#isOffThumb) gesture.prolong()
  }

  #askForRender(sight = this.#sight): void {
    this.#sight = [...sight]
    this.#onChange?.()
  }

  #publish(): void {
    // Nothing has been rendered into the element yet.
    if (!this.#geometry.rowHeight) return
    const { position, shift } = this.#bar
    const [start, end] = this.#geometry.sightAt(position).map((index) => index - this.page.drift)
    const isDrawn = start === this.#sight[0] && end === this.#sight[1] && shift === this.#drawnShift
    if (!isDrawn) this.#askForRender([start, end])
  }

  #watchSize(): void {
    this.#stopWatchingSize?.()
    this.#stopWatchingSize = watchSize(this.#element!, this.#onResize)
  }

  #onScroll(): void {
    this.#takeScroll()
    this.#publish()
  }

  /** A list that was held at its top for a click goes on showing new rows. */
  #onRelease(): void {
    if (this.#bar.scrollTop < 1) this.#bar.jumpTo(0)
    if (this.#isOffThumb) this.#gesture.awaitRest()
    this.#publish()
  }

  /** Gives the element the position that it has lost. */
  readonly #restore = (): void => {
    this.#moveTo(this.#bar.exactPosition)
    if (this.#targetOnShow) this.#reveal(this.#targetOnShow)
    this.#publish()
  }

  /** The browser scrolls to a field that is typed in, but on a scaled bar a far row is not drawn in its place. */
  readonly #onInput = ({ target }: Event): void => {
    const { kept } = this.page
    if (!kept || !this.#geometry.isScaled || !this.#element!.contains(target as Node)) return
    this.request({ index: () => kept.index, align: 'nearest' })
  }

  readonly #onResize = (): void => {
    const [bar, geometry] = [this.#bar, this.#geometry]
    const { clientHeight } = this.#element!
    if (clientHeight > MAX_VIEWPORT && geometry.clientHeight <= MAX_VIEWPORT) {
      console.error(
        `useVirtualList: the scrolling element is ${clientHeight} pixels tall, so only its first rows are shown. Give it a height, and overflow: auto.`,
      )
    }
    // A hidden element has no height, and keeps its rows for when it is shown again.
    if (!clientHeight) return void (bar.isHidden = true)
    geometry.clientHeight = clientHeight
    if (bar.isHidden) this.#restore()
    else this.#publish()
  }
}
