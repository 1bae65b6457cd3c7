import type { Feed } from './graph/feed'
import { namedSignals } from './graph/names'
import { Relay } from './graph/relay'
import { shownSignals, sourcesOf, type Signal } from './graph/signal'
import { Stage } from './stages/stage'
import { SwitchedValue } from './stages/switched'

/** One step or source of a view. Views that share it give it one `id`. */
export interface StepInfo {
  readonly id: number
  /** Its method, such as `filtered`, or a part's name. */
  readonly step: string
  /** The ids of the steps that it reads. */
  readonly inputs: number[]
  /** How many items it has computed, which for a lazy step may be fewer than it has. */
  readonly size: number | undefined
  /** How many items its callback looked at for the last change: a commit, or a stream's value. */
  readonly work: number
  /** The same for the last change of a parameter that made it work, even if rows have changed since. */
  readonly parameterWork: number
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
  /** The work of all its steps for the last change of a parameter that made any of them work. */
  readonly parameterWork: number
}

const ids = new WeakMap<object, number>()
let lastId = 0
const stepSignals = new WeakMap<StepInfo, Signal<unknown>>()

/** The signal that a step describes, for devtools to look up its time. */
export const signalOfStep = (step: StepInfo): Signal<unknown> => stepSignals.get(step)!

function idOf(signal: object): number {
  if (!ids.has(signal)) ids.set(signal, ++lastId)
  return ids.get(signal)!
}

/**
 * Later steps read only a switch's list. If the switch's own value was never read, only that list knows
 * the chosen view.
 */
const wired = (signal: Signal<unknown>): Signal<unknown> =>
  signal instanceof SwitchedValue && signal.inputs.length < 2 ? signal.snapshots : signal

const total = <T>(items: readonly T[], term: (item: T) => number): number =>
  items.reduce((sum, item) => sum + term(item), 0)

interface StepNode {
  readonly info: StepInfo
  readonly inputs: StepNode[]
  /** When it did its `parameterWork`. */
  readonly parameterAt: number
}

/** Describes a step once, however many views share it. */
function nodeOf(signal: Signal<unknown>, since: number, known: Map<object, StepNode>): StepNode {
  const signals = signal.shownAsOne ?? [signal]
  const [first] = signals
  let step = known.get(first)
  if (step) return step
  const inputs = first.inputs.flatMap(shownSignals).map((input) => nodeOf(input, since, known))
  const sizes = signals.flatMap((it) => (it instanceof Stage ? (it.cachedSize ?? []) : []))
  const parameters = signals.map(({ parameter }) => parameter ?? [0, 0])
  const parameterAt = Math.max(...parameters.map(([at]) => at))
  const info = {
    id: idOf(first),
    step: first.step,
    inputs: inputs.map((input) => input.info.id),
    size: sizes.length ? Math.max(...sizes) : undefined,
    work: total(signals, ({ work = 0, workedFor = 0 }) => (workedFor >= since ? work : 0)),
    parameterWork: total(parameters, ([at, work]) => (at === parameterAt ? work : 0)),
  }
  stepSignals.set(info, first)
  known.set(first, (step = { info, inputs, parameterAt }))
  return step
}

function addInOrder(steps: Set<StepNode>, step: StepNode): Set<StepNode> {
  return steps.has(step) ? steps : step.inputs.reduce(addInOrder, steps).add(step)
}

/** The latest change of these feeds, or of any other source that these views read. */
function lastChangeOf(feeds: readonly Feed[], views: Iterable<Signal<unknown>>): number {
  const read = [...views].flatMap((view) => sourcesOf(view, true).map(({ feed }) => feed!))
  return [...feeds, ...read].reduce((last, { changedAt }) => Math.max(last, changedAt), 0)
}

/** The views that watch these feeds, and the named ones that read from their owner. */
export function describeViews(owner: object, feeds: readonly Feed[]): ViewInfo[] {
  const views = new Map<Signal<unknown>, number>()
  for (const signal of namedSignals()) {
    if (sourcesOf(wired(signal), true).some(({ feed }) => feed!.owner === owner))
      views.set(signal, 0)
  }
  const reached = new Set(feeds)
  for (const { listeners = [] } of reached) {
    for (const { signal, subscribers } of listeners) {
      if (signal instanceof Relay) reached.add(signal.to)
      else views.set(signal, subscribers)
    }
  }
  const since = lastChangeOf(feeds, views.keys())
  const known = new Map<object, StepNode>()
  return [...views].map(([signal, subscribers]) => {
    const ends = shownSignals(wired(signal)).map((end) => nodeOf(end, since, known))
    const steps = [...ends.reduce(addInOrder, new Set())]
    const latest = steps.reduce((at, step) => Math.max(at, step.parameterAt), 0)
    return {
      name: signal.name,
      steps: steps.map(({ info }) => info),
      size: steps.at(-1)?.info.size,
      subscribers,
      work: total(steps, ({ info }) => info.work),
      parameterWork: total(steps, (it) => (it.parameterAt === latest ? it.info.parameterWork : 0)),
    }
  })
}
