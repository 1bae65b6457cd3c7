import { batch, isolate, StoreError } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import { isLocal, type Addon, type AddonCommit, type HistoryLink } from '@segstore/store'
import type { InterceptedTransaction, Part, PartChange, Store, StoreLink } from '@segstore/store'
import { refuseConflict } from './conflicts'
import { Aliases } from './keys/aliases'
import { References } from './keys/references'
import { byAliases } from './keys/renaming'
import { PendingLayer, type LayerHost } from './layer/layer'
import { PendingFlags } from './layer/pending-flags'
import type { ServerRows } from './layer/server-rows'
import { OPERATION } from './layer/working-list'
import { LocalCommits } from './local-commits'
import { historyOf, type PendingCommit } from './pending/pending'
import { Queue } from './pending/queue'
import { Receiver, type ReceiverHost } from './receiver'
import { abortAll, forgetAll } from './reset'
import { Screens } from './screens/screens'
import { Dispatcher } from './sending/dispatcher'
import type { Sender } from './sending/sender'
import { ServerState, type ServerEvent, type ServerStateHost } from './server/server-state'
import type { VersionOf } from './server/synced-part'
import { Status } from './status'
import { followStorage, readKeys, readRecords } from './storage/follow'
import { Notices, type TabNotices } from './storage/notices'
import { Outbox, storesAny } from './storage/outbox'
import type { ServerAddon, SyncOptions } from './types'

const network = globalThis as Partial<EventTarget>

/**
 * Ties one store to one server. It owns the pieces of sync and passes events between them:
 *
 * - `LocalCommits` puts the user's commits in the `Queue`. The `Dispatcher` has them sent, and applies the answers.
 * - The `Receiver` takes in pushes and loads. `ServerState` keeps older data from overwriting later data.
 * - The `PendingLayer` makes the store show the server's state with the queue's changes on top.
 *
 * The terms of this package:
 *
 * - A *part* is a collection or a value of the store. Variables name one `rows`.
 * - The *server's state* is what this tab knows of the server's rows, without the pending changes.
 * - A commit is *pending* until its *answer* comes, which is the result of `save`.
 * - A *run* is one or more consecutive pending commits of one `group`, which are sent in one save.
 * - A *load* is a fetch of rows. A *push* is a call of `remote.receive`, as for an event on a socket.
 * - An *echo* is the push that the server sends for one of our own commits.
 * - A *message* is a load's result, a push or an answer. Its `Freshness` says when its data was current.
 * - A *server transaction* writes the server's state. It comes from a message, from storage, or from sync itself.
 */
export class Connection implements ServerAddon, LayerHost, ServerStateHost, ReceiverHost {
  readonly role = 'server'
  readonly partNames: ReadonlySet<string>
  readonly outbox: Outbox
  readonly queue: Queue
  readonly pendingFlags = new Map<string, PendingFlags>()
  readonly references: References
  readonly history: HistoryLink
  readonly layer: PendingLayer
  readonly server: ServerState
  readonly aliases: Aliases
  readonly notices: Notices
  readonly dispatcher: Dispatcher
  readonly sender: Sender
  readonly receiver: Receiver = new Receiver(this)
  readonly screens: Screens = new Screens(this)
  readonly status: Status
  /** True once sync has closed. Each `Feed` that has this connection as its owner reads the field. */
  disposed = false
  /** The cause of the server transaction that is open or about to open. */
  event: ServerEvent | undefined
  readonly #local: LocalCommits
  readonly #cancelOnDispose: () => void

