import { useEffect, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { useLive } from 'segstore/react'
import type { Status } from '../model'
import { moveCard } from '../state/actions'
import { STATUSES, store } from '../state/store'
import { columns } from '../state/views'
import { dragCard } from './drag'
import { IssueLink, IssueNumber, Labels, StatusName } from './IssueParts'

const PAGE = 25

/** How far each key moves a card: by columns, and by places. */
const STEPS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

const linkOf = (id: number | null) => document.getElementById(`card-${id}`)

type Move = (id: number, status: Status, index: number) => void

export function Board(): ReactNode {
  const [limit, setLimit] = useState(PAGE)
  const [announcement, announce] = useState('')
  const selectedId = useLive(store.selectedId)
  useEffect(() => void linkOf(selectedId)?.scrollIntoView({ block: 'nearest' }), [selectedId])

  const move: Move = (key, status, index) => {
    // During a drag, the issue may have been deleted, or have got its id from the server.
    const id = store.issues.byKey(key).get()?.id
    if (id === undefined) return announce('That issue has been deleted.')
    const from = linkOf(id)?.dataset.place
    flushSync(() => {
      moveCard(id, status, index)
      if (index >= limit) setLimit(limit + PAGE)
    })
    // In another column the card is a new element, which needs the focus.
    linkOf(id)?.focus()
    const to = linkOf(id)?.dataset.place
    if (!to) announce('Moved, and hidden by the filter.')
    else announce(to === from ? `Stays at ${to}.` : `Moved to ${to}.`)
  }

  const shared = { limit, move, showMore: () => setLimit(limit + PAGE) }
  return (
    <>
      <p className="hint">
        <span id="board-hint">
          Drag a card (by touch, hold it first), or use Shift and the arrow keys.
        </span>{' '}
        <span role="status">{announcement}</span>
      </p>
      <div className="board">
        {STATUSES.map(({ id, name }) => (
          <Column key={id} status={id} name={name} {...shared} />
        ))}
      </div>
    </>
  )
}

type ColumnProps = { status: Status; name: string; limit: number; move: Move; showMore: () => void }

function Column({ status, name, limit, move, showMore }: ColumnProps) {
  const cards = useLive(() => columns[status].taken(limit), [status, limit])
  const count = useLive(() => columns[status].count(), [status])

  function onPointerDown({ currentTarget, nativeEvent }: PointerEvent<HTMLElement>, id: number) {
    dragCard(currentTarget, nativeEvent, (to, index) =>
      move(id, to.dataset.status as Status, index),
    )
  }

  function onKeyDown(event: KeyboardEvent, id: number, index: number) {
    const step = STEPS[event.key]
    if (!event.shiftKey || !step) return
    event.preventDefault()
    const target = STATUSES[STATUSES.findIndex((other) => other.id === status) + step[0]]
    move(id, target?.id ?? status, Math.max(0, index + step[1]))
  }

  return (
    <section className="column" aria-label={name} data-status={status}>
      <h2>
        <StatusName status={status} /> <small>{count.toLocaleString('en')}</small>
      </h2>
      <ol>
        {cards.map((issue, index, rowId) => (
          <li
            key={rowId}
            className="card"
            onPointerDown={(event) => onPointerDown(event, issue.id)}
            onKeyDown={(event) => onKeyDown(event, issue.id, index)}
          >
            <IssueLink
              issue={issue}
              id={`card-${issue.id}`}
              data-place={`${name}, place ${index + 1}`}
              aria-describedby="board-hint"
            />
            <p>
              <IssueNumber issue={issue} /> {issue.team?.name} <Labels labels={issue.labels} />
            </p>
          </li>
        ))}
        {count > limit && (
          <li>
            <button onClick={showMore}>Show more</button>
          </li>
        )}
      </ol>
    </section>
  )
}
