import { fieldsBetween, rebase, sameData, sameKey } from '@segstore/store'
import { RowMap } from '../row-map'
import type { PendingChange } from '../storage/records'
import { formerKeyOf } from './changes'

type Edit = Extract<PendingChange, { type: 'insert' | 'update' }>
type Update = Extract<PendingChange, { type: 'update' }>

/** Merges a later update into an insertion or an update of the same row. Returns `undefined` if the two cancel out. */
function withUpdate(earlier: Edit, later: Update): PendingChange | undefined {
  // A push may have changed the row between the two. The push's fields belong to neither change.
  const item = rebase(earlier.item, later.previous, later.item, 'drop')
  const key = 'key' in later && { key: later.key }
  if (earlier.type === 'insert') return { ...earlier, ...key, item }
  if (sameData(earlier.previous, item)) return undefined
  const previousKey = formerKeyOf(earlier)
  const { previousKey: _, ...update } = earlier
  const fields = fieldsBetween(earlier.previous, item)
  return {
    ...update,
    ...key,
    item,
    fields,
    ...(!sameKey(previousKey, later.key) && { previousKey }),
  }
}

/** One row's changes since it last had another key or was removed, as indexes. */
interface Trail {
  readonly indexes: number[]
  /** True if another row was placed behind this row, so that this row's placements must stay. */
  isAnchor: boolean
}

/**
 * Reduces a series of changes to fewer with the same effect:
 *
 * - A row's edits merge into its first edit.
 * - A move merges into the row's last placement, if nothing else has changed the order since.
 * - A removal replaces the row's earlier changes, unless another row's placement depends on them.
 */
export function squash(changes: readonly PendingChange[]): PendingChange[] {
  const all: (PendingChange | undefined)[] = []
  const trails = new RowMap<Trail>()
  /**
   * By part, the index of the last change that added, removed, moved or rekeyed a row. It is -1 for a removal or a
   * rekey.
   */
  const lastReshaped = new Map<string, number>()
  for (const change of changes) {
    const { part } = change
    const former = { part, key: formerKeyOf(change) }
    let trail = trails.get(former) ?? { indexes: [], isAnchor: false }
    const editAt = trail.indexes.find((at) => all[at] && all[at].type !== 'move')
    const edit = editAt === undefined ? undefined : (all[editAt] as Edit)
    const isRekey = 'previousKey' in change
    const anchor = 'after' in change && trails.get({ part, key: change.after })
    if (anchor) anchor.isAnchor = true
    trails.delete(former)

    // A rekey cannot go ahead of other changes, as one of those may have freed its key.
    if (change.type === 'update' && edit && (!isRekey || editAt === all.length - 1))
      all[editAt!] = withUpdate(edit, change)
    else if (change.type === 'move' && trail.indexes.includes(lastReshaped.get(part)!)) {
      const at = lastReshaped.get(part)!
      const { atEnd: _, ...placed } = all[at]!
      all[at] = { ...placed, index: change.index, after: change.after } as PendingChange
    } else if (change.type === 'remove' && !trail.isAnchor && !(edit && 'previousKey' in edit)) {
      for (const at of trail.indexes) all[at] = undefined
      if (edit?.type !== 'insert')
        all.push({ ...change, previous: edit?.previous ?? change.previous })
      lastReshaped.set(part, -1)
    } else {
      if (isRekey) trail = { indexes: [], isAnchor: trail.isAnchor }
      trail.indexes.push(all.push(change) - 1)
      if (change.type !== 'update' || isRekey)
        lastReshaped.set(part, 'index' in change ? all.length - 1 : -1)
    }
    if (change.type !== 'remove') trails.set(change, trail)
  }
  return all.filter((change) => !!change)
}
