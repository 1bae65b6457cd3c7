import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import type { Snapshot } from 'segstore'
import { useScaledScroll } from './useScaledScroll'

const ROW_HEIGHT = 34

interface Props<T> {
  label: string
  items: Snapshot<T>
  header: ReactNode
  /** Keeps the rows still, whatever is written meanwhile. */
  held: boolean
  onEnter: (item: T) => void
  onDelete: (item: T) => void
  children: (item: T) => ReactNode
}

/** A keyboard-driven grid that reads and renders only the rows in sight. */
export function VirtualList<T>(props: Props<T>): ReactNode {
  const { label, header, held, onEnter, onDelete, children } = props

  // A snapshot never changes, so holding the rows still is only a matter of keeping the old one.
  const [heldItems, setHeldItems] = useState<Snapshot<T> | null>(null)
  if (held !== (heldItems !== null)) setHeldItems(held ? props.items : null)
  const items = heldItems ?? props.items

  const { ref, onScroll, trackHeight, viewport, offset, scrollTo } = useScaledScroll(
    (items.size + 1) * ROW_HEIGHT,
    held,
  )
  const bodyHeight = Math.max(0, viewport - ROW_HEIGHT)
  const end = Math.min(items.size, Math.ceil((offset + bodyHeight) / ROW_HEIGHT))
  const start = Math.min(end, Math.floor(offset / ROW_HEIGHT))
  const rows = items
    .slice(start, end)
    .map((item, i) => ({ item, index: start + i, id: items.idAt(start + i) }))

  // The cursor follows its row while that is in sight, and otherwise keeps its position.
  const [cursor, setCursor] = useState<{ index: number; id?: unknown }>({ index: 0 })
  const activeIndex =
    rows.find((row) => row.id === cursor.id)?.index ?? Math.min(cursor.index, items.size - 1)
  const active = rows.find((row) => row.index === activeIndex)
  const activeId = useId()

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
          <div className="row head" role="row" aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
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
