import { invariant } from '@segstore/iterable'
import type { Records, RowChange } from '@segstore/store'
import type { PendingChange, PendingRecord } from '../storage/records'
import { placesRow } from './changes'
import { PendingCommit, positionsOf, type PendingWrite } from './pending'
import { WriteIndex, type IndexListener } from './write-index'

/** Fields of a record to set, or with `undefined` to remove. */
type RecordEdit = { [Name in keyof PendingRecord]?: PendingRecord[Name] | undefined }

/**
 * The pending commits, oldest first, with an index of their writes by row. Each change of the queue is written to
 * the outbox's records, and `follow` reads what storage has changed there. Only `follow` passes over all commits.
 */
export class Queue {
  list: PendingCommit[] = []
  readonly writes: WriteIndex
  /** The undos and redos that `cancelUndone` has yet to match against the commits before them. */
  readonly undos = new Set<PendingCommit>()
  /**
   * The commits that `saves` counts: each neither joins the commit before it, nor is a later piece of the same
   * split commit.
   */
  readonly #heads = new Set<PendingCommit>()
  /** How many commits each id stands for. The id of a split commit stands for all its pieces. */
  readonly #ids = new Map<string, number>()
  /** Numbers that rise along the list. */
  readonly #order = new WeakMap<PendingCommit, number>()
  #lastOrder = 0
  /** The version of the records that `list` reflects. */
  #seen: unknown

  constructor(
    private readonly records: Records<PendingRecord>,
    listener: IndexListener,
  ) {
    this.writes = new WriteIndex(listener)
  }

  /** How many saves the commits make. */
  get saves(): number {
    return this.#heads.size
  }

  /** Whether storage has changed the records since `follow`. */
  get hasUnreadRecords(): boolean {
    return this.#seen !== this.records.version
  }

  has(id: unknown): boolean {
    return this.#ids.has(id as string)
  }

  readonly orderOf = (commit: PendingCommit): number => this.#order.get(commit)!

  /** The oldest commit, and the later commits of its group that are sent with it. */
  firstRun(): PendingCommit[] {
    const { list } = this
    const end = list.findIndex((it, at) => at && !it.joins(list[at - 1]))
    return list.slice(0, end < 0 ? undefined : end)
  }

  add(commit: PendingCommit): void {
    this.list.push(commit)
    this.#enter(commit, ++this.#lastOrder)
    this.writes.add(commit)
    this.#count(this.list.length - 1)
    this.#put(commit.record)
  }

  remove(commits: readonly PendingCommit[]): void {
    for (const commit of commits) this.#takeOut(commit)
    this.records.delete(commits.map(({ id }) => id))
    this.#seen = this.records.version
  }

  /** Takes writes out of their commits. Removes and returns the commits that have no write left. */
  removeWrites(writes: readonly PendingWrite[]): PendingCommit[] {
    const gone = new Set(writes)
    const commits = [...new Set(writes.map((write) => this.writes.commitOf(write)))]
    this.writes.delete(writes)
    for (const commit of commits) commit.writes = commit.writes.filter((it) => !gone.has(it))
    const emptied = commits.filter((it) => !it.writes.length)
    for (const commit of commits) if (commit.writes.length) this.rewrite(commit)
    this.remove(emptied)
    return emptied
  }

  /** Merges the first run into one commit, and fixes `sent` as the payload of all its tries. */
  freezePayload(run: readonly PendingCommit[], sent: readonly RowChange[]): void {
    const [first, ...rest] = run
    invariant(first === this.list[0], 'sent out of order')
    const joined = [...(first.record.joined ?? []), ...rest.map(({ id }) => id)]
    if (rest.length) {
      const writes = run.flatMap((it) => it.writes)
      this.writes.delete(writes)
      for (const commit of run) commit.writes = []
      this.remove(rest)
      first.writes = writes
      first.history = run.flatMap(({ history }) => history)
      first.isOwn = run.some(({ isOwn }) => isOwn)
      this.writes.add(first, writes, true)
    }
    first.sent = sent
    this.rewrite(first, { joined: joined.length ? joined : undefined })
    this.#count(1)
  }

  /** Makes the oldest commit count as untried again, so that its payload is built anew. */
  unfreezePayload(commit: PendingCommit): void {
    invariant(commit === this.list[0], 'sent out of order')
    commit.sent = commit.triedAt = undefined
    this.rewrite(commit)
    this.#count(1)
  }

