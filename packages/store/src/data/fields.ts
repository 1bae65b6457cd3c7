import { sameValues } from '@segstore/live'
import { isData, notInJson, ownKeys, sameData, sameKind, type Data } from './data'
import { WalkMemo } from './walk-memo'
import type { Patch } from '../types'

/** Stands for a field, or an index, that is not there. */
export const ABSENT = Symbol()

export type FieldVisitor = (path: (string | number)[], before: unknown, after: unknown) => void

/** Whether a patch can name this field. Immer turns other keys into strings, and refuses `__proto__`. */
const isPatchable = ([key]: unknown[]): boolean =>
  typeof key === 'number' || (typeof key === 'string' && key !== '__proto__')

export const readField = (fields: Map<unknown, unknown>, key: unknown): unknown =>
  fields.has(key) ? fields.get(key) : ABSENT

export function fieldsOf(data: object): Map<unknown, unknown> {
  if (data instanceof Map) return data
  return new Map(ownKeys(data).map((key) => [key, (data as Data)[key]]))
}

/** The keys of two objects, if both have the same keys in the same order, as a row has before and after most edits. */
function commonKeys(a: object, b: object): PropertyKey[] | undefined {
  if (a instanceof Map || b instanceof Map) return undefined
  const keys = ownKeys(a)
  return sameValues(keys, ownKeys(b)) ? keys : undefined
}

/** The fields of two objects or Maps whose values are not identical on both sides: old keys first, then new ones. */
export function diffFields<K = unknown>(
  before: Map<K, unknown> | object,
  after: Map<K, unknown> | object,
): [key: K, before: unknown, after: unknown][] {
  const changed: [K, unknown, unknown][] = []
  const keys = commonKeys(before, after)
  if (keys) {
    for (const key of keys) {
      const old = (before as Data)[key]
      const field = (after as Data)[key]
      if (!Object.is(old, field)) changed.push([key as K, old, field])
    }
    return changed
  }
  const [olds, news] = [before, after].map(fieldsOf) as Map<K, unknown>[]
  for (const [key, old] of olds) {
    const field = readField(news, key)
    if (!Object.is(old, field)) changed.push([key, old, field])
  }
  for (const [key, field] of news) if (!olds.has(key)) changed.push([key, ABSENT, field])
  return changed
}

/** The top-level names whose data differs. */
export function fieldsBetween(a: unknown, b: unknown): string[] {
  if (!isData(a) || !isData(b)) return []
  const names = Object.keys(a)
  if (sameValues(names, Object.keys(b))) return names.filter((name) => !sameData(a[name], b[name]))
  return Object.keys({ ...a, ...b }).filter(
    (name) => name in a !== name in b || !sameData(a[name], b[name]),
  )
}

/** Whether each pair of objects differs. */
const diffed = /* @__PURE__ */ new WalkMemo()

/**
 * Visits the smallest pieces in which two values differ, in an order that patches can follow. Returns whether
 * there are any. Sets, and the objects in `whole`, are visited whole. A large object that occurs at several
 * paths is entered at the first path, and visited whole at the others.
 */
export function changedFields(
  before: unknown,
  after: unknown,
  path: (string | number)[],
  visit: FieldVisitor,
  whole?: ReadonlySet<unknown>,
): boolean {
  if (Object.is(before, after)) return false
  const visitWhole = (differs: boolean): boolean => {
    if (differs) visit(path, before, after)
    return differs
  }
  if (whole?.has(after)) return visitWhole(true)
  if (!isData(before) || !isData(after)) return visitWhole(!sameData(before, after))

  const visitInside = (): boolean => {
    let differs = false
    const descend = (key: unknown, a: unknown, b: unknown): void => {
      if (changedFields(a, b, [...path, key as string], visit, whole)) differs = true
    }
    if (Array.isArray(before) && Array.isArray(after)) {
      for (let i = 0; i < after.length; i++) {
        const old: unknown = i < before.length ? before[i] : ABSENT
        if (!Object.is(old, after[i])) descend(i, old, after[i])
      }
      for (let i = before.length - 1; i >= after.length; i--) descend(i, before[i], ABSENT)
      return differs
    }
    const hasFields = sameKind(before, after) && !(before instanceof Set)
    const fields = hasFields ? diffFields(before, after) : []
    if (!fields.length || !fields.every(isPatchable)) return visitWhole(!sameData(before, after))
    for (const field of fields) descend(...field)
    return differs
  }
  return diffed.once([before, after], visitInside, visitWhole)
}

/**
 * A field that holds `undefined` is missing from the state's JSON, and `toJsonPatch` must know: a write
 * to such a field is an `add`, and its `remove` carries the value.
 */
export function patchOf(path: Patch['path'], before: unknown, after: unknown): Patch {
  const unseen = before !== ABSENT && notInJson(before) && typeof path.at(-1) === 'string'
  if (after === ABSENT)
    return unseen ? { op: 'remove', path, value: before } : { op: 'remove', path }
  return { op: unseen || before === ABSENT ? 'add' : 'replace', path, value: after }
}
