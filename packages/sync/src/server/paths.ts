import { ABSENT, fieldOf, fieldsBetween, isData, sameData, withFields } from '@segstore/store'

/** The path of a whole value that has no fields, such as a number or an array. */
export const ITSELF = ''

/** Joins names into a path. Each path has its own freshness, so a write to `a.b` does not outdate `a.c`. */
const SEPARATOR = '\0'
export const topOf = (path: string): string => path.split(SEPARATOR, 1)[0]

/** Whether two paths are the same, or one lies inside the other. */
export const overlap = (a: string, b: string): boolean =>
  a === b || a === ITSELF || a.startsWith(b + SEPARATOR) || b.startsWith(a + SEPARATOR)

export const hasFields = (value: unknown): value is Record<string, unknown> =>
  isData(value) && !(Symbol.iterator in value)

/** The names of the fields in which two rows differ. */
export function changedNames(a: unknown, b: unknown): string[] {
  if (hasFields(a) && hasFields(b)) return fieldsBetween(a, b)
  return sameData(a, b) ? [] : [ITSELF]
}

/** `row` with the named fields taken from `other`. `merge` can change each field that is taken. */
export function withFieldsOf(
  row: unknown,
  other: unknown,
  names: readonly string[],
  merge = (_: string, field: unknown): unknown => field,
): unknown {
  if (!names.length) return row
  if (!hasFields(row) || !hasFields(other) || names.includes(ITSELF)) return other
  const fields = names.map((name) => [name, name] as const)
  return withFields(row, fields, (_, name) => (name in other ? merge(name, other[name]) : ABSENT))
}

/** Anything deeper counts as one field. */
const MAX_DEPTH = 4

/** The paths at which two rows differ. */
export function changedPaths(a: unknown, b: unknown, depth = 1): string[] {
  const paths: string[] = []
  for (const name of changedNames(a, b)) {
    const x = fieldOf(a, name)
    const y = fieldOf(b, name)
    if (name === ITSELF || depth === MAX_DEPTH || !hasFields(x) || !hasFields(y) || sameData(x, y))
      paths.push(name)
    else for (const inner of changedPaths(x, y, depth + 1)) paths.push(name + SEPARATOR + inner)
  }
  return paths
}

/** `row` with the data at `paths` taken from `other`. */
export function withPathsOf(row: unknown, other: unknown, paths: readonly string[]): unknown {
  return withFieldsOf(row, other, [...new Set(paths.map(topOf))], (name, field) => {
    if (paths.includes(name)) return field
    const inner = paths.filter((it) => topOf(it) === name).map((it) => it.slice(name.length + 1))
    return withPathsOf(fieldOf(row, name), field, inner)
  })
}
