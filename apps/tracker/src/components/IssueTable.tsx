import { memo, type ReactNode } from 'react'
import { useLive, useVirtualList } from 'segstore/react'
import { store } from '../state/store'
import { found, foundCount, type IssueRow } from '../state/views'
import { IssueLink, IssueNumber, Labels, StatusName } from './IssueParts'

const HEADINGS = ['Issue', 'Title', 'Status', 'Team', 'Labels', 'Comments']
const ROW_HEIGHT = 40

export function IssueTable(): ReactNode {
  const count = useLive(foundCount)
  // As a key, a new filter scrolls back to the top.
  const filter = JSON.stringify([useLive(store.search), useLive(store.ticked)])
  if (count === 0) return <p className="empty">No issue matches.</p>
  return (
    <div className="table" role="table" aria-label="Issues" aria-rowcount={count + 1}>
      <div className="headings" role="row" aria-rowindex={1}>
        {HEADINGS.map((heading) => (
          <span key={heading} role="columnheader">
            {heading}
          </span>
        ))}
      </div>
      <Rows key={filter} />
    </div>
  )
}

function Rows() {
  const { ref, height, rows } = useVirtualList(found, { rowHeight: ROW_HEIGHT })
  return (
    <div ref={ref} className="rows" role="rowgroup">
      <div style={{ height, paddingTop: rows[0]?.offset, gridAutoRows: ROW_HEIGHT }}>
        {rows.map(({ id, item, index }) => (
          <Row key={id} issue={item} index={index} />
        ))}
      </div>
    </div>
  )
}

const Row = memo(function Row({ issue, index }: { issue: IssueRow; index: number }) {
  return (
    <div role="row" aria-rowindex={index + 2}>
      <span role="cell">
        <IssueNumber issue={issue} />
      </span>
      <span role="cell">
        <IssueLink issue={issue} />
      </span>
      <span role="cell">
        <StatusName status={issue.status} />
      </span>
      <span role="cell">{issue.team?.name}</span>
      <span role="cell">
        <Labels labels={issue.labels} />
      </span>
      <span role="cell">{issue.commentCount || ''}</span>
    </div>
  )
})
