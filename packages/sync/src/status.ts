import { Feed, SourceSignal, LiveValue, type Live } from '@segstore/live'
import type { Connection } from './connection'
import { now } from './server/clock'
import type { SyncStatus, WaitingCommit } from './types'

interface Fault {
  readonly error: unknown
  readonly at: number
}

/** Tells how saving is going: in short to the app, and commit by commit to the Inspector. */
export class Status {
  readonly live: Live<SyncStatus>
  readonly waiting: Live<readonly WaitingCommit[]>
  readonly feed: Feed
  #current: SyncStatus = { state: 'saved', pending: 0 }
  #described: readonly WaitingCommit[] | undefined
  /** The last fault. It clears only when a commit or a load that began later succeeds, so that the user sees it. */
  #fault: Fault | undefined
  /** The last fault of a load. Only a later load clears it, as the rows are missing until then. */
  #loadFault: Fault | undefined
  /** By observer, why each followed query that has failed did so. */
  readonly #queryErrors = new Map<object, unknown>()

  constructor(private readonly connection: Pick<Connection, 'queue' | 'sender' | 'disposed'>) {
    this.feed = new Feed(connection)
    this.live = new LiveValue(new SourceSignal('status', () => this.#current, this.feed))
    this.waiting = new LiveValue(new SourceSignal('waiting', () => this.#describe(), this.feed))
  }

  /** Shows what was wrong with something that the server sent. */
  report(error: unknown, isLoad = false): void {
    this.#fault = { error, at: now() }
    if (isLoad) this.#loadFault = this.#fault
    this.publish()
  }

  /** Clears the faults from before a commit or a load `began`, now that the commit or load has succeeded. */
  reportSuccess(began: number, isLoad = false): void {
    if (!this.#fault) return
    if (isLoad && this.#loadFault && began > this.#loadFault.at) this.#loadFault = undefined
    if (began > this.#fault.at) this.#fault = this.#loadFault
    this.publish()
  }

  /** Shows why a followed query has failed, until it is called with `undefined`. */
  setQueryError(observer: object, error: unknown): void {
    if (error === undefined) this.#queryErrors.delete(observer)
    else this.#queryErrors.set(observer, error)
    this.publish()
  }

  /** Call `publish` and the three methods above only inside `batch`, or while a commit is being published. */
  publish(): void {
    if (this.connection.disposed) return
    const { failure } = this.connection.sender
    const pending = this.connection.queue.saves
    const state = failure ? 'retrying' : pending ? 'saving' : 'saved'
    const error = (failure ?? this.#fault)?.error ?? this.#queryErrors.values().next().value
    const old = this.#current
    if (old.state !== state || old.pending !== pending || old.error !== error)
      this.#current = { state, pending, ...(error !== undefined && { error }) }
    this.#described = undefined
    this.feed.changed()
  }

  #describe(): readonly WaitingCommit[] {
    const { sender, queue } = this.connection
    return (this.#described ??= queue.list.map((pending) => ({
      id: pending.id,
      label: pending.record.label,
      changes: pending.changes,
      waitsFor: sender.waitsFor(pending),
      error: sender.failure?.pending === pending ? sender.failure.error : undefined,
    })))
  }
}
