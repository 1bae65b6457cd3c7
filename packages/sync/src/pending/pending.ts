import type { Version } from '@segstore/seglist'
import type { HistoryEntry, RowChange, Withdrawal } from '@segstore/store'
import type { Position } from '../layer/working-list'
import type { Refusal } from '../refusal'
import { RowMap } from '../row-map'
import type { PendingChange, PendingRecord } from '../storage/records'
import { publicChange } from './changes'

/** One pending change, and what came of making it last time. */
export interface PendingWrite {
  change: PendingChange
  /** Where an insertion, a move or a rekey put its row. */
  position?: Position | undefined
  /** The slot that a row had before this tab removed it. */
  removedFrom?: unknown
  /** The label that a row had before this tab moved it. */
  movedFrom?: unknown
  /** The row that an edit was made to, and the result. The same row again needs no merge. */
  merged?: readonly [beneath: unknown, result: unknown] | undefined
  /** Whether it left no trace in the store: its row is missing, or was like that already. */
  isNoOp?: boolean
}

/** A commit that the server has yet to answer. */
export class PendingCommit {
  /** What it did to history, which a refusal takes out. The changes of a split commit share one array. */
  history: HistoryEntry[] = []
  /** When this page made it and first tried it, by the clock of `ServerState`. It is 0 for one that storage brought. */
  madeAt = 0
  triedAt: number | undefined
  /** By part, the server's state as of that first try. */
  triedOn: ReadonlyMap<string, Version<unknown>> | undefined
  /** When this page learnt that another has tried it. */
  foundTriedAt: number | undefined
  /** Whether this `sync` has made it, and not found it in storage. */
  isOwn = false
  /** Whether another tab that is open has made it. That tab gets the first chance to send it. */
  isFromOtherTab = false
  /** Whether a `flush` has ended its delay. */
  isFlushed = false
  /** Why it cannot be sent, if it is of another version of the app. It then has no writes. */
  obsolete: Refusal | undefined
  /** The changes that every try sends, converted if they were of an earlier version. */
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

  /** Takes over the history of another commit, which has become a part of this one, or of which this is a part. */
  absorb(other: PendingCommit): void {
    this.history = this.history.length ? this.history.concat(other.history) : other.history
    this.isOwn ||= other.isOwn
    this.madeAt ||= other.madeAt
  }

  /** Whether it goes in one save with the commit before it. */
  joins(earlier: PendingCommit | undefined): boolean {
    const { group } = this.record
    if (group === undefined || !earlier || earlier.record.group !== group) return false
    return [this, earlier].every(({ sent, obsolete }) => !sent && !obsolete)
  }
}

/** The changes of a split commit each give the very same array, which history has indexed by row. */
export const historyOf = (commits: readonly PendingCommit[]): HistoryEntry[] =>
  commits.length === 1
    ? commits[0].history
    : [...new Set(commits.map(({ history }) => history))].flat()

/** Takes commits out of history: all of their writes, or those to the rows of these changes. */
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
