import { fieldOf, isObject, messageOf } from '@segstore/store'
import { Refusal } from '../refusal'
import type { Answer, Verdict } from './answer'
import { pathOf } from './urls'

const MAX_MESSAGE_LENGTH = 1000
const MAX_MESSAGE_DEPTH = 5
/** A timer that is set for longer fires at once. */
const MAX_PAUSE = 2 ** 31 - 1

/** The statuses by which a server turns a request away before it acts on it. */
const TURNED_AWAY = [401, 403, 429]
/** The codes by which Node and Bun say that no connection was made. A browser does not tell. */
const NOT_CONNECTED = [
  'ECONNREFUSED',
  'ENOTFOUND',
  'EAI_AGAIN',
  'UND_ERR_CONNECT_TIMEOUT',
  'ERR_INVALID_URL',
  'ConnectionRefused',
]

/** The fields in which common frameworks put the message of an error. */
const MESSAGE_FIELDS = ['message', 'detail', 'error', 'errors', 'non_field_errors']

/** The messages in an error's JSON. Those about single fields start with the field's name. */
function messagesIn(json: unknown, depth = 0): string[] {
  if (typeof json === 'string') return json ? [json] : []
  if (!isObject(json) || depth > MAX_MESSAGE_DEPTH) return []
  const inside = (value: unknown): string[] => messagesIn(value, depth + 1)
  if (Array.isArray(json)) return json.flatMap(inside)
  const general = MESSAGE_FIELDS.map((name) => inside(json[name])).find((it) => it.length)
  if (general) return general
  // The "problem details" of RFC 9457, whose `title` is no field of a row.
  if (typeof json.title === 'string' && ('status' in json || 'type' in json)) return [json.title]
  return Object.entries(json).flatMap(([name, value]) =>
    inside(value).map((message) => `${name}: ${message}`),
  )
}

/** The query is left out, as it may hold an API key. */
const summaryOf = ({ request, response }: Answer, what: unknown = response.status): string =>
  `rest: ${request.method} ${pathOf(request.url)} was answered with ${String(what)}.`

const serverMessageOf = ({ json, text = '' }: Answer): string =>
  (json === undefined ? text : messagesIn(json).join(' ')).trim().slice(0, MAX_MESSAGE_LENGTH)

/** A refusal with the server's message. Its `cause` has the status and the whole body. */
export function refusalOf(answer: Answer, verdict: Verdict): Refusal {
  const message = (verdict !== 'page' && serverMessageOf(answer)) || summaryOf(answer)
  const cause = { status: answer.response.status, body: answer.json ?? answer.text }
  return new Refusal(message, { cause })
}

/** The pause that a response asks for, in milliseconds. A date counts from the server's clock, if that is given. */
function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get('Retry-After') ?? ''
  const now = Date.parse(headers.get('Date') ?? '') || Date.now()
  const pause = /^\d+(\.\d+)?$/.test(value) ? +value * 1000 : Date.parse(value) - now
  // With a pause of 0, a server that keeps failing would be asked in a tight loop.
  return pause > 0 ? Math.min(pause, MAX_PAUSE) : undefined
}

/** The error that has `sync` try again after an answer. */
export function retryError(answer: Answer, verdict: Verdict): Error {
  const { request, response } = answer
  const { status } = response
  const message =
    verdict === 'redirect'
      ? `${summaryOf(answer, 'a redirect')} Sign in again, or check the URL and its trailing slash.`
      : verdict === 'page'
        ? `${summaryOf(answer, `an HTML page (${status})`)} Check that the URL reaches the API.`
        : `${summaryOf(answer)} ${serverMessageOf(answer)}`.trim()
  return Object.assign(new Error(message), {
    status,
    retryAfter: retryAfterOf(response),
    isUnsent: request.method === 'GET' || (verdict !== 'redirect' && TURNED_AWAY.includes(status)),
  })
}

/**
 * Wraps an error to say that its try had no effect. The error itself is not changed: it may be frozen, or be thrown
 * again elsewhere.
 */
export const unsentError = (cause: unknown): Error =>
  Object.assign(new Error(messageOf(cause), { cause }), {
    retryAfter: fieldOf(cause, 'retryAfter'),
    isUnsent: true,
  })

/** Whether `fetch` failed before it could send anything. */
export const isNotConnected = (error: unknown): boolean =>
  [error, fieldOf(error, 'cause')].some((it) =>
    NOT_CONNECTED.includes(fieldOf(it, 'code') as string),
  )
