import { isLive } from '@segstore/iterable'
import { Snapshot } from '@segstore/seglist'
import { evaluate } from '../graph/runtime'
import { Derived, type Signal } from '../graph/signal'
import { IndexStage } from '../indexes/index-stage'
import { KeyRows } from '../indexes/lookups'
import { LiveValue } from '../live'
import type { BuiltRow } from '../relations/row'
import { Extended } from '../steps/extended'
import { Grouped } from '../steps/grouped-by'
import { Buckets } from '../stages/buckets'
import type { Handle } from '../handle'
import { Computed } from '../stages/computed'
import { Count } from '../stages/count'
import type { Stage } from '../stages/stage'
import { Switched, SwitchedValue } from '../stages/switched'
import { withFreshNodes, type List } from './fresh-nodes'

type Any = Signal<unknown>
type Choice = Derived<Handle>

/** The results whose function keeps a part of the answer for each node. */
const REDUCERS = /^(sum|mean|min|max|minBy|maxBy|aggregate)$/

const argsOf = (signal?: Any): unknown[] | undefined =>
  signal instanceof Derived ? signal.args : undefined

/** The key of each row of an index, in order. Its list would not tell them, as that is just its input. */
function keysIn(index: IndexStage<unknown>): unknown[] {
  const rows = index.read()
  const keys = new Array<unknown>(rows.size)
  for (const [key, { list: bucket }] of index.buckets.partition.byKey)
    bucket.forEach(({ label }) => (keys[rows.rank(label)] = key))
  return keys
}

/** A copy has the source and the key function of its original, and would otherwise take its buckets. */
function unshared(copy: Any): Any {
  for (const field of Object.values(copy))
    if (field instanceof Buckets) field.bySource = new WeakMap()
  return copy
}

/** The id and the summary of each group, in order. */
function groupsOf({
  result,
  summaries,
}: Grouped<unknown, unknown>): { id: number; signal: unknown }[] {
  const byId = new Map([...summaries.values()].map((it) => [it.id, it]))
  return Array.from({ length: result.size }, (_, i) => byId.get(result.at(i).id as number)!)
}

/**
 * A second graph for a live value, with the same sources and callbacks but no cached results.
 * `checkView` compares the two. Groups, extended rows, lookups and reductions are copied here, so that
 * apps do not carry that code.
 *
 * Each copy has an *original*: the live signal in its place. What `switchView` and `groupedBy` build is
 * built again, so there the original is another object, or missing. A copy takes from its original only
 * what pure callbacks cannot determine, such as the ids of groups or the order in which floats were
 * added.
 */
export class FreshGraph {
  private readonly copies = new Map<Any, Any>()
  private readonly originals = new Map<Any, Any>()
  private readonly root: Any

  constructor(
    signal: Any,
    private readonly same: (a: unknown, b: unknown) => boolean,
  ) {
    this.root = this.copyOf(signal, signal)
  }

  get(): unknown {
    return evaluate(this.root)
  }

  /** The earliest step on the way to the result whose output differs from its original's. */
  culprit(): string | undefined {
    const seen = new Set<Any>()
    const search = (copy: Any): string | undefined => {
      if (seen.has(copy)) return undefined
      seen.add(copy)
      for (const input of copy.inputs) {
        const found = search(input)
        if (found) return found
      }
      const step = copy instanceof SwitchedValue ? 'switchView' : copy.step
      return step && this.differs(copy) ? step : undefined
    }
    return evaluate({ read: () => search(this.root) })
  }

  private differs(copy: Any): boolean {
    const original = this.originals.get(copy)
    // A list is compared only as far as it was read: the rest may be endless.
    const ends = copy instanceof Computed ? ([copy.front, copy.back] as const) : undefined
    const outputOf = (signal: Any): unknown => {
      try {
        if (signal instanceof IndexStage) return keysIn(signal)
        if (!ends) return signal.read()
        return new Snapshot((signal as Stage<unknown>).window(...ends).ends(...ends))
      } catch (error) {
        return error
      }
    }
    return !!original && !this.same(outputOf(original), outputOf(copy))
  }

  private copyOf(signal: Any, candidate?: Any): Any {
    const fits = candidate?.constructor === signal.constructor && candidate.step === signal.step
    const original = fits ? candidate : undefined
    // A stream that `choose` has just made was never subscribed, so only its original has its value.
    if (signal.step === 'fromObservable' && !signal.feed?.listeners) return original ?? signal
    if (!signal.inputs.length && !(signal instanceof Derived)) return signal
    return this.once(signal, original, () => this.build(signal, original))
  }

