import type { StoreLink } from '@segstore/store'
import { show, travelOf, watchTravel } from './travel'

/** The tag of an Inspector's shadow host, and that of the Redux bridge's notice. Both always take input. */
export const INSPECTOR_TAG = 'segstore-inspector'
export const NOTICE_TAG = 'segstore-notice'

/** Events that reach no listener of the app, and whose default action is prevented. */
const CANCELLED =
  'mousedown click auxclick dblclick beforeinput paste cut dragstart dragover drop submit reset'
/** Events that reach no listener of the app. The browser still scrolls, and shows its context menu. */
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
 * Blocks input to the page while the store shows the past, as handlers would overwrite the present with past
 * values. `inert` would also stop lists from scrolling, and would miss shortcuts on `window`.
 *
 * Call this early, since listeners run in the order in which they were added. Returns a function that ends the
 * guard.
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
    const isMuted = !!travelOf(link) && !isInTools(event)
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
    } else if (travelOf(link) && !TOOL_KEYS.test(event.key)) event.stopImmediatePropagation()
  })

  // Rendering another moment can move the focus, and an app may save a field on blur. So focus events are blocked
  // too.
  let focused: HTMLElement | undefined
  let frame: number | undefined
  on(FOCUS_EVENTS, (event) => {
    const isRenderingReturn = frame !== undefined && !!focused?.isConnected
    if (!(travelOf(link) || isRenderingReturn) || !(event.target instanceof Element)) return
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
