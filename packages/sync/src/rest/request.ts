import { describe } from '@segstore/iterable'
import { isTemporary } from '../keys/temporary'
import { Refusal } from '../refusal'
import { isFields, isRawBody, toJson } from './json'
import { withoutKey } from './key-fields'
import type { HttpRequest, RestHeaders, RestOptions, RestRequest } from './types'
import type { SentChange, WritingChange } from './types'
import { fitsInPath, leavesCollection, rowUrl } from './urls'

/** The key under which the server has a row before the change. */
const serverKeyOf = (change: SentChange): unknown =>
  'previousKey' in change ? change.previousKey : change.key

/** Headers as one plain object. A later one replaces an earlier one of its name, in any case of letters. */
function mergeHeaders(...sources: (RestHeaders | undefined)[]): Record<string, string> {
  const merged = new Map<string, [string, string]>()
  const put = (value: string | undefined, name: string): void => {
    if (value === undefined) merged.delete(name.toLowerCase())
    else merged.set(name.toLowerCase(), [name, value])
  }
  for (const source of sources) {
    if (source && Symbol.iterator in source) new Headers(source).forEach(put)
    else for (const [name, value] of Object.entries(source ?? {})) put(value, name)
  }
  return Object.fromEntries(merged.values())
}

function usualRequest(change: SentChange, partUrl: string): Omit<RestRequest, 'headers'> {
  const { key } = change
  const url = key === undefined ? partUrl : rowUrl(partUrl, serverKeyOf(change))
  if (change.type === 'remove') return { method: 'DELETE', url, body: undefined }
  const { item } = change
  if (change.type === 'insert')
    return { method: 'POST', url: partUrl, body: isTemporary(key) ? withoutKey(item, key) : item }
  // Only an object has fields to patch.
  if (!isFields(item) || !isFields(change.previous))
    return { method: 'PUT', url, body: item ?? null }
  // JSON drops `undefined`, and the server would then keep the field.
  const valueOf = (name: string): unknown => (Object.hasOwn(item, name) ? item[name] : null) ?? null
  const body = Object.fromEntries(change.fields.map((name) => [name, valueOf(name)]))
  return { method: 'PATCH', url, body }
}

/** The request for a change, as the app's options make it. Its body is still data, unless it `isRaw`. */
async function customRequest(
  change: SentChange,
  partUrl: string,
  options: RestOptions,
  ownHeaders: RestHeaders,
): Promise<RestRequest & { readonly isRaw: boolean }> {
  const appHeaders = typeof options.headers === 'function' ? options.headers() : options.headers
  const usual = {
    ...usualRequest(change, partUrl),
    headers: mergeHeaders({ Accept: 'application/json' }, ownHeaders, await appHeaders),
  }
  const custom = (await options.request?.(change, usual as RestRequest<object>)) ?? {}
  const body = 'body' in custom ? custom.body : usual.body
  return {
    method: custom.method?.toUpperCase() ?? usual.method,
    url: custom.url ?? usual.url,
    headers: mergeHeaders(usual.headers, custom.headers),
    body,
    isRaw: body !== usual.body && isRawBody(body),
  }
}

/** The request that saves a change. It throws a `Refusal` if no request can say what the change does. */
export async function saveRequest(
  change: SentChange,
  id: string,
  partUrl: string,
  options: RestOptions,
): Promise<HttpRequest> {
  const custom = await customRequest(change, partUrl, options, { 'Idempotency-Key': id })
  const { method, url, body, isRaw } = custom
  const key = serverKeyOf(change)
  if (key !== undefined && !fitsInPath(key) && leavesCollection(url)) {
    throw new Refusal(
      `rest: the key ${describe(key)} of ${change.part} cannot be part of a URL's path. Use another key, or give another URL in the \`request\` option.`,
    )
  }
  if (body === undefined) return { method, url, headers: custom.headers, body }
  // `fetch` knows the type of a form or a Blob, but would call any string plain text.
  const isJson = !isRaw || typeof body === 'string'
  const headers = mergeHeaders(isJson ? { 'Content-Type': 'application/json' } : {}, custom.headers)
  return { method, url, headers, body: isRaw ? (body as BodyInit) : toJson(body, change.part) }
}

/**
 * The GET for the row that a change has written, if the row has a URL. It uses the URL of an update of the row, so
 * that the `request` option needs no case for lookups.
 */
export async function lookupRequest(
  { part, key, item }: WritingChange,
  partUrl: string,
  options: RestOptions,
): Promise<HttpRequest | undefined> {
  const update: SentChange = { type: 'update', part, key, item, previous: item, fields: [] }
  const { url, headers } = await customRequest(update, partUrl, options, {})
  if (!fitsInPath(key) && leavesCollection(url)) return undefined
  return { method: 'GET', url, headers, body: undefined }
}