  constructor(
    private readonly store: Store,
    readonly link: StoreLink,
    readonly parts: readonly Part[],
    readonly options: SyncOptions,
  ) {
    this.partNames = new Set(parts.map(({ name }) => name))
    const outbox = (this.outbox = Outbox.of(link, this.partNames))
    this.references = new References(options.references)
    this.queue = new Queue(outbox.commits, {
      keysNamedBy: this.references.keysNamedBy,
      onRowChanged: ({ part, key }, count, by) => {
        this.layer.parts.get(part)!.outdated.add(key)
        if (!count || count === by) this.pendingFlags.get(part)!.changed(key)
      },
    })
    for (const rows of parts)
      this.pendingFlags.set(rows.name, new PendingFlags(rows, this.queue.writes))
    this.history = link.history(parts)
    this.layer = new PendingLayer(link, parts, this.queue, this)
    this.server = new ServerState(parts, options.version?.bind(options) as VersionOf, this)
    this.aliases = new Aliases(link, this.layer.interception, outbox.keys)
    this.notices = new Notices(outbox)
    this.dispatcher = new Dispatcher(this, options)
    this.sender = this.dispatcher.sender
    this.status = new Status(this)
    this.#local = new LocalCommits(this)
    outbox.compare =
      options.version && ((part, a, b) => this.server.parts.get(part)?.compare(a, b) ?? 0)

    this.history.open()
    link.attach(this, OPERATION)
    this.#cancelOnDispose = link.onDispose(this.close)
    network.addEventListener?.('online', this.#onOnline)
    // Storage may have loaded pending commits already.
    readRecords(this, false, true)
    batch(() => {
      this.commit('own', () => {
        for (const rows of parts) this.layer.beforeUse(rows)
        if (readKeys(this, true)) this.history.correct({ translate: this.aliases.translate })
      })
      this.queueChanged()
    })
  }

  get hasReferences(): boolean {
    return !!this.options.references
  }

  /** Runs `recipe` in a server transaction whose cause is `event`. */
  commit(event: ServerEvent, recipe: () => unknown): void {
    this.event = event
    try {
      this.link.apply(this, OPERATION, { origin: 'server' }, () => this.store.update(recipe))
    } finally {
      this.event = undefined
    }
  }

  /** Replays the pending changes of each row for which the store no longer matches the queue. */
  refresh(): void {
    if ([...this.layer.parts.values()].some(({ outdated }) => outdated.size))
      this.commit('own', () => {})
  }

  /** Once commits have `left` the queue, their rows keep the slots that they had while pending. */
  keepSlots(left: readonly PendingCommit[]): void {
    const rename = byAliases(this.aliases)
    for (const write of left.flatMap(({ writes }) => writes)) {
      const part = this.layer.parts.get(write.change.part)!
      part.keepSlot(this.serverRows(part.rows)!, write, rename(write.change, part.rows).key)
    }
  }

  /** Updates history, storage, the sender and `status` after commits have `left` the queue. Call it inside `batch`. */
  release(left: readonly PendingCommit[]): void {
    this.history.release(historyOf(left.filter(({ commitId }) => !this.queue.has(commitId))))
    if (this.disposed) return
    this.storeRecords()
    this.queueChanged()
    queueMicrotask(() => this.receiver.pushes.release())
  }

  queueChanged(): void {
    this.sender.wake()
    this.status.publish()
  }

  /** Asks storage to save the outbox and the server's state of `parts`. Those can change without a commit. */
  storeRecords(parts: readonly Part[] = []): void {
    this.outbox.storage?.records.changed([...parts, ...this.outbox.records])
  }

  readonly close = (): void => {
    if (this.disposed) return
    const { layer, queue, history } = this
    this.disposed = layer.closed = true
    this.link.detach(this)
    this.#cancelOnDispose()
    network.removeEventListener?.('online', this.#onOnline)
    this.sender.close(new StoreError('DISPOSED', 'flush: sync was closed with commits pending.'))
    this.receiver.close()
    this.screens.close()
    this.#local.close()
    history.close()
    history.release(historyOf(queue.list))
    if (!this.outbox.storage || !queue.list.length) layer.release()
    const feeds = [...this.pendingFlags.values()].flatMap(({ feeds }) => feeds)
    batch(() => [this.status.feed, this.screens.feed, ...feeds].forEach((feed) => feed.complete()))
  }

  // `Addon`

  onAddon(other: Addon, operation: string): void {
    refuseConflict(operation, this.partNames, other)
    if (storesAny(other, this.partNames)) this.outbox.storeIn(other)
  }

  check(changes: readonly PartChange[]): void {
    if (!this.history.isOptimistic) return
    throw new StoreError(
      'ALREADY_SYNCED',
      `optimistic: ${changes[0].part.name} is synced, and so every write to it is optimistic. Make the write by itself.`,
    )
  }

  onCommit(commit: AddonCommit): void {
    if (isLocal(commit.options)) this.#local.add(commit)
  }

  // `LayerHost`

  runLocal<R>(transaction: InterceptedTransaction, write: () => R): R {
    return this.#local.run(transaction, write)
  }

  settle(transaction: InterceptedTransaction): Map<Part, Version<unknown>> | undefined {
    const { server, layer } = this
    let corrected
    if (this.outbox.isStorage(transaction.source)) {
      const isFromTab = transaction.origin !== 'storage'
      followStorage(this, transaction, isFromTab)
      corrected = server.stored.reconcile(transaction, layer.used, isFromTab)
    } else server.reconcile(transaction, layer.used)
    this.event = undefined
    transaction.onSuccess(() => {
      this.receiver.pollQueries()
      this.screens.followKeys()
    })
    return corrected
  }

  translate<T>(item: T): T {
    return this.aliases.translate(item)
  }

  onConfirmed(parts: readonly Part[], source?: object): void {
    if (parts.length && !this.outbox.isStorage(source)) this.storeRecords(parts)
  }

  onStartOver(): void {
    forgetAll(this)
  }

  onReleased(): void {
    this.outbox.compare = undefined
    this.server.close()
  }

  onTabNotices({ wasReset, refused }: TabNotices): void {
    const { options } = this
    if (this.disposed) return
    if (wasReset) {
      abortAll(this)
      this.server.noteResetInTab()
    }
    if (refused.length && !options.onRefused) this.status.report(refused[0][0])
    for (const it of refused) queueMicrotask(() => isolate(() => options.onRefused?.(...it)))
  }

  // `ServerStateHost` and `ReceiverHost`

  serverRows(rows: Part): ServerRows | undefined {
    return this.layer.serverRows(rows)
  }

  neededRowTest(rows: Part): (key: unknown) => boolean {
    return this.screens.neededRowTest(rows)
  }

  inFlight(): { loadAt: number; triedAt: number } {
    const [first] = this.queue.list
    const triedAt = first?.sent ? (first.triedAt ?? first.foundTriedAt ?? 0) : Infinity
    return { loadAt: this.receiver.loadingSince, triedAt }
  }

  onFault(error: unknown): void {
    batch(() => this.status.report(error))
  }

  readonly #onOnline = (): void => {
    this.sender.retryNow()
    this.screens.retry()
  }
}
