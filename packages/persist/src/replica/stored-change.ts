import {
  ABSENT,
  diffFields,
  isObject,
  isOpaque,
  sameData,
  WalkMemo,
  withFields,
} from '@segstore/store'
import type { StoredChange } from '../format'
import { isPlain } from './plain'

// How an edit of an item is written in the log, and read from it. Merging two edits is the store's job.

type Field = readonly [key: unknown, StoredChange]

const isExactly = <T extends object>(value: unknown, kind: { prototype: T }): value is T =>
  isObject(value) && Object.getPrototypeOf(value) === kind.prototype

/** Sets and Maps compare objects by identity, which does not survive storage. */
const arePrimitive = (values: Iterable<unknown>): boolean => ![...values].some(isObject)

const changesFound = /* @__PURE__ */ new WalkMemo()
const changesMade = /* @__PURE__ */ new WalkMemo()

/** The change from `before` to `after`, unless they are equal. */
export function storedChangeOf(before: unknown, after: unknown): StoredChange | undefined {
  if (Object.is(before, after)) return undefined
  if (after === ABSENT) return ['delete']
  if (isOpaque(before) || isOpaque(after)) return ['set', after]
  return changesFound.once([before, after], () => changeInside(before, after))
}

function changeInside(before: unknown, after: unknown): StoredChange | undefined {
  if (isPlain(before) && isPlain(after)) return inFields('fields', before, after)
  if (sameData(before, after)) return undefined
  return partialChange(before, after) ?? ['set', after]
}

function inFields(
  verb: 'fields' | 'entries',
  before: object,
  after: object,
): StoredChange | undefined {
  const fields: Field[] = []
  for (const [key, old, field] of diffFields(before, after)) {
    const change = storedChangeOf(old, field)
    if (change) fields.push([key, change])
  }
  return fields.length ? [verb, fields] : undefined
}

/** A change to only some elements of an array, Map or Set, if such a change also reproduces the order. */
function partialChange(before: unknown, after: unknown): StoredChange | undefined {
  if (isExactly<unknown[]>(before, Array) && isExactly<unknown[]>(after, Array))
    return arrayChange(before, after)
  let change: StoredChange | undefined
  if (isExactly(before, Map) && isExactly(after, Map)) {
    if (arePrimitive(before.keys()) && arePrimitive(after.keys()))
      change = inFields('entries', before, after)
  } else if (isExactly(before, Set) && isExactly(after, Set)) {
    const only = (a: Set<unknown>, b: Set<unknown>): unknown[] => [...a].filter((x) => !b.has(x))
    if (arePrimitive(before) && arePrimitive(after))
      change = ['members', only(before, after), only(after, before)]
  }
  return change && sameData(applyStored(before, change), after) ? change : undefined
}

function arrayChange(before: unknown[], after: unknown[]): StoredChange | undefined {
  const { length } = before
  if (after.length > length && sameData(before, after.slice(0, length)))
    return ['append', length, after.slice(length)]
  // Where items have shifted, a merge by index would mix the fields of different ones.
  if (after.length !== length) return undefined
  const fields: Field[] = []
  const replaced = new Set<unknown>()
  for (let index = 0; index < length; index++) {
    const change = storedChangeOf(before[index], after[index])
    if (change) fields.push([index, change])
    if (change && isObject(before[index])) replaced.add(before[index])
  }
  const shifted = fields.some(([index]) => replaced.has(after[index as number]))
  return shifted || !fields.length ? undefined : ['items', fields]
}

/**
 * Applies a change to a value. If the value no longer has the field or type that the change is about, it
 * stays as it is.
 */
export const applyStored = (value: unknown, change: StoredChange): unknown =>
  changesMade.once([value, change], () => applyOnce(value, change))

function applyOnce(value: unknown, change: StoredChange): unknown {
  switch (change[0]) {
    case 'set':
      return change[1]
    case 'delete':
      return ABSENT
    case 'fields':
      return isPlain(value) ? withFields({ ...value }, change[1], applyStored) : value
    case 'entries':
      return value instanceof Map ? withFields(value, change[1], applyStored) : value
    case 'items': {
      if (!Array.isArray(value)) return value
      const items: unknown[] = value.slice()
      for (const [index, inner] of change[1] as [number, StoredChange][])
        if (index < items.length) items[index] = applyStored(items[index], inner)
      return items
    }
    case 'append': {
      if (!Array.isArray(value)) return value
      const [, at, items] = change
      const most = Math.min(items.length, value.length - at)
      let known = 0
      while (known < most && sameData(value[at + known], items[known])) known++
      return value.concat(items.slice(known))
    }
    case 'members': {
      if (!(value instanceof Set)) return value
      const members = new Set<unknown>(value)
      for (const member of change[1]) members.delete(member)
      for (const member of change[2]) members.add(member)
      return members
    }
  }
}
