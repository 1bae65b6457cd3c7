import { isLive, refuse } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { handleOf } from '../copies'
import { runtime } from '../graph/runtime'
import { NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { Failure } from '../stages/failure'

type Data = Record<string, unknown>
export type Fields = (item: never) => unknown

/** One version of an extended row. It never changes, so a rollback just returns to an older one. */
export interface BuiltRow {
  readonly item: unknown
  /** Its label, as the one object under which `Readers` files it. */
  readonly label: unknown
  readonly output: unknown
  /** The last output that did not fail. Only its live fields can be out of date. */
  readonly data?: Data
  /** The live fields, and their signals. */
  readonly names: readonly string[]
  readonly signals: readonly Signal<unknown>[]
  /** The sources and lookups that those read. */
  readonly reads: readonly Signal<unknown>[]
  /** The `extended` steps among them, each with the rows that it gave. Their reads are this row's too. */
  readonly nested: readonly (readonly [step: NestedStep, rows: Version<BuiltRow>])[]
}

/** Some rows of an `extended` step, and values of their sources for which they are right. */
export interface BuiltRows {
  extendedRows: Version<BuiltRow>
  sourceValues?: ReadonlyMap<Signal<unknown>, unknown> | undefined
}

/** An `extended` step, as a row that reads it sees it. Its rows tell more exactly than its inputs what it reads. */
export interface NestedStep extends BuiltRows {
  /** The epoch of its last read. */
  readonly readAt?: number
}

const isNested = (signal: Signal<unknown>): signal is Signal<unknown> & NestedStep =>
  !!(signal as Partial<NestedStep>).extendedRows

/** Neighbouring rows mostly have the same fields, and share one array of their names. */
let lastNames: readonly string[] = NO_INPUTS

/** A row before its live fields are read. Until the first read it has no output, unless `fields` failed. */
export type UnreadRow = Omit<BuiltRow, 'label' | 'reads'>

/** Calls `fields`. */
export function newRow(item: unknown, fields: Fields): UnreadRow {
  let output: unknown
  let data: Data | undefined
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
  return { item, output, data, names: lastNames, signals: signals.slice(), nested: NO_INPUTS }
}

function checkRecord(value: unknown, problem: string): asserts value is Data {
  // The usual advice, to call get() on it, would be wrong here.
  if (isLive(value)) throw new TypeError(`extended: a live value is not ${problem}.`)
  if (typeof value !== 'object' || !value || Symbol.iterator in value || value instanceof Promise)
    refuse(TypeError, 'extended', value, problem)
}

/** Reads a row's live fields, and gives its output: the last one, if they are as they were. */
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
  { item, data, names, signals }: UnreadRow,
  label: unknown,
  output: unknown,
): BuiltRow {
  if (!(output instanceof Failure)) data = output as Data
  // The reads gather at the front of `reached`, which the walk has passed.
  const reached = signals.slice()
  let count = 0
  let nested: BuiltRow['nested'] = NO_INPUTS
  let visited: Set<unknown> | undefined
  for (let i = 0; i < reached.length; i++) {
    const signal = reached[i]
    const { inputs } = signal
    // A small graph is walked sooner than it is remembered. A large one may have many paths to a node.
    if (i > 32) {
      if (visited?.has(signal)) continue
      visited = (visited ?? new Set()).add(signal)
    }
    if (isNested(signal)) {
      // One that was not read, as when it is only counted, may have rows that are out of date.
      if (signal.readAt === runtime.epoch && signal.extendedRows.size)
        nested = nested.concat([[signal, signal.extendedRows]])
      reached.push(inputs[0])
    } else if (signal.keyedSource || (!inputs.length && signal.feed)) reached[count++] = signal
    // An index has a feed and inputs. Its lookups tell what is read of it.
    else if (!signal.feed) for (const input of inputs) reached.push(input)
  }
  return { item, label, output, data, names, signals, reads: reached.slice(0, count), nested }
}
