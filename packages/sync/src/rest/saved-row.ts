import { isObject, sameData } from '@segstore/store'
import { isTemporary } from '../keys/temporary'
import type { Answer } from './answer'
import { isFields, type Fields } from './json'
import { keyFieldsOf } from './key-fields'
import type { WritingChange } from './types'
import { keyInLocation } from './urls'

/** Whether JSON is about the changed row, and no receipt such as `{ ok: true }` or `{ status: 'done' }`. */
function isRow(json: unknown, change: WritingChange, item: Fields): json is Fields {
  if (!isFields(json)) return false
  const keyFields = keyFieldsOf(change)
  if (keyFields.length) return keyFields.some((name) => (json[name] ?? null) !== null)
  const names = Object.keys(item).filter((name) => item[name] !== undefined)
  return names.length > 0 && names.every((name) => name in json)
}

/** Whether the server's JSON is what a value of ours turns into, as a Date does into its ISO text. */
function isJsonOf(ours: unknown, theirs: unknown): boolean {
  if (!isObject(ours)) return false
  if (typeof ours.toJSON === 'function') return sameData((ours.toJSON as () => unknown)(), theirs)
  if (!isObject(theirs) || !(isFields(ours) || Array.isArray(ours))) return false
  return (
    Array.isArray(ours) === Array.isArray(theirs) &&
    Object.keys({ ...ours, ...theirs }).every(
      (name) => ours[name] === theirs[name] || isJsonOf(ours[name], theirs[name]),
    )
  )
}

/** The item with the server's fields on top. An answer may have only some, so one that it lacks is kept. */
function merge(item: Fields, row: Fields): Fields | undefined {
  const changed = Object.entries(row).filter(([name, value]) => !isJsonOf(item[name], value))
  const merged = { ...item, ...Object.fromEntries(changed) }
  // A partial row with nothing new counts as no row. Otherwise our copy of the other fields would pass as the
  // server's.
  const isPart = Object.keys(item).some((name) => !(name in row))
  return isPart && sameData(merged, item) ? undefined : merged
}

/** The item under the key that `Location` gives it, if that is another key of the same type. */
function relocated(change: WritingChange, item: Fields, answer: Answer): Fields | undefined {
  const { request, response } = answer
  const location = response.headers.get('Location')
  const fields = keyFieldsOf(change)
  const isFieldKnown = fields.length === 1 || (fields.length > 1 && isTemporary(change.key))
  // The `Location` of a 202 is that of the job which will add the row.
  if (!location || !isFieldKnown || response.status === 202) return undefined
  const text = keyInLocation(location, request.url, fields[0])
  const isNumeric = typeof change.key === 'number'
  if (!text || (isNumeric && !(/^-?\d+$/.test(text) && Number.isSafeInteger(+text)))) return
  // A server may leave the slash of the key "a/b" unescaped.
  if (`/${String(change.key)}`.endsWith(`/${text}`)) return undefined
  const key = isNumeric ? +text : text
  return { ...item, ...Object.fromEntries(fields.map((name) => [name, key])) }
}

/** The server's row after a change that it has saved, or nothing if the answer does not tell. */
export function savedRow(change: WritingChange, answer: Answer): unknown {
  const { item } = change
  if (!isFields(item)) return undefined
  const { json } = answer
  const row: unknown = Array.isArray(json) && json.length === 1 ? json[0] : json
  // A deleted field was sent as `null`. If the store took the `null` back, undo would see it as someone else's
  // write.
  const isDeleted = ([name, value]: [string, unknown]): boolean =>
    value === null && item[name] === undefined && 'fields' in change && change.fields.includes(name)
  if (isRow(row, change, item))
    return merge(item, Object.fromEntries(Object.entries(row).filter((field) => !isDeleted(field))))
  return change.type === 'insert' ? relocated(change, item, answer) : undefined
}

/** The change's row in the answer to a GET, if it is there. Some APIs say "none" by `null`, `{}`, `[]` or no body. */
export function foundRow(change: WritingChange, { json }: Answer): unknown {
  const fields = keyFieldsOf(change)
  const isOther = (row: Fields): boolean =>
    fields.some((name) => name in row) &&
    !fields.some((name) => String(row[name]) === String(change.key))
  return [json].flat().find((row) => isFields(row) && Object.keys(row).length && !isOther(row))
}

const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i

/**
 * Whether the row that a server has under a change's key can be the one that an earlier try added. Some servers
 * give a deleted row's key to the next new one. A server may have set some fields its own way, but not half of them.
 */
export function isLikeSent(change: WritingChange, row: unknown): boolean {
  const { item } = change
  if (!isFields(item) || !isFields(row) || UUID.test(String(change.key))) return true
  const keyFields = keyFieldsOf(change)
  const textOf = (value: unknown): string | undefined =>
    JSON.stringify(typeof value === 'string' ? value.trim() : value)
  const names = Object.keys(item).filter((name) => name in row && !keyFields.includes(name))
  return (
    !names.length ||
    2 * names.filter((name) => textOf(item[name]) === textOf(row[name])).length > names.length
  )
}
