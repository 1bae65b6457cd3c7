import { ABSENT, fieldsOf, isObject, isOpaque, readField, sameData } from '@segstore/store'
import type { Change } from '../format'
import { isPlain } from './plain'

type Field = readonly [key: unknown, Change]

const isExactly = <T extends object>(value: unknown, kind: { prototype: T }): value is T =>
  isObject(value) && Object.getPrototypeOf(value) === kind.prototype

/** Objects are told apart by identity, which does not outlast storage. */
const arePrimitive = (values: Iterable<unknown>): boolean => ![...values].some(isObject)

/** The change that makes `after` of `before`, unless they are equal. */
export function changeOf(before: unknown, after: unknown): Change | undefined {
  if (Object.is(before, after)) return undefined
  if (after === ABSENT) return ['delete']
  if (isOpaque(before) || isOpaque(after)) return ['set', after]
  if (isPlain(before) && isPlain(after))
    return nested('fields', changedIn(fieldsOf(before), fieldsOf(after)))
  if (sameData(before, after)) return undefined
  return partialChange(before, after) ?? ['set', after]
}

const nested = (verb: 'fields' | 'entries' | 'items', fields: Field[]): Change | undefined =>
  fields.length ? [verb, fields] : undefined

function changedIn(olds: Map<unknown, unknown>, news: Map<unknown, unknown>): Field[] {
  const fields: Field[] = []
  for (const key of olds.keys()) if (!news.has(key)) fields.push([key, ['delete']])
  for (const [key, value] of news) {
    const change = changeOf(readField(olds, key), value)
    if (change) fields.push([key, change])
  }
  return fields
}

/** A change to a part of an array, Map or Set, if there is one that also gets its order right. */
function partialChange(before: unknown, after: unknown): Change | undefined {
  if (isExactly<unknown[]>(before, Array) && isExactly<unknown[]>(after, Array))
    return arrayChange(before, after)
  let change: Change | undefined
  if (isExactly(before, Map) && isExactly(after, Map)) {
    if (arePrimitive(before.keys()) && arePrimitive(after.keys()))
      change = nested('entries', changedIn(before, after))
  } else if (isExactly(before, Set) && isExactly(after, Set)) {
    const only = (a: Set<unknown>, b: Set<unknown>): unknown[] => [...a].filter((x) => !b.has(x))
    if (arePrimitive(before) && arePrimitive(after))
      change = ['members', only(before, after), only(after, before)]
  }
  return change && sameData(changed(before, change), after) ? change : undefined
}

function arrayChange(before: unknown[], after: unknown[]): Change | undefined {
  const { length } = before
  if (after.length > length && sameData(before, after.slice(0, length)))
    return ['append', length, after.slice(length)]
  // Where items have shifted, a merge by index would mix the fields of different ones.
  if (after.length !== length) return undefined
  const fields: Field[] = []
  const replaced = new Set<unknown>()
  for (let index = 0; index < length; index++) {
    const change = changeOf(before[index], after[index])
    if (change) fields.push([index, change])
    if (change && isObject(before[index])) replaced.add(before[index])
  }
  const shifted = fields.some(([index]) => replaced.has(after[index as number]))
  return shifted ? undefined : nested('items', fields)
}

/** Makes a change to a value, which stays as it is if it no longer has what the change is about. */
export function changed(value: unknown, change: Change): unknown {
  switch (change[0]) {
    case 'set':
      return change[1]
    case 'delete':
      return ABSENT
    case 'fields':
      return isPlain(value) ? Object.fromEntries(withFields(fieldsOf(value), change[1])) : value
    case 'entries':
      return value instanceof Map ? withFields(new Map(value), change[1]) : value
    case 'items': {
      if (!Array.isArray(value)) return value
      const items: unknown[] = value.slice()
      for (const [index, inner] of change[1] as [number, Change][])
        if (index < items.length) items[index] = changed(items[index], inner)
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

function withFields(fields: Map<unknown, unknown>, changes: readonly Field[]): Map<never, unknown> {
  for (const [key, change] of changes) {
    const field = changed(readField(fields, key), change)
    if (field === ABSENT) fields.delete(key)
    else fields.set(key, field)
  }
  return fields as Map<never, unknown>
}
