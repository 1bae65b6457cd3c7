import type { ServerRows } from '../layer/server-rows'
import { entryOf, OPERATION } from '../layer/working-list'
import type { RevertedWrite } from './incoming-writes'
import { ECHO_TIMEOUT_MS, type Freshness } from './freshness'
import { withPathsOf } from './paths'

interface RevertedPush {
  /** The `at` of the save whose echo would prove it outdated. */
  readonly precedes: number
  readonly receiveAgain: () => void
}

/**
 * The writes of pushes that were taken back only because a later push is due. If that is lost, they were
 * the latest news after all. So each is received again after a while, by its date alone.
 */
export class RevertedPushes {
  readonly #byTimer = new Map<ReturnType<typeof setTimeout>, RevertedPush>()

  constructor(
    private readonly receive: (writes: readonly RevertedWrite[], freshness: Freshness) => void,
  ) {}

  add(writes: readonly RevertedWrite[], { kind, at, arrivedAt, precedes }: Freshness): void {
    const receiveAgain = (): void => {
      this.#forget(timer)
      this.receive(writes, { kind, at, arrivedAt })
    }
    const timer = setTimeout(receiveAgain, ECHO_TIMEOUT_MS)
    this.#byTimer.set(timer, { precedes: precedes ?? Infinity, receiveAgain })
  }

  /** Hears the echo of a save of this time. As pushes come in order, that of an earlier save will not come now. */
  noteEcho(savedAt: number): void {
    for (const [timer, { precedes, receiveAgain }] of this.#byTimer) {
      if (precedes === savedAt) this.#forget(timer)
      else if (precedes < savedAt) receiveAgain()
    }
  }

  clear(): void {
    for (const timer of this.#byTimer.keys()) this.#forget(timer)
  }

  #forget(timer: ReturnType<typeof setTimeout>): void {
    clearTimeout(timer)
    this.#byTimer.delete(timer)
  }
}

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
