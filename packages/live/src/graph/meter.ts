import { runtime } from './runtime'

// Shares `runtime.work` out among signals, so that `inspect` can tell what each has cost.

export interface Metered {
  /** Its work for the `runtime.cause` that is `workedFor`. */
  work?: number
  workedFor?: number
  /** The same two for the last change of a parameter, which a feed would otherwise hide. */
  parameter?: [cause: number, work: number]
}

/** Counts all further work toward a new cause. */
export function beginCause(isParameter: boolean): void {
  runtime.cause++
  runtime.isParameter = isParameter
}

/** The count of the signal that is reading another. While signals are timed, it comes with the end of the lap. */
type Outer = number | [work: number, endLap: (signal: never) => void]

/** Starts the count of a signal. Pass the result to `stopMeter`. */
export function startMeter(): Outer {
  const { work, stopwatch } = runtime
  runtime.work = 0
  return stopwatch ? [work, stopwatch.start()] : work
}

export function stopMeter(signal: Metered, outer: Outer): void {
  if (typeof outer !== 'number') {
    outer[1](signal as never)
    outer = outer[0]
  }
  const { work, cause } = runtime
  if (work) {
    signal.work = (signal.workedFor === cause ? signal.work! : 0) + work
    signal.workedFor = cause
    if (runtime.isParameter) signal.parameter = [cause, signal.work]
    runtime.totalWork += work
  }
  runtime.work = outer
}

/** Counts the work of signals that `inspect` does not show, since `totalWork` was `since`, as their reader's. */
export function absorbWork(since: number): void {
  runtime.work += runtime.totalWork - since
  runtime.totalWork = since
}
