import { batch, Feed, Held, isolate, LiveValue, StoreError, type Live } from '@segstore/live'
import { Outbox, outboxOf, Port, type Action, type CommitRecord, type Core } from '@segstore/store'
import type { PartChange, Recorder, Replica, Rows, Store, ValuePart, WaitingCommit } from '@segstore/store'
import { refuseConflict } from './conflicts'
import { isLocal, Layers, type Occasion } from './layers'
import { publicChange, type Pending } from './pending/pending'
import { Receiver } from './receiver'
import { Refusal } from './refusal'
import { readAnswer } from './sending/read-answer'
import { caughtUp, Sender } from './sending/sender'
import { changesOf, settle, type Refused } from './sending/settle'
import { OPERATION } from './server/place'
import type { SyncOptions, SyncStatus } from './types'

/** Ties one store to one server: it hears local commits, and joins the sender and the receiver to the layers. */
export class Connection implements Replica {
  readonly role = 'server'
  readonly partNames: ReadonlySet<string>
  readonly outbox: Outbox
  readonly layers: Layers
  readonly sender: Sender
  readonly receiver: Receiver
  readonly status: Live<SyncStatus>
  /** The feeds read this. */
  disposed = false
  readonly #port: Port
  readonly #feed = new Feed(this)
  readonly #recorder: Recorder
  #status: SyncStatus = { state: 'saved', pending: 0 }
  #waiting: readonly WaitingCommit[] | undefined
  /** What history has made of the commit that is being published. */
  #actions: Action[] = []
  /** It stays until something that began after it has gone well, so that it is not missed. */
  #fault: { readonly error: unknown; readonly at: number } | undefined
  readonly #madeAt = new WeakMap<Pending, number>()

