import { batch } from '@segstore/live'
import type { PendingCommit } from '../pending/pending'
import type { ReceiverHost } from '../receiver'
import { caughtUp } from '../storage/turns'
import { now } from './clock'
import type { Freshness } from './freshness'

/** If more pushes wait, as behind the echo of a commit whose answer never comes, all are received at once. */
const MAX_WAITING = 1000

interface Push {
  readonly recipe: () => unknown
  readonly answers: string | undefined
  readonly arrivedAt: number
  /** Whether it is an echo that came before its answer. */
  isEarlyEcho: boolean
  hasReadStorage: boolean
  /** Whether what it waits for has happened. */
  isReady(): boolean
}

const isUnknownKey = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'UNKNOWN_KEY'

/**
 * Decides when each push is written. An echo waits for its answer, so that a new row does not show twice. An edit of
 * a row that the store lacks waits for whatever may bring that row: storage, a waiting echo or a load.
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

  /** The date of a commit's answer. If the echo has come, the server had the commit by then. */
  freshnessOfAnswer({ id, commitId }: PendingCommit): Freshness {
    const echo = this.#waiting.findLast(({ answers }) => answers === id || answers === commitId)
    if (echo)
      return { kind: 'push', at: echo.arrivedAt, arrivedAt: echo.arrivedAt, hasWaited: true }
    return { kind: 'save', at: this.host.server.echoes.savedAt(id) ?? now() }
  }

  /** Receives the pushes that need wait no longer, or else `all`. */
  release(all = false): void {
    if (!this.#waiting.length) return
    const ready = new Set(this.#waiting.filter((push) => all || push.isReady()))
    this.#waiting = this.#waiting.filter((push) => !ready.has(push))
    batch(() => {
      for (const push of ready) {
        try {
          this.#take(push, !all)
        } catch {
          // It is in `status`, and there is no caller to tell.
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

  #waitsAtFirst(push: Push): boolean {
    const { server, queue } = this.host
    const { answers, arrivedAt } = push
    if (server.ignoresPushes) return this.#waitsForLoads(push)
    if (answers === undefined) return false
    if (!queue.has(answers))
      // Storage may be about to bring the commit that it answers.
      return !server.echoes.savedAt(answers) && this.#waitsForStorage(push)
    push.isEarlyEcho = true
    server.noteEcho(answers, arrivedAt)
    return this.#wait(push, () => !queue.has(answers))
  }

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
