import { indexedDiff } from '@segstore/seglist'
import type { StoreLink } from '@segstore/store'
import { isRecord, preview } from '../preview'
import { ROWS_PER_PAGE } from './changes'
import { changesOf, type TimelineEntry } from './timeline'

/** What a commit did to one row or value. */
export interface RowSummary {
  readonly part: string
  /** The row's key, or its index if the collection has no keys. A value has neither. */
  readonly key: unknown
  readonly effect: 'added' | 'removed' | 'moved' | 'edited'
  /** The top-level fields that an edit changed. */
  readonly fields: readonly string[]
}

export interface CommitSummary {
  /** The first `ROWS_PER_PAGE` changed rows of each part. */
  readonly rows: readonly RowSummary[]
  /** Whether the commit changed other rows too. */
  readonly isTruncated: boolean
}

/** Thrown to stop a diff early. One commit may change a million rows. */
const STOP = new Error()
const summaries = new WeakMap<TimelineEntry, CommitSummary>()

function fieldsBetween(before: unknown, after: unknown): string[] {
  if (!isRecord(before) || !isRecord(after)) return []
  const names = new Set([...Object.keys(before), ...Object.keys(after)])
  return [...names].filter((name) => !Object.is(before[name], after[name]))
}

function summarize(link: StoreLink, entry: TimelineEntry): CommitSummary {
  const rows: RowSummary[] = []
  let isTruncated = false
  for (const { part, before, after } of changesOf(link, entry)) {
    const byId = new Map<unknown, RowSummary>()
    try {
      indexedDiff(before, after, (old, next) => {
        const { id, index, item } = (next ?? old)!
        // A move is a removal and an insertion of one row.
        const isMove = byId.has(id)
        if (!isMove && byId.size === ROWS_PER_PAGE) throw STOP
        byId.set(id, {
          part: part.name,
          key: part.single ? undefined : part.keys ? part.keys.of(item) : index,
          effect: isMove ? 'moved' : !old ? 'added' : !next ? 'removed' : 'edited',
          fields: fieldsBetween(old?.item, next?.item),
        })
      })
    } catch (error) {
      if (error !== STOP) throw error
      isTruncated = true
    }
    rows.push(...byId.values())
  }
  return { rows, isTruncated }
}

/** The parts, keys and fields that a commit changed. Each commit is read once, and only when it is asked for. */
export function summaryOf(link: StoreLink, entry: TimelineEntry): CommitSummary {
  if (!summaries.has(entry)) summaries.set(entry, summarize(link, entry))
  return summaries.get(entry)!
}

/** A row's change in a few words, such as `issues 7: title, labels` or `issues 8 added`. */
export function describeRow({ part, key, effect, fields }: RowSummary): string {
  const name = key === undefined ? part : `${part} ${preview(key, 40)}`
  if (effect !== 'edited') return `${name} ${effect}`
  return fields.length ? `${name}: ${fields.join(', ')}` : name
}