  constructor(
    private readonly store: Store,
    private readonly core: Core,
    private readonly parts: readonly Rows<unknown>[],
    private readonly options: SyncOptions,
  ) {
    this.partNames = new Set(parts.map(({ name }) => name))
    this.outbox = outboxOf(core, this.partNames) ?? new Outbox()
    const layers = (this.layers = new Layers(core, parts, this.outbox, options as never))
    this.#port = new Port(core, this)
    this.#port.open(OPERATION)
    this.#recorder = { parts, take: (actions) => (this.#actions = actions), saved: () => {} }
    layers.ledger.recorders.add(this.#recorder)
    core.closers.add(this.close)

    this.sender = new Sender(layers, {
      save: (changes, context) => options.save(changes, context),
      answer: (run, result) => this.#answer(run, result),
      publish: () => batch(() => this.#publish()),
    })
    this.receiver = new Receiver(layers, {
      commit: this.#commit,
      onFault: (error) => batch(() => this.#report(error)),
      onLoaded: (began) => this.#wentWell(began),
    })
    layers.oldestDue = () => Math.min(this.receiver.oldestDue(), layers.queue.list[0]?.triedAt ?? Infinity)
    layers.onChanged = () => {
      this.#queueChanged()
      queueMicrotask(() => this.receiver.releaseEchoes())
    }
    this.status = new LiveValue(new Held('status', () => this.#status, this.#feed))
    this.outbox.waiting = new LiveValue(new Held('waiting', () => this.#describe(), this.#feed))
    // Storage may have loaded pending commits already.
    this.#commit({ isStamped: true }, () => {})
  }

  meet(other: Replica, operation: string): void {
    refuseConflict(operation, this.partNames, other)
  }

  check(changes: readonly PartChange[]): void {
    if (!this.layers.ledger.optimistic) return
    throw new StoreError(
      'ALREADY_SYNCED',
      `optimistic: ${changes[0].part.name} is synced, and so every write to it is optimistic. Make the write by itself.`,
    )
  }

  hear(changes: readonly PartChange[], { options }: CommitRecord): void {
    const holds = this.#actions
    this.#actions = []
    if (!isLocal(options)) return
    const { layers } = this
    const pending = layers.queue.add(changes, options)
    const switched = layers.ledger.switching.filter(({ rows }) => this.parts.includes(rows))
    Object.assign(pending, { holds, actions: [...holds, ...switched] })
    this.#madeAt.set(pending, layers.now())
    layers.store()
    this.#queueChanged()
  }

  discard(): boolean {
    const run = this.layers.queue.firstRun()
    if (run.length) this.#answer(run, new Refusal('This change was discarded.'))
    return run.length > 0
  }

  reset(): Promise<void> {
    const { receiver, outbox, layers } = this
    const hadLoaded = outbox.storage?.loaded
    this.sender.fail(new StoreError('CLEARED', 'flush: reset() has dropped the pending commits.'))
    receiver.abort()
    this.#empty(layers.queue.list)
    const since = layers.now()
    const finish = async (): Promise<void> => {
      await caughtUp(outbox)
      // Storage may have brought rows and commits that this tab had not seen.
      const isOld = (it: Pending): boolean => (this.#madeAt.get(it) ?? 0) < since
      const olds = layers.queue.list.filter(isOld)
      if (!this.disposed && (olds.length || !hadLoaded)) this.#empty(olds)
      await outbox.storage?.flush()
    }
    if (!outbox.storage) return Promise.resolve()
    const done = finish()
    const emptying: Promise<unknown> = done.catch(() => {}).then(() => receiver.emptying === emptying && (receiver.emptying = undefined))
    receiver.emptying = emptying
    return done
  }

  readonly close = (): void => {
    if (this.disposed) return
    const { layers, outbox } = this
    this.disposed = layers.closed = true
    this.#port.close()
    this.core.closers.delete(this.close)
    this.sender.close(new StoreError('DISPOSED', 'flush: sync was closed with commits pending.'))
    this.receiver.close()
    layers.onChanged = () => {}
    layers.ledger.recorders.delete(this.#recorder)
    for (const { holds } of layers.queue.list) for (const it of holds.splice(0)) layers.ledger.release(it)
    outbox.waiting = undefined
    if (!outbox.storage || !layers.queue.list.length) layers.release()
    const feeds = [...layers.queue.rows.values()].flatMap(({ feeds }) => feeds)
    batch(() => [this.#feed, ...feeds].forEach((feed) => feed.complete()))
  }

  readonly #commit = (occasion: Occasion, recipe: () => unknown): void => {
    this.layers.occasion = occasion
    try {
      this.#port.apply(OPERATION, 'server', () => this.store.update(recipe))
    } finally {
      this.layers.occasion = undefined
    }
  }

  /** Empties the synced parts and their history, and drops these commits. */
  #empty(left: readonly Pending[]): void {
    const { layers, parts, core } = this
    batch(() => {
      layers.queue.remove(left)
      this.#fault = undefined
      this.#commit({ isStamped: true, left, forgotten: parts }, () => {
        for (const rows of parts) {
          layers.enter(rows)
          const slots: number[] = []
          rows.slots.version.forEach(({ id }) => slots.push(id as number))
          if (rows.single) rows.amend(OPERATION, slots[0], (core.shape[rows.name] as ValuePart<unknown>).initial)
          else rows.remove(slots)
        }
      })
      layers.aliases.clear()
      for (const part of layers.parts.values()) part.forget()
      layers.store()
      this.#queueChanged()
    })
  }

  #answer(run: readonly Pending[], result: unknown): void {
    const { layers, receiver } = this
    const [first] = run
    const changes = changesOf(run)
    const { verdicts, fault } = readAnswer(changes, result, layers.parts)
    let refused: Refused[] = []
    batch(() => {
      const faults: unknown[] = fault ? [fault] : []
      const saved = receiver.savedAt(first)
      refused = settle(layers, { run, changes, verdicts, saved, faults }, this.#commit)
      if (faults.length) this.#report(faults[0])
      else if (!refused.length) this.#wentWell(this.#madeAt.get(first) ?? 0)
      receiver.releaseEchoes()
      if (refused.length && !this.options.onRefused) this.#report(refused[0][0])
    })
    for (const it of refused) isolate(() => this.options.onRefused?.(...it))
  }

  #report(error: unknown): void {
    this.#fault = { error, at: this.layers.now() }
    this.#publish()
  }

  #wentWell(began: number): void {
    if (!this.#fault || began < this.#fault.at) return
    this.#fault = undefined
    this.#publish()
  }

  #queueChanged(): void {
    this.sender.wake()
    this.#publish()
  }

  /** Call it inside `batch`, or while a commit is being published. */
  #publish(): void {
    if (this.disposed) return
    const { failure } = this.sender
    const pending = this.layers.queue.saves
    const state = failure ? 'retrying' : pending ? 'saving' : 'saved'
    const error = (failure ?? this.#fault)?.error
    const old = this.#status
    if (old.state !== state || old.pending !== pending || old.error !== error)
      this.#status = { state, pending, ...(error !== undefined && { error }) }
    this.#waiting = undefined
    this.#feed.changed()
  }

  #describe(): readonly WaitingCommit[] {
    const { sender } = this
    return (this.#waiting ??= this.layers.queue.list.map((pending) => ({
      id: pending.id,
      label: pending.record.label,
      changes: pending.sent ?? pending.writes.map(({ change }) => publicChange(change)),
      waitsFor: sender.waitsFor(pending),
      error: sender.failure?.pending === pending ? sender.failure.error : undefined,
    })))
  }
}