  /** Replaces the first run with one commit, called a piece, for each of `changes`. */
  split(run: readonly PendingCommit[], changes: readonly PendingChange[]): void {
    const [{ commitId, record, sent }] = run
    invariant(run[0] === this.list[0], 'split out of order')
    const positions = positionsOf(run.flatMap(({ writes }) => writes))
    const joined = [...(record.joined ?? []), ...run.slice(1).map(({ id }) => id)]
    const whole = new PendingCommit(record, [])
    whole.history = run.flatMap(({ history }) => history)
    whole.isOwn = run.some(({ isOwn }) => isOwn)
    whole.madeAt = run[0].madeAt
    const pieces = changes.map((change, nth) => {
      // The last release's docs gave the changes of a tried commit these ids, even a single change. A retry must
      // use the same.
      const id = changes.length > 1 || sent ? `${commitId}/${nth}` : commitId
      const position = placesRow(change) ? positions.get(change) : undefined
      const piece = new PendingCommit(
        {
          id,
          of: commitId,
          changes: [change],
          ...(record.label !== undefined && { label: record.label }),
          ...(!nth && joined.length && { joined }),
        },
        [{ change, position }],
      )
      piece.absorb(whole)
      if (sent) Object.assign(piece, { triedAt: run[0].triedAt, foundTriedAt: run[0].foundTriedAt })
      return piece
    })
    const firstOrder = this.orderOf(run[0]) - pieces.length
    this.remove(run.slice(1))
    this.#takeOut(run[0])
    for (const piece of [...pieces].reverse()) this.writes.add(piece, piece.writes, true)
    if (pieces.length === 1) this.list.unshift(pieces[0])
    else this.list = pieces.concat(this.list)
    pieces.forEach((piece, nth) => this.#enter(piece, firstOrder + nth))
    for (let at = 0; at <= pieces.length; at++) this.#count(at)
    this.records.replace(
      record.id,
      pieces.map((it) => it.record),
    )
    this.#seen = this.records.version
  }

  /**
   * Replaces each write's change with the result of `rename`. Unless `stores` is true, a reload must rename the
   * writes again.
   */
  rename(
    writes: Iterable<PendingWrite>,
    rename: (change: PendingChange) => PendingChange,
    stores: boolean,
  ): void {
    const renamed = new Map<PendingWrite, PendingChange>()
    for (const write of writes) {
      const change = rename(write.change)
      if (change !== write.change) renamed.set(write, change)
    }
    this.writes.replace(renamed, this.orderOf)
    if (!stores) return
    for (const commit of new Set([...renamed.keys()].map((it) => this.writes.commitOf(it))))
      this.rewrite(commit)
  }

  /** Rewrites a commit's record from its writes, as of the app's present version. */
  rewrite(commit: PendingCommit, edit?: RecordEdit): void {
    const changes = commit.writes.map(({ change }) => change)
    const fields = { ...commit.record, from: undefined, changes, sent: commit.sent, ...edit }
    const defined = Object.entries(fields).filter(([, value]) => value !== undefined)
    commit.record = Object.fromEntries(defined) as unknown as PendingRecord
    if (!commit.record.isUndo) this.undos.delete(commit)
    this.#put(commit.record)
  }

  /**
   * Rebuilds the queue from records that storage has changed, and returns the commits that have left. `read` makes
   * a record's commit.
   */
  follow(read: (record: PendingRecord) => PendingCommit): PendingCommit[] {
    const olds = new Map(this.list.map((it) => [it.id, it]))
    const oldWrites = this.list.flatMap(({ writes }) => writes)
    const oldsByCommit = new Map(this.list.map((it) => [it.commitId, it]))
    for (const commit of this.list) this.#leave(commit)
    const arrived: PendingCommit[] = []
    const list = this.records.version.toArray().map((record) => {
      const old = olds.get(record.id)
      olds.delete(record.id)
      if (old?.record === record) return old
      const commit = read(record)
      const { writes, sent, obsolete } = commit
      // Another tab has tried the commit, or renamed its rows. The object is kept, as the sender compares commits
      // by identity.
      arrived.push(old ? Object.assign(old, { record, writes, sent, obsolete }) : commit)
      return arrived.at(-1)!
    })
    // Another tab may have merged or split commits. The original commits do not count as having left.
    for (const commit of arrived) {
      for (const id of commit.record.joined ?? []) {
        if (olds.has(id)) (oldsByCommit.get(commit.commitId) ?? commit).absorb(olds.get(id)!)
        olds.delete(id)
      }
      const whole = oldsByCommit.get(commit.commitId)
      if (!whole || whole === commit || whole.record.of || !commit.record.of) continue
      commit.absorb(whole)
      commit.isFromOtherTab = whole.isFromOtherTab
      olds.delete(whole.id)
    }
    this.list = list
    this.writes.rebuild(oldWrites, list)
    list.forEach((commit, at) => {
      this.#enter(commit, ++this.#lastOrder)
      this.#count(at)
    })
    this.#seen = this.records.version
    return [...olds.values()]
  }

  #takeOut(commit: PendingCommit): void {
    const at = this.list[0] === commit ? 0 : this.list.lastIndexOf(commit)
    invariant(at >= 0, 'commit not queued')
    if (at) this.list.splice(at, 1)
    else this.list.shift()
    this.#leave(commit)
    this.writes.delete(commit.writes)
    this.#count(at)
  }

  #enter(commit: PendingCommit, order: number): void {
    this.#order.set(commit, order)
    if (commit.record.isUndo && !commit.obsolete) this.undos.add(commit)
    for (const id of new Set([commit.id, commit.commitId]))
      this.#ids.set(id, (this.#ids.get(id) ?? 0) + 1)
  }

  #leave(commit: PendingCommit): void {
    this.#heads.delete(commit)
    this.undos.delete(commit)
    for (const id of new Set([commit.id, commit.commitId])) {
      const count = this.#ids.get(id)! - 1
      if (count) this.#ids.set(id, count)
      else this.#ids.delete(id)
    }
  }

  /** Updates `#heads`. Call it whenever the commit at this index, or the commit before it, has changed. */
  #count(at: number): void {
    const [earlier, commit] = [this.list[at - 1], this.list[at]]
    if (!commit) return
    if (commit.joins(earlier) || commit.commitId === earlier?.commitId) this.#heads.delete(commit)
    else this.#heads.add(commit)
  }

  #put(record: PendingRecord): void {
    this.records.put(record)
    this.#seen = this.records.version
  }
}
