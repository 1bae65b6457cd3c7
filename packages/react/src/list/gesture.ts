import { listen, stopAll, type Stop } from './dom'
import { EDGE } from './geometry'

/** The pause after which a scroll has ended. */
const REST_MS = 150
/** No key or finger scrolls this far in one frame, and hardly any drag of a scaled bar less far. */
const MAX_STEP = 5000
const SCROLL_KEYS = /^(ArrowUp|ArrowDown|PageUp|PageDown|Home|End| )$/

/** Tells whether the user is scrolling. To set `scrollTop` then would stop the momentum or the animation. */
export class Gesture {
  /** What the running scroll is made with. A drag of the thumb and a script's scroll have no device. */
  device: 'wheel' | 'touch' | 'key' | undefined
  /** How far the wheel has turned in this scroll. A busy page gets all of that as one move. */
  #wheeled = 0
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly onRest: () => void) {}

  attach(element: HTMLElement): Stop {
    return stopAll(
      listen(element, 'wheel', ({ deltaY }) => {
        this.#wheeled = Math.min(this.#wheeled + Math.abs(deltaY), EDGE / 2)
        this.prolong('wheel')
      }),
      listen(element, 'touchmove', () => this.prolong('touch')),
      listen(element, 'keydown', ({ key }) => SCROLL_KEYS.test(key) && this.prolong('key')),
      () => this.#end(),
    )
  }

  /** Whether a move is too long for a step, as a drag of a scaled bar's thumb is. */
  isJump(distance: number): boolean {
    return distance > MAX_STEP + this.#wheeled
  }

  /** Starts the wait for the rest again. */
  prolong(device = this.device): void {
    this.device = device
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

  #end(): void {
    clearTimeout(this.#timer)
    this.#timer = this.device = undefined
    this.#wheeled = 0
  }
}
