import { comparisons, isData, sameData, sameKind, type Data } from '../data/data'
import { ABSENT, diffFields, fieldsOf, readField } from '../data/fields'
import { mergeArray } from './arrays'
import { traceElements } from './match'

/** What a write did to a value, in a form that can be applied to another state of that value. */
export interface Change {
  readonly before: unknown
  readonly after: unknown
  /**
   * How the change applies:
   *
   * - A Map has the change of each field of an object or a Map.
   * - `'elements'` merges an array or a Set, by `before` and `after`.
   * - A `Sequence` applies two such changes in turn.
   * - `'whole'` replaces any value with `after`.
   */
  readonly inside: Map<unknown, Change> | 'elements' | Sequence | 'whole'
}

/** Two changes of an array or a Set, to be applied in turn. Their net change would merge differently. */
interface Sequence {
  readonly steps: readonly [Change, Change]
  /** The value that the steps were last applied to, and the result. History asks for the same result many times. */
  last?: readonly [value: unknown, result: unknown]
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
  if (alike(before, after))
    return comparisons.once([before, after, changeOf], () => changeInside(before, after))
  return sameData(before, after) ? undefined : { before, after, inside: 'whole' }
}

function changeInside(before: unknown, after: unknown): Change | undefined {
  if (Array.isArray(after) || after instanceof Set) {
    if (sameData(before, after)) return undefined
    if (Array.isArray(after)) traceElements(before as unknown[], after, changeOf)
    return { before, after, inside: 'elements' }
  }
  const inside = new Map<unknown, Change>()
  for (const [key, old, field] of diffFields(before as Data, after as Data)) {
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

/** Applies a change to a value, which need not be the change's `before`. */
export function withChange(value: unknown, change: Change, orphans: Orphans = 'restore'): unknown {
  const { before, inside } = change
  if (inside === 'whole' || Object.is(value, before)) return change.after
  if (!alike(value, before)) return orphans === 'drop' ? value : change.after
  if (inside === 'elements') {
    const { after } = change
    return comparisons.once([value, before, after, mergeElements], () =>
      mergeElements(value, before, after),
    )
  }
  const make = (part: unknown, inner: Change): unknown => withChange(part, inner, orphans)
  if (inside instanceof Map)
    return comparisons.once([value, inside, withFields, orphans], () =>
      withFields(value as Data, inside, make),
    )
  if (!inside.last || !sameData(value, inside.last[0]))
    inside.last = [value, inside.steps.reduce(make, value)]
  return inside.last[1]
}

/**
 * One change with exactly the effect of two in turn. A field that changed and changed back still counts as
 * written: after someone else's 3 → 4 → 3, undoing the write of the first 3 leaves the field alone.
 */
export const compose = (first: Change, later: Change): Change => combine(first, later, true)

/**
 * As `compose`, but the result stays as small as the value however many changes go into it. It keeps
 * only the net change of an array or a Set, and nothing of a field that came and went.
 */
export const squash = (first: Change, later: Change): Change => combine(first, later, false)

function combine(first: Change, later: Change, exact: boolean): Change {
  const { before, inside } = first
  if (inside === 'whole' || later.inside === 'whole' || !alike(before, later.before))
    return { before, after: withChange(first.after, later), inside: 'whole' }
  return comparisons.once([first, later, combine, exact], () => {
    const fields = inside instanceof Map ? combineFields(inside, later, exact) : undefined
    if (exact) return new Composition(first, later, fields ?? { steps: [first, later] })
    return { before, after: withChange(first.after, later), inside: fields ?? 'elements' }
  })
}

function combineFields(
  earlier: Map<unknown, Change>,
  later: Change,
  exact: boolean,
): Map<unknown, Change> {
  const fields = new Map(earlier)
  for (const [key, change] of later.inside as Map<unknown, Change>) {
    const both = earlier.has(key) ? combine(earlier.get(key)!, change, exact) : change
    if (!exact && both.before === ABSENT && both.after === ABSENT) fields.delete(key)
    else fields.set(key, both)
  }
  return fields
}

/** Two changes of one object. It computes `after` only on demand, as that may take many merges. */
class Composition implements Change {
  readonly before: unknown
  #after: unknown

  constructor(
    private readonly first: Change,
    private readonly later: Change,
    readonly inside: Change['inside'],
  ) {
    this.before = first.before
  }

  get after(): unknown {
    return (this.#after ??= withChange(this.first.after, this.later))
  }
}

/**
 * The three-way merge: applies to `ours` the change that led from `before` to `after`. Objects and Maps merge
 * by field, and arrays and Sets by element. Where both sides wrote one field, `after` wins. An element that
 * both sides added counts once.
 */
export function rebase(ours: unknown, before: unknown, after: unknown, orphans?: Orphans): unknown {
  if (Object.is(ours, before)) return after
  const change = changeOf(before, after)
  return change ? withChange(ours, change, orphans) : ours
}

function mergeElements(ours: unknown, before: unknown, after: unknown): unknown {
  const [a, b, c] = [ours, before, after].map((list) => [...(list as unknown[])])
  return ours instanceof Set
    ? new Set(mergeArray(a, b, c, rebase, false))
    : mergeArray(a, b, c, rebase, true)
}
