import type { Feed } from './graph/feed'
import { namedSignals } from './graph/names'
import { Relay } from './graph/relay'
import { sourcesOf, type Signal } from './graph/signal'
import { Stage } from './stages/stage'

/** One step or source of a view. Views that share it give it one `id`. */
export interface StepInfo {
  readonly id: number
  /** Its method, such as `filtered`, or a part's name. */
  readonly step: string
  /** The ids of the steps that it reads. */
  readonly inputs: number[]
  /** How many items it has computed, which for a lazy step may be fewer than it has. */
  readonly size: number | undefined
  /** How many items its callback looked at for the last commit. */
  readonly work: number
}

/** A live value that is watched or named. */
export interface ViewInfo {
  readonly name: string | undefined
  /** Its steps, each after those that it reads. */
  readonly steps: StepInfo[]
  /** How many items it has, if it is a list. */
  readonly size: number | undefined
  readonly subscribers: number
  /** The work of all its steps. */
  readonly work: number
}

const ids = new WeakMap<object, number>()
let lastId = 0

function idOf(signal: object): number {
  if (!ids.has(signal)) ids.set(signal, ++lastId)
  return ids.get(signal)!
}

/** A signal without a step only joins others, so its inputs stand for it. */
const shown = (signal: Signal<unknown>): Signal<unknown>[] =>
  signal.step ? [signal] : [...new Set(signal.inputs.flatMap(shown))]

function stepsOf(view: Signal<unknown>, since: number): StepInfo[] {
  const steps = new Map<Signal<unknown>, StepInfo>()
  const visit = (signal: Signal<unknown>): number => {
    if (!steps.has(signal)) {
      const inputs = signal.inputs.flatMap(shown).map(visit)
      const size = signal instanceof Stage ? signal.computed : undefined
      const work = signal.workedAt >= since ? signal.work : 0
      steps.set(signal, { id: idOf(signal), step: signal.step, inputs, size, work })
    }
    return idOf(signal)
  }
  shown(view).forEach(visit)
  return [...steps.values()]
}

/** The views that watch these feeds, and the named ones that read from their owner. */
export function describeViews(owner: object, feeds: readonly Feed[], since: number): ViewInfo[] {
  const views = new Map<Signal<unknown>, number>()
  for (const signal of namedSignals()) {
    if (sourcesOf(signal, true).some(({ feed }) => feed!.owner === owner)) views.set(signal, 0)
  }
  const reached = new Set(feeds)
  for (const { listeners = [] } of reached) {
    for (const { signal, subscribers } of listeners) {
      if (signal instanceof Relay) reached.add(signal.to)
      else views.set(signal, subscribers)
    }
  }
  return [...views].map(([signal, subscribers]) => {
    const steps = stepsOf(signal, since)
    const work = steps.reduce((sum, step) => sum + step.work, 0)
    return { name: signal.name, steps, size: steps.at(-1)?.size, subscribers, work }
  })
}
