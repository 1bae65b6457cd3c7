import { listen, stopAll, type Stop } from './dom'
import { EDGE } from './geometry'

/** The pause after which a scroll has ended. */
const SCROLL_END_MS = 150
/**
 * In pixels. No key or finger scrolls this far in one frame. Nearly every drag of a scaled scrollbar
 * does.
 */
const MAX_STEP = 5000
const SCROLL_KEYS = /^(ArrowUp|ArrowDown|PageUp|PageDown|End| )$/
const FIELDS = 'input, textarea, select, [contenteditable]'

/**
 * Takes over the keys that scroll to the top, unless a field or a handler uses them. The browser would animate
 * that scroll, and anchoring on the way would stop the scroll short of the first row.
 */
export function takeOverHome(element: HTMLElement, onHome: () => void): Stop {
  function onKey(event: KeyboardEvent): void {
    const { key, metaKey, altKey, shiftKey, defaultPrevented } = event
    const isHome = key === 'Home' || (metaKey && key === 'ArrowUp')
    if (!isHome || altKey || shiftKey || defaultPrevented) return
    const path = event.composedPath()
    if (!path.includes(element) || (path[0] as Element).closest(FIELDS)) return
    event.preventDefault()
    onHome()
  }
  // The window hears the key after React's handlers.
  const ownerWindow = element.ownerDocument.defaultView
  ownerWindow?.addEventListener('keydown', onKey)
  return () => ownerWindow?.removeEventListener('keydown', onKey)
}

/**
 * Tells whether the user is scrolling. Setting `scrollTop` during a scroll would stop its momentum or
 * animation.
 */
export class Gesture {
  /** Set during a scroll by the wheel, a finger or a key. A drag of the thumb and a script's scroll do not set it. */
  isRunning = false
  /**
   * How far the wheel has turned in this scroll. A busy page gets the whole distance as one scroll
   * event.
   */
  #wheeled = 0
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly onScrollEnd: () => void) {}

  attach(element: HTMLElement): Stop {
    return stopAll(
      listen(element, 'wheel', ({ deltaY }) => {
        this.#wheeled = Math.min(this.#wheeled + Math.abs(deltaY), EDGE / 2)
        this.#start()
      }),
      listen(element, 'touchmove', () => this.#start()),
      listen(element, 'keydown', ({ key }) => SCROLL_KEYS.test(key) && this.#start()),
      () => this.#end(),
    )
  }

  /** Whether a scroll is too long for a key, a finger or the wheel, as a drag of a scaled scrollbar is. */
  isJump(distance: number): boolean {
    return distance > MAX_STEP + this.#wheeled
  }

  /** Restarts the timer after which the scroll counts as ended. */
  restartEndTimer(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#end()
      this.onScrollEnd()
    }, SCROLL_END_MS)
  }

  /** Makes sure that `onScrollEnd` is called, without putting off a call that is due. */
  ensureEndTimer(): void {
    if (this.#timer === undefined) this.restartEndTimer()
  }

  #start(): void {
    this.isRunning = true
    this.restartEndTimer()
  }

  #end(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.isRunning = false
    this.#wheeled = 0
  }
}
