import { Edits, EMPTY, type Version } from '@segstore/seglist'
import { EVERY_FACET, positionOf, type ChangeLog } from '../table/change-log'
import type { Table } from '../table/table'
import { listOf, type Cutoff, type Ordering, type Side } from './ordering'

/** The matches at one end of an order. It never changes, so a rollback just returns to an older one. */
export interface End {
  readonly side: Side
  /** How many rows a refill selects. With `Infinity`, the end is the whole list. */
  readonly capacity: number
  /** Every match from that end up to and including `limit` or, without one, every match. */
  readonly list: Version<unknown>
  readonly limit: unknown
  /** The table, its source and the end of its log, as they were for `list`. */
  readonly table: Table
  readonly source: Version<unknown>
  readonly cursor: number
}

/**
 * An end with at least `wanted` rows, or with all matches. It updates `old` if that is quicker than a
 * refill.
 */
export function endOf(
  table: Table,
  ordering: Ordering,
  { side, capacity }: Pick<End, 'side' | 'capacity'>,
  wanted: number,
  old: End | undefined,
): End {
  const { positions, matches } = table
  const { source } = positions
  const cursor = matches.log.end
  let list = old && applyChanges(old, ordering)
  let limit = old?.limit
  if (list && (limit === undefined || list.size >= wanted)) {
    if (old!.cursor === cursor) return old!
    if (list.size <= 2 * capacity) return { side, capacity, list, limit, table, source, cursor }
    list = side > 0 ? list.slice(0, capacity) : list.slice(list.size - capacity)
  } else if (matches.count <= capacity) {
    list = ordering.listAll(old?.source === source ? old.list : EMPTY)
    return { side, capacity, list, limit: undefined, table, source, cursor }
  } else list = listOf(table, ordering, ordering.select(capacity, side))
  limit = list.at(side > 0 ? list.size - 1 : 0).label
  return { side, capacity, list, limit, table, source, cursor }
}

/**
 * An end's list with the log's changes applied, or `undefined` if those are too many, or no longer in
 * the log.
 */
function applyChanges(end: End, ordering: Ordering): Version<unknown> | undefined {
  const { side, capacity, list, limit, table, cursor } = end
  const { log } = table.matches
  const start = log.indexOf(cursor)
  if (start < 0) return undefined
  if (start === log.size) return list
  // Selecting the rows again may be quicker than reading so many entries.
  if (capacity < Infinity && log.size - start > 1024 + ordering.selectCost) return undefined
  const { order } = ordering
  const cutoff = limit === undefined ? undefined : ordering.cutoff(limit, side)
  // Applying one change costs about as much as listing 16 rows of the whole.
  const most = capacity < Infinity ? capacity : 64 + (table.positions.source.size >> 4)
  const changes = changesWithin(log, start, cutoff, most)
  if (changes.length > most) return undefined

  const edits = new Edits<unknown>()
  for (const change of changes) {
    const position = positionOf(change)
    const entry = table.positions.entryAt(position)
    const label = ordering.labelOf(position, entry)
    if (cutoff && order(label, limit) * side > 0) continue
    if (change < 0) edits.remove(label)
    else edits.put(label, entry.id, entry.item)
  }
  return edits.labels.length ? list.edit(Edits.merged([edits], order), order) : list
}

/** The log's entries for matches that may be within a cutoff. It stops after `most + 1` of them. */
function changesWithin(
  log: ChangeLog,
  start: number,
  cutoff: Cutoff | undefined,
  most: number,
): number[] {
  const { keys, way = 0, worst = 0 } = cutoff?.numbers ?? {}
  const changes: number[] = []
  log.forEachPassing(start, EVERY_FACET, (entries, from, to) => {
    for (let i = from; i < to; i++) {
      if (keys && (i = skipBeyond(entries, i, to, keys, way, worst)) === to) break
      if (!cutoff?.isBeyond(positionOf(entries[i])) && changes.push(entries[i]) > most) return false
    }
    return true
  })
  return changes
}

/** The first index whose entry a bare `>` does not rule out. In a drag, that rules out nearly all. */
function skipBeyond(
  entries: Int32Array,
  from: number,
  to: number,
  keys: ArrayLike<unknown>,
  way: number,
  worst: number,
): number {
  for (; from < to; from++) {
    const key = keys[positionOf(entries[from])]
    if (!(typeof key === 'number' && key * way > worst)) break
  }
  return from
}
