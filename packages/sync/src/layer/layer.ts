import { enqueue } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type {
  InterceptedTransaction,
  Interception,
  Interceptor,
  Part,
  StoreLink,
} from '@segstore/store'
import { writesOf } from '../pending/local'
import type { Queue } from '../pending/queue'
import { LayeredPart } from './layered-part'
import { replay } from './replay'
import type { ServerRows } from './server-rows'
import { OPERATION } from './working-list'

/**
 * What the `PendingLayer` needs of the `Connection`. In a server transaction the order is: the recipe, `settle`,
 * the replay of the pending changes, and after success `onConfirmed`.
 */
export interface LayerHost {
  /** Runs `write` for a transaction that is not from the server. Throws to refuse the transaction. */
  runLocal<R>(transaction: InterceptedTransaction, write: () => R): R
  /**
   * Called once in a server transaction, after the recipe and before the replay. It may still write the server's
   * state. Returns the parts that it corrected after storage wrote them, each with the version that storage wrote.
   */
  settle(transaction: InterceptedTransaction): Map<Part, Version<unknown>> | undefined
  /** Replaces the temporary keys in an item with real keys. */
  translate<T>(item: T): T
  /** Called after a server transaction has succeeded, with the parts that the transaction used. */
  onConfirmed(parts: readonly Part[], source?: object): void
  /** Called before the synced parts start over. The host must drop all pending commits. */
  onStartOver(): void
  /** Called when the layer stops intercepting the store's transactions. */
  onReleased(): void
}

/**
 * Makes a store show the server's state with the pending changes on top, by rebasing. A server transaction first
 * rolls back the pending changes of each row that it uses. At its end, those changes are replayed on the new server
 * rows. So its commit contains only what is different for the user.
 */
export class PendingLayer implements Interceptor {
  readonly parts = new Map<string, LayeredPart>()
  readonly interception: Interception
  /**
   * True once `sync` has closed. The layer then only keeps storage from saving pending changes as the server's
   * state.
   */
  closed = false
  /** The parts that the open transaction from the server has used. */
  #open: Map<Part, ServerRows> | undefined

  constructor(
    private readonly link: StoreLink,
    parts: readonly Part[],
    private readonly queue: Queue,
    private readonly host: LayerHost,
  ) {
    if (link.interceptor instanceof PendingLayer) link.interceptor.release(parts)
    for (const rows of parts) this.parts.set(rows.name, new LayeredPart(rows, queue))
    this.interception = link.intercept(this, parts)
  }

  /** The parts that the open transaction from the server has used so far. */
  get used(): ServerRows[] {
    return [...(this.#open?.values() ?? [])]
  }

  /** A part's server state, if a transaction from the server is open. */
  serverRows(rows: Part): ServerRows | undefined {
    const open = this.#open
    if (open && !open.has(rows)) open.set(rows, this.parts.get(rows.name)!.open())
    return open?.get(rows)
  }

  /**
   * Stops intercepting. What the store shows counts as confirmed from then on, unless parts are `handedOver` to the
   * next `sync`.
   */
  release(handedOver?: readonly Part[]): void {
    this.interception.close(handedOver)
    this.host.onReleased()
    // The next `sync` leaves these parts out. They go back to the server's state, or their pending changes would be
    // stored as confirmed.
    const freed = [...this.parts.values()].filter(
      ({ rows }) =>
        handedOver && !handedOver.includes(rows) && this.queue.writes.hasPart(rows.name),
    )
    const setBack = (): void => freed.forEach(({ rows, server }) => rows.reset(server))
    if (freed.length) this.link.apply(this, OPERATION, { origin: 'server' }, setBack)
  }

  // `Interceptor`: the store calls the methods below.

  intercept<R>(transaction: InterceptedTransaction, write: () => R): R {
    const { origin, source } = transaction
    if (transaction.isLocal || (origin !== 'server' && !source)) {
      const result = this.host.runLocal(transaction, write)
      if (this.closed && !transaction.hasFailed) this.#writeThrough(transaction)
      return result
    }
    this.#open = new Map()
    try {
      transaction.keepLabels()
      if (this.queue.list.length) transaction.invalidateViews()
      // Storage writes by slot and does not announce which rows it uses, so all rows are rolled back.
      if (origin === 'storage' || origin === 'tab')
        for (const { rows, server } of this.parts.values())
          if (server !== rows.committed) this.beforeUse(rows)
      const result = write()
      if (!transaction.hasFailed) this.#finish(transaction)
      return result
    } finally {
      this.#open = undefined
    }
  }

  beforeUse(rows: Part): void {
    this.serverRows(rows)?.rollBackAll()
  }

  beforeUseOfRow(rows: Part, key: unknown): void {
    this.serverRows(rows)?.beforeUseOfRow(rows.currentKey(key))
  }

  translate<T>(item: T): T {
    return this.host.translate(item)
  }

  startOver(parts: readonly Part[]): void {
    if (!parts.some(({ name }) => this.parts.has(name))) return
    if (this.closed) this.release()
    else this.host.onStartOver()
  }

  #finish(transaction: InterceptedTransaction): void {
    for (const rows of transaction.closeDrafts())
      if (this.parts.has(rows.name)) this.serverRows(rows)
    const asStored = this.host.settle(transaction)
    for (const { rows, outdated } of this.parts.values()) if (outdated.size) this.serverRows(rows)
    const closed = this.used.map((server) => {
      const part = this.parts.get(server.rows.name)!
      return { part, adopt: part.close(server) }
    })
    transaction.onSuccess(() => {
      for (const { part, adopt } of closed) {
        adopt()
        this.interception.confirm(part.rows, asStored?.get(part.rows) ?? part.server)
      }
      this.host.onConfirmed(
        closed.map(({ part }) => part.rows),
        transaction.source,
      )
      // Storage must first see the version that it has just written, and then the correction as a change.
      if (asStored?.size) enqueue(() => this.#confirm([...asStored.keys()]))
    })
  }

  #confirm(parts: readonly Part[]): void {
    if (!this.interception.isOpen) return
    for (const rows of parts) this.interception.confirm(rows, this.parts.get(rows.name)!.server)
    this.host.onConfirmed(parts)
  }

  /** After `close`, nobody sends a local commit. This applies such a commit to the server's state too. */
  #writeThrough(transaction: InterceptedTransaction): void {
    for (const rows of transaction.closeDrafts()) {
      const part = this.parts.get(rows.name)
      if (!part) continue
      const after = rows.working
      const writes = writesOf({ part: rows, before: rows.committed, after })
      rows.reset(part.server)
      replay(rows, writes)
      const server = rows.working
      rows.reset(after)
      transaction.onSuccess(() => {
        part.server = server
        this.#confirm([rows])
      })
    }
  }
}
