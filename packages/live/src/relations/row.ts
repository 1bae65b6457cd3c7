import { isLive, refuse } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { handleOf } from '../copies'
import { runtime } from '../graph/runtime'
import { nextSerial, NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { Failure } from '../stages/failure'
import { readsOfRow, type Dependent, type SourceValues } from './reads'

type Data = Record<string, unknown>
export type Fields = (item: never) => unknown

/** One version of an extended row. */
export interface BuiltRow extends Dependent {
  readonly item: unknown
  readonly output: unknown
  /** The last output that did not fail. Only its live fields can be out of date. */
  readonly data?: Data
  /** The live fields, and their signals. */
  readonly names: readonly string[]
  readonly signals: readonly Signal<unknown>[]
  /** The serial of the first signal that `fields` made for this row. */
  readonly firstOwn: number
}

/** Some rows of an `extended` step, and the sources' values with which they are up to date. */
export interface BuiltRows {
  extendedRows: Version<BuiltRow>
  sourceValues?: SourceValues | undefined
}

/** Neighbouring rows mostly have the same fields, and share one array of their names. */
let lastNames: readonly string[] = NO_INPUTS

/** A row before its live fields are read. Until the first read it has no output, unless `fields` failed. */
export type UnreadRow = Omit<BuiltRow, 'label' | 'reads'>

/** Calls `fields`. */
export function newRow(item: unknown, fields: Fields): UnreadRow {
  let output: unknown
  let data: Data | undefined
  const firstOwn = nextSerial()
  const names: string[] = []
  const signals: Signal<unknown>[] = []
  try {
    if (item instanceof Failure) throw item.error
    runtime.work++
    checkRecord(item, 'a row. Make an object of it with mapped()')
    const record = fields(item as never)
    checkRecord(
      record,
      'a record of fields. Return one at once, such as ({ team: teams.byKey(id) })',
    )
    for (const name in record) {
      const handle = handleOf('extended', record[name])
      if (handle) signals[names.push(name) - 1] = handle.signal
    }
    // Without the prototype first, V8 gives each row a hidden class of its own.
    data = { __proto__: Object.prototype, ...item, ...record }
  } catch (error) {
    output = new Failure(error)
  }
  if (!sameValues(names, lastNames)) lastNames = names
  // An array that grew has spare room, and a slice has none.
  return {
    item,
    output,
    data,
    names: lastNames,
    signals: signals.slice(),
    firstOwn,
    nested: NO_INPUTS,
  }
}

function checkRecord(value: unknown, problem: string): asserts value is Data {
  // The usual advice, to call get() on it, would be wrong here.
  if (isLive(value)) throw new TypeError(`extended: a live value is not ${problem}.`)
  if (typeof value !== 'object' || !value || Symbol.iterator in value || value instanceof Promise)
    refuse(TypeError, 'extended', value, problem)
}

/**
 * Reads a row's live fields, and returns its output. The output is the same object if no field has
 * changed.
 */
export function outputOf({ output, data, names, signals }: UnreadRow): unknown {
  // Nobody has seen the data of a new row, so it takes the values in place.
  let copy = output ? undefined : data
  try {
    for (let i = 0; data && i < names.length; i++) {
      const value = signals[i].read()
      if (!Object.is(value, data[names[i]]))
        (copy ??= { __proto__: Object.prototype, ...data })[names[i]] = value
    }
    return copy ?? data ?? output
  } catch (error) {
    return new Failure(error)
  }
}

/** The row with the output that it has just given, and with what its fields read for that. */
export function withOutput(
  { item, data, names, signals, firstOwn }: UnreadRow,
  label: unknown,
  output: unknown,
): BuiltRow {
  if (!(output instanceof Failure)) data = output as Data
  const { reads, nested } = readsOfRow(signals, firstOwn)
  return { item, label, output, data, names, signals, firstOwn, reads, nested }
}
