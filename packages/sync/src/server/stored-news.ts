import { enqueue } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { InterceptedTransaction, Part } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { keyOf } from '../layer/working-list'
import { NewsLog } from '../storage/news-log'
import type { NewsRecord } from '../storage/records'
import type { DateOf } from './arrival'
import { now } from './clock'
import { droppedIn, keepDropped } from './dropped'
import { fromOtherTab, later, OLDEST, type Freshness } from './freshness'
import type { Received, ServerState, ServerStateHost } from './server-state'

/** A record as its writer gives it. */
type NewRecord = Omit<NewsRecord, 'id' | 'epoch'>

/** Stores the dates of this tab's news, and takes in the rows and dates that other tabs and earlier pages have stored. */
export class StoredNews {
  /** The date of the stored rows, as of when this page opened. */
  at = 0
  readonly #openedAt = now()
  readonly #log: NewsLog

  constructor(
    private readonly state: ServerState,
    private readonly host: Pick<ServerStateHost, 'outbox' | 'due' | 'keeperOf'>,
  ) {
    this.#log = new NewsLog(host.outbox.news)
  }

  // Writing.

  record(record: NewRecord): void {
    if (!this.host.outbox.storage) return
    this.#log.prune(this.host.due().triedAt)
    this.#log.add(record, Math.max(this.#openedAt, this.state.resetAt))
  }

  /** Has storage keep the dates of what has just been received, in the same save as its rows. */
  share(received: Received | undefined): void {
    let answers = received?.answers
    for (const part of this.state.parts.values())
      for (const { freshness, isList, marks } of part.takeNews()) {
        const { name } = part.rows
        this.record({
          part: name,
          freshness,
          marks,
          ...(isList && { isList }),
          ...(answers && { answers }),
        })
        answers = undefined
      }
    // Even if nothing of a push was taken, other tabs must not count their copy as later.
    if (answers) this.record({ freshness: received!.freshness, answers })
  }

  clear(): void {
    this.#log.clear()
  }

  // Reading.

  /** Dates the rows that storage had loaded before `sync` was called. */
  adoptLoaded(parts: readonly Part[]): void {
    const stored = parts.filter(({ written }) => written)
    this.#adoptStored(this.#log.read(), stored)
  }

  /**
   * Takes back those of storage's writes that would replace later news: the stored state at its load, or else what
   * another tab has stored. It gives each part that it has corrected, with the version that storage wrote.
   */
  reconcile(
    transaction: InterceptedTransaction,
    used: readonly ServerRows[],
    isFromTab: boolean,
  ): Map<Part, Version<unknown>> {
    const written = used.map((server) => [server, server.after] as const)
    if (isFromTab) this.#takeFromTabs(transaction, used)
    else this.#takeStored(transaction, used)
    const corrected = written.filter(([server, version]) => server.after !== version)
    // A correction restores news that has been told already, so other tabs must not date it anew.
    if (corrected.length)
      transaction.onSuccess(() => enqueue(() => this.record({ freshness: OLDEST })))
    return new Map(corrected.map(([{ rows }, version]) => [rows, version]))
  }

  /** The stored state is older than all that this page has heard from the server. */
  #takeStored(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const records = this.#log.read()
    const stored = used.filter(({ before, after }) => before !== after).map(({ rows }) => rows)
    for (const server of used) this.state.arrivalOf(server).keepLater(() => OLDEST)
    transaction.onSuccess(() => this.#adoptStored(records, stored))
  }

