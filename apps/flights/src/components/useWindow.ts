import { useMemo, useState } from 'react'
import { combine, createStore, value, type LiveView, type Snapshot } from 'segstore'
import { useLive } from 'segstore/react'

interface Frame<T, Row> {
  /** The whole list. */
  items: Snapshot<T>
  /** The rows in sight, the first of which is item `start`. */
  rows: Snapshot<Row>
  start: number
}

/**
 * Follows the part of a view that `show` last asked for, through `toRows`, which must give one row
 * for each item. The range is live, so scrolling keeps the chain, and the rows that stay in sight.
 */
export function useWindow<T, Row>(
  view: LiveView<T>,
  toRows: (inSight: LiveView<T>) => LiveView<Row>,
  held: boolean,
): [frame: Frame<T, Row>, show: (start: number, count: number) => void] {
  const [live, show] = useMemo(() => {
    const range = createStore({ start: value(0), count: value(0) })
    const rows = toRows(view.skipped(range.start).taken(range.count))
    const show = (start: number, count: number) =>
      range.update(() => {
        range.start.set(start)
        range.count.set(count)
      })
    const live = combine([view, rows, range.start], (items, rows, start) => ({
      items,
      rows,
      start,
    }))
    return [live, show] as const
  }, [view, toRows])
  const frame = useLive(live)

  // A snapshot never changes, so holding the rows still is only a matter of keeping the old ones.
  const [heldFrame, setHeldFrame] = useState<Frame<T, Row> | null>(null)
  if (held !== (heldFrame !== null)) setHeldFrame(held ? frame : null)
  return [heldFrame ?? frame, show]
}
