import { invariant, StoreError } from '@segstore/iterable'
import { runtime, type Refreshable } from './runtime'
import { isolate } from './isolate'
import { closeJournal } from './journal'
import { beginCause } from './meter'

// Watched values are computed at each commit, and their subscribers are called from one queue. So a
// write made by a subscriber is readable at once, yet everyone hears of commits in order.

const MAX_CHAIN = 1000

export function markStale(watcher: Refreshable): void {
  if (!watcher.stale) runtime.stale.push(watcher)
  watcher.stale = true
}

export function enqueue(notify: () => void): void {
  runtime.queue.push(notify)
}

/** Runs `action`, and only then lets subscribers hear of what it changed. */
export function batch(action: () => void): void {
  runtime.batchDepth++
  try {
    action()
  } finally {
    runtime.batchDepth--
    flush()
  }
}

/** Calls a subscriber now. If the subscriber writes, others hear of that only after it has returned. */
export function deliverNow(notify: () => void): void {
  if (runtime.round || runtime.batchDepth || runtime.transaction) return isolate(notify)
  enqueue(notify)
  flush()
}

/**
 * Reads every stale watcher, and only then calls the queued subscribers. Inside a batch, a transaction
 * or a read it does nothing.
 */
export function flush(): void {
  if (runtime.batchDepth || runtime.transaction || runtime.computing) return
  runtime.batchDepth++
  for (const watcher of runtime.stale) {
    watcher.stale = false
    watcher.refresh()
  }
  runtime.stale.length = 0
  runtime.batchDepth--
  if (runtime.round) return
  try {
    while (runtime.queue.length) {
      const notifications = runtime.queue
      runtime.queue = []
      runtime.round++
      for (const notify of notifications) isolate(notify)
    }
  } finally {
    runtime.round = runtime.chainedCommits = 0
    runtime.isParameter = false
  }
}

/**
 * Counts a commit toward the limit on subscribers that keep each other writing. Direct answers to
 * one outside write are bounded by the number of subscribers, so they count as one.
 */
export function countCommit(operation: string): void {
  if (runtime.round < 2 || ++runtime.chainedCommits < MAX_CHAIN) return
  throw new StoreError(
    'WRITE_LOOP',
    `${operation}: subscribers have kept each other writing for 1,000 commits. Write only when the value must change, or derive it with select().`,
  )
}

export function beginTransaction(transaction: object): void {
  invariant(!runtime.transaction, 'two transactions')
  runtime.transaction = transaction
  beginCause(false)
}

/** The caller must call `flush()` afterwards. */
export function endTransaction(rollBack: boolean): void {
  closeJournal(rollBack)
  runtime.transaction = undefined
  runtime.epoch++
}
