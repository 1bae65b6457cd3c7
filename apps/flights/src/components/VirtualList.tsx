import { useId, useLayoutEffect, useState, type KeyboardEvent, type ReactNode } from 'react'
import type { LiveView } from 'segstore'
import type { List } from './slice'
import { useScaledScroll } from './useScaledScroll'
import { itemAt, useSelection } from './useSelection'
import { useWindow } from './useWindow'

const HEADER_HEIGHT = 32
const ROW_HEIGHT = 44

interface Props<T, Row> {
  label: string
  list: List<T>
  keyOf: (item: T) => unknown
  /** Further steps, for the items in sight alone. */
  toRows: (inSight: LiveView<T>) => LiveView<Row>
  /** When one of these changes, the list goes back to its top. */
  resetKeys: unknown[]
  header: ReactNode
  /** Keeps the rows still, whatever is written meanwhile. */
  held: boolean
  onEnter: (item: T) => void
  onDelete: (item: T) => void
  children: (row: Row) => ReactNode
}

/** A keyboard-driven grid that reads and renders only the rows in sight. */
export function VirtualList<T, Row>(props: Props<T, Row>): ReactNode {
  const { label, list, keyOf, toRows, resetKeys, header, held, onEnter, onDelete, children } = props
  const [frame, show] = useWindow(list, toRows, held)
  const { size, start, rows: inSight } = frame
  const rows = inSight.map((item, i) => ({ item, index: start + i, id: inSight.idAt(i) }))

  const { ref, onScroll, trackHeight, viewport, offset, scrollTo } = useScaledScroll(
    HEADER_HEIGHT + size * ROW_HEIGHT,
    held,
  )
  const bodyHeight = Math.max(0, viewport - HEADER_HEIGHT)
  const first = Math.floor(offset / ROW_HEIGHT)
  const count = Math.ceil((offset + bodyHeight) / ROW_HEIGHT) - first
  useLayoutEffect(() => show(first, count), [show, first, count])

  const isInSight = (index: number) => index >= first && index < first + count
  function reveal(index: number) {
    const top = index * ROW_HEIGHT
    scrollTo(Math.min(top, Math.max(offset, top + ROW_HEIGHT - bodyHeight)))
  }

  const [seenKeys, setSeenKeys] = useState(resetKeys)
  const reset = resetKeys.some((key, i) => key !== seenKeys[i])
  if (reset) {
    setSeenKeys(resetKeys)
    scrollTo(0)
  }

  // An edit can move the selected row far away in a sorted list, and the list goes with it.
  const [selected, select] = useSelection(list, frame, keyOf, reset, (from, to) => {
    if (isInSight(from)) reveal(to)
  })
  const active = rows.find((row) => row.index === selected)
  const activeId = useId()

  function moveTo(target: number) {
    const index = Math.max(0, Math.min(target, size - 1))
    select(index)
    reveal(index)
  }

  /** A row that is out of sight is only shown, so that a key never changes what the user cannot see. */
  function withSelected(action: (item: T) => void) {
    moveTo(selected)
    if (active) action(itemAt(list, selected)!)
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || size === 0) return
    const page = Math.floor(bodyHeight / ROW_HEIGHT)
    const actions: Partial<Record<string, () => void>> = {
      ArrowUp: () => moveTo(selected - 1),
      ArrowDown: () => moveTo(selected + 1),
      PageUp: () => moveTo(selected - page),
      PageDown: () => moveTo(selected + page),
      Home: () => moveTo(0),
      End: () => moveTo(size - 1),
      Enter: () => withSelected(onEnter),
      Delete: () => withSelected(onDelete),
      Backspace: () => withSelected(onDelete),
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
      aria-rowcount={size + 1}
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
