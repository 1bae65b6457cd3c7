import { diff, EMPTY, Version } from '@segstore/seglist'
import { KeyedSource } from '../graph/lookup'
import type { Signal } from '../graph/signal'
import { Failure } from '../stages/failure'
import {
  ANY_KEY,
  keyOf,
  sameRead,
  SharedValue,
  sourceOf,
  valueOf,
  type Read,
  type Dependent,
  type SourceValues,
} from './reads'

/** For each key, how often each label reads it. Most keys are read once, and have that label in place of a Map. */
class LabelsByKey extends Map<unknown, unknown> {
  count(key: unknown, label: unknown, change: 1 | -1): void {
    let labels = this.get(key) as Map<unknown, number> | undefined
    if (labels === undefined) return void this.set(key, label)
    if (!(labels instanceof Map))
      this.set(key, (labels = new Map<unknown, number>().set(labels, 1)))
    const count = (labels.get(label) ?? 0) + change
    if (count) labels.set(label, count)
    else labels.delete(label)
    if (!labels.size) this.delete(key)
  }

  addLabelsTo(found: Set<unknown>, key: unknown): void {
    const labels = this.get(key)
    if (labels instanceof Map) labels.forEach((_, label) => found.add(label))
    else if (labels !== undefined) found.add(labels)
  }
}

/**
 * A reverse index from a source's keys to the dependents that read them: rows of an `extended`, or
 * summaries of a `groupedBy`. It catches up with any version of the dependents by their diff, so a
 * rollback need not touch it.
 */
export class DependencyIndex {
  /** A shared value is listed here once, in place of a label, for all of its dependents. */
  readonly #bySource = new Map<Signal<unknown>, LabelsByKey>()
  readonly #bySharedValue = new LabelsByKey()
  #list: Version<Dependent> = EMPTY

  /**
   * Catches up with these dependents. Returns them without their cached diff, which would keep removed
   * ones alive.
   */
  moveTo<R extends Dependent>(list: Version<R>): Version<R> {
    if (list !== this.#list) this.#compare(this.#list, list)
    return (this.#list = list.cachedDiff ? new Version(list.root, list.order) : list)
  }

  /** The present value of each source that is read. */
  sourceValues(): SourceValues {
    const values = new Map<Signal<unknown>, unknown>()
    for (const source of this.#bySource.keys()) values.set(source, valueOf(source))
    return values
  }

  /**
   * The labels of the dependents that may be out of date, as these sources no longer have their `old`
   * values.
   */
  staleLabels(sources: readonly Signal<unknown>[], old?: SourceValues): Set<unknown> {
    const stale = new Set<unknown>()
    for (const source of sources) this.#find(source, old!.get(source), valueOf(source), stale)
    if (!this.#bySharedValue.size) return stale
    for (const label of stale) {
      if (!(label instanceof SharedValue)) continue
      stale.delete(label)
      if (!label.isCurrent()) this.#bySharedValue.addLabelsTo(stale, label)
    }
    return stale
  }

  #find(source: Signal<unknown>, old: unknown, now: unknown, stale: Set<unknown>): void {
    const byKey = this.#bySource.get(source)
    if (!byKey || Object.is(old, now)) return
    const changed =
      source instanceof KeyedSource && !(old instanceof Failure || now instanceof Failure)
        ? source.changedKeys(old as Version<unknown>, now as Version<unknown>)
        : byKey
    // One large commit may concern many nested steps, each for a few keys.
    for (const key of (changed.size < byKey.size ? changed : byKey).keys())
      if (changed.has(key)) byKey.addLabelsTo(stale, key)
    byKey.addLabelsTo(stale, ANY_KEY)
  }

  /**
   * Indexes the reads that differ between two versions. The reads of nested dependents count for the
   * `outer` label.
   */
  #compare(from: Version<Dependent>, to: Version<Dependent>, outer?: unknown): void {
    diff(from, to, (before, after) => {
      const old = before?.item
      const dependent = after?.item
      const apart = old && dependent && old.label !== dependent.label
      if (apart) this.#replace(outer, old)
      this.#replace(outer, apart ? undefined : old, dependent)
    })
  }

  #replace(outer: unknown, old?: Dependent, dependent?: Dependent): void {
    const label = outer ?? (old ?? dependent)!.label
    for (let i = 0; old?.reads[i] || dependent?.reads[i]; i++) {
      const was = old?.reads[i]
      const read = dependent?.reads[i]
      if (was && read && sameRead(was, read)) continue
      if (read) this.#count(read, label, 1)
      if (was) this.#count(was, label, -1)
    }
    for (let i = 0; old?.nested[i] || dependent?.nested[i]; i++)
      this.#compare(old?.nested[i]?.[1] ?? EMPTY, dependent?.nested[i]?.[1] ?? EMPTY, label)
  }

  #count(read: Read, label: unknown, change: 1 | -1): void {
    if (read instanceof SharedValue) {
      const { size } = this.#bySharedValue
      this.#bySharedValue.count(read, label, change)
      const isFirstOrLast = this.#bySharedValue.size !== size
      if (isFirstOrLast) for (const inner of read.reads) this.#count(inner, read, change)
      return
    }
    const source = sourceOf(read)
    let byKey = this.#bySource.get(source)
    if (!byKey) this.#bySource.set(source, (byKey = new LabelsByKey()))
    if (read.lookupKeys) for (const key of read.lookupKeys.keys()) byKey.count(key, label, change)
    else byKey.count(keyOf(read), label, change)
    if (!byKey.size) this.#bySource.delete(source)
  }
}
