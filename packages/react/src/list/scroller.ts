import type { Id } from '@segstore/seglist'
import { ActiveRows, type RowLayout } from './active-rows'
import { listen, stopAll, watchReinsertion, watchSize, type Stop } from './dom'
import { Geometry, MAX_VIEWPORT, UNMEASURED_ROWS, type Alignment } from './geometry'
import { Gesture, takeOverHome } from './gesture'
import type { Page, ViewportState } from './page'
import { Scrollbar } from './scrollbar'
import type { Span } from './span'

/** A row to show. Its index is found after the next render, so it may be a row that was just added. */
export interface Target {
  readonly index: () => number | undefined
  readonly align: Alignment
  /** Set if the target is the first row. Anchoring is then skipped. */
  readonly isTop?: boolean
}

/** What one render has put in the DOM. */
export interface Frame extends RowLayout {
  readonly page: Page<unknown>
  readonly shift: number
  readonly headerHeight: number
}

/**
 * Follows a scrolling element, as an external store of the span of visible rows. `geometry.ts` defines
 * *position*, *shift* and *scaled*.
 *
 * The span's indexes leave out the page's anchor offset. So a scroll that only keeps the same rows
 * visible causes no second render.
 *
 * The shift lets the rows and the thumb disagree for a while:
 *
 * - While the user scrolls or presses a row, anchoring changes the shift and leaves `scrollTop` alone.
 * - On a scaled scrollbar, a short scroll keeps the shift, and so moves the rows pixel for pixel. A
 *   long scroll jumps to the same fraction of the rows.
 * - Once scrolling has ended, the thumb is put back where the rows are.
 */
