import { isLive } from '@segstore/iterable'
import { Snapshot } from '@segstore/seglist'

/** Stands for an index or a field that only one side has. */
export const MISSING = Symbol()

/** The two values at one place, such as `[2].delay`. */
export interface Difference {
  readonly path: string
  readonly a: unknown
  readonly b: unknown
}

type Fields = Record<PropertyKey, unknown>

const isObject = (value: unknown): value is Fields => typeof value === 'object' && !!value

function itemsOf(value: object): ArrayLike<unknown> | undefined {
  if (Array.isArray(value)) return value as unknown[]
  if (value instanceof Snapshot) return value.toArray() as unknown[]
  if (value instanceof Map || value instanceof Set) return [...(value as Set<unknown>)]
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  return ArrayBuffer.isView(value) && 'length' in value ? (value as Uint8Array) : undefined
}

/** The content that no enumerable field shows, for a Date, an Error, a URL or any object with its own `toString`. */
function internalValueOf(value: Fields): unknown {
  if (value instanceof Date) return +value
  const { toString } = (Object.getPrototypeOf(value) ?? {}) as { toString?: unknown }
  return typeof toString === 'function' && toString !== Object.prototype.toString
    ? toString.call(value)
    : undefined
}

const keysOf = (value: Fields): PropertyKey[] =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))

function* partsOf(path: string, a: Fields, b: Fields): Generator<Difference> {
  const at = (owner: object, key: PropertyKey): unknown =>
    Object.hasOwn(owner, key) ? (owner as Fields)[key] : MISSING
  const ours = itemsOf(a)
  if (ours) {
    const theirs = itemsOf(b)!
    for (let i = 0; i < Math.max(ours.length, theirs.length); i++) {
      if (i in ours && i in theirs && Object.is(ours[i], theirs[i])) continue
      yield { path: `${path}[${i}]`, a: at(ours, i), b: at(theirs, i) }
    }
    return
  }
  for (const key of new Set([...keysOf(a), ...keysOf(b)]))
    yield { path: `${path}.${String(key)}`, a: at(a, key), b: at(b, key) }
  yield { path, a: internalValueOf(a), b: internalValueOf(b) }
}

/** Whether two functions, symbols or live values count as equal. A pure callback may make a new one on each run. */
function alike(a: unknown, b: unknown): boolean {
  if (typeof a !== typeof b || a === MISSING || b === MISSING) return false
  if (typeof a === 'function' || typeof a === 'symbol') return String(a) === String(b)
  // The fields of a live value are only caches, and a callback cannot read the value, so any two count as equal.
  return isLive(a) && isLive(b)
}

/** The first place at which two values differ. It uses no recursion, as the result of a fold may nest deeply. */
export function differenceOf(a: unknown, b: unknown): Difference | undefined {
  const visited = new Map<object, Set<object>>()
  const stack: Iterator<Difference, unknown>[] = [[{ path: '', a, b }].values()]
  while (stack.length) {
    const next = stack.at(-1)!.next()
    if (next.done) {
      stack.pop()
      continue
    }
    const { path, a, b } = next.value
    if (Object.is(a, b) || alike(a, b)) continue
    if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
      return next.value
    if (visited.get(a)?.has(b)) continue
    visited.set(a, (visited.get(a) ?? new Set()).add(b))
    stack.push(partsOf(path, a, b))
  }
  return undefined
}
