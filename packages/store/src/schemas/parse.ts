import { StoreError } from '@segstore/live'
import type { Data } from '../data/data'
import { fieldsBetween } from '../data/fields'
import { deepCopy } from '../data/plain'
import { pushTo } from '../data/push-to'
import { mergeOutput, ORDINARY } from './output'
import { faultsOf, messageOf, validate, type Schema } from './schema'

/**
 * Returns what to store for an item that is written whole: the schema's output, plus the fields that the
 * output leaves out. `findExisting` finds the row that the item replaces, if that row's text must stay as it
 * was typed.
 */
export function parse(
  operation: string,
  schema: Schema,
  item: unknown,
  findExisting?: (parsed: unknown) => unknown,
): unknown {
  const output = validate(operation, schema, item)
  let mayHaveRenamed = false
  const parsed = mergeOutput(item, output, undefined, () => (mayHaveRenamed = true))
  if (Object.is(parsed, item)) return item
  refuseUnstable(operation, schema, output)
  const input = mayHaveRenamed ? withoutRenamed(operation, schema, item, output) : item
  const existing = findExisting?.(parsed)
  return existing === undefined && input === item ? parsed : mergeOutput(input, output, existing)
}

/** If more field names than this are dropped, the object is taken for a record whose keys the schema converts. */
const MAX_PROBES = 32

/**
 * The item without the fields that the schema renames, such as `name` when the schema turns it into `title`.
 * If `name` were kept, the next parse would overwrite any edit of `title`. A dropped field counts as renamed
 * if removing it from the input changes the output.
 */
function withoutRenamed(
  operation: string,
  schema: Schema,
  item: unknown,
  output: unknown,
): unknown {
  const probe = deepCopy(operation, item)
  const holders = new Map<string, Data[]>()
  mergeOutput(probe, output, undefined, (object, name) => pushTo(holders, name, object))
  /** Deletes the fields with these names. Returns a function for each field that puts it back. */
  const take = (names: string[]): (() => void)[] =>
    names.flatMap((name) =>
      holders.get(name)!.map((object) => {
        const value = object[name]
        delete object[name]
        return () => Object.defineProperty(object, name, { value, ...ORDINARY })
      }),
    )
  const outputNeeds = (names: string[]): boolean => {
    const waysBack = take(names)
    try {
      return !isSameOutput(output, validate(operation, schema, probe))
    } catch {
      // Expected: `validate` throws if the schema requires one of the deleted fields.
      return true
    } finally {
      for (const putBack of waysBack.reverse()) putBack()
    }
  }
  const names = [...holders.keys()]
  // A default that is made anew each time, such as an id, changes the output whatever is taken out.
  if (!outputNeeds(names) || outputNeeds([])) return item
  take(names.length > MAX_PROBES ? names : names.filter((name) => outputNeeds([name])))
  return probe
}

const isSameOutput = (a: unknown, b: unknown): boolean =>
  Object.is(mergeOutput(a, b), a) && Object.is(mergeOutput(b, a), b)

/**
 * Throws unless the schema accepts its own output unchanged. A row is parsed again whenever it returns from
 * storage or a server.
 */
function refuseUnstable(operation: string, schema: Schema, output: unknown): void {
  const refuse = (fault: string, cause?: unknown): never => {
    throw new StoreError(
      'INVALID_SHAPE',
      `${operation}: the schema ${fault}. Rows come back through storage and servers, so it must accept its output and leave it as it is. Let it take both forms, as z.coerce.date() does, or convert rows before you write them.`,
      { cause },
    )
  }
  let again: unknown
  try {
    again = mergeOutput(output, validate(operation, schema, output))
  } catch (error) {
    const { cause, issues } = error as StoreError
    refuse(`refuses its own output (${issues ? faultsOf(issues) : messageOf(cause)})`, cause)
  }
  if (Object.is(again, output)) return
  const fields = fieldsBetween(output, again).join(', ')
  refuse(`changes its own output${fields && ` (${fields})`}`)
}
