import type { WaitingCommit } from '@segstore/sync'
import { useState, type ReactNode } from 'react'
import type { OutboxState } from '../inspector/outbox-watcher'
import { preview } from '../preview'
import { counted, formatCount } from './counts'
import { Grid, type GridRow } from './Grid'
import { RowChanges, rowNameOf } from './RowChanges'

const COLUMNS = [
  { title: 'Label', width: 90, grow: 1 },
  { title: 'Rows', width: 100, grow: 1 },
  { title: 'Waits', width: 168, grow: 1 },
]

const REASONS: Record<WaitingCommit['waitsFor'], string> = {
  answer: 'for its answer',
  retry: 'to be tried again',
  delay: 'for its delay to end',
  earlier: 'behind an earlier commit',
  turn: 'for storage or another tab',
}

/** An error's message and its causes, without those that the message already contains. `error` may be any value. */
function errorText(error: unknown, depth = 0): string {
  if (!(error instanceof Error)) return preview(error, 400)
  const text = error.message || error.name
  const cause = error.cause !== undefined && depth < 3 ? errorText(error.cause, depth + 1) : ''
  return text.includes(cause) ? text : `${text} (${cause})`
}

function rowsOf({ changes }: WaitingCommit): string {
  if (!changes.length) return 'none'
  const more = changes.length - 1
  const [first] = changes
  const fields =
    first.type === 'update' && first.fields.length ? `: ${first.fields.join(', ')}` : ''
  return rowNameOf(first) + fields + (more ? ` and ${formatCount(more)} more` : '')
}

interface Props {
  outbox: OutboxState
  /** Whether the past is shown, so that no save begins. */
  isTravelling: boolean
}

/** The commits that a server has yet to answer, and the rows of one: the chosen one, or else the oldest. */
export function PendingCommits({ outbox: { commits, fault }, isTravelling }: Props): ReactNode {
  const [chosen, choose] = useState<string>()
  const commit = commits.find(({ id }) => id === chosen) ?? commits.at(0)

  const reasonOf = ({ waitsFor }: WaitingCommit): string =>
    isTravelling && waitsFor !== 'answer' && waitsFor !== 'earlier'
      ? 'for time travel to end'
      : REASONS[waitsFor]

  function rowAt(index: number): GridRow {
    const it = commits[index]
    const label = it.label ?? <span className="muted">no label</span>
    return { id: it.id, cells: [label, rowsOf(it), reasonOf(it)] }
  }

  return (
    <div className="pane">
      {fault !== undefined && (
        <div className="strip error" role="status">
          <span>Last fault: {errorText(fault)}</span>
        </div>
      )}
      <div className="split">
        <div className="pane">
          <div className="bar">
            <span className="muted">{counted(commits.length, 'pending commit')}, oldest first</span>
          </div>
          <Grid
            label="Pending commits"
            columns={COLUMNS}
            count={commits.length}
            rowAt={rowAt}
            selected={commit?.id}
            onSelect={(index) => choose(commits[index].id)}
            empty="The server has answered every commit."
          />
        </div>
        {commit && (
          <aside className="wide" aria-label="Pending rows">
            <div className="bar">
              <strong>{commit.label ?? counted(commit.changes.length, 'row')}</strong>
              <span className="muted">id {commit.id}</span>
            </div>
            <p className="reason">
              It waits {reasonOf(commit)}.
              {commit.error !== undefined && ` Its last try failed: ${errorText(commit.error)}`}
            </p>
            <RowChanges key={commit.id} changes={commit.changes} />
          </aside>
        )}
      </div>
    </div>
  )
}
