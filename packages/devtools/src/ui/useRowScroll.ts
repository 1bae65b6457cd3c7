import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react'

export const ROW_HEIGHT = 24
/** Well under the height at which any browser cuts an element off. */
const MAX_TRACK = 4_000_000

interface RowScroll {
  readonly scroller: RefObject<HTMLDivElement | null>
  /** The rows above the first in sight, and the rows that fit. Both may have a fraction. */
  readonly top: number
  readonly room: number
  /** How far the scrollbar goes, in pixels. */
  readonly range: number
  readonly setTop: (top: number) => void
  readonly onScroll: () => void
}

/** Scrolls any number of rows under a header. The position is kept in rows, and the scrollbar shows its share. */
export function useRowScroll(count: number): RowScroll {
  const scroller = useRef<HTMLDivElement>(null)
  const [room, setRoom] = useState(12)
  const [asked, setTop] = useState(0)
  const knownPixels = useRef(0)
  const lowest = Math.max(0, count - room)
  const top = Math.max(0, Math.min(asked, lowest))
  const range = Math.min(Math.ceil(lowest * ROW_HEIGHT), MAX_TRACK)

  useEffect(() => {
    if (typeof ResizeObserver === 'undefined') return
    const observer = new ResizeObserver(([{ target }]) =>
      setRoom(Math.max(1, target.clientHeight / ROW_HEIGHT - 1)),
    )
    observer.observe(scroller.current!)
    return () => observer.disconnect()
  }, [])

  useLayoutEffect(() => {
    const element = scroller.current!
    const pixels = lowest && (top / lowest) * range
    if (Math.abs(pixels - knownPixels.current) >= 1) {
      element.scrollTop = pixels
      knownPixels.current = element.scrollTop
    }
  }, [top, lowest, range])

  // On a scaled bar, the browser's own wheel step would pass over rows unseen.
  useEffect(() => {
    if (range < MAX_TRACK) return
    const listening = new AbortController()
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return
      event.preventDefault()
      setTop((from) => Math.max(0, Math.min(from, lowest)) + event.deltaY / ROW_HEIGHT)
    }
    scroller.current!.addEventListener('wheel', onWheel, {
      passive: false,
      signal: listening.signal,
    })
    return () => listening.abort()
  }, [range, lowest])

  function onScroll(): void {
    const pixels = scroller.current!.scrollTop
    if (pixels === knownPixels.current) return
    knownPixels.current = pixels
    setTop(pixels > range - 1 ? lowest : (pixels / range) * lowest)
  }

  return { scroller, top, room, range, setTop, onScroll }
}
