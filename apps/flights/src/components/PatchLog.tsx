import { memo, useState, type ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatDuration } from '../format'
import { allEntries, localEntries, type LogEntry } from '../state/log'
import { Patches } from './Patches'

export function PatchLog(): ReactNode {
  const [localOnly, setLocalOnly] = useState(false)
  const entries = useLive(localOnly ? localEntries : allEntries)
  return (
    <section className="card log" aria-label="Patch log">
      <header>
        <h2>Patch log</h2>
        <p>Each commit, timed with every view’s update</p>
        <label className="toggle">
          <input type="checkbox" checked={localOnly} onChange={() => setLocalOnly(!localOnly)} />
          Only my changes
        </label>
      </header>
      {entries.size === 0 ? (
        <div className="empty">
          <strong>No commits yet</strong>
          <p>Edit a delay, remove a flight or delay a whole view.</p>
        </div>
      ) : (
        <ol tabIndex={0} aria-label="Commits, newest first">
          {entries.map((entry) => (
            <Entry key={entry.version} entry={entry} />
          ))}
        </ol>
      )}
    </section>
  )
}

const Entry = memo(function Entry({ entry }: { entry: LogEntry }) {
  const { version, label, origin, milliseconds } = entry
  return (
    <li>
      <span className="muted">v{version}</span>
      <span>
        <strong>{label}</strong> <span className="origin">{origin}</span>
      </span>
      <div className="patches">
        <Patches entry={entry} />
      </div>
      <span className="duration">{milliseconds !== undefined && formatDuration(milliseconds)}</span>
    </li>
  )
})
