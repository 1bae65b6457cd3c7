import { fieldOf, type RowChange } from '@segstore/store'
import { useState, type ReactNode } from 'react'
import { PATCHES_PER_ROW, ROWS_PER_PAGE } from '../inspector/changes'
import { preview } from '../preview'
import { counted } from './counts'
import { Pager } from './Pager'
import { Preview } from './Preview'

const ROOM = 400
const TONES = { insert: 'add', remove: 'remove', update: 'replace', move: 'replace' }

/** The part and key of a change's row. A value has no key. */
export const rowNameOf = ({ part, key }: RowChange): string =>
  key === undefined ? part : `${part} ${preview(key, 40)}`

function Replaced({ before, after }: { before: unknown; after: unknown }): ReactNode {
  return (
    <>
      <del>{preview(before, ROOM)}</del> → <Preview value={after} room={ROOM} />
    </>
  )
}

function Effect({ change }: { change: RowChange }): ReactNode {
  if (change.type === 'remove') return <del>{preview(change.previous, ROOM)}</del>
  if (change.type === 'insert') return <Preview value={change.item} room={ROOM} />
  if (change.type === 'move')
    return change.after === undefined ? 'to the start' : `to after ${preview(change.after, 40)}`
  const { fields, previous, item } = change
  if (!fields.length) return <Replaced before={previous} after={item} />
  const more = fields.length - PATCHES_PER_ROW
  return (
    <>
      {fields.slice(0, PATCHES_PER_ROW).map((name) => (
        <div key={name}>
          {name}: <Replaced before={fieldOf(previous, name)} after={fieldOf(item, name)} />
        </div>
      ))}
      {more > 0 && <div className="muted">and {counted(more, 'other field')}</div>}
    </>
  )
}

/** One commit's changes by row, a page at a time. */
export function RowChanges({ changes }: { changes: readonly RowChange[] }): ReactNode {
  const [chosen, setPage] = useState(0)
  // A commit's first try may leave it with fewer changes.
  const page = Math.max(0, Math.min(chosen, Math.ceil(changes.length / ROWS_PER_PAGE) - 1))
  return (
    <>
      <div key={page} className="scrolls" tabIndex={0}>
        <ul className="patches">
          {changes.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE).map((change, index) => (
            <li key={index}>
              <span className={`op ${TONES[change.type]}`}>{change.type}</span>{' '}
              <div>
                {rowNameOf(change)} <Effect change={change} />
              </div>
            </li>
          ))}
        </ul>
      </div>
      <Pager rows={changes.length} page={page} onPage={setPage} />
    </>
  )
}
