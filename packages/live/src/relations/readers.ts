import { diff, EMPTY, Version } from '@segstore/seglist'
import { KeyedSource } from '../graph/lookup'
import type { Signal } from '../graph/signal'
import { Failure } from '../stages/failure'
import type { BuiltRow } from './row'

/** How often each label reads a key. Most keys are read once, and have that label in place of a Map. */
type Labels = Map<unknown, number>

/** Stands for every key of a source. */
const ANY_KEY = Symbol()

const sourceOf = (read: Signal<unknown>): Signal<unknown> => read.keyedSource ?? read
const keyOf = (read: Signal<unknown>): unknown => ('key' in read ? read.key : ANY_KEY)

/**
 * Which rows of an `extended` read which keys of which sources. It catches up with any version of the
 * rows by the diff, so a rollback need not touch it.
 */
export class Readers {
  /** For each source and key, its `Labels`. */
  readonly bySource = new Map<Signal<unknown>, Map<unknown, unknown>>()
  #rows: Version<BuiltRow> = EMPTY

  /** Catches up with these rows. It gives them back without their trail, which holds those that have left. */
  moveTo(rows: Version<BuiltRow>): Version<BuiltRow> {
    if (rows !== this.#rows) this.#compare(this.#rows, rows)
    return (this.#rows = rows.trail ? new Version(rows.root, rows.order) : rows)
  }

  /** Adds to `stale` the label of each row that a change of a source may concern. */
  find(source: Signal<unknown>, old: unknown, now: unknown, stale: Set<unknown>): void {
    const byKey = this.bySource.get(source)
    if (!byKey || Object.is(old, now)) return
    const add = (key: unknown): void => {
      const labels = byKey.get(key)
      if (labels instanceof Map) labels.forEach((_, label) => stale.add(label))
      else if (labels !== undefined) stale.add(labels)
    }
    const changed =
      source instanceof KeyedSource && !(old instanceof Failure || now instanceof Failure)
        ? source.changedKeys(old as Version<unknown>, now as Version<unknown>)
        : byKey
    // One large commit may concern many nested steps, each for a few keys.
    for (const key of (changed.size < byKey.size ? changed : byKey).keys())
      if (changed.has(key)) add(key)
    add(ANY_KEY)
  }

  /** Files the reads that differ between two versions. Those of nested rows count for the `outer` label. */
  #compare(from: Version<BuiltRow>, to: Version<BuiltRow>, outer?: unknown): void {
    diff(from, to, (before, after) => {
      const old = before?.item
      const row = after?.item
      const apart = old && row && old.label !== row.label
      if (apart) this.#replace(outer, old)
      this.#replace(outer, apart ? undefined : old, row)
    })
  }

  #replace(outer: unknown, old?: BuiltRow, row?: BuiltRow): void {
    const label = outer ?? (old ?? row)!.label
    for (let i = 0; old?.reads[i] || row?.reads[i]; i++) {
      const was = old?.reads[i]
      const read = row?.reads[i]
      if (was && read && sourceOf(was) === sourceOf(read) && keyOf(was) === keyOf(read)) continue
      if (read) this.#count(read, label, 1)
      if (was) this.#count(was, label, -1)
    }
    for (let i = 0; old?.nested[i] || row?.nested[i]; i++)
      this.#compare(old?.nested[i]?.[1] ?? EMPTY, row?.nested[i]?.[1] ?? EMPTY, label)
  }

  #count(read: Signal<unknown>, label: unknown, change: 1 | -1): void {
    const { bySource } = this
    const source = sourceOf(read)
    const key = keyOf(read)
    let byKey = bySource.get(source)
    if (!byKey) bySource.set(source, (byKey = new Map()))
    let labels = byKey.get(key) as Labels | undefined
    if (labels === undefined) return void byKey.set(key, label)
    if (!(labels instanceof Map)) byKey.set(key, (labels = new Map().set(labels, 1) as Labels))
    const count = (labels.get(label) ?? 0) + change
    if (count) labels.set(label, count)
    else labels.delete(label)
    if (!labels.size) byKey.delete(key)
    if (!byKey.size) bySource.delete(source)
  }
}
