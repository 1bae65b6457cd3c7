import { runtime } from './runtime'

// Attributes `runtime.work` to signals, so that `inspect` can tell what each has cost.

export interface Metered {
  /** How many items the signal looked at for the change whose `runtime.cause` is `workedFor`. */
  work?: number
  workedFor?: number
  /**
   * The same for the last change of a parameter, such as a slider's. A stream of row changes would
   * overwrite `work` at once.
   */
  parameter?: [cause: number, work: number]
}

/** Counts all further work toward a new cause. */
export function beginCause(isParameter: boolean): void {
  runtime.cause++
  runtime.isParameter = isParameter
}

/**
 * The paused count of the calling signal. While signals are timed, it comes with the function that
 * stops the clock.
 */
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

/**
 * Charges the running signal with all work done since `totalWork` was `since`. It is for inner signals,
 * which `inspect` does not show.
 */
export function absorbWork(since: number): void {
  runtime.work += runtime.totalWork - since
  runtime.totalWork = since
}