  private once(signal: Any, original: Any | undefined, build: () => Any): Any {
    let copy = this.copies.get(signal)
    if (!copy) this.copies.set(signal, (copy = unshared(build())))
    if (original && !this.originals.has(copy)) this.originals.set(copy, original)
    return copy
  }

  private build(signal: Any, original?: Any): Any {
    const input = (index: number): Any => this.copyOf(signal.inputs[index], original?.inputs[index])
    const choice = (): Choice =>
      this.choice(signal.inputs[0] as Choice, original?.inputs[0] as Choice)
    if (signal instanceof Switched) return signal.freshCopy(choice)
    if (signal instanceof SwitchedValue) {
      const snapshots = (original as SwitchedValue | undefined)?.snapshots
      return new SwitchedValue(choice(), this.copyOf(signal.snapshots, snapshots))
    }
    if (signal instanceof Grouped) return this.grouped(signal, input(0), original as never)
    if (signal instanceof Extended) return this.extended(signal, input(0), original as never)
    if (signal instanceof Computed) return signal.freshCopy(input)
    if (signal instanceof KeyRows)
      return new KeyRows(signal.step, input(0) as IndexStage<unknown>, signal.key)
    if (signal instanceof Count) return new Count(input(0) as Stage<unknown>)
    const inputs = signal.inputs.map((_, index) => input(index))
    const compute = this.computer(signal as Derived<unknown>, original as Derived<unknown>)
    return new Derived(signal.step, inputs, compute)
  }

  private computer(
    signal: Derived<unknown>,
    original?: Derived<unknown>,
  ): (...a: never[]) => unknown {
    const compute = signal.compute as (...args: unknown[]) => unknown
    const equals = signal.equals
    if (REDUCERS.test(signal.step))
      return (list: List) => compute(withFreshNodes(list, argsOf(original)?.[0] as List))
    if (signal.step !== 'select' || equals === Object.is || !argsOf(original)) return compute
    // The original rightly keeps an older value for as long as `equals` takes it for the newest.
    return (value: unknown) => {
      const fresh = compute(value)
      const newest = compute(...argsOf(original)!)
      return this.same(newest, fresh) && equals(original!.value, newest) ? original!.value : fresh
    }
  }

  private choice(signal: Choice, original?: Choice): Choice {
    const choose = (value: never): Handle => {
      const chosen = signal.compute(value)
      const earlier = original?.value
      return {
        signal: this.copyOf(chosen.signal, earlier?.signal),
        stage: chosen.stage && (this.copyOf(chosen.stage, earlier?.stage) as Stage<unknown>),
      }
    }
    const build = (): Any =>
      new Derived('', [this.copyOf(signal.inputs[0], original?.inputs[0])], choose)
    return this.once(signal, original, build) as Choice
  }

  /** The live fields of each row are copied too, as they may read views that are older than the row. */
  private extended(signal: Extended, input: Any, original?: Extended): Any {
    let rows = original?.builtRows() ?? []
    const byItem = new Map(rows.map((row) => [row.item, row]))
    let last = -1
    // An earlier step may have made a new, equal item. Rows are mostly built in order, so search on
    // from the last match.
    const rowLike = (item: unknown): BuiltRow | undefined => {
      for (let tries = rows.length; tries--;) {
        last = (last + 1) % rows.length
        if (this.same(rows[last].item, item)) return rows[last]
      }
      rows = []
      return undefined
    }
    return new Extended(signal.step, input as Stage<unknown>, (item) => {
      const record = signal.fields(item)
      if (typeof record !== 'object' || !record || Array.isArray(record) || isLive(record))
        return record
      const earlier = byItem.get(item) ?? rowLike(item)
      const copies = Object.entries(record as Record<string, unknown>).map(([name, field]) => {
        if (!(field instanceof LiveValue)) return [name, field]
        const copy = this.copyOf(field.signal, earlier?.signals[earlier.names.indexOf(name)])
        return [name, new LiveValue(copy)]
      })
      return Object.fromEntries(copies)
    })
  }

  private grouped(signal: Grouped<unknown, unknown>, input: Any, original?: typeof signal): Any {
    const groups = original ? groupsOf(original) : []
    let index = 0
    // Groups are first summarized in their order, which pairs them whatever their keys are.
    const summarize = (group: Stage<unknown>): Any => {
      const earlier = groups.at(index++)
      // A group's id tells when it appeared, which no fresh computation knows.
      copy.lastId = earlier ? earlier.id - 1 : (original?.lastId ?? 0) + index
      return this.copyOf(signal.summarize(group), earlier?.signal as Any)
    }
    const copy = new Grouped(
      signal.step,
      input as Stage<unknown>,
      signal.keyOf,
      signal.warn,
      summarize,
    )
    return copy
  }
}
