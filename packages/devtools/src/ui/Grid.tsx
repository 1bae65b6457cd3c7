import { useVirtualList } from '@segstore/react'
import { useEffect, useRef, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react'
import { ROW_HEIGHT } from './styles/content'

export interface GridColumn {
  readonly title: string
  /** The column's minimum width, in pixels. */
  readonly width: number
  /** The column's share of the spare width. */
  readonly grow?: number
  readonly numeric?: boolean
}

export interface GridRow {
  readonly id: string | number
  readonly cells: ReactNode[]
  readonly className?: string | undefined
}

interface Props {
  label: string
  columns: GridColumn[]
  count: number
  rowAt: (index: number) => GridRow
  /** The id of the selected row. */
  selected: GridRow['id'] | undefined
  onSelect: (index: number) => void
  onEnter?: (index: number) => void
  /** The grid scrolls to `index` whenever this is a new object. */
  reveal?: { index: number } | undefined
  empty: string
}

/** A table that reads and renders only the rows in sight. */
export function Grid(props: Props): ReactNode {
  const { label, columns, count, rowAt, selected, onSelect, onEnter, reveal, empty } = props
  const options = { rowHeight: ROW_HEIGHT, headerHeight: ROW_HEIGHT, overscan: 0 }
  const { ref, height, rows: inSight, scrollToIndex } = useVirtualList(count, options)
  const first = inSight[0]?.index ?? 0
  const rows = inSight.map(({ index }) => rowAt(index))
  const active = rows.findIndex(({ id }) => id === selected)
  const activeId = `${label.replace(/\W/g, '')}-active`

  const revealed = useRef(reveal)
  useEffect(() => {
    if (reveal && reveal !== revealed.current) scrollToIndex(reveal.index, 'start')
    revealed.current = reveal
  }, [reveal, scrollToIndex])

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && active >= 0) return onEnter?.(first + active)
    const page = Math.max(1, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1)
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }
    const step = { ...steps, Home: -Infinity, End: Infinity }[event.key]
    if (!step || !count) return
    event.preventDefault()
    // If no selected row is visible, an arrow key selects the first visible row.
    const to = active < 0 && Math.abs(step) === 1 ? first : first + Math.max(active, 0) + step
    const index = Math.max(0, Math.min(to, count - 1))
    onSelect(index)
    scrollToIndex(index)
  }

  const layout = {
    gridTemplateColumns: columns
      .map(({ width, grow }) => (grow ? `minmax(${width}px, ${grow}fr)` : `${width}px`))
      .join(' '),
  }
  const minWidth = columns.reduce((sum, { width }) => sum + width, 0)
  const cellsOf = (role: string, cells: ReactNode[]): ReactNode =>
    cells.map((cell, index) => (
      <div key={index} role={role} className={columns[index].numeric ? 'numeric' : undefined}>
        {cell}
      </div>
    ))

  return (
    <div
      ref={ref}
      role="grid"
      aria-label={label}
      aria-rowcount={count + 1}
      aria-activedescendant={active < 0 ? undefined : activeId}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="row" aria-rowindex={1} className="titles" style={{ ...layout, minWidth }}>
        {cellsOf(
          'columnheader',
          columns.map(({ title }) => title),
        )}
      </div>
      <div style={{ height, minWidth }}>
        <div style={{ height: inSight[0]?.offset }} />
        <div
          role="rowgroup"
          style={{ '--height': `${rows.length * ROW_HEIGHT}px` } as CSSProperties}
        >
          {rows.map(({ id, cells, className }, offset) => (
            <div
              key={id}
              id={offset === active ? activeId : undefined}
              role="row"
              aria-rowindex={first + offset + 2}
              aria-selected={offset === active}
              className={className}
              style={layout}
              // Under a stream of commits, the row may have moved before a click is complete.
              onMouseDown={() => onSelect(first + offset)}
            >
              {cellsOf('gridcell', cells)}
            </div>
          ))}
        </div>
      </div>
      {!count && <p className="empty">{empty}</p>}
    </div>
  )
}
