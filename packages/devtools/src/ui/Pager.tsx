import type { ReactNode } from 'react'
import { ROWS_PER_PAGE } from '../inspector/changes'
import { formatCount } from './counts'

interface Props {
  rows: number
  page: number
  onPage: (page: number) => void
}

/** Turns the pages of a commit's rows, if there is more than one. */
export function Pager({ rows, page, onPage }: Props): ReactNode {
  const pages = Math.ceil(rows / ROWS_PER_PAGE)
  if (pages < 2) return null
  const turn = (label: string, to: number): ReactNode => {
    const target = Math.max(0, Math.min(to, pages - 1))
    return (
      <button aria-disabled={target === page} onClick={() => onPage(target)}>
        {label}
      </button>
    )
  }
  return (
    <div className="bar pager">
      <span className="muted">
        Rows {formatCount(page * ROWS_PER_PAGE + 1)} to{' '}
        {formatCount(Math.min(rows, (page + 1) * ROWS_PER_PAGE))} of {formatCount(rows)}
      </span>
      {turn('First', 0)}
      {turn('Previous', page - 1)}
      {turn('Next', page + 1)}
      {turn('Last', pages)}
    </div>
  )
}
