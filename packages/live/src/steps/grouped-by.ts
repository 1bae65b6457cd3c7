import { checkFunction, describe, keyWarning, type Group } from '@segstore/iterable'
import { Edits, EMPTY, type Snapshot, type Version } from '@segstore/seglist'
import { handleOf } from '../copies'
import { Feed } from '../graph/feed'
import { JournaledMap } from '../graph/journal'
import { absorbWork } from '../graph/meter'
import { runtime } from '../graph/runtime'
import { NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { DependencyIndex } from '../relations/dependency-index'
import {
  readsOfSummary,
  type NestedStep,
  type Dependent,
  type SourceValues,
} from '../relations/reads'
import { Buckets } from '../stages/buckets'
import { attempt, Failure } from '../stages/failure'
import { FAILED } from '../stages/partition'
import { Computed } from '../stages/computed'
import { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /**
     * Each key with its items, or with the value of their live summary, in order of first appearance.
     *
     * A summary may use other live values, as in `group.taken(pageSize)`. Make those once, outside the summary:
     * if each summary calls `fromObservable`, every write checks all of those streams.
     */
    groupedBy<K>(key: (item: T) => K): LiveView<Group<K, Snapshot<T>>>
    groupedBy<K, V>(
      key: (item: T) => K,
      summarize: (group: LiveView<T>) => Live<V>,
    ): LiveView<Group<K, V>>
  }
}

export const step: Step<'groupedBy'> = {
  stage: ({ name, input, viewOf }, key, summarize = (group) => group) => {
    checkFunction(name, summarize)
    return new Grouped(name, input, checkFunction(name, key), keyWarning(name), (group) => {
      const summary = summarize(viewOf(group))
      const handle = handleOf(name, summary)
      if (handle) return handle.signal
      throw new TypeError(
        `groupedBy: the summary, ${describe(summary)}, is not live. Return a view or a result of the group, or combine() several.`,
      )
    })
  },
}

/**
 * A group's live chain. `reads` lists its dependencies besides the group's items, as of
 * `graphVersionSeen`.
 */
interface Summary<V> extends Dependent {
  /** The group's id, which is also the summary's label in `dependents`. */
  readonly id: number
  readonly key: unknown
  readonly items: Signal<unknown>
  readonly signal: Signal<V> | Failure
  readonly graphVersionSeen: number
}

const NO_READS = { reads: NO_INPUTS, nested: NO_INPUTS }

const read = <V>(signal: Signal<V>): V => signal.read()

/** The items of one group. The feed never fires: it only makes nested steps treat this stage as a source. */
class GroupItems<T> extends Stage<T> {
  constructor(
    private readonly buckets: Buckets<T>,
    private readonly groupKey: unknown,
    feed: Feed,
  ) {
    super('group', NO_INPUTS)
    this.feed = feed
  }

  window(): Version<T> {
    return this.buckets.get(this.groupKey).list
  }

  get cachedSize(): number {
    return this.size()
  }

  override size(): number {
    return this.buckets.get(this.groupKey).size
  }
}

/**
 * Gives each group a live chain of its own, and reads a chain again only if its items or other
 * dependencies changed. The inputs are the list, and then the whole sources that the chains read.
 */
export class Grouped<T, V> extends Computed<Group<unknown, V>> implements NestedStep {
  protected override readonly createsIds = true
  private lastInput: Version<T> = EMPTY
  result: Version<Group<unknown, V>> = EMPTY
  private readonly buckets: Buckets<T>
  private readonly groupFeed = new Feed()
  readonly summaries = new JournaledMap<unknown, Summary<V>>()
  /** The summaries that read anything besides their items. */
  dependents: Version<Summary<V>> = EMPTY
  sourceValues: SourceValues | undefined
  readAt?: number
  #dependencies: DependencyIndex | undefined
  /** The id of the newest group. */
  lastId = 0

  constructor(
    step: string,
    private readonly input: Stage<T>,
    readonly keyOf: (item: T) => unknown,
    readonly warn: (key: unknown) => void,
    readonly summarize: (group: Stage<T>) => Signal<V>,
  ) {
    super(step, input, keyOf, warn, summarize)
    this.buckets = new Buckets(keyOf, warn)
  }

  protected compute(): Version<Group<unknown, V>> {
    const { buckets, summaries, lastInput } = this
    const next = this.input.read()
    const changed = buckets.share(this.input).applyChanges(lastInput, next)
    changed.delete(FAILED)
    for (const key of this.#staleKeys()) if (!changed.has(key)) changed.set(key, buckets.get(key))

    const edits = new Edits<Group<unknown, V>>()
    const dependentEdits = new Edits<Summary<V>>()
    for (const [key, old] of changed) {
      const { size, label } = buckets.get(key)
      const before = old.size ? this.result.find(old.label) : undefined
      const moved = !before || lastInput.order !== next.order || label !== before.label
      if (before && moved && lastInput.order === next.order) edits.remove(before.label)

      const last = summaries.get(key)
      if (size) {
        const [id, value] = this.#summaryOf(key)
        const kept =
          before && !(before.item instanceof Failure) && Object.is(before.item.value, value)
        const item = kept ? before.item : value instanceof Failure ? value : { key, value }
        if (moved || !kept) edits.put(label, id, item as Group<unknown, V>)
      } else summaries.delete(key)
      const summary = summaries.get(key)
      if (summary?.reads.length) dependentEdits.put(summary.id, summary.id, summary)
      else if (last?.reads.length) dependentEdits.remove(last.id)
    }
    this.result = this.result.edit(edits.sort(next.order), next.order)
    this.lastInput = next

    if (dependentEdits.labels.length || this.dependents.size) this.#trackSources(dependentEdits)
    this.readAt = runtime.epoch
    buckets.throwIfFailed()
    return this.result
  }

  /** The keys of the groups whose summaries read something, besides their items, that has changed. */
  #staleKeys(): unknown[] {
    const { dependents } = this
    if (!dependents.size) return []
    const dependencies = this.#dependencies!
    dependencies.moveTo(dependents)
    const { totalWork } = runtime
    const ids = dependencies.staleLabels(this.inputs.slice(1), this.sourceValues)
    absorbWork(totalWork)
    return Array.from(ids, (id) => dependents.find(id)!.item.key)
  }

  #trackSources(edits: Edits<Summary<V>>): void {
    const dependencies = (this.#dependencies ??= new DependencyIndex())
    this.dependents = dependencies.moveTo(this.dependents.edit(edits.sort(this.dependents.order)))
    this.sourceValues = dependencies.sourceValues()
    const inputs = [this.input, ...this.sourceValues.keys()]
    if (!sameValues(inputs, this.inputs)) this.rewire(inputs)
  }

  #summaryOf(key: unknown): [id: number, value: V | Failure] {
    const last = this.summaries.get(key)
    const items = last?.items ?? new GroupItems(this.buckets, key, this.groupFeed)
    const signal = last?.signal ?? attempt(this.summarize, items as Stage<T>)
    const id = last?.id ?? ++this.lastId
    const { totalWork } = runtime
    const value = attempt(read, signal as Signal<V>)
    // A `SharedValue` records the value that was seen, so dependencies are collected again at each
    // read.
    if (last?.graphVersionSeen !== runtime.graphVersion || last.reads.length) {
      const { reads, nested } = signal instanceof Failure ? NO_READS : readsOfSummary(signal, items)
      const graphVersionSeen = runtime.graphVersion
      this.summaries.set(key, {
        id,
        label: id,
        key,
        items,
        signal,
        reads,
        nested,
        graphVersionSeen,
      })
    }
    absorbWork(totalWork)
    return [id, value]
  }
}
