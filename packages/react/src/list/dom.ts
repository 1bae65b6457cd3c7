// The DOM events and observers that a list follows.

export type Stop = () => void

export const stopAll =
  (...stops: Stop[]): Stop =>
  () =>
    stops.forEach((stop) => stop())

/** Listens in the capture phase by default, so that a row's `stopPropagation` does not hide the event. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  capture = true,
): Stop {
  const options = { capture, passive: true }
  target.addEventListener(type, listener as EventListener, options)
  return () => target.removeEventListener(type, listener as EventListener, options)
}

/** Calls back before the next paint, and whenever the element's size changes, as when it is shown. */
export function watchSize(element: Element, onResize: () => void): Stop {
  if (typeof ResizeObserver === 'undefined') return () => {}
  const observer = new ResizeObserver(onResize)
  observer.observe(element)
  return () => observer.disconnect()
}

const parentOf = (node: Node): Node | undefined => node.parentNode ?? (node as ShadowRoot).host

/**
 * Calls back when the element or an ancestor is put in another place, as React does to reorder keyed children.
 * The browser then resets `scrollTop`, and fires no event.
 */
export function watchReinsertion(element: Element, onMove: () => void): Stop {
  if (typeof MutationObserver === 'undefined') return () => {}
  const path = new Set<Node>()
  const observer = new MutationObserver((records) => {
    if (!records.some(({ addedNodes }) => [...addedNodes].some((node) => path.has(node)))) return
    observe()
    onMove()
  })
  function observe(): void {
    observer.disconnect()
    path.clear()
    for (let node: Node | undefined = element; node; node = parentOf(node)) {
      if (node !== element) observer.observe(node, { childList: true })
      path.add(node)
    }
  }
  observe()
  return () => observer.disconnect()
}

/** The focused element within `element`, even while the window is in the background. */
export function focusedIn(element: Element): Element | undefined {
  const { activeElement } = element.getRootNode() as Document | ShadowRoot
  return activeElement && element.contains(activeElement) ? activeElement : undefined
}
