import { sameKey } from '@segstore/store'
import type { Part, RowChange, Withdrawal } from '@segstore/store'
import { randomText } from '@segstore/store'
import { withdrawalOf, type PendingCommit } from '../pending/pending'
import { Refusal } from '../refusal'
import type { Outbox } from './outbox'
import type { NoticeRecord } from './records'

/** How many refusals stay stored. A tab that is frozen may read them late. */
const MAX_STORED = 100

/** What other tabs have done that concerns this one. */
export interface TabNotices {
  readonly wasReset: boolean
  /** The refusals of commits that this tab made. */
  readonly refused: readonly [Refusal, RowChange[]][]
  readonly withdrawn: readonly Withdrawal[]
}

/** Tells other tabs why commits have left storage. A commit that leaves without a notice counts as saved. */
export class Notices {
  /** The ids of the records that need no more attention. */
  #known: Set<string>

  constructor(private readonly outbox: Outbox) {
    this.#known = new Set(this.#records.map(({ id }) => id))
  }

  get #records(): NoticeRecord[] {
    return this.outbox.notices.version.toArray()
  }

  /** Tells the tab that made these commits of their refusal. `some` limits the refusal to those changes. */
  refuse(
    commits: readonly PendingCommit[],
    { message }: Refusal,
    some?: readonly RowChange[],
  ): void {
    if (!this.outbox.storage || commits.every(({ isOwn }) => isOwn)) return
    const olds = this.#records.filter(({ reset }) => !reset).slice(0, 1 - MAX_STORED)
    this.outbox.notices.delete(olds.map(({ id }) => id))
    // The tab that made a commit may not have seen it split yet.
    const refused = commits.flatMap(({ id, commitId, record }) => [
      ...new Set([id, commitId]),
      ...(record.joined ?? []),
    ])
    some ??= commits[0].record.of ? commits.flatMap(({ changes }) => changes) : undefined
    this.#add({
      refused,
      message,
      ...(some && { rowKeys: some.map(({ part, key }) => [part, key]) }),
    })
  }

  /** Deletes these parts and the outbox from storage, including data that this tab has not read. */
  reset(parts: readonly Part[]): void {
    const { notices, records, storage } = this.outbox
    notices.delete(this.#records.map(({ id }) => id))
    storage?.records.overwrite([...parts, ...records], [notices, this.#add({ reset: true })])
  }

  /**
   * Reads the notices that storage has brought, about the commits that `departed`. Notices that are not `fromTab`
   * are an earlier page's, and are ignored.
   */
  follow(fromTab: boolean, departed: readonly PendingCommit[]): TabNotices | undefined {
    const records = this.#records
    const unread = records.filter(({ id }) => !this.#known.has(id))
    if (!unread.length) return undefined
    this.#known = new Set(records.map(({ id }) => id))
    if (!fromTab) return undefined
    const refused: [Refusal, RowChange[]][] = []
    const withdrawn: Withdrawal[] = []
    for (const { refused: ids, message, rowKeys } of unread) {
      const own = departed.filter(
        ({ id, isOwn }) => isOwn && Array.isArray(ids) && ids.includes(id),
      )
      const isMeant = (change: RowChange): boolean =>
        !rowKeys || rowKeys.some(([part, key]) => part === change.part && sameKey(key, change.key))
      const changes = own.flatMap((it) => it.changes).filter(isMeant)
      if (!changes.length) continue
      refused.push([new Refusal(message), changes])
      withdrawn.push(withdrawalOf(own, rowKeys && changes))
    }
    return { wasReset: unread.some(({ reset }) => reset), refused, withdrawn }
  }

  #add(notice: Omit<NoticeRecord, 'id'>): string {
    const id = randomText()
    this.#known.add(id)
    this.outbox.notices.put({ id, ...notice })
    return id
  }
}
