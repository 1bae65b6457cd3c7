import type { RowChange } from '@segstore/store'
import { RowMap, type RowName } from '../row-map'
import type { PendingCommit, PendingWrite } from './pending'

/**
 * What the index needs of the `Connection`. Both methods run in the middle of an update, and must not change the
 * queue.
 */
export interface IndexListener {
  /**
   * The keys that a change refers to, such as the row that it goes behind. Must give the same keys for the same
   * change each time.
   */
  keysNamedBy(change: RowChange): Iterable<unknown>
  /** Called when a row has gained or lost a write. `count` is how many writes the row has now. */
  onRowChanged(row: RowName, count: number, by: 1 | -1): void
}

const NONE: readonly PendingWrite[] = []

const isAnchored = ({ change }: PendingWrite): boolean => 'index' in change && !change.atEnd

/** Finds the pending writes of a row, and those that name a key, without a pass over the queue. */
export class WriteIndex {
  /** In the order of the queue. */
  readonly #byRow = new RowMap<PendingWrite[]>()
  readonly #byNamedKey = new Map<unknown, Set<PendingWrite>>()
  readonly #commits = new Map<PendingWrite, PendingCommit>()

  /** How many writes put their row behind another, and not just at the end. */
  anchored = 0

  constructor(private readonly listener: IndexListener) {}

  of(row: RowName): readonly PendingWrite[] {
    return this.#byRow.get(row) ?? NONE
  }

  keysOf(part: string): unknown[] {
    return this.#byRow.keysOf(part)
  }

  hasPart(part: string): boolean {
    return this.#byRow.hasPart(part)
  }

  /** The writes that name a key, of any part. */
  naming(key: unknown): PendingWrite[] {
    return [...(this.#byNamedKey.get(key) ?? [])]
  }

  commitOf(write: PendingWrite): PendingCommit {
    return this.#commits.get(write)!
  }

  /** Adds a commit's writes behind the other writes of their rows, or with `isFirst` before them. */
  add(commit: PendingCommit, writes = commit.writes, isFirst = false): void {
    for (const write of isFirst ? [...writes].reverse() : writes) {
      const { change } = write
      const row = this.#byRow.get(change) ?? []
      if (!row.length) this.#byRow.set(change, row)
      if (isFirst) row.unshift(write)
      else row.push(write)
      this.#commits.set(write, commit)
      if (isAnchored(write)) this.anchored++
      for (const key of this.listener.keysNamedBy(change))
        this.#byNamedKey.set(key, (this.#byNamedKey.get(key) ?? new Set<PendingWrite>()).add(write))
      this.listener.onRowChanged(change, row.length, 1)
    }
  }

  delete(writes: readonly PendingWrite[]): void {
    for (const write of writes) {
      const { change } = write
      const row = this.#byRow.get(change)!
      if (row[0] === write) row.shift()
      else row.splice(row.lastIndexOf(write), 1)
      if (!row.length) this.#byRow.delete(change)
      this.#commits.delete(write)
      if (isAnchored(write)) this.anchored--
      for (const key of this.listener.keysNamedBy(change)) {
        const naming = this.#byNamedKey.get(key)
        if (naming?.delete(write) && !naming.size) this.#byNamedKey.delete(key)
      }
      this.listener.onRowChanged(change, row.length, -1)
    }
  }

  /** Replaces `olds`, which must be all writes in the index, with the writes of `commits`. */
  rebuild(olds: readonly PendingWrite[], commits: readonly PendingCommit[]): void {
    this.delete(olds)
    for (const commit of commits) this.add(commit)
  }

  /** Replaces the changes of writes. Each row's writes stay in the order of the queue, which `orderOf` gives. */
  replace(
    changes: ReadonlyMap<PendingWrite, PendingWrite['change']>,
    orderOf: (commit: PendingCommit) => number,
  ): void {
    const commits = [...changes.keys()].map((write) => this.commitOf(write))
    this.delete([...changes.keys()])
    const rows = new Set<PendingWrite[]>()
    ;[...changes].forEach(([write, change], at) => {
      Object.assign(write, { change, merged: undefined })
      this.add(commits[at], [write])
      rows.add(this.#byRow.get(change)!)
    })
    const byQueue = (a: PendingWrite, b: PendingWrite): number => {
      const [x, y] = [this.commitOf(a), this.commitOf(b)]
      return x === y ? x.writes.indexOf(a) - x.writes.indexOf(b) : orderOf(x) - orderOf(y)
    }
    for (const row of rows) row.sort(byQueue)
  }
}
