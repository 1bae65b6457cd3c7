import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react'
import type { LiveView } from 'segstore'
import { useVirtualList, type VirtualRow } from 'segstore/react'
import { useSelection } from './useSelection'

const HEADER_HEIGHT = 32
const ROW_HEIGHT = 44

interface Props<T> {
  label: string
  /** Rows of a collection that is keyed by `id`. */
  view: LiveView<T>
  /** When this changes, the list goes back to its top. */
  resetKey: string
  header: ReactNode
  /** Opens by Enter, or by a click on a row's element that has `data-edit`. */
  editor: (item: T, close: () => void) => ReactNode
  onDelete: (item: T) => void
  children: (item: T) => ReactNode
}

/** A keyboard-driven grid that reads and renders only the rows in sight. */
export function Grid<T extends { id: number }>(props: Props<T>): ReactNode {
  const { label, view, resetKey, header, editor, onDelete, children } = props
  const virtual = useVirtualList(view, {
    rowHeight: ROW_HEIGHT,
    headerHeight: HEADER_HEIGHT,
    overscan: 0,
  })
  const { ref, height, rows, count, scrollToIndex, scrollToKey } = virtual
  const id = useId()
  const list = () => document.getElementById(id)!
  const focusList = () => list().focus({ preventScroll: true })
  const selection = useSelection(view, virtual, () => list().matches(':focus'))
  const { row: active, moveTo } = selection
  /** The editor floats above its row, so that it outlasts a row that the feed pushes out of the view. */
  const [edited, setEdited] = useState<{ item: T; top: number } | null>(null)

  // The rows that a reset brings take over the elements of the last ones, as each step of a drag would else make all
  // anew. Other rows never do: the feed must not put another flight under a button that is being pressed.
  const [slots, setSlots] = useState({ resetKey, keys: new Map<unknown, string>() })
  if (slots.resetKey !== resetKey) {
    setSlots({ resetKey, keys: new Map(rows.map((row, nth) => [row.id, `slot ${nth}`])) })
    selection.clear()
  }
  // To scroll is to force a layout, which a list at its top can spare each step of a drag.
  const isScrolled = useRef(false)
  useLayoutEffect(() => {
    if (isScrolled.current) scrollToIndex(0)
  }, [scrollToIndex, resetKey])

  /** A list at its very top shows new rows. One pixel lower, its rows hold still. */
  const holdStill = () => (list().scrollTop ||= 1)
  /** Once rows have arrived above, the list stays with those that the user was working on. */
  const letGo = () => rows[0]?.index === 0 && list().scrollTop < 2 && list().scrollTo(0, 0)

  function edit(item: T, offset = 0) {
    const top = Math.max(0, offset - holdStill()) + HEADER_HEIGHT
    setEdited({ item, top: Math.min(top, list().clientHeight - ROW_HEIGHT) })
  }

  function closeEditor() {
    setEdited(null)
    letGo()
    // A click elsewhere has taken the focus, and keeps it.
    if (!list().nextElementSibling?.matches(':focus-within')) return
    focusList()
    moveTo(selection.index())
  }

  function onClick({ target }: MouseEvent, row: VirtualRow<T>) {
    focusList()
    if ((target as Element).closest('[data-edit]')) edit(row.item, row.offset)
    moveTo(row.index)
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget || count === 0) return
    const page = Math.floor((list().clientHeight - HEADER_HEIGHT) / ROW_HEIGHT)
    const index = selection.index()
    function remove() {
      // A row that is out of sight is only shown, so that a key never removes what the user cannot see.
      if (active && !event.repeat) onDelete(active.item)
      moveTo(index)
    }
    const actions: Partial<Record<string, () => void>> = {
      ArrowUp: () => moveTo(index - 1),
      ArrowDown: () => moveTo(index + 1),
      PageUp: () => moveTo(index - page),
      PageDown: () => moveTo(index + page),
      Home: () => moveTo(0),
      End: () => moveTo(count - 1),
      Enter() {
        const item = active?.item ?? selection.item
        if (item) edit(item, active?.offset)
        if (item && !active) scrollToKey(item.id, 'start')
        else moveTo(index)
      },
      Delete: remove,
      Backspace: remove,
    }
    const action = actions[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  return (
    <>
      <div
        ref={ref}
        id={id}
        className={edited ? 'list held' : 'list'}
        role="grid"
        aria-label={label}
        aria-rowcount={count + 1}
        aria-activedescendant={active && `${id}-active`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) => (isScrolled.current = currentTarget.scrollTop > 0)}
      >
        <div className="row head" role="row" aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
          {header}
        </div>
        <div style={{ height }} onFocus={focusList} onPointerDown={holdStill} onPointerUp={letGo}>
          <div style={{ height: rows[0]?.offset }} />
          {/* The browser scrolls ahead of React. The old rows then stick, and the list is never blank. */}
          <div
            role="rowgroup"
            style={{
              position: 'sticky',
              top: `calc(100cqh - ${rows.length * ROW_HEIGHT}px)`,
              bottom: `calc(100cqh - ${rows.length * ROW_HEIGHT + HEADER_HEIGHT}px)`,
            }}
          >
            {rows.map((row) => (
              <div
                key={slots.keys.get(row.id) ?? row.id}
                id={row === active ? `${id}-active` : undefined}
                className="row"
                role="row"
                aria-rowindex={row.index + 2}
                aria-selected={row === active}
                style={{ height: ROW_HEIGHT }}
                onClick={(event) => onClick(event, row)}
              >
                {children(row.item)}
              </div>
            ))}
          </div>
        </div>
      </div>
      {edited && (
        <div
          className="editor"
          key={edited.item.id}
          style={{ top: edited.top, height: ROW_HEIGHT }}
        >
          {editor(edited.item, closeEditor)}
        </div>
      )}
    </>
  )
}
