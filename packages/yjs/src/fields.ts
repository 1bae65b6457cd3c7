import { ABSENT, isObject, sameData } from '@segstore/store'
import { pack } from './values'

// Peers merge the fields of plain objects, to any depth. Any other value is replaced whole: an index
// into an array would mean another element once someone else had written.

type Fields = Record<string, unknown>

const ORDINARY = { writable: true, enumerable: true, configurable: true }

const hasFields = (value: unknown): value is Fields =>
  isObject(value) &&
  Object.getPrototypeOf(value) === Object.prototype &&
  !Object.getOwnPropertySymbols(value).length

const fieldOf = (fields: Fields, name: string): unknown =>
  Object.hasOwn(fields, name) ? fields[name] : ABSENT

/** A field's path, and its new value or `ABSENT`. */
export type FieldEdit = [path: string[], value: unknown]

/** The edits that take one version of an item to another. */
export function editsOf(before: unknown, after: unknown, path: string[] = []): FieldEdit[] {
  if (Object.is(before, after)) return []
  if (!hasFields(before) || !hasFields(after)) return sameData(before, after) ? [] : [[path, after]]
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((name) =>
    editsOf(fieldOf(before, name), fieldOf(after, name), [...path, name]),
  )
}

/** Makes an edit in an item that nobody else holds. An edit inside what is no object does nothing. */
export function applyEdit(item: unknown, [path, value]: FieldEdit): unknown {
  if (!path.length) return value
  const name = path.at(-1)!
  const parent = path.slice(0, -1).reduce((it, step) => hasFields(it) && fieldOf(it, step), item)
  if (!hasFields(parent)) return item
  if (value === ABSENT) delete parent[name]
  // An assignment to `__proto__` would make no field.
  else Object.defineProperty(parent, name, { value, ...ORDINARY })
  return item
}

/** `theirs`, built of the parts of `ours` that equal it, so that unchanged fields keep their objects. */
export function keepEqual(ours: unknown, theirs: unknown): unknown {
  if (sameData(ours, theirs)) return ours
  if (!isObject(ours) || !isObject(theirs)) return theirs
  if (!hasFields(ours) || !hasFields(theirs)) {
    // To `sameData`, two Uint8Arrays always differ.
    return JSON.stringify(pack(ours, [])) === JSON.stringify(pack(theirs, [])) ? ours : theirs
  }
  const kept = Object.fromEntries(
    Object.entries(theirs).map(([name, field]) => [name, keepEqual(fieldOf(ours, name), field)]),
  )
  return sameData(ours, kept) ? ours : kept
}
