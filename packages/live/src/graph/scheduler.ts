import { StoreError } from '../error'
import { clock } from './clock'
import { isolate } from './isolate'
import { closeJournal } from './journal'

// Watched values are computed at each commit, and their subscribers are called from one queue. So a
// write made by a subscriber is readable at once, yet everyone hears of commits in order.

const MAX_CHAIN = 1000

export interface Refreshable {
  stale: boolean
  /** It must not throw. */
  refresh(): void
}

const stale: Refreshable[] = []
let queue: (() => void)[] = []
let holds = 0
/** How many rounds of notifications the running delivery has begun, or 0 outside one. */
let round = 0
let chained = 0

export function markStale(watcher: Refreshable): void {
  if (!watcher.stale) stale.push(watcher)
  watcher.stale = true
}

export function enqueue(notify: () => void): void {
  queue.push(notify)
}

/** Runs `action`, and only then lets subscribers hear of what it changed. */
export function batch(action: () => void): void {
  holds++
  try {
    action()
  } finally {
    holds--
    flush()
  }
}

/** Calls a subscriber now. Others hear of its writes after it has returned. */
export function deliverNow(notify: () => void): void {
  if (round || holds || clock.inTransaction) return isolate(notify)
  enqueue(notify)
  flush()
}

export function flush(): void {
  if (holds || clock.inTransaction || clock.computing) return
  holds++
  for (const watcher of stale) {
    watcher.stale = false
    watcher.refresh()
  }
  stale.length = 0
  holds--
  if (round) return
  try {
    while (queue.length) {
      const notifications = queue
      queue = []
      round++
      for (const notify of notifications) isolate(notify)
    }
  } finally {
    round = chained = 0
  }
}

/**
 * Counts a commit toward the limit on subscribers that keep each other writing. Direct answers to
 * one outside write are bounded by the number of subscribers, so they count as one.
 */
export function countCommit(operation: string): void {
  if (round < 2 || ++chained < MAX_CHAIN) return
  throw new StoreError(
    'WRITE_LOOP',
    `${operation}: subscribers have kept each other writing for 1,000 commits. Write only when the value must change, or derive it with select().`,
  )
}

export function beginTransaction(): void {
  clock.inTransaction = true
  clock.transactions++
}

/** Follow it with `flush()`. */
export function endTransaction(rollBack: boolean): void {
  closeJournal(rollBack)
  clock.inTransaction = false
  clock.epoch++
}
