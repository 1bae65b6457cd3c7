import { clock } from './clock'

/** Counts the items that users' callbacks look at, so that `inspect` can tell each signal's share. */
export const meter = {
  /** The count for the signal that is computing now. */
  work: 0,
  /** The count for all signals, ever. */
  total: 0,
}

export interface Metered {
  /** Its work in or after the transaction `workedAt`. */
  work: number
  workedAt: number
}

/** Starts the count of a signal, and returns that of the one which is reading it. */
export function startMeter(): number {
  const outer = meter.work
  meter.work = 0
  return outer
}

export function stopMeter(signal: Metered, outer: number): void {
  if (meter.work) {
    signal.work = (signal.workedAt === clock.transactions ? signal.work : 0) + meter.work
    signal.workedAt = clock.transactions
    meter.total += meter.work
  }
  meter.work = outer
}
