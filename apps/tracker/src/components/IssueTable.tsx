import { memo, useEffect, type ReactNode } from 'react'
import { useLive, useVirtualList, type VirtualRow } from 'segstore/react'
import { store } from '../state/store'
import { found, type IssueRow } from '../state/views'
import { IssueLink, IssueNumber, Labels, StatusName } from './IssueParts'

const HEADINGS = ['Issue', 'Title', 'Status', 'Team', 'Labels', 'Comments']
const ROW_HEIGHT = 40

export function IssueTable(): ReactNode {
  const { ref, height, rows, count, scrollToIndex, scrollToKey } = useVirtualList(found, {
    rowHeight: ROW_HEIGHT,
  })
  const [search, ticked] = [useLive(store.search), useLive(store.ticked)]
  const selectedId = useLive(store.selectedId)
  useEffect(() => scrollToIndex(0), [scrollToIndex, search, ticked])
  useEffect(() => scrollToKey(selectedId), [scrollToKey, selectedId])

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
      <div ref={ref} className="rows" role="rowgroup">
        <div style={{ height }}>
          {rows.map(({ id, ...row }) => (
            <Row key={id} {...row} />
          ))}
        </div>
      </div>
    </div>
  )
}

const Row = memo(function Row({ item: issue, index, offset }: Omit<VirtualRow<IssueRow>, 'id'>) {
  return (
    <div role="row" aria-rowindex={index + 2} style={{ top: offset, height: ROW_HEIGHT }}>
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
