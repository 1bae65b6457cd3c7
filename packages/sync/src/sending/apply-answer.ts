import { pushTo, sameData, sameKey, type RowChange } from '@segstore/store'
import type { Connection } from '../connection'
import {
  followInRows,
  followInValues,
  renameRow,
  renameTemporary,
  unfollowedKey,
} from '../keys/new-keys'
import { byAliases } from '../keys/renaming'
import { isReused } from '../keys/reused'
import { isTemporary } from '../keys/temporary'
import { addsRow } from '../pending/changes'
import { MissingRows } from '../pending/needs'
import { historyOf, positionsOf, withdrawalOf, type PendingCommit } from '../pending/pending'
import { Refusal } from '../refusal'
import { RowMap, type RowName } from '../row-map'
import type { Freshness } from '../server/freshness'
import { accept, dropFormerRow } from './accept'
import { changesOf } from './outgoing'
import type { ChangeAnswer } from './read-answer'

/** Changes that were taken back, and why. */
export type RefusedChanges = [Refusal, RowChange[]]

export const NEEDS_A_ROW = 'This change needs a row that the server did not add.'

const NEEDS_A_KEY =
  "This change needs the key of a new row, which the server's answer did not give. Have it answer with the row."

const NEEDS_A_DELETED_ROW = 'This change needs a row that has been deleted on the server.'

export interface AnsweredRun {
  /** The oldest commits, which were sent in one save. `answers` has one entry for each of `changes`. */
  readonly run: readonly PendingCommit[]
  readonly changes: readonly RowChange[]
  readonly answers: readonly ChangeAnswer[]
  readonly saved: Freshness
  /** True if the run's echo is known to be still on its way. */
  readonly awaitsEcho: boolean
  /** Collects the error of each saved row that the store rejects. */
  readonly faults: unknown[]
}

/** The insertions to which the server gave the key of a deleted row. Each result has that key. */
function reusingKeys(
  { layer, server }: Connection,
  { run, changes, answers }: AnsweredRun,
): RowChange[] {
  const [{ triedOn, triedAt }] = run
  return changes.flatMap((change, at) => {
    const { key, row } = answers[at]
    if (!triedOn || change.type !== 'insert' || key === undefined || sameKey(key, change.key))
      return []
    const part = layer.parts.get(change.part)!
    const laterWrites = server.parts
      .get(change.part)!
      .laterThan({ kind: 'load', at: triedAt! }, key)
    const existing = part.serverRow(key)
    // A server may answer with an equal row that it already has, and add nothing. That is not a reused key.
    const isOther = existing ? !sameData(existing.item, row) : laterWrites.was('removed')
    return isOther && isReused(part, key, triedOn.get(change.part)!) ? { ...change, key } : []
  })
}

/** The later commits that need a missing row, directly or through another such commit, grouped into runs. */
function dependents(
  { queue }: Connection,
  run: readonly PendingCommit[],
  missing: MissingRows,
): PendingCommit[][] {
  const { list, writes } = queue
  const isNamed = (row: RowChange): boolean =>
    [...writes.of(row), ...writes.naming(row.key)].some(
      (write) => queue.orderOf(writes.commitOf(write)) > queue.orderOf(run.at(-1)!),
    )
  const runs: PendingCommit[][] = []
  for (let at = missing.all.some(isNamed) ? run.length : Infinity; at < list.length; at++) {
    const changes = list[at].writes.map(({ change }) => change)
    if (!missing.areNeededBy(changes)) continue
    missing.add(changes)
    const last = runs.at(-1)
    if (last?.at(-1) === list[at - 1] && list[at].joins(list[at - 1])) last.push(list[at])
    else runs.push([list[at]])
  }
  return runs
}

/**
 * Returns the refused changes by refusal, and the later commits that are refused because they depend on those
 * changes.
 */
function refusedOf(
  connection: Connection,
  { run, changes, answers }: AnsweredRun,
  reusing: readonly RowChange[],
): [Map<Refusal, RowChange[]>, PendingCommit[]] {
  const { aliases, notices, layer, references } = connection
  const refused = new Map<Refusal, RowChange[]>()
  // A damaged record is reported even if it has no readable change.
  if (run[0].obsolete && !changes.length) refused.set(run[0].obsolete, [])
  const missing = new MissingRows(references)
  // Whatever is pending under a reused key was meant for the deleted row.
  missing.add(reusing)
  changes.forEach((change, at) => {
    const { refusal, key } = answers[at]
    if (refusal) pushTo(refused, refusal, change)
    if (refusal || (isTemporary(change.key) && key === undefined)) missing.add([change])
  })
  for (const [refusal, theirs] of refused)
    notices.refuse(run, refusal, theirs.length < changes.length ? theirs : undefined)

  const dependentCommits = dependents(connection, run, missing)
  const [cause] = refused.keys()
  const message = cause ? NEEDS_A_ROW : reusing.length ? NEEDS_A_DELETED_ROW : NEEDS_A_KEY
  for (const commits of dependentCommits) {
    const theirs = changesOf(layer, commits, false)
    const refusal = new Refusal(message, { cause })
    refused.set(refusal, theirs)
    notices.refuse(commits, refusal)
    for (const { part, key } of theirs.filter(addsRow))
      if (isTemporary(key)) aliases.add(part, key, undefined)
  }
  return [refused, dependentCommits.flat()]
}

