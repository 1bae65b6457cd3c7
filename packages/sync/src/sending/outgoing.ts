import {
  fieldOf,
  fieldsBetween,
  isObject,
  sameData,
  sameKey,
  type RowChange,
} from '@segstore/store'
import { isTemporary } from '../keys/temporary'
import type { PendingLayer } from '../layer/layer'
import type { LayeredPart } from '../layer/layered-part'
import { merged } from '../layer/replay'
import { keyOf, type Position } from '../layer/working-list'
import { formerKeyOf, publicChange, writtenBy } from '../pending/changes'
import { positionsOf, type PendingCommit } from '../pending/pending'
import { squash } from '../pending/squash'
import { RowMap } from '../row-map'
import { changedPaths, hasFields, overlap, topOf, withPathsOf } from '../server/paths'
import type { PendingChange } from '../storage/records'

/** Rebases a change on the server's `row`, which may have changed since the user saw it. */
function onServerRow({ rows }: LayeredPart, change: PendingChange, row: unknown): PendingChange {
  if (change.type === 'remove') return { ...change, previous: row }
  if (change.type === 'move') return { ...change, item: row }
  if (change.type === 'update') {
    const item = merged(rows, row, change.previous, change.item)
    // `fields` lists only top-level fields, so a write to an inner field shows only as a difference from
    // `previous`. That difference must stay even if `row` has the new value already, since a stale push may have
    // put the value there.
    const shown = changedPaths(row, item)
    const hidden = writtenBy(change).filter(
      (it) => it !== topOf(it) && !shown.some((path) => overlap(path, it)),
    )
    return { ...change, previous: withPathsOf(row, change.previous, hidden), item }
  }
  // The server has this key already. The server's row keeps the fields that the user's row lacks.
  const item = merged(rows, row, hasFields(change.item) ? {} : undefined, change.item)
  if (change.isRepeat || sameData(row, item)) return change
  const { part, key } = change
  return { type: 'update', part, key, item, previous: row, fields: fieldsBetween(row, item) }
}

/**
 * Re-anchors a placement whose anchor row never reached the server. The new anchor is the nearest server row before
 * it.
 */
function behindServerRow(
  { rows, server }: LayeredPart,
  change: PendingChange,
  position?: Position,
): PendingChange {
  const index = position ? server.rank(position.label) : server.size
  return {
    ...change,
    index,
    after: index ? keyOf(rows, server.at(index - 1).item) : undefined,
  } as PendingChange
}

/** The net changes of a run. If the run `isOldest`, they are rebased on the server's state. */
function outgoing(
  layer: PendingLayer,
  run: readonly PendingCommit[],
  isOldest = true,
): RowChange[] {
  const writes = run.flatMap((it) => it.writes)
  const all = writes.map(({ change }) => change)
  const positions = positionsOf(writes)
  const seen = new RowMap<true>()
  return (run.length > 1 || run[0].record.joined ? squash(all) : all).map((change) => {
    const part = layer.parts.get(change.part)!
    const name = { part: change.part, key: formerKeyOf(change) }
    const row = isOldest && !seen.has(name) && part.serverRow(name.key)
    seen.set(name, true)
    seen.set(change, true)
    const { after } = change as { after?: unknown }
    // A new row may show twice until its answer comes, and the user may put the one behind the other.
    if (change.type === 'move' && sameKey(after, change.key))
      change = behindServerRow(part, change, part.serverRow(change.key))
    else if (isTemporary(after) && !seen.has({ part: change.part, key: after }))
      change = behindServerRow(part, change, positions.get(change))
    return publicChange(row ? onServerRow(part, change, row.item) : change)
  })
}

/** The changes of a run, as `save` and `onRefused` get them. */
export function changesOf(
  layer: PendingLayer,
  run: readonly PendingCommit[],
  isOldest = true,
): RowChange[] {
  const [{ sent, obsolete, record }] = run
  if (!obsolete) return sent ? [...sent] : outgoing(layer, run, isOldest)
  return Array.isArray(record.changes)
    ? record.changes.filter((it): boolean => isObject(it)).map(publicChange)
    : []
}

/** The run's first insertion by `push()` whose key turns out to belong to a different row on the server. */
export function clashOf(
  layer: PendingLayer,
  run: readonly PendingCommit[],
): PendingChange | undefined {
  const seen = new RowMap<true>()
  return run
    .flatMap(({ writes }) => writes)
    .find(({ change }) => {
      const isFirst = !seen.has(change)
      seen.set({ part: change.part, key: formerKeyOf(change) }, true)
      if (!isFirst || change.type !== 'insert' || !change.isNew || change.isRepeat) return false
      const part = layer.parts.get(change.part)!
      const row = part.serverRow(change.key)
      return !!row && onServerRow(part, change, row.item).type === 'update'
    })?.change
}

/**
 * True if someone else has changed a field that an update sent: the server's value is neither the old value nor the
 * sent one.
 */
export function isOvertaken(layer: PendingLayer, sent: RowChange): boolean {
  const row = sent.type === 'update' && layer.parts.get(sent.part)!.serverRow(sent.key)
  if (!row) return false
  const differs = (name: string, other: unknown): boolean =>
    !sameData(fieldOf(row.item, name), fieldOf(other, name))
  return sent.fields.some((name) => differs(name, sent.previous) && differs(name, sent.item))
}
