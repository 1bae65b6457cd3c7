import { memo, type ReactNode } from 'react'
import type { Value } from 'segstore'
import { useLive } from 'segstore/react'
import { nextSort, type Column, type Sort } from '../state/sorting'
import { Icon } from './Icon'

const columns: { column: Column; label: string; className?: string }[] = [
  { column: 'id', label: 'Flight' },
  { column: 'date', label: 'Time' },
  { column: 'route', label: 'Route' },
  { column: 'distance', label: 'Miles', className: 'miles' },
  { column: 'delay', label: 'Delay', className: 'end' },
]

const ariaSort = { asc: 'ascending', desc: 'descending' } as const

export const SortHeaders = memo(function SortHeaders(props: {
  sort: Value<Sort | null>
}): ReactNode {
  const sort = useLive(props.sort)
  const sortBy = (column: Column) => props.sort.set(nextSort(props.sort.get(), column))
  return (
    <>
      {columns.map(({ column, label, className }) => {
        const order = sort?.column === column ? ariaSort[sort.direction] : undefined
        return (
          <span key={column} role="columnheader" className={className} aria-sort={order}>
            <button className="sort" onClick={() => sortBy(column)}>
              {label}
              <Icon name={order ?? 'sortable'} />
            </button>
          </span>
        )
      })}
      <span role="columnheader" aria-label="Remove" />
    </>
  )
})
