import { useState, type DragEvent, type KeyboardEvent, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { useLive } from 'segstore/react'
import type { Status } from '../model'
import { moveCard } from '../state/actions'
import { STATUSES, store } from '../state/store'
import { columns, type IssueRow } from '../state/views'
import { IssueLink, IssueNumber, Labels, StatusName } from './IssueParts'

const PAGE = 25
const CARD_TYPE = 'application/x-issue-id'

/** How far each key moves a card: by columns, and by places. */
const STEPS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

type Move = (id: number, status: Status, index: number) => void

export function Board(): ReactNode {
  const [limit, setLimit] = useState(PAGE)
  const [announcement, announce] = useState('')

  const move: Move = (id, status, index) => {
    // The card stays among those shown. In another column it is a new element, which needs the focus.
    flushSync(() => moveCard(id, status, Math.min(index, limit - 1)))
    const card = document.getElementById(`card-${id}`)
    card?.focus()
    announce(card ? `Moved to ${card.dataset.place}.` : 'Moved, and hidden by the filter.')
  }

  return (
    <>
      <p className="hint">
        <span id="board-hint">Drag a card, or move it with Shift and the arrow keys.</span>{' '}
        <span role="status">{announcement}</span>
      </p>
      <div className="board">
        {STATUSES.map(({ id, name }) => (
          <Column
            key={id}
            status={id}
            name={name}
            limit={limit}
            move={move}
            showMore={() => setLimit(limit + PAGE)}
          />
        ))}
      </div>
    </>
  )
}

type ColumnProps = { status: Status; name: string; limit: number; move: Move; showMore: () => void }

function Column({ status, name, limit, move, showMore }: ColumnProps) {
  const cards = useLive(() => columns[status].taken(limit), [status, limit])
  const count = useLive(() => columns[status].count(), [status])
  const [dropIndex, setDropIndex] = useState<number>()

  /** A card that is dropped on another takes its place. One dropped on the column goes last. */
  const dropTarget = (index: number) => ({
    'data-over': dropIndex === index,
    onDragOver(event: DragEvent) {
      if (!event.dataTransfer.types.includes(CARD_TYPE)) return
      event.preventDefault()
      event.stopPropagation()
      setDropIndex(index)
    },
    onDragLeave: () => setDropIndex(undefined),
    onDrop(event: DragEvent) {
      event.stopPropagation()
      setDropIndex(undefined)
      // During the drag, the issue may have been deleted, or have got its id from the server.
      const issue = store.issues.byKey(Number(event.dataTransfer.getData(CARD_TYPE))).get()
      if (issue) move(issue.id, status, index)
    },
  })

  function onKeyDown(event: KeyboardEvent, id: number, index: number) {
    const step = STEPS[event.key]
    if (!event.shiftKey || !step) return
    event.preventDefault()
    const target = STATUSES[STATUSES.findIndex((other) => other.id === status) + step[0]]
    if (target) move(id, target.id, Math.max(0, index + step[1]))
  }

  return (
    <section className="column" aria-label={name} {...dropTarget(cards.size)}>
      <h2>
        <StatusName status={status} /> <small>{count.toLocaleString('en')}</small>
      </h2>
      <ol>
        {cards.map((issue, index, rowId) => (
          <li
            key={rowId}
            className="card"
            draggable
            onDragStart={(event) => event.dataTransfer.setData(CARD_TYPE, String(issue.id))}
            onKeyDown={(event) => onKeyDown(event, issue.id, index)}
            {...dropTarget(index)}
          >
            <Card issue={issue} place={`${name}, place ${index + 1}`} />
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

function Card({ issue, place }: { issue: IssueRow; place: string }) {
  return (
    <>
      <IssueLink
        issue={issue}
        id={`card-${issue.id}`}
        data-place={place}
        aria-describedby="board-hint"
      />
      <p>
        <IssueNumber issue={issue} /> {issue.team?.name} <Labels labels={issue.labels} />
      </p>
    </>
  )
}
