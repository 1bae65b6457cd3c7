import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react'

// Browsers cap an element's height: Firefox near 17 million pixels, and less on a dense screen.
const MAX_HEIGHT = 5_000_000

interface ScaledScroll {
  /** `ref` and `onScroll` go on the scrolling element, and `trackHeight` on its child. */
  ref: RefObject<HTMLDivElement | null>
  onScroll: () => void
  trackHeight: number
  viewport: number
  offset: number
  scrollTo: (offset: number) => void
}

/**
 * Scrolls content of any height. `offset` is the position in the content; past `MAX_HEIGHT` the
 * scrollbar is only a scale model of it, too coarse to be the source of truth.
 */
export function useScaledScroll(contentHeight: number, locked: boolean): ScaledScroll {
  const ref = useRef<HTMLDivElement>(null)
  const lastScrollTop = useRef(0)
  const [viewport, setViewport] = useState(0)
  const [wanted, scrollTo] = useState(0)

  const trackHeight = Math.min(contentHeight, MAX_HEIGHT)
  const maxOffset = Math.max(0, contentHeight - viewport)
  const scale = contentHeight > MAX_HEIGHT ? maxOffset / (trackHeight - viewport) : 1
  const offset = Math.max(0, Math.min(wanted, maxOffset))
  if (offset !== wanted) scrollTo(offset)

  useLayoutEffect(() => {
    const element = ref.current!
    const observer = new ResizeObserver(() => setViewport(element.clientHeight))
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  useLayoutEffect(() => {
    if (Math.abs(lastScrollTop.current - offset / scale) < 1) return
    ref.current!.scrollTop = offset / scale
    lastScrollTop.current = ref.current!.scrollTop
  }, [offset, scale])

  // Scaled, one notch of the wheel would jump over more rows than fit on screen.
  const ownsWheel = scale > 1 && !locked
  useEffect(() => {
    if (!ownsWheel) return
    const element = ref.current!
    const onWheel = (event: WheelEvent) => {
      if (event.ctrlKey) return
      event.preventDefault()
      scrollTo((current) => current + event.deltaY)
    }
    element.addEventListener('wheel', onWheel, { passive: false })
    return () => element.removeEventListener('wheel', onWheel)
  }, [ownsWheel])

  function onScroll() {
    const { scrollTop } = ref.current!
    if (scrollTop === lastScrollTop.current) return
    lastScrollTop.current = scrollTop
    const isAtEnd = scrollTop >= trackHeight - viewport - 1
    scrollTo(isAtEnd ? maxOffset : scrollTop * scale)
  }

  return { ref, onScroll, trackHeight, viewport, offset, scrollTo }
}
