import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react'
import type { LiveView } from 'segstore'
import { useLive } from 'segstore/react'

/** Rows beyond each edge, so that Tab and a quick scroll find them there. */
const MARGIN = 8

type Props<T> = {
  view: LiveView<T>
  rowHeight: number
  children: (row: T, index: number) => ReactNode
}

/** The body of a table, which reads and renders only the rows in sight. */
export function ScrollWindow<T>({ view, rowHeight, children }: Props<T>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const [first, setFirst] = useState(0)
  const [size, setSize] = useState(2 * MARGIN)
  const count = useLive(() => view.count(), [view])
  const rows = useLive(() => view.skipped(first).taken(size), [view, first, size])

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize(Math.ceil(contentRect.height / rowHeight) + 2 * MARGIN),
    )
    observer.observe(scroller.current!)
    return () => observer.disconnect()
  }, [rowHeight])

  return (
    <div
      ref={scroller}
      className="scroll-window"
      role="rowgroup"
      onScroll={({ currentTarget }) =>
        setFirst(Math.max(0, Math.floor(currentTarget.scrollTop / rowHeight) - MARGIN))
      }
    >
      <div
        style={{
          height: count * rowHeight,
          paddingTop: Math.min(first, count) * rowHeight,
          gridAutoRows: rowHeight,
        }}
      >
        {rows.map((row, index, rowId) => (
          <Fragment key={rowId}>{children(row, first + index)}</Fragment>
        ))}
      </div>
    </div>
  )
}
