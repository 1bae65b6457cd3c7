import type { ReactNode } from 'react'
import type { Snapshot } from 'segstore'
import { useLive } from 'segstore/react'
import { treeBelow, type Branch } from '../state/views'
import { IssueLink, IssueNumber, StatusName } from './IssueParts'

export function SubIssues({ id }: { id: number }): ReactNode {
  return <Branches branches={useLive(() => treeBelow(id), [id])} />
}

function Branches({ branches }: { branches: Snapshot<Branch> }) {
  if (branches.size === 0) return null
  return (
    <ul className="tree">
      {branches.map((issue, _, rowId) => (
        <li key={rowId}>
          <div>
            <IssueNumber issue={issue} />
            <IssueLink issue={issue} />
            <StatusName status={issue.status} />
          </div>
          <Branches branches={issue.children} />
        </li>
      ))}
    </ul>
  )
}
