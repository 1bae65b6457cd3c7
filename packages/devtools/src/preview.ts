import { isObject, isOpaque } from '@segstore/store'

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) &&
  !isOpaque(value) &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object)

export const dateText = (date: Date): string => (isNaN(+date) ? 'Invalid Date' : date.toISOString())

/** How many members an array, Map or Set has. */
export function sizeOf(value: unknown): number | undefined {
  if (value instanceof Map || value instanceof Set) return value.size
  return Array.isArray(value) || value instanceof Uint8Array ? value.length : undefined
}

export const classOf = (value: object): string =>
  (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'Object'

/** The label for an object whose content is never read: an opaque object, or a DOM node. */
export function opaqueLabel(value: unknown): string | undefined {
  if (!isObject(value)) return undefined
  if (typeof Node === 'function' && value instanceof Node)
    return `[DOM ${value.nodeName.toLowerCase()}]`
  if (!isOpaque(value)) return undefined
  if (typeof value.$$typeof !== 'symbol') return `[opaque ${classOf(value)}]`
  if (!('props' in value)) return '[React component]'
  const { type } = value
  const name = typeof type === 'function' ? type.name : type
  return `[React ${name && typeof name === 'string' ? `<${name}>` : 'element'}]`
}

export const hasMembers = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof Date) && !opaqueLabel(value)

/** An object's fields or a container's members, with their keys or indexes. */
export function* membersOf(value: object): Generator<[key: unknown, member: unknown]> {
  let index = 0
  if (value instanceof Map) yield* value
  else if (sizeOf(value) === undefined) yield* Object.entries(value)
  else for (const member of value as Iterable<unknown>) yield [index++, member]
}

/** A value on one line of about `room` characters. It reads no more of the value than fits. */
export function preview(value: unknown, room = 120): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > room ? `${value.slice(0, Math.max(room, 8))}…` : value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `function ${value.name}`
  const label = opaqueLabel(value)
  if (label) return label
  if (value instanceof Date) return dateText(value)
  if (!hasMembers(value)) return Object.is(value, -0) ? '-0' : String(value)

  const size = sizeOf(value)
  const members: string[] = []
  let left = room - 4
  for (const [key, member] of membersOf(value)) {
    if (left <= 0) {
      members.push('…')
      break
    }
    let text = ''
    if (value instanceof Map) text = `${preview(key, left)} => `
    else if (size === undefined) text = `${key as string}: `
    text += preview(member, left - text.length)
    members.push(text)
    left -= text.length + 2
  }
  const inner = members.join(', ')
  if (Array.isArray(value)) return `${members.at(-1) === '…' ? `(${size}) ` : ''}[${inner}]`
  const name = isRecord(value) ? '' : `${classOf(value)}${size === undefined ? '' : `(${size})`} `
  return `${name}{${inner && ` ${inner} `}}`
}
