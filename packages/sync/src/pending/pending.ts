import type { Version } from '@segstore/seglist'
import type { HistoryEntry, RowChange, Withdrawal } from '@segstore/store'
import type { Position } from '../layer/working-list'
import type { Refusal } from '../refusal'
import { RowMap } from '../row-map'
import type { PendingChange, PendingRecord } from '../storage/records'
import { publicChange } from './changes'

/** One pending change, with the outcome of its last replay. */
export interface PendingWrite {
  change: PendingChange
  /** Where an insertion, a move or a rekey put its row. */
  position?: Position | undefined
  /** The slot that a row had before this tab removed it. */
  removedFrom?: unknown
  /** The label that a row had before this tab moved it. */
  movedFrom?: unknown
  /** The row on which an edit was last replayed, and the result. A replay on the same row needs no merge. */
  merged?: readonly [beneath: unknown, result: unknown] | undefined
  /** True if the last replay changed nothing: the row is missing, or already had these values. */
  isNoOp?: boolean
}

/** A commit that the server has yet to answer. */
export class PendingCommit {
  /** The commit's entries in undo history, which a refusal withdraws. The pieces of a split commit share one array. */
  history: HistoryEntry[] = []
  /** When this page made the commit, by `server/clock.ts`. It is 0 for a commit that storage brought. */
  madeAt = 0
  /** When this page first tried to send the commit. */
  triedAt: number | undefined
  /** By part, the server's state as of that first try. */
  triedOn: ReadonlyMap<string, Version<unknown>> | undefined
  /** When this page learnt that another page had tried the commit. */
  foundTriedAt: number | undefined
  /** True if this `sync` made the commit, and false if storage brought it. */
  isOwn = false
  /** True if another open tab made the commit. That tab gets the first chance to send it. */
  isFromOtherTab = false
  /** Whether a `flush` has ended its delay. */
  isFlushed = false
  /** Why the commit cannot be sent, if its record is damaged or cannot be migrated. Such a commit has no writes. */
  obsolete: Refusal | undefined
  /** The frozen payload, which every try sends. The payload of an earlier version of the app has been migrated. */
  sent: readonly RowChange[] | undefined

  constructor(
    public record: PendingRecord,
    public writes: PendingWrite[],
  ) {
    this.sent = record.sent
  }

  get id(): string {
    return this.record.id
  }

  /** The id of the commit that the user made. */
  get commitId(): string {
    return this.record.of ?? this.record.id
  }

  /** Its changes as they were sent or, until then, as the user made them. */
  get changes(): readonly RowChange[] {
    return this.sent ?? this.writes.map(({ change }) => publicChange(change))
  }

  /** Takes over the history of `other`, which was merged into this commit, or from which this commit was split. */
  absorb(other: PendingCommit): void {
    this.history = this.history.length ? this.history.concat(other.history) : other.history
    this.isOwn ||= other.isOwn
    this.madeAt ||= other.madeAt
  }

  /** Whether this commit is sent in one save with the commit before it. */
  joins(earlier: PendingCommit | undefined): boolean {
    const { group } = this.record
    if (group === undefined || !earlier || earlier.record.group !== group) return false
    return [this, earlier].every(({ sent, obsolete }) => !sent && !obsolete)
  }
}

/**
 * The history entries of commits. For one commit the result is its own array, as history caches an index for each
 * array.
 */
export const historyOf = (commits: readonly PendingCommit[]): HistoryEntry[] =>
  commits.length === 1
    ? commits[0].history
    : [...new Set(commits.map(({ history }) => history))].flat()

/** Describes what to withdraw from history: all writes of the commits, or only the writes to the rows of `changes`. */
export function withdrawalOf(
  commits: readonly PendingCommit[],
  changes?: readonly RowChange[],
): Withdrawal {
  // One change of a split commit speaks only for its own row.
  const isSplit = commits.some(({ record }) => record.of)
  const rows = changes ?? (isSplit ? commits.flatMap((it) => it.changes) : undefined)
  return { entries: historyOf(commits), rows }
}

/** Where the store shows each row that these writes have placed. */
export function positionsOf(writes: readonly PendingWrite[]): RowMap<Position> {
  const positions = new RowMap<Position>()
  for (const { change, position } of writes) if (position) positions.set(change, position)
  return positions
}
