import { setImmediate } from 'node:timers/promises'
import type { Context } from './measurement'

const ROUNDS = 5
const ROUND_MS = 200
const WARM_UP_MS = 400
const BATCH_MS = 5
const MAX_BATCH = 1024
const SLOW_ROUNDS = 3
const SLOW_BUDGET_MS = 1000

export const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * The median of the rounds' milliseconds per operation. `prepare` is not timed: it gives a function
 * that does `count` operations. Rounds end by the clock, so a slow contestant does fewer.
 */
export async function timeBatches(
  { small }: Context,
  prepare: (count: number) => () => unknown,
): Promise<number> {
  let count = 2
  async function round(duration: number): Promise<number> {
    const end = performance.now() + duration
    let spent = 0
    let done = 0
    do {
      const batch = prepare(count)
      const start = performance.now()
      // A batch need not be async. The `await` also counts work that a contestant puts off to a microtask.
      await batch()
      const took = performance.now() - start
      spent += took
      done += count
      if (took < BATCH_MS && count < MAX_BATCH) count *= 2
    } while (performance.now() < end)
    await setImmediate()
    return spent / done
  }

  if (small) return round(20)
  await round(WARM_UP_MS)
  const rounds: number[] = []
  while (rounds.length < ROUNDS) rounds.push(await round(ROUND_MS))
  return median(rounds)
}

/** Times an operation that needs no preparation, and gives its last result for checking. */
export async function timeCalls<T>(context: Context, operation: () => T): Promise<[number, T]> {
  let result = operation()
  const time = await timeBatches(context, (count) => () => {
    for (let i = 0; i < count; i++) result = operation()
  })
  return [time, result]
}

/**
 * The median of the milliseconds that a slow `round` gives: at least three, and more if time allows. A first
 * round of over a second is the only one, as noise evens out within that time.
 */
export async function medianOfRounds(
  { small }: Context,
  round: () => Promise<number>,
): Promise<number> {
  if (small) return round()
  const end = performance.now() + SLOW_BUDGET_MS
  const figures = [await round()]
  if (figures[0] > SLOW_BUDGET_MS) return figures[0]
  while (figures.length < SLOW_ROUNDS || performance.now() < end) figures.push(await round())
  return median(figures)
}

/** Bytes in use after garbage collection, typed arrays included. */
export async function settledHeap(): Promise<number> {
  if (!globalThis.gc) throw new Error('settledHeap: there is no gc(). Run Node with --expose-gc.')
  // Weak references and finalizers let go only between tasks.
  for (let i = 0; i < 2; i++) {
    await setImmediate()
    globalThis.gc()
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}
