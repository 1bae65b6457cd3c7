import { batch, isolate, StoreError } from '@segstore/live'
import {
  isLocal,
  Outbox,
  outboxOf,
  Port,
  type Action,
  type CommitRecord,
  type Core,
} from '@segstore/store'
import type { PartChange, LedgerListener, Replica, Rows, Store } from '@segstore/store'
import { refuseConflict } from './conflicts'
import { Overlay, type ServerEvent } from './overlay'
import type { Pending } from './pending/pending'
import { Receiver } from './receiver'
import { Refusal } from './refusal'
import { abortAll } from './reset'
import { readAnswer } from './sending/read-answer'
import { Sender } from './sending/sender'
import { changesOf, applyAnswer, type RefusedChanges } from './sending/apply-answer'
import { OPERATION } from './server/working-list'
import { Status } from './status'
import type { SyncOptions } from './types'

/** Ties one store to one server: it hears local commits, and joins the sender and the receiver to the overlay. */
export class Connection implements Replica {
  readonly role = 'server'
  readonly partNames: ReadonlySet<string>
  readonly outbox: Outbox
  readonly overlay: Overlay
  readonly sender: Sender
  readonly receiver: Receiver
  readonly status: Status
  /** The feeds read this. */
  disposed = false
  readonly #port: Port
  readonly #ledgerListener: LedgerListener
  /** What history has made of the commit that is being published. */
  #actions: Action[] = []
  readonly #madeAt = new WeakMap<Pending, number>()

  constructor(
    private readonly store: Store,
    readonly core: Core,
    readonly parts: readonly Rows<unknown>[],
    private readonly options: SyncOptions,
  ) {
    this.partNames = new Set(parts.map(({ name }) => name))
    this.outbox = outboxOf(core, this.partNames) ?? new Outbox()
    const overlay = (this.overlay = new Overlay(core, parts, this.outbox, options as never))
    this.#port = new Port(core, this)
    this.#port.open(OPERATION)
    this.#ledgerListener = {
      parts,
      takesAll: true,
      take: (actions) => (this.#actions = actions),
      saved: () => {},
    }
    overlay.ledger.listeners.add(this.#ledgerListener)
    core.closers.add(this.close)

    this.sender = new Sender(overlay, {
      save: (changes, context) => options.save(changes, context),
      answer: (run, result) => this.#answer(run, result),
      publish: () => batch(() => this.status.publish()),
    })
    this.receiver = new Receiver(overlay, {
      commit: this.commit,
      onFault: (error, isLoad) => batch(() => this.status.report(error, isLoad)),
      onLoaded: (began) => this.status.wentWell(began, true),
    })
    overlay.oldestDue = () =>
      Math.min(this.receiver.oldestDue(), overlay.queue.list[0]?.triedAt ?? Infinity)
    overlay.waitingSince = () => this.receiver.waitingSince()
    overlay.onChanged = () => {
      this.queueChanged()
      queueMicrotask(() => this.receiver.releaseEchoes())
    }
    overlay.onTabNews = ({ wasReset, refused }) => {
      if (this.disposed) return
      if (wasReset) abortAll(this)
      if (refused.length && !options.onRefused) this.status.report(refused[0][0])
      for (const it of refused) queueMicrotask(() => isolate(() => options.onRefused?.(...it)))
    }
    this.status = new Status(overlay, this.sender, this)
    this.outbox.waiting = this.status.waiting
    this.outbox.status = this.status.live
    // Storage may have loaded pending commits already.
    this.commit({ isStamped: true }, () => {})
  }

  meet(other: Replica, operation: string): void {
    refuseConflict(operation, this.partNames, other)
  }

  check(changes: readonly PartChange[]): void {
    if (!this.overlay.ledger.optimistic) return
    throw new StoreError(
      'ALREADY_SYNCED',
      `optimistic: ${changes[0].part.name} is synced, and so every write to it is optimistic. Make the write by itself.`,
    )
  }

  hear(changes: readonly PartChange[], { options }: CommitRecord): void {
    const holds = this.#actions
    this.#actions = []
    if (!isLocal(options)) return
    const { overlay } = this
    const pending = overlay.queue.add(changes, options)
    const switched = overlay.ledger.switching.filter(({ rows }) => this.parts.includes(rows))
    Object.assign(pending, { holds, actions: [...holds, ...switched] })
    this.#madeAt.set(pending, overlay.now())
    overlay.store()
    this.queueChanged()
  }

  discard(): boolean {
    const run = this.overlay.queue.firstRun()
    if (run.length) this.#answer(run, new Refusal('This change was discarded.'))
    return run.length > 0
  }

  /** When a commit was made, or 0 if storage has brought it. */
  madeAt(pending: Pending): number {
    return this.#madeAt.get(pending) ?? 0
  }

  queueChanged(): void {
    this.sender.wake()
    this.status.publish()
  }

  readonly close = (): void => {
    if (this.disposed) return
    const { overlay, outbox } = this
    this.disposed = overlay.closed = true
    this.#port.close()
    this.core.closers.delete(this.close)
    this.sender.close(new StoreError('DISPOSED', 'flush: sync was closed with commits pending.'))
    this.receiver.close()
    overlay.onChanged = () => {}
    overlay.ledger.listeners.delete(this.#ledgerListener)
    overlay.ledger.release(overlay.queue.list.flatMap(({ holds }) => holds.splice(0)))
    outbox.waiting = outbox.status = undefined
    if (!outbox.storage || !overlay.queue.list.length) overlay.release()
    const feeds = [...overlay.queue.rows.values()].flatMap(({ feeds }) => feeds)
    batch(() => [this.status.feed, ...feeds].forEach((feed) => feed.complete()))
  }

  readonly commit = (event: ServerEvent, recipe: () => unknown): void => {
    this.overlay.event = event
    try {
      this.#port.apply(OPERATION, 'server', () => this.store.update(recipe))
    } finally {
      this.overlay.event = undefined
    }
  }

  #answer(run: readonly Pending[], result: unknown): void {
    const { overlay, receiver } = this
    const [first] = run
    const changes = changesOf(run)
    const { answers, fault } = readAnswer(changes, result, overlay.parts, first.triedAt)
    let refused: RefusedChanges[] = []
    batch(() => {
      const faults: unknown[] = fault ? [fault] : []
      const saved = receiver.savedAt(first)
      refused = applyAnswer(overlay, { run, changes, answers, saved, faults }, this.commit)
      if (faults.length) this.status.report(faults[0])
      else if (!refused.length) this.status.wentWell(this.madeAt(first))
      receiver.releaseEchoes()
      if (refused.length && !this.options.onRefused) this.status.report(refused[0][0])
    })
    for (const it of refused) isolate(() => this.options.onRefused?.(...it))
  }
}
