import type { StoreError } from '@segstore/live'
import type { InterceptedTransaction, Part } from '@segstore/store'
import type { ServerRows } from '../layer/server-rows'
import { keyOf } from '../layer/working-list'
import type { Outbox } from '../storage/outbox'
import { IncomingWrites, type FreshnessOf, type RevertedWrite } from './incoming-writes'
import { MILLISECOND, now } from './clock'
import { Echoes } from './echoes'
import { ECHO_TIMEOUT_MS, OLDEST, type Freshness } from './freshness'
import { RevertedPushes, writeAgain } from './reverted'
import { StoredFreshness } from './stored-freshness'
import { SyncedPart, type VersionOf } from './synced-part'
import { restoreAddedRows } from './evicted'

/** A push or a load. */
export interface Received {
  readonly freshness: Freshness
  /** The id of the commit that a push names. */
  readonly answers?: string | undefined
  /** Gives each row its own freshness, if some rows are later than the rest, as the pages of an infinite query are. */
  freshnessOfRows?(part: string, keys: readonly unknown[]): FreshnessOf
  /**
   * Called for each row that fails the schema, which is then left out. Without this callback, such a row fails the
   * transaction.
   */
  onInvalid?(error: StoreError): void
}

/**
 * The cause of a server transaction. `'own'` is a write by sync itself, such as an answer, whose code records
 * freshness itself.
 */
export type ServerEvent = Received | 'own'

/** What `ServerState` needs of the `Connection`. */
export interface ServerStateHost {
  readonly outbox: Outbox
  /** The cause of the open server transaction. A transaction without one counts as a push that arrives now. */
  readonly event: ServerEvent | undefined
  /** A part's server state, if a transaction from the server is open. */
  serverRows(rows: Part): ServerRows | undefined
  commit(event: ServerEvent, write: () => unknown): void
  storeRecords(): void
  /**
   * When the oldest load in flight began, and when the commit that awaits its answer was first tried. Each is
   * Infinity if there is none.
   */
  inFlight(): { loadAt: number; triedAt: number }
  /** Returns a test of whether this tab needs a row that another tab has dropped. */
  neededRowTest(rows: Part): (key: unknown) => boolean
  onFault(error: unknown): void
}

/**
 * Knows how fresh each row of the server's state is, and keeps older messages from overwriting later data. The rows
 * themselves are in `LayeredPart.server`.
 */
