import { ABSENT, diffFields, isObject, isOpaque, sameData, WalkMemo } from '@segstore/store'

/** A field that differs between two versions of an item. `ABSENT` stands for one that is not there. */
export type FieldChange = readonly [path: readonly string[], before: unknown, after: unknown]

type Fields = Record<string, unknown>

const ORDINARY = { writable: true, enumerable: true, configurable: true }

export const hasFields = (value: unknown): value is Fields =>
  isObject(value) &&
  Object.getPrototypeOf(value) === Object.prototype &&
  !isOpaque(value) &&
  !Object.getOwnPropertySymbols(value).length

export const ownField = (fields: Fields, name: string): unknown =>
  Object.hasOwn(fields, name) ? fields[name] : ABSENT

/** An object that stands at several paths is edited at each, unless that takes more edits than this. */
const MAX_REPEATED_EDITS = 100

const changesFound = /* @__PURE__ */ new WalkMemo()

/** The changes between two versions of an item. It looks into plain objects, to any depth, and into nothing else. */
export function fieldChangesOf(before: unknown, after: unknown): FieldChange[] {
  if (Object.is(before, after)) return []
  const whole: FieldChange[] = [[[], before, after]]
  if (!hasFields(before) || !hasFields(after)) return sameData(before, after) ? [] : whole
  const byField = (): FieldChange[] =>
    diffFields(new Map(Object.entries(before)), new Map(Object.entries(after))).flatMap(
      ([name, old, field]) =>
        fieldChangesOf(old, field).map(([path, from, to]): FieldChange => [
          [name, ...path],
          from,
          to,
        ]),
    )
  return changesFound.once([before, after], byField, (changes) =>
    changes.length > MAX_REPEATED_EDITS ? whole : changes,
  )
}

/** Sets a field in place, or deletes it if the value is `ABSENT`. The caller must own the object. */
export function setField(fields: Fields, name: string, value: unknown): void {
  if (value === ABSENT) delete fields[name]
  // An assignment to `__proto__` would make no field.
  else Object.defineProperty(fields, name, { value, ...ORDINARY })
}

/**
 * A copy of an item with another value at a path. Where the path leads into a value without fields, that
 * value stays as it is.
 */
export function withField(item: unknown, path: readonly string[], value: unknown): unknown {
  if (!path.length) return value
  if (!hasFields(item)) return item
  const copy = { ...item }
  setField(copy, path[0], withField(ownField(item, path[0]), path.slice(1), value))
  return copy
}
