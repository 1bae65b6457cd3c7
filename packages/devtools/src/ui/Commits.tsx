import type { StoreLink } from '@segstore/store'
import { useState, type ReactNode } from 'react'
import { matcherOf } from '../inspector/search'
import { describeRow, summaryOf, type CommitSummary } from '../inspector/summary'
import type { TimelineEntry } from '../inspector/timeline'
import { counted, formatCount } from './counts'
import { Grid, type GridRow } from './Grid'
import { Patches } from './Patches'
import { SearchBox } from './SearchBox'
import type { TravelProps } from './Travel'

const ROWS_NAMED = 2

const COLUMNS = [
  { title: '#', width: 56, numeric: true },
  { title: 'Commit', width: 260, grow: 1 },
  { title: 'Origin', width: 72 },
  { title: 'Time', width: 104 },
]

function timeOf({ time }: TimelineEntry): string {
  const date = new Date(time)
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`
}

function labelOf({ label, count }: TimelineEntry): string | undefined {
  return count > 1 ? `${label} (${counted(count, 'commit')})` : label
}

function changesText({ rows, isTruncated }: CommitSummary): string {
  const more = rows.length - ROWS_NAMED
  const named = rows.slice(0, ROWS_NAMED).map(describeRow).join('; ')
  return more > 0 ? `${named} and ${isTruncated ? 'over ' : ''}${more} more` : named
}

/** The positions of the commits that match a query, newest first. All of its terms must hold for one row. */
function positionsOf(link: StoreLink, entries: readonly TimelineEntry[], query: string): number[] {
  const matches = matcherOf(query)
  const isFound = (entry: TimelineEntry): boolean => {
    const commit = { label: entry.label ?? '', origin: entry.origin }
    const rows = summaryOf(link, entry).rows.map(({ key = '', fields: field, ...row }) => ({
      ...commit,
      ...row,
      key,
      field,
    }))
    return matches(commit) || rows.some(matches)
  }
  return entries
    .flatMap((entry, index) => (!query.trim() || isFound(entry) ? index + 1 : []))
    .reverse()
}

/** The timeline, newest first, and the patches of one commit: the chosen one, or else the one shown. */
export function Commits({ session, panel }: TravelProps): ReactNode {
  const { position, isTravelling, file } = panel
  const { entries } = panel.recording
  // The chosen commit stays chosen after it leaves the timeline, as it soon does under a stream of commits.
  const [choice, choose] = useState<{ entry: TimelineEntry; madeAt: unknown }>()
  // Time travel clears the choice. The session stands in for the present, whose moment changes with every commit.
  const shown = isTravelling ? panel.moment : session
  const chosen = choice?.madeAt === shown ? choice.entry : undefined
  const entry = chosen ?? (position ? entries[position - 1] : undefined)
  const entryPosition = entry ? entries.indexOf(entry) + 1 : 0
  const [query, setQuery] = useState('')
  const positions = positionsOf(session.link, entries, query)
  const positionOfRow = (index: number): number => positions[index]
  // A file may repeat a version, but its positions never shift.
  const idOf = (at: number): number => (file === undefined ? entries[at - 1].version : at)

  function rowAt(index: number): GridRow {
    const at = positionOfRow(index)
    const it = entries[at - 1]
    const label = labelOf(it)
    const changes = changesText(summaryOf(session.link, it))
    const commit = (
      <span title={changes}>
        {label && <strong>{label} </strong>}
        {changes}
      </span>
    )
    return {
      id: idOf(at),
      className: at > position ? 'ahead' : isTravelling && at === position ? 'touched' : undefined,
      cells: [it.version, commit, it.origin, timeOf(it)],
    }
  }

  function clear(): void {
    choose(undefined)
    session.clear()
  }

  return (
    <div className="split">
      <div className="pane">
        <div className="bar">
          <SearchBox
            label="Search commits"
            placeholder="Search: words, key=7 or field=title"
            query={query}
            onSearch={setQuery}
          />
          <span className="muted">
            {query.trim() && `${formatCount(positions.length)} of `}
            {counted(entries.length, 'commit')}
          </span>
          {chosen && <button onClick={() => choose(undefined)}>Deselect</button>}
          {!isTravelling && <button onClick={clear}>Clear</button>}
        </div>
        <Grid
          label="Commits"
          columns={COLUMNS}
          count={positions.length}
          rowAt={rowAt}
          selected={entryPosition ? idOf(entryPosition) : undefined}
          onSelect={(index) => choose({ entry: entries[positionOfRow(index) - 1], madeAt: shown })}
          onEnter={(index) => session.travel(positionOfRow(index))}
          empty={
            entries.length
              ? 'No commit matches.'
              : 'No commits yet. Write to the store, and they appear here.'
          }
        />
      </div>
      {entry && (
        <aside className="wide" aria-label="Patches">
          <div className="bar">
            <strong>
              #{entry.version} {labelOf(entry)}
            </strong>
            {entryPosition > 0 && entryPosition !== position && (
              <button onClick={() => session.travel(entryPosition)}>Travel here</button>
            )}
          </div>
          <Patches key={`${entry.version} ${entry.time}`} link={session.link} entry={entry} />
        </aside>
      )}
    </div>
  )
}
