import { memo, useState, type ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatCount, formatNumber } from '../format'
import { allEntries, localEntries, readPatches, type LogEntry } from '../state/log'
import { SlowButton } from './SlowButton'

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
  const { version, label, milliseconds, patches, unread } = entry
  return (
    <li>
      <span className="muted">v{version}</span>
      <strong>{label}</strong>
      <div className="patches">
        {patches ? (
          <Patches {...patches} />
        ) : unread ? (
          <SlowButton
            className="link"
            busyLabel="Building patches…"
            onClick={() => readPatches(version)}
          >
            Show patches
          </SlowButton>
        ) : (
          <span className="muted">The patches of older bulk writes are not kept</span>
        )}
      </div>
      <span className="duration">
        {milliseconds < 100 ? milliseconds.toFixed(1) : formatNumber(Math.round(milliseconds))} ms
      </span>
    </li>
  )
})

function Patches({ first, count }: NonNullable<LogEntry['patches']>) {
  const rest = count - first.length
  return (
    <>
      {first.map((patch, i) => (
        <code key={i}>
          <b className={`op-${patch.op}`}>{patch.op}</b> /{patch.path.join('/')}{' '}
          <span className="muted">{JSON.stringify(patch.value)}</span>
        </code>
      ))}
      {rest > 0 && (
        <span className="muted">and {formatCount(rest, 'more patch', 'more patches')}</span>
      )}
    </>
  )
}
