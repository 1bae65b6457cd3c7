// The pieces of an issue that the table, the board and the panel share.
import type { ComponentProps, CSSProperties, ReactNode } from 'react'
import { useItem, useLive } from 'segstore/react'
import type { Status } from '../model'
import { store } from '../state/store'
import type { IssueRow } from '../state/views'

export function PendingMark({ isPending }: { isPending: boolean }): ReactNode {
  return (
    isPending && (
      <span className="pending" role="img" aria-label="Not saved yet" title="Not saved yet" />
    )
  )
}

/** A temporary key is negative, and means nothing to the user. */
export function IssueNumber({ issue }: { issue: IssueRow }): ReactNode {
  return (
    <span className="number">
      {issue.id < 0 ? 'New' : `#${issue.id}`}
      <PendingMark isPending={issue.isPending} />
    </span>
  )
}

type LinkProps = { issue: { id: number; title: string } } & ComponentProps<'button'>

/** An issue's title, which opens it. */
export function IssueLink({ issue: { id, title }, ...props }: LinkProps): ReactNode {
  const isSelected = useLive(() => store.selectedId.select((selected) => selected === id), [id])
  return (
    <button
      className="issue-link"
      aria-current={isSelected}
      onClick={() => store.selectedId.set(id)}
      {...props}
    >
      {title}
    </button>
  )
}

export function StatusName({ status }: { status: Status }): ReactNode {
  return <span className={`status ${status}`}>{useItem(store.statuses, status)?.name}</span>
}

export function Labels({ labels }: Pick<IssueRow, 'labels'>): ReactNode {
  return labels.map(
    (label) =>
      label && (
        <span key={label.id} className="label" style={{ '--hue': label.hue } as CSSProperties}>
          {label.name}
        </span>
      ),
  )
}
