import { describe } from '@segstore/iterable'
import { isData, randomId, randomText, WalkMemo } from '@segstore/store'

// Stored pending commits contain temporary keys, so the format of these keys cannot change.

const BELOW = -(2 ** 48)
const TEMPORARY_TEXT = /^temporary-[\da-f]{32}$/

/**
 * A key for a row that the server will name: a random safe integer below −2^48, or a unique string.
 *
 * @example store.issues.push({ id: temporaryKey(), title: 'New' })
 */
export function temporaryKey(kind?: 'number'): number
export function temporaryKey(kind: 'string'): string
export function temporaryKey(kind: unknown = 'number'): number | string {
  if (kind === 'string') return `temporary-${randomText()}`
  if (kind === 'number') return BELOW - 1 - randomId(52)
  throw new TypeError(
    `temporaryKey: ${describe(kind)} is no kind of key. Pass 'string', or nothing.`,
  )
}

export const isTemporary = (key: unknown): boolean =>
  typeof key === 'string'
    ? TEMPORARY_TEXT.test(key)
    : Number.isSafeInteger(key) && (key as number) < BELOW

const searched = /* @__PURE__ */ new WalkMemo()

/** Every temporary key in some data, at any depth. A numeric key is also found in its form as a string. */
export function temporaryKeysIn(value: unknown, found = new Set<unknown>()): Set<unknown> {
  if (isData(value)) {
    const parts =
      Symbol.iterator in value
        ? [...(value as unknown as [])]
        : [...Object.keys(value), ...Object.values(value)]
    searched.once([value], () => parts.forEach((part) => temporaryKeysIn(part, found)))
  } else if (isTemporary(value)) found.add(value)
  else if (typeof value === 'string' && value[0] === '-' && isTemporary(+value)) found.add(+value)
  return found
}