  #takeFromTabs(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const { state } = this
    const records = this.#log.read()
    const resetAt = records.findLast(({ isReset }) => isReset)?.freshness.at ?? 0
    if (resetAt > state.resetAt) {
      state.resetAt = resetAt
      state.forgetStamps()
      for (const server of used) removeVoidRows(server, this.#log.all, resetAt)
    }
    // No record names the rows of a large load, of a tab of an earlier release, or of news that was pruned long ago.
    const dates = records.map(({ freshness }) => freshness)
    const { at = now() } =
      dates.reduce<Freshness | undefined>((a, b) => later(a, b), undefined) ?? {}
    const unnamed: Freshness = { kind: 'save', at }
    const valid = records.filter((it) => !isVoid(it, state.resetAt))
    for (const server of used) {
      const arrival = state.arrivalOf(server)
      const dateOf = datesIn(records, server.rows.name, state.resetAt)
      const dropped = droppedIn(valid, server.rows.name)
      const gone = dropped.size
        ? keepDropped(server, dropped, this.host.keeperOf(server.rows))
        : undefined
      arrival.keepLater((key) => (gone?.has(key) ? undefined : dateOf(key)))
      const { after } = server
      const dateOfUnnamed: DateOf = (key) =>
        at && !dateOf(key) && !dropped.has(key) ? unnamed : undefined
      transaction.onSuccess(() => {
        arrival.stamp(after, dateOfUnnamed, unnamed, true)
        arrival.part.takeNews()
        gone?.forEach((item, key) => arrival.part.stamps.noteDrop(key, item))
      })
    }
    transaction.onSuccess(() => this.#adopt(records, true))
  }

  #adoptStored(records: readonly NewsRecord[], parts: readonly Part[]): void {
    const times = records.map(({ freshness }) => freshness.at)
    this.at = Math.min(this.#openedAt, times.length ? Math.max(...times) : Infinity)
    if (!records.length && !parts.length) this.at = 0
    for (const { name } of parts)
      this.state.parts.get(name)!.stamps.stored = { kind: 'load', at: this.at }
    this.#adopt(records, false)
  }

  /** Takes over the stamps of other tabs or earlier pages. This page's socket has no echo of what those have saved. */
  #adopt(records: readonly NewsRecord[], isFromTab: boolean): void {
    const { echoes, parts, resetAt } = this.state
    for (const record of records.filter((it) => !isVoid(it, resetAt))) {
      const { part, freshness, isList, marks = [], saved, echoed, answers } = record
      if (answers) echoes.noteHeardElsewhere(answers, freshness.at)
      if (saved && isFromTab) echoes.noteAnswer(saved, freshness.at)
      else echoes.noteSaved(saved ?? (echoed ? [echoed] : []), freshness.at)
      const stamps = parts.get(part!)?.stamps
      if (isList) stamps?.markList(freshness)
      for (const [key, aspect] of marks) stamps?.mark(key, aspect, fromOtherTab(freshness, aspect))
    }
    this.state.prune()
  }
}

/** Whether its tab wrote it without knowing of a reset, so that it is about the last user's rows. */
const isVoid = ({ epoch }: NewsRecord, resetAt: number): boolean => epoch < resetAt

/** Dates the rows that other tabs have written to a part, by their records of that. */
function datesIn(records: readonly NewsRecord[], part: string, resetAt: number): DateOf {
  let list: Freshness | undefined
  const byKey = new Map<unknown, Freshness | undefined>()
  for (const record of records.filter((it) => it.part === part)) {
    const freshness = isVoid(record, resetAt) ? OLDEST : record.freshness
    if (record.isList) list = later(list, freshness)
    for (const [key] of record.marks ?? []) byKey.set(key, later(byKey.get(key), freshness))
  }
  return (key) => later(list, byKey.get(key))
}

/** Removes the rows that this tab received after another tab's reset, before it knew of that. */
function removeVoidRows(server: ServerRows, records: readonly NewsRecord[], resetAt: number): void {
  const { rows } = server
  const sinceReset = records.filter(({ isReset }) => !isReset)
  const dateOf = datesIn(sinceReset, rows.name, resetAt)
  server.useAll()
  const keys = rows.working.toArray().map((row) => keyOf(rows, row))
  const unwanted = keys.filter((key) => dateOf(key) === OLDEST)
  if (unwanted.length && rows.single) rows.clear('reset')
  else if (unwanted.length) rows.remove(unwanted.map((key) => rows.slotOf(key)!))
}
