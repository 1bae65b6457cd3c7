import { useEffect, useRef, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import type { Immutable } from 'segstore'
import { useLive } from 'segstore/react'
import type { Issue, Status } from '../model'
import { addIssue, clearFilter, editIssue, removeIssue, setLabel } from '../state/actions'
import { STATUSES, store } from '../state/store'
import { isSelectedHidden, type IssueRow } from '../state/views'
import { Comments } from './Comments'
import { IssueLink, IssueNumber } from './IssueParts'
import { SubIssues } from './SubIssues'
import { TitleField } from './TitleField'

/** Closes the panel, and gives the focus back to the issue's row or card, or else to the list. */
function close(write = () => store.selectedId.set(null)) {
  const opener = document.querySelector<HTMLElement>('main [aria-current=true]')
  flushSync(write)
  const target = opener?.isConnected ? opener : document.querySelector('main')
  target?.focus()
}

export function DeletedPanel(): ReactNode {
  return (
    <aside className="panel" aria-label="Deleted">
      <header>
        <h2>
          <span role="status">This issue has been deleted.</span>
        </h2>
        <button onClick={() => close()}>Close</button>
      </header>
    </aside>
  )
}

type Props = { issue: IssueRow; parent: Immutable<Issue> | undefined }

export function IssuePanel({ issue, parent }: Props): ReactNode {
  const panel = useRef<HTMLElement>(null)
  useEffect(() => {
    if (!panel.current?.contains(document.activeElement)) panel.current?.focus()
  }, [])
  return (
    <aside
      ref={panel}
      className="panel"
      aria-label="Issue"
      tabIndex={-1}
      onKeyDown={({ key, nativeEvent }) => key === 'Escape' && !nativeEvent.isComposing && close()}
    >
      <header>
        <h2>
          <IssueNumber issue={issue} />
        </h2>
        <button onClick={() => close(() => removeIssue(issue.id))}>Delete</button>
        <button onClick={() => close()}>Close</button>
      </header>
      <TitleField issue={issue} />
      {useLive(isSelectedHidden) && (
        <p className="hint" role="status">
          The filter hides this issue. <button onClick={clearFilter}>Clear the filter</button>
        </p>
      )}
      {parent && (
        <p className="parent">
          Sub-issue of <IssueLink issue={parent} />
        </p>
      )}
      <Fields issue={issue} />
      <section aria-labelledby="sub-issues">
        <h3 id="sub-issues">Sub-issues</h3>
        <SubIssues id={issue.id} />
        <button onClick={() => addIssue(issue)}>Add sub-issue</button>
      </section>
      <Comments issue={issue} />
    </aside>
  )
}

function Fields({ issue: { id, status, teamId, labelIds } }: { issue: IssueRow }) {
  const option = ({ id, name }: { id: string; name: string }) => (
    <option key={id} value={id}>
      {name}
    </option>
  )
  return (
    <div className="fields">
      <label htmlFor="status">Status</label>
      <select
        id="status"
        value={status}
        onChange={({ target }) => editIssue(id, { status: target.value as Status })}
      >
        {STATUSES.map(option)}
      </select>
      <label htmlFor="team">Team</label>
      <select
        id="team"
        value={teamId}
        onChange={({ target }) => editIssue(id, { teamId: target.value })}
      >
        {useLive(store.teams).map(option)}
      </select>
      <span id="labels">Labels</span>
      <div role="group" aria-labelledby="labels">
        {useLive(store.labels).map((label) => (
          <label key={label.id} className="chip">
            <input
              type="checkbox"
              checked={labelIds.includes(label.id)}
              onChange={({ target }) => setLabel(id, label.id, target.checked)}
            />
            {label.name}
          </label>
        ))}
      </div>
    </div>
  )
}
