import { ABSENT, type StoreLink } from '@segstore/store'
import { useMemo, useState, type ReactNode } from 'react'
import { pageOfChanges, PATCHES_PER_ROW, type ShownPatch } from '../inspector/changes'
import type { TimelineEntry } from '../inspector/timeline'
import { preview } from '../preview'
import { Pager } from './Pager'
import { Preview } from './Preview'

const ROOM = 400

function PatchItem({ change }: { change: ShownPatch }): ReactNode {
  const { op, path, key, before, after } = change
  return (
    <li>
      <span className={`op ${op}`}>{op}</span>{' '}
      <span>
        {path.join('/')}{' '}
        {key !== ABSENT && <span className="muted">(key {preview(key, 40)}) </span>}
        {before !== ABSENT && <del>{preview(before, ROOM)}</del>}
        {op === 'replace' && ' → '}
        {after !== ABSENT && <Preview value={after} room={ROOM} />}
      </span>
    </li>
  )
}

/** One commit's patches, a page at a time. */
export function Patches({ link, entry }: { link: StoreLink; entry: TimelineEntry }): ReactNode {
  const [page, setPage] = useState(0)
  const { changes, rows, isTruncated } = useMemo(
    () => pageOfChanges(link, entry, page),
    [link, entry, page],
  )

  return (
    <>
      <div key={page} className="scrolls" tabIndex={0}>
        <ul className="patches">
          {changes.map((change, index) => (
            <PatchItem key={index} change={change} />
          ))}
        </ul>
        {!changes.length && <p className="empty">The data is equal to what it replaced.</p>}
        {isTruncated && (
          <p className="empty">Only the first {PATCHES_PER_ROW} patches of a row are shown.</p>
        )}
      </div>
      <Pager rows={rows} page={page} onPage={setPage} />
    </>
  )
}
