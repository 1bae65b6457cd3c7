import { copyOf, diff, Edits, EMPTY, mapItems, type Id, type Version } from '@segstore/seglist'
import { StoreError } from '../error'
import { NO_INPUTS } from '../graph/lookup'
import { runtime } from '../graph/runtime'
import { sameValues, type Signal } from '../graph/signal'
import { Failure } from '../stages/failure'
import { baseFor, Itemwise } from '../stages/itemwise'
import type { Stage } from '../stages/stage'
import { Readers } from './readers'
import { newRow, reread, type Fields, type Row } from './row'

/** The stack holds about twice as many levels of a tree. */
const MAX_DEPTH = 200
/**
 * From this level on, an error does not wait in its row's place, and so ends the whole read. Otherwise
 * a cycle with two children on each level would be walked to its limit 2^200 times.
 */
const DEEP = 32

let depth = 0
let fatal: Failure | undefined

function checked(row: Row): Row {
  if (depth > DEEP && row.output instanceof Failure) fatal ??= row.output
  if (fatal) throw fatal.error
  return row
}

function valueOf(source: Signal<unknown>): unknown {
  try {
    return source.read()
  } catch (error) {
    return new Failure(error)
  }
}

/**
 * Rows with live fields. Its inputs are its list, and then the whole sources that those fields read.
 * When one of them changes, it reads again only the rows that look up a key in the diff.
 */
export class Extended extends Itemwise<unknown, unknown> {
  override extendedRows: Version<Row> = EMPTY
  /** The value of each source when the rows last read it. */
  private values: readonly unknown[] = NO_INPUTS
  #readers: Readers | undefined
  /** The rows that this step, or a window of it, built last. So a window that moves keeps the rows that stay. */
  #shared: { rows: Version<Row> } = { rows: EMPTY }

  constructor(
    step: string,
    input: Stage<unknown>,
    readonly fields: Fields,
  ) {
    super(step, input, fields)
  }

  /** The rows that it has, or else those of its last window. */
  builtRows(): Row[] {
    return (this.extendedRows.size ? this.extendedRows : this.#shared.rows).toArray()
  }

  override size(): number {
    return this.input.size()
  }

  override bare(): Stage<unknown> {
    return this.input.bare()
  }

  override byPosition(step: (input: Stage<unknown>) => Stage<unknown>): Stage<unknown> {
    const window = new Extended(this.step, this.input.byPosition(step), this.fields)
    window.#shared = this.#shared
    return window
  }

  /** After an error its rows may have read different commits, so each is read again. */
  protected override narrow(): void {
    super.narrow()
    this.restart()
    this.extendedRows = EMPTY
  }

  protected override compute(front: number, back: number): Version<unknown> {
    if (fatal) throw fatal.error
    const before = this.extendedRows
    // The work of the rows' own steps, which are not shown, counts as this one's.
    const { totalWork } = runtime
    try {
      if (++depth > MAX_DEPTH) {
        throw new StoreError(
          'TOO_DEEP',
          `extended: the rows have a cycle, or more than ${MAX_DEPTH} levels. Check that no row is its own ancestor.`,
        )
      }
      super.compute(front, back)
      this.#followSources(before)
      return this.result
    } finally {
      if (!--depth) fatal = undefined
      runtime.work += runtime.totalWork - totalWork
      runtime.totalWork = totalWork
    }
  }

  protected follow(next: Version<unknown>): Version<unknown> {
    const { extendedRows: rows, fields } = this
    const shared = this.#shared.rows
    const rowAt = (label: unknown, item: unknown, old?: Row): Row => {
      if (!old && shared !== rows && shared.order === next.order) old = shared.find(label)?.item
      return checked(old && old.item === item ? reread(old, label) : newRow(item, label, fields))
    }
    const seen = baseFor(this.seen, next)
    const gone = new Map<Id, Row>()
    const edits = new Edits<Row>()
    if (!rows.size) {
      this.extendedRows = mapItems(next, (item, label) => rowAt(label, item))
      return mapItems(this.extendedRows, ({ output }) => output)
    }
    // A row that only moved keeps its output.
    const arrived: ReturnType<typeof copyOf>[] = []
    if (seen !== this.seen) rows.forEach(({ id, item }) => gone.set(id, item))
    diff(seen, next, (before, after) => {
      if (after) return arrived.push(copyOf(after))
      gone.set(before!.id, rows.find(before!.label)!.item)
      edits.remove(before!.label)
    })
    for (const { label, id, item } of arrived)
      edits.put(label, id, rowAt(label, item, gone.get(id)))
    return this.#take(rows.edit(edits.sort(next.order), next.order))
  }

  /** Goes on with another version of the rows, and gives their outputs. */
  #take(rows: Version<Row>): Version<unknown> {
    const edits = new Edits<unknown>()
    diff(baseFor(this.extendedRows, rows), rows, (before, after) => {
      if (after) edits.put(after.label, after.id, after.item.output)
      else edits.remove(before!.label)
    })
    this.extendedRows = rows
    return this.result.edit(edits, rows.order)
  }

  #followSources(before: Version<Row>): void {
    const { inputs, values, extendedRows: rows } = this
    if (!rows.size && !values.length) return
    const readers = (this.#readers ??= new Readers())
    const stale = new Set<unknown>()
    values.forEach((old, index) => {
      const now = valueOf(inputs[index + 1])
      if (!Object.is(old, now)) readers.find(rows, inputs[index + 1], old, now, stale)
    })
    const edits = new Edits<Row>()
    for (const label of stale) {
      const { id, item } = rows.find(label)!
      edits.put(label, id, checked(reread(item, label)))
    }
    if (stale.size) this.result = this.#take(rows.edit(edits.sort(rows.order)))
    if (before !== this.extendedRows) this.#shared.rows = this.extendedRows
    const next = [this.input, ...readers.sourcesOf(this.extendedRows)]
    if (!sameValues(next, inputs)) this.rewire(next)
    this.values = next.slice(1).map(valueOf)
  }
}
