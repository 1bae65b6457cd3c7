import { enqueue } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { InterceptedTransaction, Part } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { keyOf } from '../layer/working-list'
import { FreshnessLog } from '../storage/freshness-log'
import type { FreshnessRecord } from '../storage/records'
import type { FreshnessOf } from './incoming-writes'
import { now } from './clock'
import { droppedIn, keepDropped } from './dropped'
import { fromOtherTab, later, OLDEST, type Freshness } from './freshness'
import type { Received, ServerState, ServerStateHost } from './server-state'

/** A record before the log has given it an id and an epoch. */
type NewRecord = Omit<FreshnessRecord, 'id' | 'epoch'>

/**
 * Stores the freshness of this tab's messages, and takes in the rows and freshness that other tabs and earlier
 * pages have stored.
 */
export class StoredFreshness {
  /** When the rows were current that storage had as this page opened. */
  at = 0
  readonly #openedAt = now()
  readonly #log: FreshnessLog

  constructor(
    private readonly state: ServerState,
    private readonly host: Pick<ServerStateHost, 'outbox' | 'inFlight' | 'neededRowTest'>,
  ) {
    this.#log = new FreshnessLog(host.outbox.freshness)
  }

  // Writing.

  record(record: NewRecord): void {
    if (!this.host.outbox.storage) return
    this.#log.prune(this.host.inFlight().triedAt)
    this.#log.add(record, Math.max(this.#openedAt, this.state.resetAt))
  }

