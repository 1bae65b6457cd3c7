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
import { Readers } from '../relations/readers'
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

/** The stack holds about twice as many levels of a tree, or a few more than these with four other steps on each. */
const MAX_DEPTH = 200
/**
 * From this level on, an error does not wait in its row's place, and so ends the whole read. Otherwise
 * a cycle with two children on each level would be walked to its limit 2^200 times.
 */
const DEEP = 32

/**
 * Reads a row's live fields. `built` has the row, unless it is new. Every level of a tree has this function
 * on the stack, so it leaves what it can to others.
 */
function read(row: UnreadRow, label: unknown, built: BuiltRows): BuiltRow {
  // A nested step is read only when its outer row is, and may have missed many commits. None of those
  // concerned it, so it goes on from where the outer step was.
  row.nested.forEach(([step, rows]) => {
    if (step.readerList === rows && step.readAt !== runtime.epoch)
      step.sourceValues = built.sourceValues
  })
  const output = outputOf(row)
  if (runtime.depth > DEEP && output instanceof Failure) runtime.fatal ??= output
  if (runtime.fatal) throw runtime.fatal.error
  return withOutput(row, label, output)
}

/**
 * Rows with live fields. Its inputs are its list, and then the whole sources that those fields read.
 * When one of them changes, it reads again only the rows that look up a key in the diff, or that
 * share a derived value which has come out different.
 */
export class Extended extends Itemwise<unknown, unknown> implements NestedStep {
  extendedRows: Version<BuiltRow> = EMPTY
  sourceValues: BuiltRows['sourceValues']
  readAt?: number
  #readers: Readers | undefined
  /** The rows that this step, or a window of it, built last. So a window that moves keeps the rows that stay. */
  #shared: BuiltRows = { extendedRows: EMPTY }

  constructor(
    step: string,
    input: Stage<unknown>,
    readonly fields: Fields,
  ) {
    super(step, input, fields)
  }

  get readerList(): Version<BuiltRow> {
    return this.extendedRows
  }

  /** The rows that it has, or else those of its last window. */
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

  /** Its further inputs are what its fields read, and no write goes there. */
  override readOnlyReason(lacksTwin: (step: string) => boolean): string | undefined {
    return this.input.readOnlyReason(lacksTwin)
  }

  override pushDown(step: (input: Stage<unknown>) => Stage<unknown>): Stage<unknown> {
    const window = new Extended(this.step, this.input.pushDown(step), this.fields)
    // A lone row must not take the place of the window that the next one borrows from.
    if (!(window.withoutExtended() instanceof OneRow)) window.#shared = this.#shared
    return window
  }

  /** After an error its rows may have read different commits, so each is read again. */
  protected override narrow(): void {
    super.narrow()
    this.restart()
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
      this.#followSources(before)
      this.readAt = runtime.epoch
      return this.result
    } finally {
      if (!--runtime.depth) runtime.fatal = undefined
      absorbWork(totalWork)
    }
  }

  protected follow(next: Version<unknown>): Version<unknown> {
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
    diff(this.seen, next, (before, after) => {
      if (after) return arrived.push(copyOf(after))
      gone.set(before!.id, rows.find(before!.label)!.item)
      if (rows.order === next.order) edits.remove(before!.label)
    })
    for (const { label, id, item } of arrived)
      edits.put(label, id, rowAt(item, label, gone.get(id)))
    return this.#take(rows.edit(edits.sort(next.order), next.order))
  }

  /** Goes on with another version of the rows, and gives their outputs. */
  #take(rows: Version<BuiltRow>): Version<unknown> {
    const edits = new Edits<unknown>()
    diff(baseFor(this.extendedRows, rows), rows, (before, after) => {
      if (after) edits.put(after.label, after.id, after.item.output)
      else edits.remove(before!.label)
    })
    this.extendedRows = rows
    return this.result.edit(edits, rows.order)
  }

  #followSources(before: Version<BuiltRow>): void {
    if (!this.extendedRows.size && !this.inputs[1]) return
    const readers = (this.#readers ??= new Readers())
    let rows = readers.moveTo(this.extendedRows)
    const stale = readers.staleLabels(this.inputs.slice(1), this.sourceValues)
    const edits = new Edits<BuiltRow>()
    for (const label of stale) {
      const { id, item } = rows.find(label)!
      edits.put(label, id, read(item, label, this))
    }
    if (stale.size) this.result = this.#take((rows = rows.edit(edits.sort(rows.order))))
    this.extendedRows = rows = readers.moveTo(rows)

    const values = (this.sourceValues = readers.sourceValues())
    const inputs = [this.input, ...values.keys()]
    if (!sameValues(inputs, this.inputs)) this.rewire(inputs)
    const shared = this.#shared
    if (before !== rows || shared.extendedRows === rows) {
      shared.extendedRows = rows
      shared.sourceValues = values
    }
  }
}
