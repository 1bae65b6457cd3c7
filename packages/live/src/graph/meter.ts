import { runtime } from './runtime'

// Shares `runtime.work` out among signals, so that `inspect` can tell what each has cost.

export interface Metered {
  /** Its work in or after the transaction `workedAt`. */
  work: number
  workedAt: number
}

/** Starts the count of a signal, and returns that of the one which is reading it. */
export function startMeter(): number {
  const outer = runtime.work
  runtime.work = 0
  return outer
}

export function stopMeter(signal: Metered, outer: number): void {
  if (runtime.work) {
    signal.work = (signal.workedAt === runtime.transactions ? signal.work : 0) + runtime.work
    signal.workedAt = runtime.transactions
    runtime.totalWork += runtime.work
  }
  runtime.work = outer
}
