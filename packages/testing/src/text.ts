import { describe, isLive, view } from '@segstore/iterable'
import { Snapshot } from '@segstore/seglist'

const MAX_MEMBERS = 5

/** A value in one short line, for a failure's message. */
export function textOf(value: unknown, depth = 2): string {
  if (typeof value !== 'object' || !value) return describe(value)
  if (value instanceof Date) return `Date(${value.toJSON()})`
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (!depth || isLive(value)) return describe(value)

  const joined = <T>(items: Iterable<T>, size: number, text: (item: T) => string): string =>
    view(items)
      .taken(MAX_MEMBERS)
      .mapped(text)
      .chained(size > MAX_MEMBERS ? [`… ${size - MAX_MEMBERS} more`] : [])
      .toArray()
      .join(', ')
  const inner = (item: unknown): string => textOf(item, depth - 1)
  if (Array.isArray(value)) return `[${joined(value, value.length, inner)}]`
  if (value instanceof Snapshot) return `[${joined<unknown>(value, value.size, inner)}]`
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name} [${joined<unknown>(value, value.size, inner)}]`
  const fields = Object.entries(value)
  return `{ ${joined(fields, fields.length, ([key, field]) => `${key}: ${inner(field)}`)} }`
}
