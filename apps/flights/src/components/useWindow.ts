import { useMemo, useState } from 'react'
import { combine, createStore, value, type LiveView, type Snapshot } from 'segstore'
import { useLive } from 'segstore/react'
import { slice, type List } from './slice'

interface Frame<Row> {
  size: number
  /** The rows in sight, the first of which is item `start` of the view. */
  rows: Snapshot<Row>
  start: number
}

/**
 * Follows the part of a view that `show` last asked for, through `toRows`, which must give one row
 * for each item. The range is live, so scrolling keeps the chain, and the rows that stay in sight.
 */
export function useWindow<T, Row>(
  list: List<T>,
  toRows: (inSight: LiveView<T>) => LiveView<Row>,
  held: boolean,
): [frame: Frame<Row>, show: (start: number, count: number) => void] {
  const [live, show] = useMemo(() => {
    const range = createStore({ start: value(0), count: value(0) })
    const { start, count } = range
    const rows = toRows(combine([start, count]).switchView((range) => slice(list, ...range)))
    const show = (start: number, count: number) =>
      range.update(() => {
        range.start.set(start)
        range.count.set(count)
      })
    return [combine({ size: list.size, source: list.source, rows, start }), show] as const
  }, [list, toRows])
  const frame = useLive(live)

  // A snapshot never changes, so holding the rows still is only a matter of keeping the old ones.
  const [heldFrame, setHeldFrame] = useState<Frame<Row> | null>(null)
  if (held !== (heldFrame !== null)) setHeldFrame(held ? frame : null)
  return [heldFrame ?? frame, show]
}
