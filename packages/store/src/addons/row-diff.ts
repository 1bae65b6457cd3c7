import { deltaOf, type Delta, type SlotChange, type Version } from '@segstore/seglist'
import { sameKey } from '../rows/keys'
import { runsOf } from '../rows/reconcile'
import type { Part, PartChange } from './part'

/**
 * Names a row in every replica of its part, which a slot cannot do. A ref is the row's key, 0 for a value, or
 * a number that a replica chose. In a `RowTable`, a rekeyed row keeps its ref, so other replicas' writes
 * still find the row.
 */
export type Ref = unknown

export interface Row {
  readonly ref: Ref
  /** Only ever reassigned to an equal item, so that the store and a table can share one object. */
  item: unknown
  /** The row's key, if the key differs from `ref`. */
  readonly key?: unknown
}

export const keyOfRow = (row: Row): unknown => ('key' in row ? row.key : row.ref)

export const keyedRow = (ref: Ref, item: unknown, key: unknown): Row =>
  sameKey(ref, key) ? { ref, item } : { ref, item, key }

/** Where a run of rows goes. If the row that `after` names is absent, the run goes to the end. */
export type Anchor = 'start' | 'end' | { readonly after: Ref }

/**
 * A write that names rows by ref, and so applies to any version of a part. `values[i]` belongs to `refs[i]`.
 * Each kind of replica has its own `Edit` type. Without an `Edit` type, ops only insert, move and remove
 * rows.
 */
export type RowOp<Edit = never> = { readonly part: string; readonly refs: readonly Ref[] } & (
  | { readonly op: 'insert'; readonly place: Anchor; readonly values: readonly unknown[] }
  | { readonly op: 'move'; readonly place: Anchor }
  | { readonly op: 'remove' }
  | ([Edit] extends [never] ? never : { readonly op: 'edit'; readonly values: readonly Edit[] })
)

export type RowEdit = readonly [ref: Ref, before: unknown, after: unknown]

/** For a replica whose refs are keys: the rows of `refs` all take other keys at once, so two may swap. */
export interface RekeyOp {
  readonly op: 'rekey'
  readonly part: string
  readonly refs: readonly Ref[]
  readonly values: readonly (readonly [key: unknown, before: unknown, after: unknown])[]
}

/** What became of a part's rows between two versions. */
export class RowDiff<T> {
  constructor(
    readonly part: string,
    readonly delta: Delta<T>,
    private readonly after: Version<T>,
    private readonly rowOf: (entry: T) => Row,
  ) {}

  /**
   * The removals, insertions and moves. The ops name only new rows and rows that are `known`. The generator
   * calls `known` lazily, so apply each op before taking the next.
   */
  *placements(known: (ref: Ref) => boolean = () => true): Generator<RowOp> {
    const { part, delta, after, rowOf } = this
    const refOf = (it: SlotChange<T>): Ref => rowOf((it.to < 0 ? it.before : it.after)!).ref
    const removed = delta.olds.filter(({ to }) => to < 0).map(refOf)
    if (removed.some(known)) yield { op: 'remove', part, refs: removed.filter(known) }

    const inserted = runsOf(delta.news.filter(({ from }) => from < 0))
    const moved = runsOf(delta.news.filter(({ from }) => from >= 0))
    const runs = inserted.concat(moved).sort((a, b) => a[0].to - b[0].to)
    let unplaced = runs.reduce((sum, { length }) => sum + length, 0)
    for (const run of runs) {
      const [{ from, to }] = run
      // Pushed rows go to the end, and so behind whatever another replica pushed first.
      const place = to + unplaced === after.size ? 'end' : this.#anchorAt(to, known)
      unplaced -= run.length
      const refs = run.map(refOf)
      if (from >= 0) yield { op: 'move', part, place, refs: refs.filter(known) }
      else yield { op: 'insert', part, place, refs, values: run.map((it) => rowOf(it.after!).item) }
    }
  }

  /**
   * `placements` plus rekeys, for a diff whose refs are keys. The order is: removals by old key, rekeys, and
   * then the rest by new key.
   */
  placementsAndRekeys(): (RowOp | RekeyOp)[] {
    const { part, delta, rowOf } = this
    const ops: (RowOp | RekeyOp)[] = [...this.placements()]
    const pairs = delta.news
      .filter(({ from }) => from >= 0)
      .map(({ before, after }) => [rowOf(before!), rowOf(after!)])
      .filter(([old, row]) => !sameKey(old.ref, row.ref))
    if (!pairs.length) return ops
    const refs = pairs.map(([old]) => old.ref)
    const values = pairs.map(([old, { ref, item }]) => [ref, old.item, item] as const)
    ops.splice(ops[0]?.op === 'remove' ? 1 : 0, 0, { op: 'rekey', part, refs, values })
    return ops
  }

  /** By ref, the key of each rekeyed row, and of each new row whose key differs from its ref. */
  keys(): Map<Ref, unknown> {
    const keys = new Map<Ref, unknown>()
    for (const { from, before, after } of this.delta.news) {
      const row = this.rowOf(after!)
      const old = from < 0 ? row.ref : keyOfRow(this.rowOf(before!))
      if (!sameKey(old, keyOfRow(row))) keys.set(row.ref, keyOfRow(row))
    }
    return keys
  }

  /** The rows that are in both versions under one ref, with different items. */
  edits(): RowEdit[] {
    return this.delta.news.flatMap(({ from, before, after }): RowEdit[] => {
      if (from < 0) return []
      const [old, { ref, item }] = [this.rowOf(before!), this.rowOf(after!)]
      return Object.is(old.item, item) || !sameKey(old.ref, ref) ? [] : [[old.ref, old.item, item]]
    })
  }

  #anchorAt(index: number, known: (ref: Ref) => boolean): Anchor {
    while (index--) {
      const { ref } = this.rowOf(this.after.at(index).item)
      if (known(ref)) return { after: ref }
    }
    return 'start'
  }
}

const keyOf = ({ keys }: Part, item: unknown): Ref => (keys ? keys.of(item) : 0)

/** A commit's change to a keyed collection or a value. A key that was removed and added again counts as one row. */
export const deltaByKey = ({ part, before, after }: PartChange): Delta<unknown> =>
  deltaOf(before, after, [({ item }) => keyOf(part, item)])

/** As `deltaByKey`, but a rekeyed row also counts as one row. */
export const deltaByRow = ({ part, before, after }: PartChange): Delta<unknown> =>
  deltaOf(before, after, [({ id }) => (part.keys ? id : 0), ({ item }) => keyOf(part, item)])

export function diffOfChange(change: PartChange, compare = deltaByRow): RowDiff<unknown> {
  const rowOf = (item: unknown): Row => ({ ref: keyOf(change.part, item), item })
  return new RowDiff(change.part.name, compare(change), change.after, rowOf)
}

/** The delta of two versions whose slots are unrelated, such as versions of two tables. */
export const deltaByRef = (before: Version<Row>, after: Version<Row>): Delta<Row> =>
  deltaOf(before, after, [({ item }) => item.ref])

/** What became of each key between two tables. A rekey shows as a removal and an insertion. */
export function diffOfKeys(part: string, before: Version<Row>, after: Version<Row>): RowDiff<Row> {
  const delta = deltaOf(before, after, [({ item }) => keyOfRow(item)])
  return new RowDiff(part, delta, after, (row) => ({ ref: keyOfRow(row), item: row.item }))
}

export const diffOfTable = (
  part: string,
  before: Version<Row>,
  after: Version<Row>,
): RowDiff<Row> => new RowDiff(part, deltaOf(before, after), after, (row) => row)
