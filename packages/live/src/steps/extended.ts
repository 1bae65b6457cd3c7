import { checkFunction, StoreError } from '@segstore/iterable'
import {
  copyOf,
  diff,
  Edits,
  EMPTY,
  mapItems,
  type Entry,
  type Id,
  type Version,
} from '@segstore/seglist'
import { absorbWork } from '../graph/meter'
import { runtime } from '../graph/runtime'
import { sameValues } from '../graph/signal'
import { DependencyIndex } from '../relations/dependency-index'
import type { NestedStep } from '../relations/reads'
import {
  newRow,
  outputOf,
  withOutput,
  type BuiltRow,
  type BuiltRows,
  type Fields,
  type UnreadRow,
} from '../relations/row'
import { Failure } from '../stages/failure'
import { baseFor, Itemwise } from '../stages/itemwise'
import { OneRow } from '../stages/one-row'
import { positionAt, type Position } from '../stages/position'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'
import type { Live } from '../types'

/** The value of a field that may be live. */
type ValueOf<F> = F extends Live<infer V> ? V : F

/** A row as `extended` gives it: with the values of `F`, which replace fields of the same name. */
type WithFields<R, F> = R extends unknown
  ? F extends unknown
    ? Merged<{ [K in keyof R as Exclude<K, keyof F>]: R[K] } & { [K in keyof F]: ValueOf<F[K]> }>
    : never
  : never

type Merged<T> = { readonly [K in keyof T]: T[K] }

declare module '../types' {
  interface LiveSteps<T> {
    /**
     * Each row with more fields. Those that are live are replaced by their values, and followed. `fields`
     * runs once for each version of a row that is read.
     *
     * @example issues.extended((issue) => ({ team: teams.byKey(issue.teamId) }))
     */
    extended<R extends object, F extends object>(
      this: LiveView<R>,
      fields: (row: R) => F,
    ): LiveView<WithFields<R, F>>
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Interfaces merge only if their parameters match.
  interface LiveTwins<T, Row, Input> {
    /** The writable `extended`. Drafts and recipes get the collection's own row, without the new fields. */
    extendedMut<R extends object, F extends object>(
      this: LiveView<R>,
      fields: (row: R) => F,
    ): LiveViewMut<T, WithFields<R, F>, Input>
  }
}

export const step: Step<'extended'> = {
  twin: true,
  stage: ({ name, input }, fields) => new Extended(name, input, checkFunction(name, fields)),
}

/** The call stack fits about 400 levels of a tree, or just over 200 with four other steps on each level. */
const MAX_DEPTH = 200
/**
 * Below this depth, an error aborts the whole read, instead of becoming its row's `Failure`. Otherwise
 * a cycle with two children on each level would be walked to the limit 2^200 times.
 */
const DEEP = 32

/**
 * Reads a row's live fields. `built` holds the row, unless the row is new. This function is on the
 * stack once for each level of a tree, so keep its frame small.
 */
function read(row: UnreadRow, label: unknown, built: BuiltRows): BuiltRow {
  // A nested step is read only when its outer row is, and so may have missed many commits. None of
  // those changed what it reads, or the outer row would have been read. So it can diff from the outer
  // step's source values.
  row.nested.forEach(([step, rows]) => {
    if (step.dependents === rows && step.readAt !== runtime.epoch)
      step.sourceValues = built.sourceValues
  })
  const output = outputOf(row)
  if (runtime.depth > DEEP && output instanceof Failure) runtime.fatal ??= output
  if (runtime.fatal) throw runtime.fatal.error
  return withOutput(row, label, output)
}

/**
 * Rows with live fields. The inputs are the list, and then the whole collections and indexes that the
 * fields read. The fields themselves are not watched.
 *
 * When a source changes, its diff names the changed keys, and `DependencyIndex` finds the rows that
 * look them up. Only those rows are read again, and those whose `SharedValue` has changed.
 */
export class Extended extends Itemwise<unknown, unknown> implements NestedStep {
  extendedRows: Version<BuiltRow> = EMPTY
  sourceValues: BuiltRows['sourceValues']
  readAt?: number
  #dependencies: DependencyIndex | undefined
  /**
   * The rows last built by this step or by a pushed-down copy of it. So a window that scrolls reuses
   * the rows that stay in it.
   */
  #shared: BuiltRows = { extendedRows: EMPTY }

  constructor(
    step: string,
    input: Stage<unknown>,
    readonly fields: Fields,
  ) {
    super(step, input, fields)
  }

  get dependents(): Version<BuiltRow> {
    return this.extendedRows
  }

