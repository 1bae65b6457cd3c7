import type { RowChange } from '@segstore/store'
import type { PendingCommit } from '../pending/pending'
import type { Queue } from '../pending/queue'
import { Refusal } from '../refusal'
import type { SaveContext, WaitingCommit } from '../types'
import { unlessAborted } from '../unless-aborted'
import type { Clock } from './clock'

const FIRST_PAUSE_MS = 500
const LAST_PAUSE_MS = 30_000
/** How long a commit is left to the tab that made it. The user would understand a refusal best in that tab. */
const HEAD_START_MS = 1000

/**
 * What the `Sender` needs of the `Dispatcher`. Inside one `takeTurn` the order is `cancelUndone`, `prepare`,
 * `store`, `save` and `answer`. The sender may skip steps, and never runs two turns at once.
 */
export interface SenderHost {
  /** Runs `work` while no other tab sends, and tells it whether storage works. */
  takeTurn(work: (isStoring: boolean) => Promise<void>): Promise<void>
  /** Takes undone writes out of the queue. */
  cancelUndone(): void
  /**
   * Returns the oldest commit, with its payload frozen in `sent`. If there is nothing to send, it ends the commit
   * and returns `undefined`.
   */
  prepare(isStoring: boolean): PendingCommit | undefined
  /** Saves the queue's records, and gives a promise if that takes time. */
  store(): Promise<unknown> | undefined
  /** Calls the app's `save` or `saveEach`. An error other than a `Refusal` leads to a retry. */
  save(changes: RowChange[], context: SaveContext): unknown
  /** Takes `commit`, which is still the oldest, out of the queue and applies the result of its save. */
  answer(commit: PendingCommit, result: unknown): void
  /** Called when a try starts or fails, to update `status`. */
  publish(): void
}

/**
 * ```
 * idle ──▶ waiting ──▶ in turn ──▶ sending ──▶ in turn ──▶ idle, waiting or the next turn
 * ```
 * A turn is this tab's one try of the oldest commit. `wake` leads out of `idle` and `waiting`, and `close` out of all.
 */
type State =
  | { readonly name: 'idle' | 'in turn' | 'closed' }
  | { readonly name: 'waiting'; readonly until: number; readonly cancel: () => void }
  | {
      readonly name: 'sending'
      readonly commit: PendingCommit
      readonly controller: AbortController
    }

/** What the sender knows of the oldest commit. */
interface Head {
  readonly commit: PendingCommit
  /** The end of its backoff, or of another tab's head start. */
  pausedUntil: number
  failures: number
  error?: unknown
  /** Whether a try, by any page, may have reached the server. */
  mayHaveArrived: boolean
}

interface FlushWaiter {
  /** The ids of the commits that the `flush` still waits for, oldest first. */
  readonly ids: string[]
  resolve(): void
  reject(error: unknown): void
}

/** Sends the pending commits, one at a time and oldest first, until each has its answer. */
export class Sender {
  #state: State = { name: 'idle' }
  #head: Head | undefined
  #waiters: FlushWaiter[] = []
  /**
   * True once another tab has let its head start pass. Later commits then get no head start, until the queue is
   * empty.
   */
  #isTakingOver = false
  /** The end of the last wait. The clock may be a little behind the timer, or have been set back. */
  #waitedUntil = 0

  constructor(
    private readonly queue: Queue,
    private readonly host: SenderHost,
    private readonly clock: Clock,
    private readonly timeout: number,
  ) {}

  /** Why the last try of the oldest commit failed, if it did. */
  get failure(): { readonly pending: PendingCommit; readonly error: unknown } | undefined {
    const head = this.#head
    return head?.failures && head.commit === this.queue.list[0]
      ? { pending: head.commit, error: head.error }
      : undefined
  }

  isSending(commit: PendingCommit): boolean {
    return this.#state.name === 'sending' && this.#state.commit === commit
  }

  waitsFor(commit: PendingCommit): WaitingCommit['waitsFor'] {
    if (this.isSending(commit)) return 'answer'
    if (commit !== this.queue.list[0]) return 'earlier'
    if (this.failure) return 'retry'
    return this.#delayedUntil() > this.#now() ? 'delay' : 'turn'
  }

