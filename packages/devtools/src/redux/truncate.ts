import { Snapshot } from '@segstore/seglist'
import type { Json } from '@segstore/store'
import { classOf, hasMembers, preview, sizeOf } from '../preview'

/** Room for any number, and for a note such as "… 10000000 more". No value is given less room than this. */
const MIN_BYTES = 32
const MAX_NESTING = 32

/** The encoder is made for each call, since this module must load in jsdom, which has no `TextEncoder`. */
const byteLengthOf = (json: Json): number => new TextEncoder().encode(JSON.stringify(json)).length

/** A list or an object, whose members are read only as far as they are needed. */
class Container {
  constructor(
    readonly size: number,
    readonly members: Iterable<unknown>,
    /** A list's members have no keys. */
    readonly keys?: readonly string[],
  ) {}
}

/** The keys of large frozen objects, which would otherwise be listed again at every commit. */
const cachedKeys = new WeakMap<object, string[]>()

function* valuesOf(value: Record<string, unknown>, keys: readonly string[]): Generator<unknown> {
  for (const key of keys) yield value[key]
}

/**
 * A `Container` for a value with members, and JSON for any other. A Map or a Set becomes an object with one field,
 * such as `Map(3)`.
 */
function open(value: unknown): Exclude<Json, object> | Container {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return value
  if (typeof value === 'number' && Number.isFinite(value)) return value
  if (!hasMembers(value)) return preview(value)
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (value instanceof Snapshot) return new Container(value.size, value)
  if (value instanceof Container) return value
  if (Array.isArray(value)) return new Container(value.length, value)
  const size = ArrayBuffer.isView(value) ? (value.length as number | undefined) : sizeOf(value)
  if (size !== undefined) {
    const members = [new Container(size, value as unknown as Iterable<unknown>)]
    return new Container(1, members, [`${classOf(value)}(${size})`])
  }
  const keys = cachedKeys.get(value) ?? Object.keys(value)
  if (keys.length > 1000 && Object.isFrozen(value)) cachedKeys.set(value, keys)
  return new Container(keys.length, valuesOf(value, keys), keys)
}

/** The monitor's parser would take a field named `$jsan` for an instruction. */
const keyOf = (key: string): string => (key === '$jsan' ? '$jsan ' : key)

const assemble = (keys: readonly string[] | undefined, members: Json[]): Json =>
  keys ? Object.fromEntries(members.map((member, i) => [keyOf(keys[i]), member])) : members

/** All of a value, unless that takes more than `room` bytes. */
function whole(value: unknown, room: number, depth: number): Json | undefined {
  let left = room
  const convert = (value: unknown, depth: number): Json => {
    const opened = open(value)
    if (!(opened instanceof Container)) {
      left -= typeof opened === 'string' && opened.length > left ? Infinity : byteLengthOf(opened)
      return opened
    }
    const { size, keys } = opened
    const members: Json[] = []
    left -= depth < MAX_NESTING ? 2 + size : Infinity
    for (const member of opened.members) {
      if (left < 0) break
      if (keys) convert(`${keyOf(keys[members.length])}:`, depth)
      members.push(convert(member, depth + 1))
    }
    return assemble(keys, members)
  }
  const json = convert(value, depth)
  return left < 0 ? undefined : json
}

function cutText(text: string, room: number): string {
  let length = Math.min(text.length, room)
  const cut = (): string => (length < text.length ? `${text.slice(0, length)}…` : text)
  while (byteLengthOf(cut()) > room) length = Math.floor(length * 0.9)
  return cut()
}

/** The first members of a list. None but the last gets more than a third of the room. */
function cutList({ size, members }: Container, room: number, depth: number): Json {
  const kept: Json[] = []
  let left = room - MIN_BYTES
  for (const member of members) {
    const share = Math.min(
      left,
      Math.max(Math.floor(room / Math.min(3, size - kept.length)), MIN_BYTES),
    )
    // The first three members may be cut short. A later one is shown whole, or ends the list.
    const json =
      left < MIN_BYTES ? undefined : (kept.length < 3 ? truncate : whole)(member, share, depth + 1)
    if (json === undefined) break
    left -= byteLengthOf(json) + 1
    kept.push(json)
  }
  return kept.length < size ? [...kept, `… ${size - kept.length} more`] : kept
}

/** The first fields of an object. Small fields stay whole, and the others share the remaining room. */
function cutObject({ size, keys, members }: Container, room: number, depth: number): Json {
  const names: string[] = []
  const values: unknown[] = []
  let left = room - MIN_BYTES
  for (const member of members) {
    const name = cutText(keys![names.length], 2 * MIN_BYTES)
    const cost = byteLengthOf(keyOf(name)) + 2
    if (left - cost < (names.length + 1) * MIN_BYTES) break
    left -= cost
    names.push(name)
    values.push(member)
  }
  const share = Math.floor(left / values.length)
  const wholes = values.map((value) => whole(value, share, depth + 1))
  let large = 0
  for (const json of wholes) {
    if (json === undefined) large++
    else left -= byteLengthOf(json)
  }
  const kept = wholes.map((json, index) => {
    if (json !== undefined) return json
    json = truncate(values[index], Math.floor(left / large--), depth + 1)
    left -= byteLengthOf(json)
    return json
  })
  if (kept.length === size) return assemble(names, kept)
  return assemble([...names, '…'], [...kept, `${size - kept.length} more`])
}

/** Any value as JSON of at most `room` bytes, with a "…" wherever something is left out. */
export function truncate(value: unknown, room: number, depth = 0): Json {
  const all = whole(value, room, depth)
  if (all !== undefined) return all
  const opened = open(value)
  if (!(opened instanceof Container)) return cutText(String(opened), room)
  if (depth >= MAX_NESTING) return '…'
  return (opened.keys ? cutObject : cutList)(opened, room, depth)
}
