import { enqueue, type StoreError } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { InterceptedTransaction, Part } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { entryOf, keyOf } from '../layer/working-list'
import { NewsLog } from '../storage/news-log'
import type { Outbox } from '../storage/outbox'
import type { NewsRecord } from '../storage/records'
import { Arrival, type DateOf, type OverruledWrite } from './arrival'
import { now } from './clock'
import { Echoes } from './echoes'
import { fromOtherTab, later, OLDEST, type Freshness } from './freshness'
import { OverruledPushes, writeAgain } from './overruled'
import { datesIn, isVoid, removeVoidRows } from './stored-news'
import { SyncedPart, type VersionOf } from './synced-part'

/** A push or a load. */
export interface Received {
  readonly freshness: Freshness
  /** The id of the commit that a push names. */
  readonly answers?: string | undefined
  /** Dates the rows that it gives to a part, if some are later than the rest. */
  dateRows?(part: string, keys: readonly unknown[]): DateOf
  /** Hears of each row that fails the schema, which is then left out. Without it, such a row fails the transaction. */
  onInvalid?(error: StoreError): void
}

/** What a transaction from the server is about. Sync's `'own'` writes, as of an answer, see to their stamps themselves. */
export type ServerEvent = Received | 'own'

/** Where a transaction's rows come from: the server itself, storage at its load, or another tab through storage. */
export type RowSource = 'server' | 'stored state' | 'tab'

export interface ServerStateHost {
  readonly outbox: Outbox
  /** What the open transaction is about. It is a push if nothing says so. */
  readonly event: ServerEvent | undefined
  /** A part's server state, if a transaction from the server is open. */
  serverRows(rows: Part): ServerRows | undefined
  commit(event: ServerEvent, write: () => unknown): void
  storeRecords(): void
  /** When the oldest load that is under way began, and when the commit whose answer is due was first tried, or Infinity. */
  due(): { loadAt: number; triedAt: number }
  onFault(error: unknown): void
}