  /** Call it whenever the queue has changed. */
  wake(): void {
    const state = this.#state
    // The commit being sent was discarded here, or has left the queue in another tab.
    if (state.name === 'sending' && state.commit !== this.queue.list[0]) state.controller.abort()
    if (state.name !== 'idle' && state.name !== 'waiting') return
    this.#resolveWaiters()
    const until = this.#nextTryAt()
    const isReady = until <= this.#now() || this.queue.undos.size > 0
    if (state.name === 'waiting' && state.until === until && !isReady) return
    if (state.name === 'waiting') state.cancel()
    if (isReady) {
      this.#state = { name: 'in turn' }
      // The microtask lets commits of one group that are made in the same tick go in one save.
      queueMicrotask(() => void this.#takeTurn())
    } else if (until === Infinity) this.#state = { name: 'idle' }
    else
      this.#state = {
        name: 'waiting',
        until,
        cancel: this.clock.after(until - this.#now(), () => this.#endWait(until)),
      }
  }

  /** Ends the backoff, but not a pause that the server has asked for. */
  readonly retryNow = (): void => {
    if (this.#head?.failures) this.#head.pausedUntil = 0
    this.wake()
  }

  flush(): Promise<void> {
    return new Promise((resolve, reject) => {
      const { list } = this.queue
      if (!list.length) return resolve()
      for (const commit of list) Object.assign(commit, { isFromOtherTab: false, isFlushed: true })
      if (this.#head) this.#head.pausedUntil = 0
      this.#waiters.push({ ids: list.map(({ commitId }) => commitId), resolve, reject })
      this.wake()
    })
  }

  /** Rejects every `flush` that waits. */
  fail(error: unknown): void {
    for (const waiter of this.#waiters.splice(0)) waiter.reject(error)
  }

  close(error: unknown): void {
    const state = this.#state
    this.#state = { name: 'closed' }
    if (state.name === 'sending') state.controller.abort()
    if (state.name === 'waiting') state.cancel()
    this.#resolveWaiters()
    this.fail(error)
  }

  #now(): number {
    return Math.max(this.clock.now(), this.#waitedUntil)
  }

  #endWait(until: number): void {
    this.#waitedUntil = until
    this.#state = { name: 'idle' }
    this.#isTakingOver ||= !!this.#head?.commit.isFromOtherTab
    this.wake()
  }

  /** When the oldest commit may be tried, or `Infinity` if there is none. */
  #nextTryAt(): number {
    const [commit] = this.queue.list
    if (!commit) {
      this.#head = undefined
      this.#isTakingOver = false
      return Infinity
    }
    if (this.#head?.commit !== commit) {
      const pausedUntil =
        commit.isFromOtherTab && !this.#isTakingOver ? this.#now() + HEAD_START_MS : 0
      this.#head = { commit, pausedUntil, failures: 0, mayHaveArrived: false }
    }
    return Math.max(this.#head.pausedUntil, commit.record.retryAt ?? 0, this.#delayedUntil())
  }

  #delayedUntil(): number {
    const run = this.queue.list[0].record.delayedUntil === undefined ? [] : this.queue.firstRun()
    return run.reduce(
      (until, it) => Math.max(until, (!it.isFlushed && it.record.delayedUntil) || 0),
      0,
    )
  }

  async #takeTurn(): Promise<void> {
    try {
      await this.host.takeTurn((isStoring) => this.#try(isStoring))
    } catch (error) {
      // Any error, as of a lock or of storage, counts as a failed try. The commits stay in the queue.
      if (this.#isOpen() && this.#nextTryAt() < Infinity) this.#failed(error)
    }
    if (!this.#isOpen()) return
    this.#state = { name: 'idle' }
    this.wake()
  }

  async #try(isStoring: boolean): Promise<void> {
    const { queue, host } = this
    if (!this.#isOpen()) return
    if (queue.undos.size) host.cancelUndone()
    // Storage may have brought another oldest commit.
    if (this.#nextTryAt() > this.#now()) return
    const [{ sent: wasFrozen, record }] = queue.list
    const commit = host.prepare(isStoring)
    if (!commit) return
    this.#nextTryAt()
    this.#head!.mayHaveArrived ||= !!wasFrozen
    // If the page dies from here on, the next one sends the same id with the same changes.
    const storing = commit.record !== record && host.store()
    if (storing) await storing
    if (this.#isOpen() && queue.list[0] === commit) await this.#send(this.#head!)
  }

  async #send(head: Head): Promise<void> {
    const { commit } = head
    const controller = new AbortController()
    const { signal } = controller
    let timedOut: Error | undefined
    const cancelTimeout = this.clock.after(this.timeout, () => {
      timedOut = new Error(
        `sync: the server gave no answer within ${this.timeout} ms. The change is tried again.`,
      )
      timedOut.name = 'TimeoutError'
      controller.abort()
    })
    this.#state = { name: 'sending', commit, controller }
    this.host.publish()
    let result: unknown
    let failure: { error: unknown } | undefined
    try {
      const changes = commit.sent!.map((change) => ({ ...change }))
      const isRetry = head.mayHaveArrived || commit.writes.some(({ change }) => change.isRepeat)
      const { revision } = commit.record
      const id = revision ? `${commit.id}/r${revision}` : commit.id
      // A `save` that ignores its signal must not hold up the commits behind it.
      if (!signal.aborted)
        result = await unlessAborted(signal, () => this.host.save(changes, { id, signal, isRetry }))
    } catch (error) {
      if (error instanceof Refusal) result = error
      else failure = { error }
    }
    cancelTimeout()
    if (!this.#isOpen()) return
    this.#state = { name: 'in turn' }
    if (this.queue.list[0] !== commit) return
    if (timedOut || failure) this.#failed(timedOut ?? failure!.error)
    else this.host.answer(commit, result)
  }

  #failed(error: unknown): void {
    const head = this.#head!
    const { commit } = head
    const { retryAfter, isUnsent } = Object(error) as { retryAfter?: unknown; isUnsent?: unknown }
    const hasRetryAfter =
      typeof retryAfter === 'number' && Number.isFinite(retryAfter) && retryAfter > 0
    // Clients that failed together should not all come back together.
    const backoff =
      Math.min(FIRST_PAUSE_MS * 2 ** head.failures, LAST_PAUSE_MS) * (1 - Math.random() / 4)
    Object.assign(head, {
      error,
      failures: head.failures + 1,
      pausedUntil: hasRetryAfter ? 0 : this.#now() + backoff,
    })
    const isUntried = isUnsent === true && !head.mayHaveArrived && !!commit.sent
    if (isUntried) this.queue.unfreezePayload(commit)
    if (hasRetryAfter) this.queue.rewrite(commit, { retryAt: this.#now() + retryAfter })
    if (isUntried || hasRetryAfter) void this.host.store()
    this.fail(error)
    this.host.publish()
  }

  #isOpen(): boolean {
    return this.#state.name !== 'closed'
  }

  #resolveWaiters(): void {
    this.#waiters = this.#waiters.filter((waiter) => {
      const { ids } = waiter
      while (ids.length && !this.queue.has(ids.at(-1))) ids.pop()
      if (!ids.length) waiter.resolve()
      return ids.length > 0
    })
  }
}
