import type { ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { useItem, useLive, useVirtualList } from 'segstore/react'
import { STATUSES, store, type Section, type Task } from './tasks'

const isShown = store.sections.select((sections) => {
  const open = new Set(sections.filterMapped((s) => (s.collapsed ? undefined : s.status)))
  return (row: Section | Task) => 'collapsed' in row || open.has(row.status)
})
const statusRank = (row: Section | Task) => STATUSES.indexOf(row.status)
// Ties keep their order, so each section comes just before its tasks.
const table = store.sections.chained(store.tasks).sortedBy(statusRank).filtered(isShown)
const byStatus = store.tasks.indexedBy((task) => task.status)

export function Sections(): ReactElement {
  const { ref, height, rows, count, scrollToKey } = useVirtualList(table, { rowHeight: 32 })

  function toggle(status: string) {
    flushSync(() => scrollToKey(status))
    store.sections.updateByKey(status, (section) => void (section.collapsed = !section.collapsed))
  }

  // One flat array, so that React keeps the element of a task that changes section.
  const children = rows.flatMap(({ id, item, index, offset }, nth) => {
    const { status } = item
    const task = 'id' in item && <TaskRow key={id} task={item} index={index} top={offset} />
    if (rows[nth - 1]?.item.status === status) return [task]
    const span = rows.findLast((row) => row.item.status === status)!.offset + 32 - offset
    return [<Header key={status} status={status} top={offset} span={span} toggle={toggle} />, task]
  })

  return (
    <div ref={ref} role="table" aria-rowcount={count} style={{ height: 400, overflow: 'auto' }}>
      <div role="rowgroup" style={{ position: 'relative', height }}>
        {children}
      </div>
    </div>
  )
}

type HeaderProps = { status: string; top: number; span: number; toggle: (status: string) => void }

/** Sticks inside an unseen box that spans the section's rendered rows. */
function Header({ status, top, span, toggle }: HeaderProps): ReactElement {
  const collapsed = useItem(store.sections, status)?.collapsed
  const count = useLive(() => byStatus.equal(status).count(), [status])
  return (
    <div style={{ position: 'absolute', top, height: span, width: '100%' }}>
      <div
        role="row"
        style={{ position: 'sticky', top: 0, zIndex: 1, height: 32, background: 'Canvas' }}
      >
        <span role="rowheader">
          <button aria-expanded={!collapsed} onClick={() => toggle(status)}>
            {status} ({count})
          </button>
        </span>
      </div>
    </div>
  )
}

function TaskRow({ task, index, top }: { task: Task; index: number; top: number }): ReactElement {
  const move = (status: string) => store.tasks.updateByKey(task.id, (t) => void (t.status = status))
  return (
    <div
      role="row"
      aria-rowindex={index + 1}
      style={{ position: 'absolute', top, height: 32, width: '100%' }}
    >
      <span role="cell">{task.title}</span>
      <span role="cell">
        <select
          aria-label={`Status of ${task.title}`}
          value={task.status}
          onChange={(event) => move(event.target.value)}
          style={{ scrollMarginTop: 32 }}
        >
          {STATUSES.map((status) => (
            <option key={status}>{status}</option>
          ))}
        </select>
      </span>
    </div>
  )
}