  /** The rows that this step has built, or else those of its last pushed-down copy. */
  builtRows(): BuiltRow[] {
    return (this.extendedRows.size ? this : this.#shared).extendedRows.toArray()
  }

  override size(): number {
    return this.input.size()
  }

  override positionOf(id: Id): Position<unknown> | undefined {
    return positionAt(this, this.input.positionOf(id)?.index ?? -1)
  }

  override withoutExtended(): Stage<unknown> {
    return this.input.withoutExtended()
  }

  /** The other inputs are what the fields read, and no write goes to those. */
  override readOnlyReason(lacksTwin: (step: string) => boolean): string | undefined {
    return this.input.readOnlyReason(lacksTwin)
  }

  override pushDown(step: (input: Stage<unknown>) => Stage<unknown>): Stage<unknown> {
    const window = new Extended(this.step, this.input.pushDown(step), this.fields)
    // A single row must not replace the shared rows, which the next window will reuse.
    if (!(window.withoutExtended() instanceof OneRow)) window.#shared = this.#shared
    return window
  }

  /** After an error, rows may reflect different commits, so all are read again. */
  protected override resetScan(): void {
    super.resetScan()
    this.clearResult()
    this.extendedRows = EMPTY
  }

  protected override compute(front: number, back: number): Version<unknown> {
    if (runtime.fatal) throw runtime.fatal.error
    const before = this.extendedRows
    const { totalWork } = runtime
    try {
      // The empty list below the last level is not a level.
      if (runtime.depth++ > MAX_DEPTH) {
        throw new StoreError(
          'TOO_DEEP',
          `extended: the rows have a cycle, or more than ${MAX_DEPTH} levels. Check that no row is its own ancestor.`,
        )
      }
      super.compute(front, back)
      this.#trackSources(before)
      this.readAt = runtime.epoch
      return this.result
    } finally {
      if (!--runtime.depth) runtime.fatal = undefined
      absorbWork(totalWork)
    }
  }

  protected applyChanges(next: Version<unknown>): Version<unknown> {
    const { extendedRows: rows, fields } = this
    const shared = this.#shared.extendedRows
    const borrows = shared !== rows && shared.order === next.order
    const rowAt = (item: unknown, label: unknown, own?: BuiltRow): BuiltRow => {
      const old = own ?? (borrows ? shared.find(label)?.item : undefined)
      return read(
        old && old.item === item ? old : newRow(item, fields),
        label,
        own ? this : this.#shared,
      )
    }
    if (!rows.size) {
      this.extendedRows = mapItems(next, rowAt)
      return mapItems(this.extendedRows, ({ output }) => output)
    }
    // A row that only moved keeps its output.
    const gone = new Map<Id, BuiltRow>()
    const edits = new Edits<BuiltRow>()
    const arrived: Entry<unknown>[] = []
    diff(this.lastInput, next, (before, after) => {
      if (after) return arrived.push(copyOf(after))
      gone.set(before!.id, rows.find(before!.label)!.item)
      if (rows.order === next.order) edits.remove(before!.label)
    })
    for (const { label, id, item } of arrived)
      edits.put(label, id, rowAt(item, label, gone.get(id)))
    return this.#take(rows.edit(edits.sort(next.order), next.order))
  }

  /** Adopts another version of the rows, and returns their outputs. */
  #take(rows: Version<BuiltRow>): Version<unknown> {
    const edits = new Edits<unknown>()
    diff(baseFor(this.extendedRows, rows), rows, (before, after) => {
      if (after) edits.put(after.label, after.id, after.item.output)
      else edits.remove(before!.label)
    })
    this.extendedRows = rows
    return this.result.edit(edits, rows.order)
  }

  #trackSources(before: Version<BuiltRow>): void {
    if (!this.extendedRows.size && !this.inputs[1]) return
    const dependencies = (this.#dependencies ??= new DependencyIndex())
    let rows = dependencies.moveTo(this.extendedRows)
    const stale = dependencies.staleLabels(this.inputs.slice(1), this.sourceValues)
    const edits = new Edits<BuiltRow>()
    for (const label of stale) {
      const { id, item } = rows.find(label)!
      edits.put(label, id, read(item, label, this))
    }
    if (stale.size) this.result = this.#take((rows = rows.edit(edits.sort(rows.order))))
    this.extendedRows = rows = dependencies.moveTo(rows)

    const values = (this.sourceValues = dependencies.sourceValues())
    const inputs = [this.input, ...values.keys()]
    if (!sameValues(inputs, this.inputs)) this.rewire(inputs)
    const shared = this.#shared
    if (before !== rows || shared.extendedRows === rows) {
      shared.extendedRows = rows
      shared.sourceValues = values
    }
  }
}
