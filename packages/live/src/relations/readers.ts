import { diff, EMPTY, type Version } from '@segstore/seglist'
import { Table } from '../graph/lookup'
import type { Signal } from '../graph/signal'
import { attempt, Failure } from '../stages/failure'
import type { Row } from './row'

type Source = Signal<unknown>
/** Hears that the row with this label reads a source or a lookup once more, or once less. */
type Visitor = (read: Source, change: 1 | -1, label: unknown) => void

/** Stands for every key of a source. */
const ANY_KEY = Symbol()

/** Visits the reads that differ between two versions. Those of nested rows count for the `outer` row. */
function eachRead(from: Version<Row>, to: Version<Row>, visit: Visitor, outer?: unknown): void {
  const compare = (old?: Row, row?: Row): void => {
    const label = outer ?? (old ?? row)!.label
    if (row) for (const read of row.reads) visit(read, 1, label)
    if (old) for (const read of old.reads) visit(read, -1, label)
    for (let i = 0; old?.nested[i] || row?.nested[i]; i++)
      eachRead(old?.nested[i] ?? EMPTY, row?.nested[i] ?? EMPTY, visit, label)
  }
  diff(from, to, (before, after) => {
    const apart = before && after && before.item.label !== after.item.label
    if (apart) compare(before.item)
    compare(apart ? undefined : before?.item, after?.item)
  })
}

function tally<K>(counts: Map<K, number>, key: K, change: number): void {
  const count = (counts.get(key) ?? 0) + change
  if (count) counts.set(key, count)
  else counts.delete(key)
}

function inner<K, V extends Map<unknown, unknown>>(map: Map<K, V>, key: K): V {
  return map.get(key) ?? map.set(key, new Map() as V).get(key)!
}

/** A few rows are read again sooner than a diff is taken. */
const FEW_READS = 8

/**
 * Which rows of an `extended` read which keys of which sources. It catches up with any version of the
 * rows by the diff, so a rollback need not touch it.
 */
export class Readers {
  readonly #reads = new Map<Source, number>()
  #counted: Version<Row> = EMPTY
  /** For each source and key, how often each label reads it. It is built when a source first changes. */
  #labels: Map<Source, Map<unknown, Map<unknown, number>>> | undefined
  #filed: Version<Row> = EMPTY

  /** What these rows read from. */
  sourcesOf(rows: Version<Row>): Source[] {
    eachRead(this.#counted, rows, (read, change) => tally(this.#reads, read.table ?? read, change))
    this.#counted = rows
    // It would otherwise hold on to rows that have left, until a source changes.
    if (this.#labels) this.#file(rows)
    return [...this.#reads.keys()]
  }

  /** Adds to `stale` the label of each row that a change of a source may concern. */
  find(rows: Version<Row>, source: Source, old: unknown, now: unknown, stale: Set<unknown>): void {
    const byKey = this.#file(rows).get(source)
    if (!byKey) return
    const add = (labels?: Map<unknown, number>): void => labels?.forEach((_, it) => stale.add(it))
    const keyOf = source instanceof Table && source.keyOf
    // A nested step is read only when its rows change, and may have missed more changes than it has reads.
    let budget = !(old instanceof Failure || now instanceof Failure)
      ? (this.#reads.get(source) ?? 0) - FEW_READS
      : 0
    if (keyOf && budget > 0) {
      diff(old as Version<unknown>, now as Version<unknown>, (before, after) => {
        for (const entry of budget-- > 0 ? [before, after] : []) {
          const key = entry ? attempt(keyOf, entry.item) : ANY_KEY
          if (key instanceof Failure) budget = 0
          else add(byKey.get(key))
        }
      })
    }
    if (keyOf && budget > 0) add(byKey.get(ANY_KEY))
    else byKey.forEach(add)
  }

  #file(rows: Version<Row>): Map<Source, Map<unknown, Map<unknown, number>>> {
    const bySource = (this.#labels ??= new Map<Source, Map<unknown, Map<unknown, number>>>())
    eachRead(this.#filed, rows, (read, change, label) => {
      const source = read.table ?? read
      const key = 'key' in read ? read.key : ANY_KEY
      const byKey = inner(bySource, source)
      const labels = inner(byKey, key)
      tally(labels, label, change)
      if (!labels.size) byKey.delete(key)
      if (!byKey.size) bySource.delete(source)
    })
    this.#filed = rows
    return bySource
  }
}