export class ServerState {
  readonly parts = new Map<string, SyncedPart>()
  readonly reverted = new RevertedPushes((...push) => this.#receiveAgain(...push))
  readonly stored: StoredFreshness
  echoes: Echoes
  /** The time of the last reset that this page knows of, in any tab. */
  resetAt = 0
  /**
   * True from another tab's reset until a load succeeds here. Until then, this tab's socket may be the previous
   * user's.
   */
  ignoresPushes = false
  readonly #stops: (() => void)[]

  constructor(
    parts: readonly Part[],
    version: VersionOf | undefined,
    private readonly host: ServerStateHost,
  ) {
    for (const rows of parts) this.parts.set(rows.name, new SyncedPart(rows, version))
    this.echoes = new Echoes(!version)
    this.#stops = parts.map((rows) => this.#listenTo(rows))
    this.stored = new StoredFreshness(this, host)
    if (host.outbox.storage?.loaded) this.stored.adoptLoaded(parts)
  }

  /** Notes, for other tabs too, that the server has taken a commit. */
  noteAnswer(ids: readonly string[], { kind, at }: Freshness): void {
    this.echoes.noteAnswer(ids, at)
    this.stored.record({ saved: [...new Set(ids)], freshness: { kind, at } })
  }

  /** Stores when the echo of a pending commit came. The page may close before the answer comes. */
  noteEcho(id: string, at: number): void {
    this.stored.record({ echoed: id, freshness: { kind: 'push', at } })
    this.host.storeRecords()
  }

  forget(): void {
    this.forgetFreshness()
    this.stored.clear()
  }

  /** Forgets the freshness that this tab has in memory. The stored records stay. */
  forgetFreshness(): void {
    for (const part of this.parts.values()) part.forget()
    this.reverted.clear()
    this.echoes = new Echoes(this.echoes.areInOrder)
    this.stored.at = 0
  }

  /** Records every part as an empty full list as of now, so that no older message can fill the parts again. */
  noteReset(): void {
    const freshness = { kind: 'load', at: (this.resetAt = now()) } as const
    this.ignoresPushes = false
    for (const [part, { freshnessIndex }] of this.parts) {
      freshnessIndex.recordFullList(freshness)
      this.stored.record({ part, freshness, isList: true, isReset: true })
    }
  }

  /**
   * Call it after another tab's reset. A tab of an earlier release stores no time for its reset, so the time may be
   * now.
   */
  noteResetInTab(): void {
    this.resetAt ||= now()
    this.ignoresPushes = true
  }

  close(): void {
    for (const stop of this.#stops) stop()
  }

  /**
   * Reverts a server transaction's stale writes. Records the freshness of the other writes once the transaction has
   * succeeded.
   */
  reconcile(transaction: InterceptedTransaction, used: readonly ServerRows[]): void {
    const { event = this.#pushOfNow() } = this.host
    if (event !== 'own') for (const server of used) this.#take(transaction, server, event)
    transaction.onSuccess(() => {
      this.stored.share(event === 'own' ? undefined : event)
      this.prune()
    })
  }

  incomingWritesOf(server: ServerRows): IncomingWrites {
    return (server.incoming ??= new IncomingWrites(this.parts.get(server.rows.name)!, server))
  }

  /** Forgets the freshness of gone rows and of replaced views, where no load or save in flight can need it. */
  prune(): void {
    const { host } = this
    for (const part of this.parts.values()) {
      if (part.replacedViews.length) {
        // A reverted push is received again `ECHO_TIMEOUT_MS` after it came, here or in a tab whose timer is late.
        const pushAt = now() - 2 * ECHO_TIMEOUT_MS * MILLISECOND
        const oldest = Math.min(host.inFlight().loadAt, pushAt)
        part.replacedViews = part.replacedViews.filter(([, { at }]) => at > oldest)
      }
      part.freshnessIndex.prune(
        (key) => part.rows.slotOf(key) !== undefined,
        () => host.inFlight(),
      )
    }
  }

  #pushOfNow(): Received {
    return { freshness: this.ignoresPushes ? OLDEST : this.echoes.freshnessOf(now()) }
  }

  #take(transaction: InterceptedTransaction, server: ServerRows, event: Received): void {
    const { freshness } = event
    const incoming = this.incomingWritesOf(server)
    const freshnessOf =
      event.freshnessOfRows?.(server.rows.name, [...incoming.givenKeys]) ?? (() => freshness)
    incoming.revertStale(freshnessOf)
    restoreAddedRows(incoming, freshness)
    const { after } = server
    transaction.onSuccess(() => {
      const { part, reverted, replacedViews } = incoming
      incoming.recordFreshness(after, freshnessOf, freshness, this.#awaitsAnswer)
      if (incoming.isFullList)
        part.freshnessIndex.noteQuery(freshness.query?.key, this.#awaitsAnswer)
      for (const view of replacedViews) part.replacedViews.push([view, freshness])
      if (reverted.length && (freshness.precedes ?? freshness.hasWaited))
        this.reverted.add(reverted, freshness)
    })
  }

  get #awaitsAnswer(): boolean {
    return this.host.inFlight().triedAt < Infinity
  }

  #receiveAgain(writes: readonly RevertedWrite[], freshness: Freshness): void {
    const { host } = this
    try {
      host.commit({ freshness }, () => {
        for (const write of writes) {
          const part = this.parts.get(write.part)!
          // If a later answer or version has covered the row, the row already has whatever the push was right
          // about.
          const subject = write.item === undefined ? 'presence' : 'fields'
          if (!part.laterThan(freshness, write.key).was('versioned', subject))
            writeAgain(host.serverRows(part.rows)!, write)
        }
      })
    } catch (error) {
      host.onFault(error)
    }
  }

  /** Notes in `IncomingWrites` what the calls of a recipe imply. Outside a server transaction it does nothing. */
  #listenTo(rows: Part): () => void {
    const incoming = (): IncomingWrites | undefined => {
      const server = this.host.serverRows(rows)
      return server && this.incomingWritesOf(server)
    }
    const noteFullList = (): void => {
      const open = incoming()
      if (open) open.isFullList = true
    }
    return rows.listen({
      parsed(items) {
        const open = incoming()
        if (open) for (const item of items) open.givenKeys.add(keyOf(rows, item))
      },
      given(_, item, by) {
        // A recipe that returns `{ ...row, title }` says nothing of the other fields.
        if (by !== 'recipe') incoming()?.givenKeys.add(keyOf(rows, item))
      },
      invalid: (item, error) => {
        const { event } = this.host
        if (typeof event !== 'object' || !event.onInvalid) return undefined
        event.onInvalid(error)
        return incoming()?.standInFor(item)
      },
      missing: (key) => void incoming()?.missingKeys.push(key),
      listedPart: (view) => void incoming()?.replacedViews.push(view),
      listed: noteFullList,
      cleared: noteFullList,
    })
  }
}
