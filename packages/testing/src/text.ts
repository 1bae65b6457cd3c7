import { describe, isLive, view } from '@segstore/iterable'
import { Snapshot } from '@segstore/seglist'

const MOST = 5

/** A value in one short line, for a failure's message. */
export function textOf(value: unknown, depth = 2): string {
  if (typeof value !== 'object' || !value) return describe(value)
  if (value instanceof Date) return `Date(${value.toJSON()})`
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (!depth || isLive(value)) return describe(value)

  const listed = <T>(items: Iterable<T>, size: number, text: (item: T) => string): string =>
    view(items)
      .taken(MOST)
      .mapped(text)
      .chained(size > MOST ? [`… ${size - MOST} more`] : [])
      .toArray()
      .join(', ')
  const inner = (item: unknown): string => textOf(item, depth - 1)
  if (Array.isArray(value)) return `[${listed(value, value.length, inner)}]`
  if (value instanceof Snapshot) return `[${listed<unknown>(value, value.size, inner)}]`
  if (value instanceof Map || value instanceof Set)
    return `${value.constructor.name} [${listed<unknown>(value, value.size, inner)}]`
  const fields = Object.entries(value)
  return `{ ${listed(fields, fields.length, ([key, field]) => `${key}: ${inner(field)}`)} }`
}
