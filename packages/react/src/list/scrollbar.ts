import { parentHeight, type Geometry } from './geometry'
import { clamp } from './span'

/**
 * The position of a list, as a `scrollTop` and a shift. Reading or setting the element's `scrollTop`
 * forces a layout, so this class keeps a copy. The copy also lasts while the element is hidden.
 */
export class Scrollbar {
  scrollTop = 0
  shift = 0
  /** Set from when the element is seen to be hidden until it has been given `scrollTop` again. */
  isHidden = false
  /**
   * Set if the element could not scroll as far as the last `moveTo` asked, as the rows' parent was
   * still sized for the old shift. `Scroller` repeats the move after the next render.
   */
  hasPendingMove = false
  /**
   * The fraction of a pixel that the browser rounded off the last move. Anchoring adds it to the next
   * move, so that no error builds up.
   */
  #remainder = 0
  #element: HTMLElement | undefined

  constructor(private readonly geometry: Geometry) {}

  get position(): number {
    return this.scrollTop + this.shift
  }

  get exactPosition(): number {
    return this.position + this.#remainder
  }

  get mustRealign(): boolean {
    return this.geometry.mustRealign(this.scrollTop, this.shift)
  }

  /**
   * Follows an element. A new element starts from its own `scrollTop`, and the same one keeps the
   * position.
   */
  attach(element: HTMLElement): void {
    if (element === this.#element) return
    this.#element = element
    this.isHidden = false
    this.jumpTo(element.scrollTop)
  }

  /** Accepts a `scrollTop`, and sets the shift that puts the rows where the thumb is. */
  jumpTo(scrollTop: number): void {
    this.scrollTop = scrollTop
    this.shift = this.geometry.shiftAtThumb(scrollTop)
    this.#remainder = 0
  }

  /**
   * The element's `scrollTop`, if the user, the browser or a script has changed it. The scroll event
   * may be yet to come.
   */
  externalScroll(): number | undefined {
    const element = this.#element
    if (!element || this.hasPendingMove) return undefined
    const { scrollTop } = element
    // A hidden element reads 0.
    const isLost = !scrollTop && (this.isHidden || !element.clientHeight)
    return isLost || scrollTop === this.scrollTop ? undefined : scrollTop
  }

  /**
   * Whether the browser itself has reduced `scrollTop` to this value, because the list has become
   * shorter.
   */
  isClamped(scrollTop: number): boolean {
    const { totalHeight, viewport } = this.geometry
    return (
      scrollTop < this.scrollTop &&
      scrollTop >= parentHeight(totalHeight, this.shift) - viewport - 1
    )
  }

  /** Scrolls the element to a position, and sets the shift that puts the thumb where the rows are. */
  moveTo(wanted: number): void {
    const element = this.#element!
    const position = clamp(wanted, 0, this.geometry.lastPosition)
    const oldShift = this.shift
    this.shift = this.geometry.shiftAtPosition(position)
    const scrollTop = position - this.shift
    element.scrollTop = scrollTop
    this.isHidden = !element.clientHeight
    const actual = element.scrollTop
    const remainder = scrollTop - actual
    const isRounded = Math.abs(remainder) < 1
    this.hasPendingMove = !isRounded && this.shift !== oldShift
    this.scrollTop = this.isHidden || this.hasPendingMove ? scrollTop : actual
    this.#remainder = isRounded ? scrollTop - this.scrollTop : 0
  }
}
