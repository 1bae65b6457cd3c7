import { batch } from '@segstore/live'
import type { PendingCommit } from '../pending/pending'
import type { ReceiverHost } from '../receiver'
import { caughtUp } from '../storage/turns'
import { now } from './clock'
import type { Freshness } from './freshness'

/** If more pushes than this wait, all are applied at once. They pile up behind an echo whose answer never comes. */
const MAX_WAITING = 1000

interface Push {
  readonly recipe: () => unknown
  /** The id of the commit that the push reports, if the app gave one. */
  readonly answers: string | undefined
  readonly arrivedAt: number
  /** True for an echo that came before its answer. */
  isEarlyEcho: boolean
  hasReadStorage: boolean
  /** True once the push need wait no longer. */
  isReady(): boolean
}

const isUnknownKey = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'UNKNOWN_KEY'

/**
 * Decides when each push is applied. Most are applied at once, but three kinds wait:
 *
 * - An echo waits for its answer, so that a new row does not show under both its temporary and its real key.
 * - An edit of a row that the store lacks waits for whatever may bring the row: storage, a waiting echo or a load.
 * - After another tab's reset, a push waits for the loads in flight. See `ServerState.ignoresPushes`.
 */
export class Pushes {
  #waiting: Push[] = []

  constructor(private readonly host: ReceiverHost) {}

  receive(recipe: () => unknown, answers: string | undefined): void {
    const { server, queue } = this.host
    const arrivedAt = now()
    const echoedAt = answers && server.echoes.notePush(answers, queue.has(answers))
    if (echoedAt) server.reverted.noteEcho(echoedAt)
    this.#take({
      recipe,
      answers,
      arrivedAt,
      isEarlyEcho: false,
      hasReadStorage: false,
      isReady: () => true,
    })
    if (this.#waiting.length > MAX_WAITING) this.release(true)
  }

  /** The freshness of a commit's answer. If the echo came first, the server had the commit when the echo arrived. */
  freshnessOfAnswer({ id, commitId }: PendingCommit): Freshness {
    const echo = this.#waiting.findLast(({ answers }) => answers === id || answers === commitId)
    if (echo)
      return { kind: 'push', at: echo.arrivedAt, arrivedAt: echo.arrivedAt, hasWaited: true }
    return { kind: 'save', at: this.host.server.echoes.savedAt(id) ?? now() }
  }

  /** Applies the waiting pushes that are ready. With `all`, it applies every waiting push. */
  release(all = false): void {
    if (!this.#waiting.length) return
    const ready = new Set(this.#waiting.filter((push) => all || push.isReady()))
    this.#waiting = this.#waiting.filter((push) => !ready.has(push))
    batch(() => {
      for (const push of ready) {
        try {
          this.#take(push, !all)
        } catch {
          // Expected: an error of the app's recipe. `#take` has put it in `status`, and `receive` has long
          // returned.
        }
      }
    })
  }

  clear(): void {
    this.#waiting = []
  }

  #take(push: Push, mayWait = true): void {
    const { host } = this
    if (mayWait && this.#waitsAtFirst(push)) return
    if (host.server.ignoresPushes) return
    const { arrivedAt, answers, isEarlyEcho, recipe } = push
    const freshness = host.server.echoes.freshnessOf(arrivedAt, answers)
    if (freshness.at < arrivedAt && host.server.echoes.areInOrder)
      host.server.reverted.noteOldPush(freshness)
    try {
      host.commit(
        { freshness: isEarlyEcho ? { ...freshness, hasWaited: true } : freshness, answers },
        recipe,
      )
    } catch (error) {
      if (mayWait && isUnknownKey(error) && this.#waitsForRow(push)) return
      host.onFault(error)
      throw error
    }
  }

  /** Queues a push that must wait before its recipe is even tried, and returns whether it did. */
  #waitsAtFirst(push: Push): boolean {
    const { server, queue } = this.host
    const { answers, arrivedAt } = push
    if (server.ignoresPushes) return this.#waitsForLoads(push)
    if (answers === undefined) return false
    if (!queue.has(answers))
      // The push may be the echo of another tab's commit, which storage is about to bring.
      return !server.echoes.savedAt(answers) && this.#waitsForStorage(push)
    push.isEarlyEcho = true
    server.noteEcho(answers, arrivedAt)
    return this.#wait(push, () => !queue.has(answers))
  }

  /** Queues a push whose recipe met an unknown key, if anything may still bring that row. */
  #waitsForRow(push: Push): boolean {
    if (this.#waitsForStorage(push)) return true
    const earlier = this.#waiting.findLast((it) => it.isEarlyEcho && it.arrivedAt < push.arrivedAt)
    if (earlier) return this.#wait(push, () => earlier.isReady())
    return this.#waitsForLoads(push)
  }

  #waitsForStorage(push: Push): boolean {
    const { outbox } = this.host
    if (push.hasReadStorage || !outbox.storage?.isBehind) return false
    void Promise.resolve(caughtUp(outbox)).then(() => {
      push.hasReadStorage = true
      this.release()
    })
    return this.#wait(push, () => push.hasReadStorage)
  }

  #waitsForLoads(push: Push): boolean {
    const isReady = (): boolean => this.host.receiver.loadingSince > push.arrivedAt
    return !isReady() && this.#wait(push, isReady)
  }

  #wait(push: Push, isReady: () => boolean): true {
    push.isReady = isReady
    const before = this.#waiting.findLastIndex((it) => it.arrivedAt < push.arrivedAt)
    this.#waiting.splice(before + 1, 0, push)
    return true
  }
}
