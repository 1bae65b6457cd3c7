import { useId, useLayoutEffect, useState, type KeyboardEvent, type ReactNode } from 'react'
import type { LiveView } from 'segstore'
import { useScaledScroll } from './useScaledScroll'
import { useWindow } from './useWindow'

const HEADER_HEIGHT = 32
const ROW_HEIGHT = 44

interface Props<T, Row> {
  label: string
  view: LiveView<T>
  /** Further steps, for the items in sight alone. */
  toRows: (inSight: LiveView<T>) => LiveView<Row>
  /** When one of these changes, the list goes back to its top. */
  resetKeys: unknown[]
  header: ReactNode
  /** Keeps the rows still, whatever is written meanwhile. */
  held: boolean
  onEnter: (row: Row) => void
  onDelete: (row: Row) => void
  children: (row: Row) => ReactNode
}

/** A keyboard-driven grid that reads and renders only the rows in sight. */
export function VirtualList<T, Row>(props: Props<T, Row>): ReactNode {
  const { label, view, toRows, resetKeys, header, held, onEnter, onDelete, children } = props
  const [{ items, start, rows: inSight }, show] = useWindow(view, toRows, held)
  const rows = inSight.map((item, i) => ({ item, index: start + i, id: items.idAt(start + i) }))

  const { ref, onScroll, trackHeight, viewport, offset, scrollTo } = useScaledScroll(
    HEADER_HEIGHT + items.size * ROW_HEIGHT,
    held,
  )
  const bodyHeight = Math.max(0, viewport - HEADER_HEIGHT)
  const first = Math.floor(offset / ROW_HEIGHT)
  const count = Math.ceil((offset + bodyHeight) / ROW_HEIGHT) - first
  useLayoutEffect(() => show(first, count), [show, first, count])

  // The cursor follows its row while that is in sight, and otherwise keeps its position.
  const [cursor, setCursor] = useState<{ index: number; id?: unknown }>({ index: 0 })
  const activeIndex =
    rows.find((row) => row.id === cursor.id)?.index ?? Math.min(cursor.index, items.size - 1)
  const active = rows.find((row) => row.index === activeIndex)
  const activeId = useId()

  const [seenKeys, setSeenKeys] = useState(resetKeys)
  if (resetKeys.some((key, i) => key !== seenKeys[i])) {
    setSeenKeys(resetKeys)
    setCursor({ index: 0 })
    scrollTo(0)
  }

  function moveTo(target: number) {
    const index = Math.max(0, Math.min(target, items.size - 1))
    const top = index * ROW_HEIGHT
    setCursor({ index, id: items.idAt(index) })
    scrollTo(Math.min(top, Math.max(offset, top + ROW_HEIGHT - bodyHeight)))
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || items.size === 0) return
    const from = active?.index ?? start
    const page = Math.floor(bodyHeight / ROW_HEIGHT)
    const remove = () => {
      if (!active) return
      setCursor({ index: from })
      onDelete(active.item)
    }
    const actions: Partial<Record<string, () => void>> = {
      ArrowUp: () => moveTo(from - 1),
      ArrowDown: () => moveTo(from + 1),
      PageUp: () => moveTo(from - page),
      PageDown: () => moveTo(from + page),
      Home: () => moveTo(0),
      End: () => moveTo(items.size - 1),
      Enter: () => active && onEnter(active.item),
      Delete: remove,
      Backspace: remove,
    }
    const action = actions[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  return (
    <div
      ref={ref}
      className={held ? 'list held' : 'list'}
      role="grid"
      aria-label={label}
      aria-rowcount={items.size + 1}
      aria-activedescendant={active && activeId}
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: trackHeight }}>
        <div className="window" style={{ height: Math.min(viewport, trackHeight) }}>
          <div className="row head" role="row" aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
            {header}
          </div>
          <div role="rowgroup" style={{ translate: `0 ${start * ROW_HEIGHT - offset}px` }}>
            {rows.map((row) => (
              <div
                key={row.id}
                id={row === active ? activeId : undefined}
                className="row"
                role="row"
                aria-rowindex={row.index + 2}
                aria-selected={row === active}
                style={{ height: ROW_HEIGHT }}
                onClick={() => {
                  ref.current?.focus({ preventScroll: true })
                  moveTo(row.index)
                }}
              >
                {children(row.item)}
              </div>
            ))}
          </div>
        </div>
      </div>
    </div>
  )
}
