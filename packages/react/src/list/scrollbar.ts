import { drawnHeight, type Geometry } from './geometry'
import { clamp } from './span'

/**
 * The position of a list, and the element's `scrollTop` that stands for it. To read or set `scrollTop`
 * forces a layout, so this keeps a copy, which also lasts while the element is hidden.
 */
export class Scrollbar {
  scrollTop = 0
  shift = 0
  /** Set from when the element is seen to be hidden until it has been given `scrollTop` again. */
  isHidden = false
  /** Set if the element could not take the last move, as the rows' parent was still sized for the old shift. */
  isBehind = false
  /** What the browser rounded off the last move. Anchoring adds it to the next, so that no error builds up. */
  #remainder = 0
  #element: HTMLElement | undefined

  constructor(private readonly geometry: Geometry) {}

  get position(): number {
    return this.scrollTop + this.shift
  }

  get exactPosition(): number {
    return this.position + this.#remainder
  }

  get isAdrift(): boolean {
    return this.geometry.isAdrift(this.scrollTop, this.shift)
  }

  /** Follows an element. Another one than the last starts from its own `scrollTop`. */
  attach(element: HTMLElement): void {
    if (element === this.#element) return
    this.#element = element
    this.isHidden = false
    this.jumpTo(element.scrollTop)
  }

  /** Takes the rows to where the thumb is. */
  jumpTo(scrollTop: number): void {
    this.scrollTop = scrollTop
    this.shift = this.geometry.shiftAtThumb(scrollTop)
    this.#remainder = 0
  }

  /** The element's `scrollTop`, if someone else has scrolled it. Its event may be yet to come. */
  unseenScroll(): number | undefined {
    const element = this.#element
    if (!element || this.isBehind) return undefined
    const { scrollTop } = element
    // A hidden element reads 0.
    const isLost = !scrollTop && (this.isHidden || !element.clientHeight)
    return isLost || scrollTop === this.scrollTop ? undefined : scrollTop
  }

  /** Whether the browser has made this scroll itself, as the rows have shrunk from under the old one. */
  isClamped(scrollTop: number): boolean {
    const { total, viewport } = this.geometry
    return scrollTop < this.scrollTop && scrollTop >= drawnHeight(total, this.shift) - viewport - 1
  }

  /** Goes to a position, with the thumb in its place. */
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
    this.isBehind = !isRounded && this.shift !== oldShift
    this.scrollTop = this.isHidden || this.isBehind ? scrollTop : actual
    this.#remainder = isRounded ? scrollTop - this.scrollTop : 0
  }
}