export class Scroller implements ViewportState {
  page: Page<unknown> = { count: 0, rows: [], anchorOffset: 0 }
  readonly #geometry = new Geometry()
  readonly #bar = new Scrollbar(this.#geometry)
  readonly #gesture = new Gesture(() => this.#realign())
  readonly #active = new ActiveRows(
    () => this.page.pinned && this.#askForRender(),
    () => this.#onRelease(),
  )
  #visible: Span = [0, UNMEASURED_ROWS]
  #renderedShift = 0
  #onChange: (() => void) | undefined
  #element: HTMLElement | undefined
  #stopWatchingSize: Stop | undefined
  #target: Target | undefined
  /**
   * A target that was scrolled to while the element was hidden, by a guess of the element's height. It
   * is scrolled to again once the element is shown.
   */
  #targetOnShow: Target | undefined

  readonly get = (): Span => this.#visible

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

  /**
   * The shift to render a page with. While `scrollTop` is better left alone, the shift absorbs the
   * change in the anchor offset.
   */
  shiftFor({ anchorOffset }: Page<unknown>): number {
    const { isScaled, rowHeight } = this.#geometry
    const keepsScrollTop = isScaled || this.#gesture.isRunning || this.#isPressed
    return (
      this.#bar.shift + (keepsScrollTop ? (anchorOffset - this.page.anchorOffset) * rowHeight : 0)
    )
  }

  /** Asks for a render, and scrolls to the target after that render. */
  request(target: Target): void {
    this.#readScroll()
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
      watchReinsertion(element, this.#restore),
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

  /**
   * The hook calls this after each render, before the paint. It reads nothing of the DOM unless the
   * list must scroll.
   */
  rendered(frame: Frame): void {
    const [bar, geometry] = [this.#bar, this.#geometry]
    const { page, rowHeight, headerHeight } = frame
    const moved = (page.anchorOffset - this.page.anchorOffset) * rowHeight
    const zoom = rowHeight / (geometry.rowHeight || rowHeight)
    const hasShrunk = page.count < geometry.count
    const wasScaled = geometry.isScaled
    Object.assign(geometry, { count: page.count, rowHeight, headerHeight })
    this.page = page
    this.#active.rendered(frame)
    this.#renderedShift = frame.shift

    // If the rows' height has changed, the same row stays at the top.
    if (zoom !== 1 || (wasScaled && !geometry.isScaled)) this.#moveTo(bar.position * zoom + moved)
    else if (moved && frame.shift !== bar.shift) bar.shift += moved
    else if (moved) this.#scrollBy(moved)
    const isPastEnd = hasShrunk && bar.position > geometry.lastPosition
    const mustMove = isPastEnd || (bar.mustRealign && !this.#isPressed)
    if (mustMove || (bar.hasPendingMove && frame.shift === bar.shift))
      this.#moveTo(bar.exactPosition)
    if (this.#isThumbMisplaced) this.#gesture.ensureEndTimer()

    const target = this.#target
    this.#target = undefined
    if (target) this.#reveal(target)
    this.#renderIfChanged()
  }

  /**
   * Whether the thumb is not where the rows are. A scaled scrollbar may be a pixel off: a drag leaves
   * that much by rounding, and the user may still hold the thumb.
   */
  get #isThumbMisplaced(): boolean {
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
    const external = bar.externalScroll()
    const isScrolled = external !== undefined && !bar.isClamped(external)
    if (isScrolled) bar.jumpTo(external)
    if (!isScrolled || this.isAnchored) this.#moveTo(bar.exactPosition + pixels)
  }

  #reveal(target: Target): void {
    const bar = this.#bar
    const index = target.index()
    if (index === undefined) return
    const position = this.#geometry.positionToShow(index, target.align, bar.position)
    if (position !== bar.position) this.#moveTo(position)
    this.#targetOnShow = bar.isHidden ? target : undefined
  }

  /** Puts the thumb back where the rows are, once scrolling has ended. */
  #realign(): void {
    if (this.#isPressed) return
    this.#readScroll()
    if (this.#isThumbMisplaced) this.#moveTo(this.#bar.exactPosition)
    this.#renderIfChanged()
  }

  /** Updates the position after a scroll that this class did not make. */
  #readScroll(): void {
    const [bar, gesture] = [this.#bar, this.#gesture]
    const scrollTop = bar.externalScroll()
    if (scrollTop === undefined) return
    this.#targetOnShow = undefined
    const isJump = this.#geometry.isScaled && gesture.isJump(Math.abs(scrollTop - bar.scrollTop))
    if (isJump || scrollTop <= 0) bar.jumpTo(scrollTop)
    else bar.scrollTop = scrollTop
    if (bar.mustRealign) this.#moveTo(bar.position)
    if (gesture.isRunning || this.#isThumbMisplaced) gesture.restartEndTimer()
  }

  #askForRender(visible = this.#visible): void {
    this.#visible = [...visible]
    this.#onChange?.()
  }

  /** Asks for a render if the visible span or the shift differs from the rendered one. */
  #renderIfChanged(): void {
    // Nothing has been rendered into the element yet.
    if (!this.#geometry.rowHeight) return
    const { position, shift } = this.#bar
    const [start, end] = this.#geometry
      .visibleAt(position)
      .map((index) => index - this.page.anchorOffset)
    const isRendered =
      start === this.#visible[0] && end === this.#visible[1] && shift === this.#renderedShift
    if (!isRendered) this.#askForRender([start, end])
  }

  #watchSize(): void {
    this.#stopWatchingSize?.()
    this.#stopWatchingSize = watchSize(this.#element!, this.#onResize)
  }

  #onScroll(): void {
    this.#readScroll()
    this.#renderIfChanged()
  }

  /**
   * After a click, a list whose `scrollTop` is 0 returns to its first row, and so shows new rows again.
   */
  #onRelease(): void {
    if (this.#bar.scrollTop < 1) this.#bar.jumpTo(0)
    if (this.#isThumbMisplaced) this.#gesture.ensureEndTimer()
    this.#renderIfChanged()
  }

  /** Restores `scrollTop`, which the browser resets when the element is hidden or reinserted. */
  readonly #restore = (): void => {
    this.#moveTo(this.#bar.exactPosition)
    if (this.#targetOnShow) this.#reveal(this.#targetOnShow)
    this.#renderIfChanged()
  }

  /**
   * Scrolls to the pinned row when the user types in it. The browser would do so, but on a scaled
   * scrollbar that row is not rendered at its true offset.
   */
  readonly #onInput = ({ target }: Event): void => {
    const { pinned } = this.page
    if (!pinned || !this.#geometry.isScaled || !this.#element!.contains(target as Node)) return
    this.request({ index: () => pinned.index, align: 'nearest' })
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
    else this.#renderIfChanged()
  }
}