/** Knows how fresh each row of the server's state is, and keeps older news from overwriting it. */
export class ServerState {
  readonly parts = new Map<string, SyncedPart>()
  readonly overruled = new OverruledPushes((...push) => this.#receiveAgain(...push))
  echoes: Echoes
  /** When the last reset was that this page has seen, in any tab. */
  resetAt = 0
  /** The date of the stored rows, as of when this page opened. */
  storedAt = 0
  /** True from another tab's reset until a load here has gone well: this tab's socket may be the last user's. */
  ignoresPushes = false
  readonly #openedAt = now()
  readonly #log: NewsLog
  readonly #stops: (() => void)[]

  constructor(
    parts: readonly Part[],
    version: VersionOf | undefined,
    private readonly host: ServerStateHost,
  ) {
    for (const rows of parts) this.parts.set(rows.name, new SyncedPart(rows, version))
    this.echoes = new Echoes(!version)
    this.#stops = parts.map((rows) => this.#listenTo(rows))
    this.#log = new NewsLog(host.outbox.news)
    const stored = parts.filter(({ written }) => written)
    if (host.outbox.storage?.loaded) this.#adoptStored(this.#log.read(), stored)
  }

  /** Notes, for other tabs too, that the server has taken a commit. */
  noteAnswer(ids: readonly string[], { kind, at }: Freshness): void {
    this.echoes.noteAnswer(ids, at)
    this.#record({ saved: [...new Set(ids)], freshness: { kind, at } })
  }

  /** Stores when the echo of a pending commit came. The page may be gone by the time that its answer does. */
  noteEcho(id: string, at: number): void {
    this.#record({ echoed: id, freshness: { kind: 'push', at } })
    this.host.storeRecords()
  }

  forget(): void {
    this.#forgetStamps()
    this.#log.clear()
  }

  /** Has all parts count as empty from now on, so that no older news can fill them. */
  noteReset(): void {
    const freshness = { kind: 'load', at: (this.resetAt = now()) } as const
    this.ignoresPushes = false
    for (const [part, { stamps }] of this.parts) {
      stamps.markList(freshness)
      this.#record({ part, freshness, isList: true, isReset: true })
    }
  }

  /** Hears of another tab's reset. One of an earlier release has left no record of when that was. */
  noteResetInTab(): void {
    this.resetAt ||= now()
    this.ignoresPushes = true
  }

  close(): void {
    for (const stop of this.#stops) stop()
  }

  /**
   * Takes back those of a transaction's writes that would replace later news, and stamps the rest once it has
   * succeeded. It gives each part that it has corrected, with the version that the transaction wrote.
   */
  reconcile(
    transaction: InterceptedTransaction,
    used: readonly ServerRows[],
    source: RowSource,
  ): Map<Part, Version<unknown>> {
    const written = used.map((server) => [server, server.after] as const)
    const { event = this.#pushOfNow() } = this.host
    if (source === 'stored state') this.#takeStored(transaction, used)
    else if (source === 'tab') this.#takeFromTabs(transaction, used)
    else {
      if (event !== 'own') for (const server of used) this.#take(transaction, server, event)
      transaction.onSuccess(() => this.#share(event))
    }
    const corrected = written.filter(([server, version]) => server.after !== version)
    // A correction restores news that has been told already, so other tabs must not date it anew.
    if (source !== 'server' && corrected.length)
      transaction.onSuccess(() => enqueue(() => this.#record({ freshness: OLDEST })))
    return new Map(corrected.map(([{ rows }, version]) => [rows, version]))
  }

  #pushOfNow(): Received {
    return { freshness: this.ignoresPushes ? OLDEST : this.echoes.dateOf(now()) }
  }

  #take(transaction: InterceptedTransaction, server: ServerRows, event: Received): void {
    const { freshness } = event
    const arrival = this.#arrivalOf(server)
    const dateOf = event.dateRows?.(server.rows.name, [...arrival.given]) ?? (() => freshness)
    arrival.keepLater(dateOf)
    const { after } = server
    transaction.onSuccess(() => {
      const { part, overruled, listedViews } = arrival
      arrival.stamp(after, dateOf, freshness, this.#isAnswerDue)
      for (const view of listedViews) part.listedViews.push([view, freshness])
      if (overruled.length && (freshness.precedes ?? freshness.hasWaited))
        this.overruled.add(overruled, freshness)
    })
  }

  /** The stored state is older than all that this page has heard from the server. */
  #takeStored(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const records = this.#log.read()
    const stored = used.filter(({ before, after }) => before !== after).map(({ rows }) => rows)
    for (const server of used) this.#arrivalOf(server).keepLater(() => OLDEST)
    transaction.onSuccess(() => this.#adoptStored(records, stored))
  }

  #takeFromTabs(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const records = this.#log.read()
    const resetAt = records.findLast(({ isReset }) => isReset)?.freshness.at ?? 0
    if (resetAt > this.resetAt) {
      this.resetAt = resetAt
      this.#forgetStamps()
      for (const server of used) removeVoidRows(server, this.#log.all, resetAt)
    }
    // No record names the rows of a large load, of a tab of an earlier release, or of news that was pruned long ago.
    const dates = records.map(({ freshness }) => freshness)
    const { at = now() } =
      dates.reduce<Freshness | undefined>((a, b) => later(a, b), undefined) ?? {}
    const unnamed: Freshness = { kind: 'save', at }
    for (const server of used) {
      const arrival = this.#arrivalOf(server)
      const dateOf = datesIn(records, server.rows.name, this.resetAt)
      arrival.keepLater(dateOf)
      const { after } = server
      const dateOfUnnamed: DateOf = (key) => (at && !dateOf(key) ? unnamed : undefined)
      transaction.onSuccess(() => {
        arrival.stamp(after, dateOfUnnamed, unnamed, true)
        arrival.part.takeNews()
      })
    }
    transaction.onSuccess(() => this.#adopt(records, true))
  }

  #adoptStored(records: readonly NewsRecord[], parts: readonly Part[]): void {
    const times = records.map(({ freshness }) => freshness.at)
    this.storedAt = Math.min(this.#openedAt, times.length ? Math.max(...times) : Infinity)
    if (!records.length && !parts.length) this.storedAt = 0
    for (const { name } of parts)
      this.parts.get(name)!.stamps.stored = { kind: 'load', at: this.storedAt }
    this.#adopt(records, false)
  }

  /** Takes over the stamps of other tabs or earlier pages. This page's socket has no echo of what those have saved. */
  #adopt(records: readonly NewsRecord[], isFromTab: boolean): void {
    for (const record of records.filter((it) => !isVoid(it, this.resetAt))) {
      const { part, freshness, isList, marks = [], saved, echoed, answers } = record
      if (answers) this.echoes.noteHeardElsewhere(answers, freshness.at)
      if (saved && isFromTab) this.echoes.noteAnswer(saved, freshness.at)
      else this.echoes.noteSaved(saved ?? (echoed ? [echoed] : []), freshness.at)
      const stamps = this.parts.get(part!)?.stamps
      if (isList) stamps?.markList(freshness)
      for (const [key, aspect] of marks) stamps?.mark(key, aspect, fromOtherTab(freshness, aspect))
    }
    this.#prune()
  }

  /** Has storage keep the dates of what has just been received, in the same save as its rows. */
  #share(event: ServerEvent): void {
    const records: Omit<NewsRecord, 'id' | 'epoch'>[] = []
    for (const [name, part] of this.parts)
      for (const { freshness, isList, marks } of part.takeNews())
        records.push({ part: name, freshness, marks, ...(isList && { isList }) })
    // Even if nothing of a push was taken, other tabs must not count their copy as later.
    if (event !== 'own' && event.answers)
      records[0] = { ...(records[0] ?? { freshness: event.freshness }), answers: event.answers }
    for (const record of records) this.#record(record)
    this.#prune()
  }

  #record(record: Omit<NewsRecord, 'id' | 'epoch'>): void {
    if (!this.host.outbox.storage) return
    this.#log.prune(this.host.due().triedAt)
    this.#log.add({ ...record, epoch: Math.max(this.#openedAt, this.resetAt) })
  }

  #prune(): void {
    const { host } = this
    for (const part of this.parts.values()) {
      if (part.listedViews.length) {
        const { loadAt } = host.due()
        part.listedViews = part.listedViews.filter(([, { at }]) => at > loadAt)
      }
      part.stamps.prune(
        (key) => !!entryOf(part.rows, key),
        () => host.due(),
      )
    }
  }

  get #isAnswerDue(): boolean {
    return this.host.due().triedAt < Infinity
  }

  #forgetStamps(): void {
    for (const part of this.parts.values()) part.forget()
    this.overruled.clear()
    this.echoes = new Echoes(this.echoes.areInOrder)
    this.storedAt = 0
  }

