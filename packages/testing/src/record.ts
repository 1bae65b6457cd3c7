import { checkCount, checkOptions, describe } from '@segstore/iterable'
import type { Observable, Subscribable } from '@segstore/live'
import { textOf } from './text'

/** What an observable has done since `record` subscribed to it. */
export interface Recorder<T> {
  /** Every emission, in order. It is one array, which grows. */
  readonly values: T[]
  /** The last emission, if there was one. */
  readonly latest: T | undefined
  /** The error that ended the observable, if one did. */
  readonly error: unknown
  readonly completed: boolean
  /** The first emission after this call. It rejects if the recording ends, or after `timeout` real milliseconds (1,000 unless given). */
  readonly next: (options?: { timeout?: number }) => Promise<T>
  /** Unsubscribes, and keeps what was recorded. */
  readonly stop: () => void
}

interface Waiter<T> {
  resolve(value: T): void
  reject(error: unknown): void
}

// Saved before a test can fake the timers. A fake timeout would never fire, or would fire when the test skips
// ahead.
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis

/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER = 2 ** 31 - 1

function timeoutMessage(timeout: number, values: readonly unknown[]): string {
  const sentences = [`next: nothing was emitted within ${timeout} ms.`]
  if (values.length) {
    sentences.push(
      `Emissions before the call: ${values.length}, the latest being ${textOf(values.at(-1))}.`,
      'A store emits before a write returns, and only for a change: read latest, or call next() before the write.',
    )
  } else sentences.push('Nothing was emitted before the call either.')
  if (globalThis.setTimeout !== startTimer)
    sentences.push('Timers are faked: advance them after calling next(), and then await it.')
  return sentences.join(' ')
}

/**
 * Subscribes to an observable, and keeps its emissions, its error and its completion.
 *
 * @example const seen = record(store.flights.count()); store.flights.pop(); seen.values // [3, 2]
 */
export function record<T>(observable: Observable<T> | Subscribable<T>): Recorder<T> {
  if (typeof observable?.subscribe !== 'function') {
    throw new TypeError(
      `record: ${describe(observable)} has no subscribe(). Pass a live value, store.commits or another observable.`,
    )
  }
  const values: T[] = []
  const waiters = new Set<Waiter<T>>()
  let latest: T | undefined
  let error: unknown
  let completed = false
  /** Once the recording is over, what `next` rejects with. */
  let endReason: (() => unknown) | undefined

  const end = (reason: () => unknown): void => {
    endReason ??= reason
    for (const waiter of waiters) waiter.reject(endReason())
  }
  const because = (cause: string) => (): Error =>
    new Error(`next: ${cause}, so nothing more will come. It recorded ${textOf(values, 3)}.`)

  const subscription = observable.subscribe({
    next(value) {
      latest = value
      values.push(value)
      for (const waiter of waiters) waiter.resolve(value)
    },
    error(thrown: unknown) {
      error = thrown
      end(() => thrown)
    },
    complete() {
      completed = true
      end(because('the observable has completed'))
    },
  })

  async function next(options?: { timeout?: number }): Promise<T> {
    const { timeout = 1000 } = checkOptions('next', options)
    checkCount('next', timeout)
    if (endReason) throw endReason()
    // Made now, so that its stack shows the test's line and not a timer.
    const timeoutError = new Error(timeoutMessage(timeout, values))
    let waiter!: Waiter<T>
    const emission = new Promise<T>((resolve, reject) =>
      waiters.add((waiter = { resolve, reject })),
    )
    const timer = startTimer(() => waiter.reject(timeoutError), Math.min(timeout, LONGEST_TIMER))
    try {
      return await emission
    } finally {
      stopTimer(timer)
      waiters.delete(waiter)
    }
  }

  return {
    values,
    get latest() {
      return latest
    },
    get error() {
      return error
    },
    get completed() {
      return completed
    },
    next,
    stop() {
      subscription.unsubscribe()
      end(because('the recorder was stopped'))
    },
  }
}
