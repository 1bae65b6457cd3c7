import type { StoreLink } from '@segstore/store'
import { show, tripOf, watchTravel } from './travel'

/** The tag of an Inspector's shadow host, and that of the Redux bridge's notice. Both always take input. */
export const INSPECTOR_TAG = 'segstore-inspector'
export const NOTICE_TAG = 'segstore-notice'

/** The app does not hear these, and the browser does not act on them. */
const CANCELLED =
  'mousedown click auxclick dblclick beforeinput paste cut dragstart dragover drop submit reset'
/** The app does not hear these, but the browser still scrolls, and shows its menu. */
const MUTED =
  'pointerdown pointerup mouseup touchstart touchmove touchend wheel contextmenu keyup keypress input change'
const MOVES = 'pointermove mousemove'
const FOCUS_EVENTS = 'focus blur focusin focusout'
/** The keys that the Inspector has handlers for. */
const TOOL_KEYS = /^(Arrow|Page|Home|End|Enter|Escape)/

const isInTools = (event: Event): boolean =>
  event
    .composedPath()
    .some((it) => it instanceof Element && [INSPECTOR_TAG, NOTICE_TAG].includes(it.localName))

function focusedInInspector(): HTMLElement | undefined {
  const host = document.activeElement
  if (host?.localName === INSPECTOR_TAG) return host.shadowRoot!.activeElement as HTMLElement
}

/**
 * Keeps input from the page while the store shows the past, as handlers would overwrite the present with
 * past values. `inert` would also stop lists from scrolling, and would miss shortcuts on `window`.
 * Listeners run in the order of their adding, so call this early. It returns the function that ends it.
 */
export function guardPage(link: StoreLink): () => void {
  if (typeof document === 'undefined') return () => {}
  const listening = new AbortController()
  const on = <E extends Event>(types: string, listener: (event: E) => void): void => {
    const options = { capture: true, passive: types === MUTED, signal: listening.signal }
    for (const type of types.split(' '))
      window.addEventListener(type, listener as EventListener, options)
  }
  function mute(event: Event): boolean {
    const isMuted = !!tripOf(link) && !isInTools(event)
    if (isMuted) event.stopImmediatePropagation()
    return isMuted
  }

  on(MUTED, mute)
  on(CANCELLED, (event) => mute(event) && event.preventDefault())
  on<MouseEvent>(MOVES, (event) => event.buttons && mute(event))
  on<KeyboardEvent>('keydown', (event) => {
    if (mute(event)) {
      // A modal dialog of the app's may cover the tools, so this way back always works.
      if (event.key === 'Escape') show(link, undefined)
      const isForBrowser = event.ctrlKey || event.metaKey || /^(Tab|F\d+)$/.test(event.key)
      if (!isForBrowser && event.target !== document.body) event.preventDefault()
    } else if (tripOf(link) && !TOOL_KEYS.test(event.key)) event.stopImmediatePropagation()
  })

  // An app moves the focus as it renders another moment, and may save a field that loses it.
  let focused: HTMLElement | undefined
  let frame: number | undefined
  on(FOCUS_EVENTS, (event) => {
    const isRenderingReturn = frame !== undefined && !!focused?.isConnected
    if (!(tripOf(link) || isRenderingReturn) || !(event.target instanceof Element)) return
    if (isInTools(event)) return void (focused = focusedInInspector() ?? focused)
    event.stopImmediatePropagation()
    if (event.type === 'focusin') focused?.focus()
  })
  const unwatch = watchTravel(link, () => {
    focused = focusedInInspector()
    if (frame !== undefined) cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() => (frame = undefined))
  })

  return () => {
    listening.abort()
    unwatch()
  }
}
