import { runtime, type Cause } from './runtime'

// Shares `runtime.work` out among signals, so that `inspect` can tell what each has cost.

export interface Metered {
  /** Its work since `workedFor` began. */
  work: number
  workedFor: Cause | undefined
  /** The same for the last change of a parameter before that, which a feed would otherwise hide. */
  earlierWork: number
  earlierCause: Cause | undefined
}

/** Counts all further work toward a new cause. */
export function beginCause(isParameter: boolean): void {
  runtime.cause = { at: runtime.cause.at + 1, isParameter }
}

/** Once subscribers have heard of a parameter, later work is not its cost: a new view's first read, say. */
export function endCause(): void {
  if (runtime.cause.isParameter) runtime.cause = { at: runtime.cause.at, isParameter: false }
}

/** Starts the count of a signal, and returns that of the one which is reading it. */
export function startMeter(): number {
  const outer = runtime.work
  runtime.work = 0
  return outer
}

export function stopMeter(signal: Metered, outer: number): void {
  if (runtime.work) {
    if (signal.workedFor !== runtime.cause) {
      if (signal.workedFor?.isParameter) {
        signal.earlierWork = signal.work
        signal.earlierCause = signal.workedFor
      }
      if (signal.workedFor?.at !== runtime.cause.at) signal.work = 0
      signal.workedFor = runtime.cause
    }
    signal.work += runtime.work
    runtime.totalWork += runtime.work
  }
  runtime.work = outer
}

/** The last change of a parameter that made a signal work, and that work. */
export function lastParameterOf(signal: Metered): { at: number; work: number } {
  return signal.workedFor?.isParameter
    ? { at: signal.workedFor.at, work: signal.work }
    : { at: signal.earlierCause?.at ?? 0, work: signal.earlierWork }
}
