import { useEffect, useRef, type RefObject } from 'react'

/** Pads the foot of the page by the height of a docked element, so that all of the page can scroll clear of it. */
export function useRoomBelow(): RefObject<HTMLElement | null> {
  const docked = useRef<HTMLElement>(null)
  useEffect(() => {
    const page = document.documentElement
    if (typeof ResizeObserver === 'undefined' || !page.animate) return
    let padding: Animation | undefined
    const observer = new ResizeObserver(() => {
      const height = `${docked.current?.offsetHeight ?? 0}px`
      padding?.cancel()
      // Unlike an inline style, an animation adds to the page's own padding, and leaves nothing to restore.
      padding = page.animate(
        { paddingBottom: [height, height], scrollPaddingBottom: [height, height] },
        { fill: 'forwards', composite: 'add' },
      )
    })
    observer.observe(docked.current!)
    return () => {
      observer.disconnect()
      padding?.cancel()
    }
  }, [])
  return docked
}