  #receiveAgain(writes: readonly OverruledWrite[], freshness: Freshness): void {
    const { host } = this
    try {
      host.commit({ freshness }, () => {
        for (const write of writes) {
          const part = this.parts.get(write.part)!
          // If the push was right, the row in a later answer has said so.
          if (!part.since(freshness, write.key).was('versioned'))
            writeAgain(host.serverRows(part.rows)!, write)
        }
      })
    } catch (error) {
      host.onFault(error)
    }
  }

  #arrivalOf(server: ServerRows): Arrival {
    return (server.arrival ??= new Arrival(this.parts.get(server.rows.name)!, server))
  }

  /** Tells the open transaction's arrival, if there is one, what the writes to a part mean. */
  #listenTo(rows: Part): () => void {
    const arrival = (): Arrival | undefined => {
      const server = this.host.serverRows(rows)
      return server && this.#arrivalOf(server)
    }
    const listed = (): void => {
      const open = arrival()
      if (open) open.isList = true
    }
    return rows.listen({
      parsed(items) {
        const open = arrival()
        if (open) for (const item of items) open.given.add(keyOf(rows, item))
      },
      given(_, item, by) {
        // A recipe that returns `{ ...row, title }` says nothing of the other fields.
        if (by !== 'recipe') arrival()?.given.add(keyOf(rows, item))
      },
      invalid: (item, error) => {
        const { event } = this.host
        if (typeof event !== 'object' || !event.onInvalid) return undefined
        event.onInvalid(error)
        return arrival()?.standInFor(item)
      },
      missing: (key) => void arrival()?.missing.push(key),
      listedPart: (view) => void arrival()?.listedViews.push(view),
      listed,
      cleared: listed,
    })
  }
}
