import { fromJson } from './json'
import type { HttpRequest } from './types'
import { isSamePath } from './urls'

/** A response whose body has been read. */
export interface Answer {
  readonly request: HttpRequest
  readonly response: Response
  /** The body, or `undefined` if it broke off. */
  readonly text: string | undefined
  /** The body's data, if it is JSON, whatever its `Content-Type` says. */
  readonly json: unknown
}

/** What an answer says of its request. */
export type Verdict =
  'success' | 'notFound' | 'conflict' | 'refusal' | 'later' | 'redirect' | 'page'

const LATER = [401, 403, 408, 425, 429]

function isRedirect({ request, response }: Answer): boolean {
  const { status, url } = response
  // A browser hides a redirect behind the status 0.
  if (status < 200 || (status >= 300 && status < 400)) return true
  // React Native follows redirects whatever it is told, and has no `redirected`.
  return response.redirected ?? (!!url && !isSamePath(request.url, url))
}

/**
 * Whether the body is an HTML page. `Content-Type` is not enough: Express, Flask and PHP label any text as HTML,
 * even an empty body.
 */
function isPage({ response, text, json }: Answer): boolean {
  const isHtmlType = /html/i.test(response.headers.get('Content-Type') ?? '')
  if (text === undefined) return isHtmlType && response.status !== 201
  const markup = isHtmlType ? /<[a-z!]/i : /^\s*<(!doctype html|html|head|body|!--)/i
  return json === undefined && markup.test(text)
}

/** The rules of "What an answer means" in docs/server.md. */
export function verdictOf(answer: Answer): Verdict {
  const { status } = answer.response
  if (isRedirect(answer)) return 'redirect'
  if (isPage(answer)) return 'page'
  if (status < 300) return 'success'
  if (status >= 500 || LATER.includes(status)) return 'later'
  if (status === 404 || status === 410) return 'notFound'
  return status === 409 ? 'conflict' : 'refusal'
}

/** An answer of which only the status and the headers have come. */
export const headOf = (request: HttpRequest, response: Response): Answer => ({
  request,
  response,
  text: undefined,
  json: undefined,
})

export async function withBody(head: Answer): Promise<Answer> {
  // Expected: the connection broke or the try was aborted in the middle of the body.
  const text = await head.response.text().catch(() => undefined)
  return { ...head, text, json: fromJson(text ?? '') }
}
