import { listen, stopAll, type Stop } from './dom'
import { EDGE } from './geometry'

/** The pause after which a scroll has ended. */
const REST_MS = 150
/** No key or finger scrolls this far in one frame, and hardly any drag of a scaled bar less far. */
const MAX_STEP = 5000
const SCROLL_KEYS = /^(ArrowUp|ArrowDown|PageUp|PageDown|End| )$/
const FIELDS = 'input, textarea, select, [contenteditable]'

/**
 * Takes over the keys that scroll to the top, unless a field or a handler uses them. The browser would animate
 * that scroll, and anchoring on the way would stop it short of the first row.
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
  const page = element.ownerDocument.defaultView
  page?.addEventListener('keydown', onKey)
  return () => page?.removeEventListener('keydown', onKey)
}

/** Tells whether the user is scrolling. To set `scrollTop` then would stop the momentum or the animation. */
export class Gesture {
  /** Set during a scroll by the wheel, a finger or a key. A drag of the thumb and a script's scroll do not set it. */
  isRunning = false
  /** How far the wheel has turned in this scroll. A busy page gets all of that as one move. */
  #wheeled = 0
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly onRest: () => void) {}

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

  /** Whether a move is too long for a step, as a drag of a scaled bar's thumb is. */
  isJump(distance: number): boolean {
    return distance > MAX_STEP + this.#wheeled
  }

  /** Starts the wait for the rest again. */
  prolong(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#end()
      this.onRest()
    }, REST_MS)
  }

  /** Makes sure that `onRest` is called, without putting off a call that is due. */
  awaitRest(): void {
    if (this.#timer === undefined) this.prolong()
  }

  #start(): void {
    this.isRunning = true
    this.prolong()
  }

  #end(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.isRunning = false
    this.#wheeled = 0
  }
}
