import type { Version } from '@segstore/seglist'
import { useMemo, type ReactNode } from 'react'
import { firstChange, mapSegments } from '../inspector/segments'
import type { TimelineEntry } from '../inspector/timeline'
import { counted, formatCount } from './counts'

const MAX_BLOCKS = 100

interface Props {
  version: Version<unknown>
  before: Version<unknown>
  last: TimelineEntry | undefined
  /** Called with the index of a row to scroll to. */
  onGo: (index: number) => void
}

/** A collection's segments from first to last. Those that the last commit wrote are highlighted. */
export function Segments({ version, before, last, onGo }: Props): ReactNode {
  const { blocks, segments, perBlock, levels, touched } = useMemo(
    () => mapSegments(version, before, MAX_BLOCKS),
    [version, before],
  )
  if (!segments) return null
  const fullest = Math.max(...blocks.map(({ rows }) => rows))
  const who = last && last.count > 1 ? `The last ${last.count} commits` : `Commit #${last?.version}`
  const caption = [
    `${counted(segments, 'segment')} in ${counted(levels, 'level')}`,
    perBlock > 1 && `, ${formatCount(perBlock)} to a block`,
    last ? `. ${who} touched ${touched ? formatCount(touched) : 'none'}.` : '.',
  ]
  return (
    <figure>
      <div className="blocks" aria-hidden>
        {blocks.map(({ start, rows, touched }, index) => (
          <div
            key={index}
            className={touched ? 'touched' : undefined}
            title={`Rows ${formatCount(start)} to ${formatCount(start + rows - 1)}`}
            style={{ backgroundSize: `100% ${Math.ceil((100 * rows) / fullest)}%` }}
            onClick={() => onGo(start)}
          />
        ))}
      </div>
      <figcaption className="muted">
        {caption}{' '}
        {before !== version && (
          <button className="link" onClick={() => onGo(firstChange(before, version))}>
            Go to the change
          </button>
        )}
      </figcaption>
    </figure>
  )
}
