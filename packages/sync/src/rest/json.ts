import { describe } from '@segstore/iterable'
import { isData } from '@segstore/store'
import { Refusal } from '../refusal'

export type Fields = Readonly<Record<string, unknown>>

/** A value's built-in class, such as "Map", in any realm. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether a value is an object of named fields, and no array, Map or class instance. */
export const isFields = (value: unknown): value is Fields =>
  isData(value) && tagOf(value) === 'Object'

/** Whether `fetch` takes a value as a body of its own kind. */
export const isRawBody = (value: unknown): value is BodyInit =>
  ArrayBuffer.isView(value) ||
  value instanceof FormData ||
  value instanceof URLSearchParams ||
  /^(String|Blob|File|ArrayBuffer)$/.test(tagOf(value))

/** Describes a value that JSON would lose, or returns `undefined`. `written` is the value after its `toJSON`. */
function lossOf(value: unknown, written: unknown): string | undefined {
  if (tagOf(value) === 'Date' && written === null) return 'an invalid Date'
  const tag = tagOf(written)
  if (tag === 'Number') return Number.isFinite(written) ? undefined : describe(written)
  return /^(Object|Array|String|Boolean|Null|Undefined)$/.test(tag) ? undefined : `a ${tag}`
}

/**
 * `JSON.stringify`, but throws a `Refusal` where data would be lost: JSON writes a Map or a Set as `{}`, and NaN as
 * `null`.
 */
export function toJson(data: unknown, part: string): string {
  return JSON.stringify(data, function (this: Fields, name, written: unknown) {
    const loss = lossOf(this[name], written)
    if (!loss) return written
    throw new Refusal(
      `rest: ${name ? `${describe(name)} in ` : ''}${part} is ${loss}, which JSON cannot hold. Convert it in the \`request\` option, or store it as JSON data.`,
    )
  })
}

/** Parses JSON. Returns `undefined` if the text is not JSON. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // Expected: a SyntaxError, as for an empty body or an HTML page.
    return undefined
  }
}
