import { useState, type ReactNode } from 'react'
import type { Patch } from 'segstore'
import { formatCount, formatNumber } from '../format'
import { afterLabel } from '../state/busy'
import type { LogEntry } from '../state/log'
import { Button } from './Button'

const PREVIEW = 3
const PAGE = 20

/** A small commit's first patches, and on demand a page of any commit's. */
export function Patches({ entry }: { entry: LogEntry }): ReactNode {
  const { isSmall, readPatches } = entry
  const [opened, setOpened] = useState<Patch[] | null>(null)
  const preview = isSmall ? readPatches() : []
  if (isSmall && preview.length <= PREVIEW) return <PatchList patches={preview} />

  function toggle() {
    if (opened) setOpened(null)
    else if (isSmall) setOpened(preview)
    else afterLabel('Building patches…', () => setOpened(readPatches()))
  }

  const more = isSmall
    ? formatCount(preview.length - PREVIEW, 'more patch', 'more patches')
    : 'patches'
  return (
    <>
      {!opened && <PatchList patches={preview.slice(0, PREVIEW)} />}
      <Button className="link" aria-expanded={opened !== null} onClick={toggle}>
        {opened ? 'Hide patches' : `Show ${more}`}
      </Button>
      {opened && <Pages patches={opened} />}
    </>
  )
}

function Pages({ patches }: { patches: Patch[] }) {
  const [start, setStart] = useState(0)
  const end = Math.min(start + PAGE, patches.length)
  return (
    <>
      <span className="pager">
        <Button className="link" disabled={start === 0} onClick={() => setStart(start - PAGE)}>
          Previous
        </Button>
        {formatNumber(start + 1)}–{formatNumber(end)} of {formatNumber(patches.length)}
        <Button className="link" disabled={end === patches.length} onClick={() => setStart(end)}>
          Next
        </Button>
      </span>
      <PatchList patches={patches.slice(start, end)} />
    </>
  )
}

function PatchList({ patches }: { patches: Patch[] }) {
  return patches.map(({ op, path, value }, i) => (
    <code key={i}>
      <b className={`op-${op}`}>{op}</b> /{path.join('/')}{' '}
      <span className="muted">{JSON.stringify(value)}</span>
    </code>
  ))
}
