import { useLayoutEffect, useRef, useState } from 'react'
import type { LiveView } from 'segstore'
import type { VirtualList, VirtualRow } from 'segstore/react'

interface Selection<T> {
  /** The item as it was when it was selected. Until there is one, the first row stands in. */
  item: T | undefined
  /** The selected row, if it is in sight. */
  row: VirtualRow<T> | undefined
  /** Where the item is now, or where it was if it has left the view. */
  index: () => number
  moveTo: (index: number) => void
  clear: () => void
}

/** Reads from the nearer end, since a sort works inwards from the ends. */
function itemAt<T>(view: LiveView<T>, index: number): T | undefined {
  const after = Math.max(0, view.count().get() - 1 - index)
  return (after < index ? view.reversed().skipped(after) : view.skipped(index)).first().get()
}

/** Selects by key. While `hasFocus`, the list goes with a selected row that a write moves out of sight. */
export function useSelection<T extends { id: number }>(
  view: LiveView<T>,
  { rows, scrollToKey }: VirtualList<T>,
  hasFocus: () => boolean,
): Selection<T> {
  const [{ item, index }, select] = useState<{ item?: T | undefined; index: number }>({ index: 0 })
  const row = rows.find((row) => (item ? row.item.id === item.id : row.index === 0))

  const lastRow = useRef(row)
  useLayoutEffect(() => {
    const last = lastRow.current
    lastRow.current = row
    if (row || !item || last?.item.id !== item.id || !hasFocus()) return
    if (view.indexOfKey(item.id) !== last.index) scrollToKey(item.id)
  })

  return {
    item,
    row,
    index() {
      const found = item ? view.indexOfKey(item.id) : -1
      return found < 0 ? index : found
    },
    moveTo(wanted) {
      const index = Math.max(0, Math.min(wanted, view.count().get() - 1))
      const item = itemAt(view, index)
      select({ item, index })
      if (item) scrollToKey(item.id)
    },
    clear: () => select({ index: 0 }),
  }
}