  /** Stores the freshness of what has just been received, in the same write to storage as the rows. */
  share(received: Received | undefined): void {
    let answers = received?.answers
    for (const part of this.state.parts.values())
      for (const { freshness, isList, marks } of part.takeUnshared()) {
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
    // A push that changed nothing is recorded too, or other tabs would count their copy of the push as later.
    if (answers) this.record({ freshness: received!.freshness, answers })
  }

  clear(): void {
    this.#log.clear()
  }

  // Reading.

  /** Sets the freshness of the rows that storage had loaded before `sync` was called. */
  adoptLoaded(parts: readonly Part[]): void {
    const stored = parts.filter(({ written }) => written)
    this.#adoptStored(this.#log.read(), stored)
  }

  /**
   * Reverts the stale writes of a transaction from storage, which brings the stored state or another tab's changes.
   * Returns each corrected part with the version that storage wrote.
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
    // A correction restores data that other tabs know already. `OLDEST` keeps those tabs from counting the data as
    // new.
    if (corrected.length)
      transaction.onSuccess(() => enqueue(() => this.record({ freshness: OLDEST })))
    return new Map(corrected.map(([{ rows }, version]) => [rows, version]))
  }

  /** The stored state is older than every message that this page has received. */
  #takeStored(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const records = this.#log.read()
    const stored = used.filter(({ before, after }) => before !== after).map(({ rows }) => rows)
    for (const server of used) this.state.incomingWritesOf(server).revertStale(() => OLDEST)
    transaction.onSuccess(() => this.#adoptStored(records, stored))
  }

  #takeFromTabs(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const { state } = this
    const records = this.#log.read()
    const resetAt = records.findLast(({ isReset }) => isReset)?.freshness.at ?? 0
    if (resetAt > state.resetAt) {
      state.resetAt = resetAt
      state.forgetFreshness()
      for (const server of used) removePreResetRows(server, this.#log.all, resetAt)
    }
    // No record names the rows of a large load, of a tab of an earlier release, or of a pruned record. Such rows
    // get the time of the latest record.
    const freshnesses = records.map(({ freshness }) => freshness)
    const { at = now() } =
      freshnesses.reduce<Freshness | undefined>((a, b) => later(a, b), undefined) ?? {}
    const unnamed: Freshness = { kind: 'save', at }
    const valid = records.filter((it) => !predatesReset(it, state.resetAt))
    for (const server of used) {
      const incoming = state.incomingWritesOf(server)
      const freshnessOf = freshnessIn(records, server.rows.name, state.resetAt)
      const dropped = droppedIn(valid, server.rows.name)
      const gone = dropped.size
        ? keepDropped(server, dropped, this.host.neededRowTest(server.rows))
        : undefined
      incoming.revertStale((key) => (gone?.has(key) ? undefined : freshnessOf(key)))
      const { after } = server
      const freshnessOfUnnamed: FreshnessOf = (key) =>
        at && !freshnessOf(key) && !dropped.has(key) ? unnamed : undefined
      transaction.onSuccess(() => {
        incoming.recordFreshness(after, freshnessOfUnnamed, unnamed, true)
        incoming.part.takeUnshared()
        gone?.forEach((item, key) => incoming.part.freshnessIndex.noteDrop(key, item))
      })
    }
    transaction.onSuccess(() => this.#adopt(records, true))
  }

  #adoptStored(records: readonly FreshnessRecord[], parts: readonly Part[]): void {
    const times = records.map(({ freshness }) => freshness.at)
    this.at = Math.min(this.#openedAt, times.length ? Math.max(...times) : Infinity)
    if (!records.length && !parts.length) this.at = 0
    for (const { name } of parts)
      this.state.parts.get(name)!.freshnessIndex.stored = { kind: 'load', at: this.at }
    this.#adopt(records, false)
  }

  /**
   * Takes over the freshness that other tabs or earlier pages recorded. This page's socket gets no echo of an
   * earlier page's saves.
   */
  #adopt(records: readonly FreshnessRecord[], isFromTab: boolean): void {
    const { echoes, parts, resetAt } = this.state
    for (const record of records.filter((it) => !predatesReset(it, resetAt))) {
      const { part, freshness, isList, marks = [], saved, echoed, answers } = record
      if (answers) echoes.noteHeardElsewhere(answers, freshness.at)
      if (saved && isFromTab) echoes.noteAnswer(saved, freshness.at)
      else echoes.noteSaved(saved ?? (echoed ? [echoed] : []), freshness.at)
      const freshnessIndex = parts.get(part!)?.freshnessIndex
      if (isList) freshnessIndex?.recordFullList(freshness)
      for (const [key, aspect] of marks)
        freshnessIndex?.record(key, aspect, fromOtherTab(freshness, aspect))
    }
    this.state.prune()
  }
}

/** True if the record's tab did not know of the last reset, so that the record is about the previous user's rows. */
const predatesReset = ({ epoch }: FreshnessRecord, resetAt: number): boolean => epoch < resetAt

/** The freshness of the rows that other tabs have written to a part, according to those tabs' records. */
function freshnessIn(
  records: readonly FreshnessRecord[],
  part: string,
  resetAt: number,
): FreshnessOf {
  let list: Freshness | undefined
  const byKey = new Map<unknown, Freshness | undefined>()
  for (const record of records.filter((it) => it.part === part)) {
    const freshness = predatesReset(record, resetAt) ? OLDEST : record.freshness
    if (record.isList) list = later(list, freshness)
    for (const [key] of record.marks ?? []) byKey.set(key, later(byKey.get(key), freshness))
  }
  return (key) => later(list, byKey.get(key))
}

/** Removes the rows that this tab received after another tab's reset, but before learning of the reset. */
function removePreResetRows(
  server: ServerRows,
  records: readonly FreshnessRecord[],
  resetAt: number,
): void {
  const { rows } = server
  const sinceReset = records.filter(({ isReset }) => !isReset)
  const freshnessOf = freshnessIn(sinceReset, rows.name, resetAt)
  server.rollBackAll()
  const keys = rows.working.toArray().map((row) => keyOf(rows, row))
  const unwanted = keys.filter((key) => freshnessOf(key) === OLDEST)
  if (unwanted.length && rows.single) rows.clear('reset')
  else if (unwanted.length) rows.remove(unwanted.map((key) => rows.slotOf(key)!))
}
