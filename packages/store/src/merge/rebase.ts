import { isData, isObject, sameData, sameKind, type Data } from '../data'
import { ABSENT, fieldsOf, readField } from '../fields'
import { respliced } from './splices'

/**
 * Makes in `ours` the change that led from `before` to `after`, field by field. Where the three do not
 * line up, the smallest value that holds the mismatch counts as one field, and becomes `after`'s.
 */
export function rebase(ours: unknown, before: unknown, after: unknown): unknown {
  if (Object.is(ours, before)) return after
  if (sameData(before, after)) return ours
  if (!isData(ours) || !isData(before) || !isData(after)) return after
  if (!sameKind(ours, before) || !sameKind(ours, after)) return after
  if (Array.isArray(ours)) return rebaseArray(ours, before as never, after as never)
  if (ours instanceof Set) return rebaseSet(ours, before as never, after as never)

  const fields = new Map(fieldsOf(ours))
  const olds = fieldsOf(before)
  const news = fieldsOf(after)
  for (const key of new Set([...olds.keys(), ...news.keys()])) {
    const field = rebase(readField(fields, key), readField(olds, key), readField(news, key))
    if (field === ABSENT) fields.delete(key)
    else fields.set(key, field)
  }
  if (ours instanceof Map) return fields
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(ours) as Data)
}

function rebaseArray(ours: unknown[], before: unknown[], after: unknown[]): unknown[] {
  if (after.length > before.length && sameData(before, after.slice(0, before.length))) {
    return ours.concat(after.slice(before.length))
  }
  if (after.length === before.length) {
    // Primitives that change places may as well be edits, as long as the indexes line up.
    const aligned = ours.length === before.length
    const items = new Set<unknown>(aligned ? before.filter(isObject) : before)
    if (after.some((item, index) => item !== before[index] && items.has(item))) return after
    if (aligned) return ours.map((item, index) => rebase(item, before[index], after[index]))
  }
  return respliced(ours, before, after) ?? after
}

function rebaseSet(ours: Set<unknown>, before: Set<unknown>, after: Set<unknown>): Set<unknown> {
  const kept = [...ours].filter((member) => after.has(member) || !before.has(member))
  return new Set([...kept, ...[...after].filter((member) => !before.has(member))])
}
