import { describe } from '@segstore/iterable'
import { isTemporary } from '../keys/temporary'
import { Refusal } from '../refusal'
import { headOf, verdictOf, withBody, type Answer, type Verdict } from './answer'
import { isNotConnected, refusalOf, retryError, unsentError } from './errors'
import type { Fields } from './json'
import { keyFieldsOf } from './key-fields'
import { lookupRequest, saveRequest } from './request'
import { foundRow, isLikeSent, savedRow } from './saved-row'
import type { HttpRequest, RestOptions, SentChange, UndoContext, WritingChange } from './types'

/** How often a 409 is tried again while it may be about an earlier try that the server is still working on. */
const CONFLICT_RETRIES = 4

/** What the earlier tries of one change have shown. */
export interface Progress {
  conflicts: number
  /** A 2xx answer, as soon as its head has come. If its body then hangs until the timeout, the change is saved all the same. */
  success?: Answer
}

/** One try of one change. */
export interface Attempt extends UndoContext {
  readonly change: SentChange
  readonly id: string
  readonly signal: AbortSignal
  readonly isRetry: boolean
  readonly partUrl: string
  readonly options: RestOptions
  readonly progress: Progress
}

function throwUnsent(error: unknown): never {
  throw error instanceof Refusal ? error : unsentError(error)
}

async function send(request: HttpRequest, { options, signal }: Attempt): Promise<Answer> {
  const { url, method, headers, body } = request
  // A browser's `fetch` throws if it is called as a method of the options.
  const { fetch = globalThis.fetch } = options
  const init: RequestInit = { method, headers, body, signal, redirect: 'manual' }
  const isOffline = (globalThis.navigator as Navigator | undefined)?.onLine === false
  try {
    return headOf(
      request,
      await fetch(url, method === 'GET' ? { ...init, cache: 'no-store' } : init),
    )
  } catch (error) {
    if (method === 'GET' || isNotConnected(error) || (isOffline && !signal.aborted))
      throwUnsent(error)
    throw error
  }
}

interface Outcome {
  readonly answer: Answer
  readonly verdict: Verdict
  /** What the app's `isRefusal` says, if anything. */
  readonly isRefusal: boolean | undefined
}

async function read(head: Answer, { options }: Attempt): Promise<Outcome> {
  const copy = options.isRefusal && head.response.status >= 400 && head.response.clone()
  const answer = await withBody(head)
  const verdict = verdictOf(answer)
  const isRefusal = copy && verdict !== 'redirect' ? await options.isRefusal(copy) : undefined
  return { answer, verdict, isRefusal }
}

const isFinal = (verdict: Verdict): boolean =>
  verdict === 'refusal' || verdict === 'notFound' || verdict === 'conflict'

/** Looks for the row that an earlier try may have left. An API that refuses the GET counts as having none. */
async function lookUp(change: WritingChange, attempt: Attempt): Promise<Answer | undefined> {
  const request = await lookupRequest(change, attempt.partUrl, attempt.options).catch(throwUnsent)
  if (!request) return undefined
  const { answer, verdict, isRefusal } = await read(await send(request, attempt), attempt)
  if (isRefusal || isFinal(verdict)) return undefined
  if (verdict !== 'success' || answer.text === undefined) throw retryError(answer, verdict)
  const json = foundRow(change, answer)
  return json === undefined ? undefined : { ...answer, json }
}

/**
 * Handles an insertion whose key another row has taken. A restored row with a numeric key is sent without the key,
 * and gets a new one. Any other row is refused.
 */
function unnamed(change: WritingChange, { isRestored }: Attempt): WritingChange {
  const keyFields = keyFieldsOf(change)
  if (!isRestored || typeof change.key !== 'number' || keyFields.length !== 1)
    throw new Refusal(`Another row of ${change.part} has the key ${describe(change.key)} now.`)
  const { [keyFields[0]]: _, ...item } = change.item as Fields
  return { ...change, item }
}

/** Gives the answer that shows a change to be saved. It throws a `Refusal`, or an error for "try again". */
async function exchange(attempt: Attempt): Promise<Answer> {
  const { change, id, isRetry, partUrl, options, progress } = attempt
  if (progress.success) return progress.success
  let request = await saveRequest(change, id, partUrl, options).catch(throwUnsent)

  if (isRetry && change.type === 'insert' && !isTemporary(change.key)) {
    const found = await lookUp(change, attempt)
    if (found && (attempt.ownsKey || isLikeSent(change, found.json))) return found
    if (found)
      request = await saveRequest(unnamed(change, attempt), `${id}/new`, partUrl, options).catch(
        throwUnsent,
      )
  }

  const head = await send(request, attempt)
  if (verdictOf(head) === 'success') progress.success = head
  const { answer, verdict, isRefusal } = await read(head, attempt)
  progress.success = verdict === 'success' ? answer : undefined
  if (progress.success) return answer

  if (isRefusal) throw refusalOf(answer, verdict)
  if (verdict === 'notFound' && change.type === 'remove') return answer
  // An earlier try of a rekey has taken the row away from its old URL.
  if (verdict === 'notFound' && isRetry && 'previousKey' in change) {
    const found = await lookUp(change, attempt)
    if (found) return found
  }
  const mayBeOwnTry = verdict === 'conflict' && isRetry && progress.conflicts++ < CONFLICT_RETRIES
  if (isFinal(verdict) && !mayBeOwnTry && isRefusal !== false) throw refusalOf(answer, verdict)
  throw retryError(answer, verdict)
}

/** Gives the server's row, nothing or a `Refusal`, or throws an error for "try again". */
export async function trySave(attempt: Attempt): Promise<unknown> {
  const { change } = attempt
  try {
    const answer = await exchange(attempt)
    return change.type === 'remove' ? undefined : savedRow(change, answer)
  } catch (error) {
    if (error instanceof Refusal) return error
    throw error
  }
}
