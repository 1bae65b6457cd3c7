import { isData, sameData, sameKind, type Data } from '../data/data'
import { ABSENT, diffFields, fieldsOf, readField } from '../data/fields'
import { pushTo } from '../data/push-to'
import { mergeArray } from './arrays'
import { traceElements } from './match'

/** What a write did to a value, in a form that can be made to another state of that value. */
export interface Change {
  before: unknown
  after: unknown
  /**
   * What it did to each field of an object or a Map; `'elements'` for an array or a Set, which merges
   * by `before` and `after`; or `'whole'` if it put `after` in the place of whatever was there.
   */
  inside: Map<unknown, Change> | 'elements' | 'whole'
}

export const replacement = (after: unknown): Change => ({
  before: undefined,
  after,
  inside: 'whole',
})

const alike = (a: unknown, b: unknown): boolean => isData(a) && isData(b) && sameKind(a, b)

/** The change from one value to another, unless they hold equal data. A missing field is `ABSENT`. */
export function changeOf(before: unknown, after: unknown): Change | undefined {
  if (Object.is(before, after)) return undefined
  const listed = Array.isArray(after) || after instanceof Set
  if (listed || !alike(before, after)) {
    if (sameData(before, after)) return undefined
    if (!alike(before, after)) return { before, after, inside: 'whole' }
    if (Array.isArray(after)) traceElements(before as unknown[], after, changeOf)
    return { before, after, inside: 'elements' }
  }
  const inside = new Map<unknown, Change>()
  for (const [key, old, field] of diffFields(fieldsOf(before as Data), fieldsOf(after as Data))) {
    const change = changeOf(old, field)
    if (change) inside.set(key, change)
  }
  return inside.size ? { before, after, inside } : undefined
}

/** A copy of an object or a Map, with what `change` makes of some fields. `ABSENT` deletes one. */
export function withFields<C>(
  data: object,
  changes: Iterable<readonly [key: unknown, change: C]>,
  change: (field: unknown, change: C) => unknown,
): unknown {
  const fields = new Map(fieldsOf(data))
  for (const [key, inner] of changes) {
    const field = change(readField(fields, key), inner)
    if (field === ABSENT) fields.delete(key)
    else fields.set(key, field)
  }
  if (data instanceof Map) return fields
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(data) as Data)
}

/**
 * What becomes of an edit of `address.city` once `address` is removed, or is no object any more. Undo
 * brings the address back. Between replicas the removal wins, as it does for a row.
 */
type Orphans = 'restore' | 'drop'

/** Makes changes to a value, in order, and copies each object once however many of them touch it. */
export function withChanges(
  value: unknown,
  changes: readonly Change[],
  orphans: Orphans = 'restore',
): unknown {
  const byField = new Map<unknown, Change[]>()
  for (const { before, after, inside } of changes) {
    const untouched = !byField.size && Object.is(value, before)
    const orphaned = !untouched && inside !== 'whole' && !alike(value, after)
    if (orphaned && orphans === 'drop') continue
    if (untouched || inside === 'whole' || orphaned) {
      value = after
      byField.clear()
    } else if (inside === 'elements') value = mergeElements(value, before, after)
    else for (const [key, change] of inside) pushTo(byField, key, change)
  }
  if (!byField.size) return value
  return withFields(value as Data, byField, (field, inner) => withChanges(field, inner, orphans))
}

/**
 * Adds a later change to `first`. A field that went there and back still counts as written: after
 * 3 → 4 → 3 by someone else, undoing the write of the first 3 leaves it alone.
 */
export function append(first: Change, later: Change): void {
  const { inside } = first
  if (later.inside === 'whole' || !alike(first.after, later.after)) first.inside = 'whole'
  else if (inside instanceof Map) {
    for (const [key, change] of later.inside as Map<unknown, Change>) {
      const earlier = inside.get(key)
      if (earlier) append(earlier, change)
      else inside.set(key, change)
      // Or an object whose keys come and go would leave a trace of each.
      if (earlier?.before === ABSENT && earlier.after === ABSENT) inside.delete(key)
    }
  }
  first.after = withChanges(first.after, [later])
}

/**
 * The three-way merge: makes in `ours` the change that led from `before` to `after`. Objects and Maps
 * merge by field, and arrays and Sets by element. Where both wrote one field, `after` wins; an element
 * that both added counts once.
 */
export function rebase(ours: unknown, before: unknown, after: unknown, orphans?: Orphans): unknown {
  if (Object.is(ours, before)) return after
  const change = changeOf(before, after)
  return change ? withChanges(ours, [change], orphans) : ours
}

function mergeElements(ours: unknown, before: unknown, after: unknown): unknown {
  const [a, b, c] = [ours, before, after].map((list) => [...(list as unknown[])])
  return ours instanceof Set
    ? new Set(mergeArray(a, b, c, rebase, false))
    : mergeArray(a, b, c, rebase, true)
}
