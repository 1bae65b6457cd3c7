import type { ServerRows } from '../layer/server-rows'
import { entryOf, OPERATION } from '../layer/working-list'
import type { RevertedWrite } from './incoming-writes'
import { ECHO_TIMEOUT_MS, type Freshness } from './freshness'
import { withPathsOf } from './paths'

interface RevertedPush {
  /** The `at` of the save whose echo would prove the push stale. */
  readonly precedes: number
  readonly arrivedAt: number | undefined
  /** A time by which the server is known to have sent the push. */
  at: number
  readonly receiveAgain: () => void
}

/**
 * Keeps the writes of pushes that were reverted only because an echo is awaited (rule 4 in `freshness.ts`). If the
 * echo is lost, such a push may have been the latest data after all. So after `ECHO_TIMEOUT_MS` its writes are
 * received again, without that rule.
 */
export class RevertedPushes {
  readonly #byTimer = new Map<ReturnType<typeof setTimeout>, RevertedPush>()

  constructor(
    private readonly receive: (writes: readonly RevertedWrite[], freshness: Freshness) => void,
  ) {}

  add(writes: readonly RevertedWrite[], { kind, at, arrivedAt, precedes }: Freshness): void {
    const receiveAgain = (): void => {
      this.#forget(timer)
      this.receive(writes, { kind, at: push.at, arrivedAt })
    }
    const push = { precedes: precedes ?? Infinity, arrivedAt, at, receiveAgain }
    const timer = setTimeout(receiveAgain, ECHO_TIMEOUT_MS)
    this.#byTimer.set(timer, push)
  }

  /**
   * Call it when the echo of the save at `savedAt` arrives. The pushes that preceded this echo are stale for good.
   * Pushes come in order, so the echo of any earlier save is lost, and the pushes that waited for such an echo are
   * received again now.
   */
  noteEcho(savedAt: number): void {
    for (const [timer, { precedes, receiveAgain }] of this.#byTimer) {
      if (precedes === savedAt) this.#forget(timer)
      else if (precedes < savedAt) receiveAgain()
    }
  }

  /**
   * Call it for a push that is older than its arrival, as another tab has had it. Pushes come in order, so the ones
   * that arrived before it are at least as old.
   */
  noteOldPush({ at, arrivedAt = 0 }: Freshness): void {
    for (const push of this.#byTimer.values())
      if ((push.arrivedAt ?? Infinity) < arrivedAt) push.at = Math.min(push.at, at)
  }

  clear(): void {
    for (const timer of this.#byTimer.keys()) this.#forget(timer)
  }

  #forget(timer: ReturnType<typeof setTimeout>): void {
    clearTimeout(timer)
    this.#byTimer.delete(timer)
  }
}

/** Makes a reverted write to the server's state once more. */
export function writeAgain(server: ServerRows, { key, item, fields }: RevertedWrite): void {
  const { rows } = server
  server.rollBackRow(key)
  const existing = entryOf(rows, key)
  if (!existing) {
    if (item !== undefined && !fields) rows.insert(OPERATION, rows.working.size, [item])
  } else if (item === undefined) rows.remove([existing.id as number])
  else
    rows.amend(
      OPERATION,
      existing.id as number,
      fields ? withPathsOf(existing.item, item, fields) : item,
    )
}
