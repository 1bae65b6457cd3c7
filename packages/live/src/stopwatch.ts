import { runtime, type Stopwatch } from './graph/runtime'
import type { Signal } from './graph/signal'
import { signalOfStep, type StepInfo } from './inspect'

/** The milliseconds that a signal took for one `runtime.cause`. */
interface Timing {
  readonly cause: number
  readonly ms: number
}

/** A step's own milliseconds: for the last change that made any step run, and for the last such change of a parameter. */
export interface StepTime {
  readonly ms: number
  readonly parameterMs: number
}

type Timings = WeakMap<Signal<unknown>, Timing>

/** A signal's inputs, and theirs, as far as `follows` allows. */
function upstreamOf(
  signal: Signal<unknown>,
  follows: (input: Signal<unknown>) => boolean = () => true,
): Set<Signal<unknown>> {
  const reached = new Set([signal])
  for (const { inputs } of reached)
    for (const input of inputs) if (follows(input)) reached.add(input)
  return reached
}

/**
 * Measures each signal's self time, which leaves out the time of its inputs. Signals that it builds and
 * reads inside itself, as `groupedBy` does for each group, count as self time.
 */
class StepStopwatch implements Stopwatch {
  readonly lastChange: Timings = new WeakMap()
  readonly lastParameter: Timings = new WeakMap()
  /** The runs that have ended. Those after a running signal's mark have ended inside it. */
  private laps: { signal: Signal<unknown>; ms: number }[] = []
  private cause = 0

  start(): (signal: Signal<unknown>) => void {
    if (this.cause !== runtime.cause) this.laps = []
    this.cause = runtime.cause
    const mark = this.laps.length
    const startedAt = performance.now()
    return (signal) => {
      let ms = performance.now() - startedAt
      const inside = this.laps.splice(mark)
      const upstream = inside.length ? upstreamOf(signal) : undefined
      for (const lap of inside) {
        if (!upstream?.has(lap.signal)) continue
        ms -= lap.ms
        this.laps.push(lap)
      }
      this.laps.push({ signal, ms })
      this.record(signal, ms)
    }
  }

  private record(signal: Signal<unknown>, ms: number): void {
    const { cause, isParameter } = runtime
    const earlier = this.lastChange.get(signal)
    const timing = { cause, ms: ms + (earlier?.cause === cause ? earlier.ms : 0) }
    this.lastChange.set(signal, timing)
    if (isParameter) this.lastParameter.set(signal, timing)
  }
}

let stopwatch: StepStopwatch | undefined
let users = 0

/** Times all views until the function that it returns is called. */
export function startTiming(): () => void {
  if (!users++) runtime.stopwatch = stopwatch = new StepStopwatch()
  return () => {
    if (!--users) runtime.stopwatch = stopwatch = undefined
  }
}

/** The time of each of these steps, by its id. */
export function timesOf(steps: Iterable<StepInfo>): Map<number, StepTime> {
  // A signal without a step's name, such as the callback of `switchView`, counts for the first step that reads it.
  const signalsById = new Map<number, Signal<unknown>[]>()
  const counted = new Set<Signal<unknown>>()
  for (const step of steps) {
    if (signalsById.has(step.id)) continue
    const signal = signalOfStep(step)
    const signals = (signal.shownAsOne ?? [signal]).flatMap((it) => [
      ...upstreamOf(it, (input) => !input.step && !counted.has(input)),
    ])
    for (const it of signals) counted.add(it)
    signalsById.set(step.id, [...new Set(signals)])
  }

  function latestIn(timings: Timings | undefined): (signals: Signal<unknown>[]) => number {
    let latest = 0
    for (const signal of counted) latest = Math.max(latest, timings?.get(signal)?.cause ?? 0)
    return (signals) =>
      signals.reduce((sum, signal) => {
        const timing = timings?.get(signal)
        return timing?.cause === latest ? sum + timing.ms : sum
      }, 0)
  }
  const msOf = latestIn(stopwatch?.lastChange)
  const parameterMsOf = latestIn(stopwatch?.lastParameter)
  return new Map(
    [...signalsById].map(([id, it]) => [id, { ms: msOf(it), parameterMs: parameterMsOf(it) }]),
  )
}
