import { isLive, refuse } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { handleOf } from '../copies'
import { NO_INPUTS } from '../graph/lookup'
import { runtime } from '../graph/runtime'
import { sameValues, type Signal } from '../graph/signal'
import { Failure } from '../stages/failure'

type Data = Record<string, unknown>
export type Fields = (item: never) => unknown

/** One version of an extended row. It never changes, so a rollback just returns to an older one. */
export interface Row {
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
  /** The rows of the `extended` steps among them, whose reads are this row's too. */
  readonly nested: readonly Version<Row>[]
}

/** Neighbouring rows mostly have the same fields, and share one array of their names. */
let lastNames: readonly string[] = NO_INPUTS

/** Calls `fields`, and reads what it gives. */
export function newRow(item: unknown, label: unknown, fields: Fields): Row {
  let data: Data
  const names: string[] = []
  const signals: Signal<unknown>[] = []
  try {
    if (item instanceof Failure) throw item.error
    runtime.work++
    checkRecord(item, 'a row. Make an object of it with mapped()')
    const record = fields(item as never)
    checkRecord(record, 'a record of fields. Return one such as ({ team: teams.byKey(id) })')
    // Without the prototype first, V8 gives each row a hidden class of its own.
    data = { __proto__: Object.prototype, ...item, ...record }
    for (const name in record) {
      const handle = handleOf('extended', record[name])
      if (handle) signals[names.push(name) - 1] = handle.signal
    }
  } catch (error) {
    return rowOf(item, label, new Failure(error), undefined, NO_INPUTS, NO_INPUTS)
  }
  if (!sameValues(names, lastNames)) lastNames = names
  // `fill` may build nested rows, which have other names.
  const shared = lastNames
  return rowOf(item, label, fill(data, names, signals, data), data, shared, signals.slice())
}

/** Reads a row's live fields again. It keeps its output if they are as they were. */
export function reread({ item, output, data, names, signals }: Row, label: unknown): Row {
  if (data) output = fill(data, names, signals)
  return rowOf(
    item,
    label,
    output,
    output instanceof Failure ? data : (output as Data),
    names,
    signals,
  )
}

function checkRecord(value: unknown, problem: string): asserts value is Data {
  if (typeof value !== 'object' || !value || Array.isArray(value) || isLive(value))
    refuse(TypeError, 'extended', value, problem)
}

function fill(data: Data, names: Row['names'], signals: Row['signals'], copy?: Data): unknown {
  try {
    for (let i = 0; i < names.length; i++) {
      const value = signals[i].read()
      if (!Object.is(value, data[names[i]]))
        (copy ??= { __proto__: Object.prototype, ...data })[names[i]] = value
    }
    return copy ?? data
  } catch (error) {
    return new Failure(error)
  }
}

function rowOf(
  item: unknown,
  label: unknown,
  output: unknown,
  data: Data | undefined,
  names: Row['names'],
  signals: Row['signals'],
): Row {
  const reached = [...signals]
  const reads: Signal<unknown>[] = []
  let nested: Row['nested'] = NO_INPUTS
  let visited: Set<unknown> | undefined
  for (let i = 0; i < reached.length; i++) {
    const signal = reached[i]
    const { inputs, extendedRows } = signal
    // A small graph is walked sooner than it is remembered. A large one may have many paths to a node.
    if (i > 32 && (visited ??= new Set()).size === visited.add(signal).size) continue
    if (extendedRows) {
      nested = [...nested, extendedRows as Version<Row>]
      reached.push(inputs[0])
    } else if (signal.table || (signal.feed && !inputs.length)) reads.push(signal)
    // An index has a feed and inputs. Its lookups tell what is read of it.
    else if (!signal.feed) for (const input of inputs) reached.push(input)
  }
  return { item, label, output, data, names, signals, reads: reads.slice(), nested }
}