/**
 * Applies the accepted changes to the server's state. Returns the insertions whose key the server replaced, with
 * the new keys.
 */
function acceptAll(
  connection: Connection,
  { run, changes, answers, saved, awaitsEcho, faults }: AnsweredRun,
): [RowName, key: unknown][] {
  const { aliases, layer, server } = connection
  const writes = run.flatMap((it) => it.writes)
  // A rekeyed row whose old key has gone shows nowhere, but its answer puts it back where it stood.
  const positions = positionsOf(
    writes.filter(({ isNoOp, change }) => !isNoOp || 'previousKey' in change),
  )
  const inserts = RowMap.of(
    writes.map(({ change }) => change).filter(({ type }) => type === 'insert'),
  )
  const [{ triedAt, foundTriedAt }] = run
  const tried = { kind: 'load', at: triedAt ?? foundTriedAt ?? 0 } as const
  const reverted = awaitsEcho ? server.reverted : undefined
  const times = { tried, isTriedHere: !!triedAt, saved, reverted }
  const rename = byAliases(aliases)
  const entries = historyOf(run)
  const renamed: [RowName, unknown][] = []
  changes.forEach((sent, at) => {
    const { refusal, row, key } = answers[at]
    if (refusal) return
    const part = server.parts.get(sent.part)!
    const to = { part, server: layer.serverRows(part.rows)!, ...times }
    const change = rename(sent, part.rows)
    const answered = aliases.translate(row)
    try {
      accept({ ...to, change, row: answered, position: positions.get(sent) })
      if (change.type !== 'remove')
        connection.history.saved(entries, { ...sent, sent: change.item, answered })
    } catch (error) {
      faults.push(error)
    }
    if (row === undefined || change.type === 'remove' || sameKey(key, change.key)) return
    renameRow(connection, change, row, key)
    const { isRestored, isRepeat } = (change.type === 'insert' && inserts.get(sent)) || {}
    // `cancelUndone` dropped a tried removal for this insertion. The new key shows that the removal did reach the
    // server.
    if (isRepeat)
      accept({
        ...to,
        change: { ...change, type: 'remove', previous: row } as RowChange,
        row: undefined,
        position: undefined,
      })
    if (isRestored && !connection.hasReferences) faults.push(unfollowedKey(change, key))
    if (change.type === 'insert') renamed.push([change, key])
  })
  return renamed
}

/**
 * Takes an answered run out of the queue, and applies the answer. Returns what was refused, including later commits
 * that needed a refused row.
 */
export function applyAnswer(connection: Connection, outcome: AnsweredRun): RefusedChanges[] {
  const { run, changes, answers, saved } = outcome
  const { queue, aliases, layer, server, history } = connection
  const reusing = reusingKeys(connection, outcome)
  const reused = RowMap.of(reusing)
  const named = changes.filter((change, at) => {
    if (!addsRow(change) || !isTemporary(change.key)) return false
    const row = { part: change.part, key: answers[at].key }
    if (reused.has(row) || !layer.parts.get(row.part)!.serverRow(row.key)) aliases.retire(row)
    aliases.add(row.part, change.key, row.key)
    return row.key !== undefined
  })
  const [refused, dependentCommits] = refusedOf(connection, outcome, reusing)
  const takenBack = changes.filter((_, at) => answers[at].refusal)
  const withdrawn = [withdrawalOf(dependentCommits)]
  if (takenBack.length)
    withdrawn.push(withdrawalOf(run, takenBack.length < changes.length ? takenBack : undefined))
  if (takenBack.length < changes.length) server.noteAnswer([run[0].id, run[0].commitId], saved)

  const left = [...run, ...dependentCommits]
  queue.remove(left)
  let renamed: [RowName, unknown][] = []
  connection.commit('own', () => {
    // A refused move or removal returns a row to its old place. That can shift pending rows that were placed behind
    // another row, so all are replayed.
    for (const { type, part } of queue.writes.anchored ? [...refused.values()].flat() : [])
      if ((type === 'move' || type === 'remove') && layer.parts.has(part))
        layer.beforeUse(layer.parts.get(part)!.rows)
    for (const { part, key } of reusing) {
      const synced = server.parts.get(part)!
      dropFormerRow(synced, layer.serverRows(synced.rows)!, key, saved)
    }
    renamed = acceptAll(connection, outcome)
    renameTemporary(connection, new Set(named.flatMap(({ key }) => queue.writes.naming(key))))
    if (named.length) followInValues(connection)
    connection.keepSlots(left)
    history.correct({ withdrawn, translate: named.length ? aliases.translate : undefined })
  })
  if (!queue.list.length) aliases.prune()
  connection.release(left)
  for (const [row, key] of renamed) followInRows(connection, row, key)
  return [...refused]
}
