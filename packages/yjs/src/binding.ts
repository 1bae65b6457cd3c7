import { batch, clock, enqueue, StoreError } from '@segstore/live'
import {
  transact,
  type CommitRecord,
  type Core,
  type Keeper,
  type PartChange,
  type Sharer,
} from '@segstore/store'
import * as Y from 'yjs'
import { checkFormat } from './format'
import { Link } from './link'
import { receive } from './receive'
import { seedOf } from './seed'
import { checkChange, offer, send } from './send'
import { unstored } from './storage'

/** The origin of the Yjs transactions that bring in what is stored. */
const STORED = Symbol('stored')

type Outgoing = Pick<CommitRecord, 'changes'> & {
  assigned?: CommitRecord['assigned']
  stored: boolean
}

/** Keeps a store and a document in step. */
export class Binding implements Sharer {
  receiving = false
  private started = false
  private syncing = false
  /** What stored the store when it let go. */
  private keeper: Keeper | undefined
  private readonly links = new Map<unknown, Link>()
  /** Commits on their way to the document. A listener cannot send them: providers may answer at once. */
  private readonly outbox: Outgoing[] = []
  private readonly stops: (() => void)[] = []

  constructor(
    private readonly core: Core,
    readonly doc: Y.Doc,
    private readonly report: (error: StoreError) => void,
    /** This store's last binding, if it was to this document. */
    private earlier: Binding | undefined,
  ) {
    for (const rows of core.parts.values()) this.links.set(rows, new Link(doc, rows))
  }

  /** Throws, and leaves the store unbound, if the document cannot take what the store holds. */
  open(): void {
    const { core, doc } = this
    core.sharer = this
    core.guard = this.guard
    core.listeners.add(this.onCommit)
    core.closers.add(this.close)
    doc.on('update', this.onUpdate)
    doc.on('afterAllTransactions', this.sync)
    doc.on('destroy', this.close)
    for (const link of this.links.values()) {
      const stop = link.table.observe((row, { origin }) => {
        if (origin !== this) link.stale.add(row)
      })
      this.stops.push(stop)
    }
    try {
      batch(() => {
        core.keeper?.greet(this)
        this.start()
      })
    } catch (error) {
      this.release()
      throw error
    }
  }

  readonly close = (): void => {
    if (this.core.sharer !== this) return
    this.sync()
    this.release()
  }

  receive(records: readonly Uint8Array[], all: boolean): void {
    const { core, doc } = this

    try {
      const missing = all && unstored(doc, records)
      if (missing) core.keeper?.keep(missing)
      if (records.length)
        doc.transact(() => records.forEach((record) => Y.applyUpdate(doc, record)), STORED)
    } catch (cause) {
      return this.fail(
        new StoreError(
          'DAMAGED',
          'bindYjs: the stored copy of the document is damaged, so the store is not shared. Call clearStorage() to load it from its peers again.',
          { cause },
        ),
      )
    }
    if (this.started) this.sync()
    else this.start()
  }

  whole(): Uint8Array {
    return Y.encodeStateAsUpdate(this.doc)
  }

  /** Gives the document what the store holds, and the store what the document holds. */
  private start(): void {
    const { doc, earlier } = this
    const { keeper } = this.core
    if (this.started) return
    checkFormat(doc)
    const links = [...this.links.values()]
    if (earlier) {
      const changes = links.map((link) => link.resume(earlier.links.get(link.rows)!))
      for (const change of changes) checkChange(this.linkOf(change), change)
      // Storage has noted this tab's own changes, and the others are other tabs'.
      this.outbox.push({ changes, stored: !!keeper?.hasDocument && keeper === earlier.keeper })
    } else Y.applyUpdate(doc, seedOf(doc, links, !keeper?.hasDocument))
    for (const link of links) for (const row of link.table.names()) link.stale.add(row)
    this.earlier = undefined
    this.started = true
    this.sync()
  }

  private readonly guard = (changes: readonly PartChange[]): void => {
    if (this.receiving || this.core.keeper?.showing) return
    for (const change of changes) checkChange(this.linkOf(change), change)
  }

  private readonly onCommit = ({ changes, assigned }: CommitRecord): void => {
    if (this.receiving) return
    this.outbox.push({ changes, assigned, stored: !!this.core.keeper?.showing })
    enqueue(this.sync)
  }

  private readonly onUpdate = (update: Uint8Array, origin: unknown): void => {
    if (origin !== STORED) this.core.keeper?.keep(update)
  }

  private readonly sync = (): void => {
    if (this.core.sharer !== this || !this.started || this.syncing) return

    // Subscribers hear of the commit, and may answer it, once both sides are in step.
    batch(() => {
      this.syncing = true
      try {
        while (this.outbox.length) this.sendNext()
        if (clock.inTransaction || clock.computing) enqueue(this.sync)
        else if (!this.core.disposed) this.takeIn()
      } catch (error) {
        this.fail(error as StoreError)
      } finally {
        this.syncing = false
      }
    })
  }

  private sendNext(): void {
    checkFormat(this.doc)
    const { changes, assigned, stored } = this.outbox.shift()!
    // Storage holds more kinds of value than a document, and its commits cannot be refused.
    if (stored) for (const change of changes) checkChange(this.linkOf(change), change)
    this.doc.transact(() => {
      for (const change of changes) {
        if (stored) offer(this.linkOf(change), change, !this.core.keeper?.hasDocument)
        else send(this.linkOf(change), change, assigned)
      }
    }, this)
  }

  private takeIn(): void {
    checkFormat(this.doc)
    const links = [...this.links.values()].filter(({ stale }) => stale.size)
    if (!links.length) return
    const attempts = links.map((link) => link.attempt())
    let errors: StoreError[]
    this.receiving = true
    try {
      const options = { origin: 'yjs', history: false }
      errors = transact(this.core, 'bindYjs', () => links.flatMap(receive), options)
      for (const link of links) link.follow()
    } catch (error) {
      for (const takeBack of attempts) takeBack()
      errors = [error as StoreError]
    } finally {
      this.receiving = false
    }
    for (const error of errors) enqueue(() => this.report(error))
  }

  private linkOf({ part }: PartChange): Link {
    return this.links.get(part)!
  }

  private fail(error: StoreError): void {
    this.release()
    if (!this.started) throw error
    enqueue(() => this.report(error))
  }

  private release(): void {
    const { core, doc } = this
    this.keeper = core.keeper
    core.sharer = core.guard = undefined
    core.listeners.delete(this.onCommit)
    core.closers.delete(this.close)
    doc.off('update', this.onUpdate)
    doc.off('afterAllTransactions', this.sync)
    doc.off('destroy', this.close)
    for (const stop of this.stops.splice(0)) stop()
  }
}
