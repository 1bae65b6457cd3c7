import { checkFunction, describe, keyWarning, type Group } from '@segstore/iterable'
import { Edits, EMPTY, type Snapshot, type Version } from '@segstore/seglist'
import { handleOf } from '../copies'
import { Feed } from '../graph/feed'
import { JournaledMap } from '../graph/journal'
import { absorbWork } from '../graph/meter'
import { runtime } from '../graph/runtime'
import { NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { Readers } from '../relations/readers'
import { readsOfSummary, type NestedStep, type Reader, type SourceValues } from '../relations/reads'
import { Buckets } from '../stages/buckets'
import { attempt, Failure } from '../stages/failure'
import { FAILED } from '../stages/split'
import { Computed, Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** Each key with its items, or with the value of their live summary, in order of first appearance. */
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

/** A group's live chain. Its `reads` are what it reads besides its items, as of `wiredAt`. */
interface Summary<V> extends Reader {
  /** The id of its group, which is also its label among the readers. */
  readonly id: number
  readonly key: unknown
  readonly items: Signal<unknown>
  readonly signal: Signal<V> | Failure
  readonly wiredAt: number
}

const NO_READS = { reads: NO_INPUTS, nested: NO_INPUTS }

const read = <V>(signal: Signal<V>): V => signal.read()

/** A group as its summary sees it. Its feed is never told: it marks it as a source for groups nested in it. */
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

  get computed(): number {
    return this.size()
  }

  override size(): number {
    return this.buckets.get(this.groupKey).size
  }
}

/**
 * Gives each group a live chain of its own, and reads only those whose items or other reads changed. Its
 * inputs are its list, and then the whole sources that those chains read.
 */
export class Grouped<T, V> extends Computed<Group<unknown, V>> implements NestedStep {
  protected override readonly createsIds = true
  private seen: Version<T> = EMPTY
  result: Version<Group<unknown, V>> = EMPTY
  private readonly buckets: Buckets<T>
  private readonly groupFeed = new Feed()
  readonly summaries = new JournaledMap<unknown, Summary<V>>()
  /** The summaries that read anything besides their items. */
  readerList: Version<Summary<V>> = EMPTY
  sourceValues: SourceValues | undefined
  readAt?: number
  #readers: Readers | undefined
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
    const { buckets, summaries, seen } = this
    const next = this.input.read()
    const changed = buckets.share(this.input).follow(seen, next)
    changed.delete(FAILED)
    for (const key of this.#staleKeys()) if (!changed.has(key)) changed.set(key, buckets.get(key))

    const edits = new Edits<Group<unknown, V>>()
    const readerEdits = new Edits<Summary<V>>()
    for (const [key, old] of changed) {
      const { size, label } = buckets.get(key)
      const before = old.size ? this.result.find(old.label) : undefined
      const moved = !before || seen.order !== next.order || label !== before.label
      if (before && moved && seen.order === next.order) edits.remove(before.label)

      const last = summaries.get(key)
      if (size) {
        const [id, value] = this.#summaryOf(key)
        const kept =
          before && !(before.item instanceof Failure) && Object.is(before.item.value, value)
        const item = kept ? before.item : value instanceof Failure ? value : { key, value }
        if (moved || !kept) edits.put(label, id, item as Group<unknown, V>)
      } else summaries.delete(key)
      const summary = summaries.get(key)
      if (summary?.reads.length) readerEdits.put(summary.id, summary.id, summary)
      else if (last?.reads.length) readerEdits.remove(last.id)
    }
    this.result = this.result.edit(edits.sort(next.order), next.order)
    this.seen = next

    if (readerEdits.labels.length || this.readerList.size) this.#followSources(readerEdits)
    this.readAt = runtime.epoch
    buckets.throwIfFailed()
    return this.result
  }

  /** The keys of the groups whose summaries read something, besides their items, that has changed. */
  #staleKeys(): unknown[] {
    const { readerList } = this
    if (!readerList.size) return []
    const readers = this.#readers!
    readers.moveTo(readerList)
    const { totalWork } = runtime
    const ids = readers.staleLabels(this.inputs.slice(1), this.sourceValues)
    absorbWork(totalWork)
    return Array.from(ids, (id) => readerList.find(id)!.item.key)
  }

  #followSources(edits: Edits<Summary<V>>): void {
    const readers = (this.#readers ??= new Readers())
    this.readerList = readers.moveTo(this.readerList.edit(edits.sort(this.readerList.order)))
    this.sourceValues = readers.sourceValues()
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
    // The reads of a shared value hold the value that was seen, so they are taken again at each read.
    if (last?.wiredAt !== runtime.wiring || last.reads.length) {
      const { reads, nested } = signal instanceof Failure ? NO_READS : readsOfSummary(signal, items)
      const wiredAt = runtime.wiring
      this.summaries.set(key, { id, label: id, key, items, signal, reads, nested, wiredAt })
    }
    absorbWork(totalWork)
    return [id, value]
  }
}
