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

/** Starts the count of a signal, and returns that of the one which is reading it. */
export function startMeter(): number {
  const outer = runtime.work
  runtime.work = 0
  return outer
}

export function stopMeter(signal: Metered, outer: number): void {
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
