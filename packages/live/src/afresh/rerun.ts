import { Snapshot } from '@segstore/seglist'
import { evaluate } from '../graph/clock'
import { Derived, type Signal } from '../graph/signal'
import { Grouped } from '../steps/grouped'
import { Step, type Stage } from '../steps/stage'
import { Switched, SwitchedValue, type Chosen } from '../steps/switched'
import { repotted, type List } from './repotted'
import { stageLike } from './stages'

type Any = Signal<unknown>
type Choice = Derived<Chosen<unknown>>

/** The results whose function keeps a part of the answer for each node. */
const REDUCERS = /^(sum|mean|min|max|minBy|maxBy|aggregate)$/

const argsOf = (signal?: Any): unknown[] | undefined =>
  signal instanceof Derived ? signal['args'] : undefined

/**
 * A second graph for a live value, with its sources and callbacks but nothing that it remembers. Each
 * new signal has a model: the live signal in its place. What `switchView` and `groupedBy` build is built
 * again, so its model is another object, or missing. A model settles only what purity leaves open.
 */
export class Rerun {
  private readonly twins = new Map<Any, Any>()
  private readonly models = new Map<Any, Any>()
  private readonly root: Any

  constructor(
    signal: Any,
    private readonly same: (a: unknown, b: unknown) => boolean,
  ) {
    this.root = this.twin(signal, signal)
  }

  get(): unknown {
    return evaluate(this.root)
  }

  /** The earliest step on the way to the result whose output differs from its model's. */
  culprit(): string | undefined {
    const seen = new Set<Any>()
    const search = (twin: Any): string | undefined => {
      if (seen.has(twin)) return undefined
      seen.add(twin)
      for (const input of twin.inputs) {
        const found = search(input)
        if (found) return found
      }
      const step = twin instanceof SwitchedValue ? 'switchView' : twin.step
      return step && this.differs(twin) ? step : undefined
    }
    return evaluate({ read: () => search(this.root) })
  }

  private differs(twin: Any): boolean {
    const model = this.models.get(twin)
    // A list is compared only as far as it was read: the rest may be endless.
    const ends = twin instanceof Step ? ([twin['front'], twin['back']] as const) : undefined
    const outputOf = (signal: Any): unknown => {
      try {
        if (!ends) return signal.read()
        return new Snapshot((signal as Stage<unknown>).window(...ends).ends(...ends))
      } catch (error) {
        return error
      }
    }
    return !!model && !this.same(outputOf(model), outputOf(twin))
  }

  private twin(signal: Any, candidate?: Any): Any {
    const fits = candidate?.constructor === signal.constructor && candidate.step === signal.step
    const model = fits ? candidate : undefined
    // A stream that `choose` has just made was never subscribed, so only its model has its value.
    if (signal.step === 'fromObservable' && !signal.feed?.listeners) return model ?? signal
    if (!signal.inputs.length && !(signal instanceof Derived)) return signal
    return this.once(signal, model, () => this.build(signal, model))
  }

  private once(signal: Any, model: Any | undefined, build: () => Any): Any {
    let twin = this.twins.get(signal)
    if (!twin) this.twins.set(signal, (twin = build()))
    if (model && !this.models.has(twin)) this.models.set(twin, model)
    return twin
  }

  private build(signal: Any, model?: Any): Any {
    const input = (index: number): Any => this.twin(signal.inputs[index], model?.inputs[index])
    const choice = (): Choice => this.choice(signal.inputs[0] as Choice, model?.inputs[0] as Choice)
    if (signal instanceof Switched) return new Switched(choice())
    if (signal instanceof SwitchedValue) {
      const snapshots = (model as SwitchedValue | undefined)?.['snapshots']
      return new SwitchedValue(choice(), this.twin(signal['snapshots'], snapshots))
    }
    if (signal instanceof Grouped) return this.grouped(signal, input(0), model as never)
    const inputs = signal.inputs.map((_, index) => input(index))
    if (!(signal instanceof Derived)) return stageLike(signal, inputs)
    return new Derived(signal.step, inputs, this.computer(signal, model as Derived<unknown>))
  }

  private computer(signal: Derived<unknown>, model?: Derived<unknown>): (...a: never[]) => unknown {
    const compute = signal['compute'] as (...args: unknown[]) => unknown
    const equals = signal['equals']
    if (REDUCERS.test(signal.step))
      return (list: List) => compute(repotted(list, argsOf(model)?.[0] as List))
    if (signal.step !== 'select' || equals === Object.is || !argsOf(model)) return compute
    // The model rightly keeps an older value for as long as `equals` takes it for the newest.
    return (value: unknown) => {
      const fresh = compute(value)
      const newest = compute(...argsOf(model)!)
      return this.same(newest, fresh) && equals(model!['value'], newest) ? model!['value'] : fresh
    }
  }

  private choice(signal: Choice, model?: Choice): Choice {
    const choose = (value: never): Chosen<unknown> => {
      const chosen = signal['compute'](value)
      const earlier = model?.['value']
      return {
        signal: this.twin(chosen.signal, earlier?.signal),
        stage: chosen.stage && (this.twin(chosen.stage, earlier?.stage) as Stage<unknown>),
      }
    }
    const build = (): Any =>
      new Derived('', [this.twin(signal.inputs[0], model?.inputs[0])], choose)
    return this.once(signal, model, build) as Choice
  }

  private grouped(signal: Grouped<unknown, unknown>, input: Any, model?: typeof signal): Any {
    const byId = new Map([...(model?.['summaries'].values() ?? [])].map((it) => [it.id, it]))
    let index = 0
    // Groups are first summarized in their order, which pairs them whatever their keys are.
    const summarize = (group: Stage<unknown>): Any => {
      const groups = model?.['result']
      const earlier = groups && index < groups.size && byId.get(groups.at(index).id as number)
      index++
      // A group's id tells when it appeared, which no fresh computation knows.
      twin['lastId'] = earlier ? earlier.id - 1 : (model?.['lastId'] ?? 0) + index
      return this.twin(signal['summarize'](group), earlier ? (earlier.signal as Any) : undefined)
    }
    const twin = new Grouped(input as Stage<unknown>, signal['buckets']['keyOf'], summarize)
    return twin
  }
}
