import { checkFunction, checkOptions, describe } from '@segstore/iterable'
import { isObject, type RowChange } from '@segstore/store'
import { Refusal } from '../refusal'
import type { SaveContext } from '../types'
import { trySave, type Progress } from './attempt'
import { isFields } from './json'
import type { RestOptions, SentChange } from './types'

function checkUrls(urls: unknown): Map<string, string> {
  if (!isObject(urls) || Symbol.iterator in urls) {
    throw new TypeError(
      `rest: ${describe(urls)} is not an object of URLs by part. Pass one, as in rest({ issues: '/api/issues' }).`,
    )
  }
  for (const [part, url] of Object.entries(urls)) {
    if (typeof url !== 'string' || !url)
      throw new TypeError(`rest: ${describe(url)} is no URL for ${part}. Give it as a string.`)
  }
  return new Map(Object.entries(urls as Record<string, string>))
}

function checkRestOptions(options: RestOptions | undefined): RestOptions {
  const checked = checkOptions('rest', options)
  for (const name of ['fetch', 'isRefusal', 'request'] as const)
    if (checked[name] !== undefined) checkFunction(`rest: ${name}`, checked[name])
  const { headers = {} } = checked
  if (isObject(headers) || typeof headers === 'function') return checked
  throw new TypeError(
    `rest: ${describe(headers)} is no headers. Pass an object of them, or a function that gives one.`,
  )
}

const needsRequest = (change: RowChange): change is SentChange =>
  change.type === 'update'
    ? change.fields.length > 0 || !isFields(change.item) || !isFields(change.previous)
    : change.type !== 'move'

/**
 * A `saveEach` for a REST API, given the URL of each synced part: an insert is a POST to that URL, an update
 * a PATCH of the changed fields to `URL/key`, and a removal a DELETE.
 *
 * @example const remote = sync(store, { saveEach: rest({ issues: '/api/issues' }) })
 */
export function rest<Change extends RowChange = RowChange>(
  urls: NoInfer<Readonly<Record<Change['part'], string>>>,
  options?: RestOptions<Change>,
): (change: Change, context: SaveContext) => Promise<unknown> {
  const partUrls = checkUrls(urls)
  const checked = checkRestOptions(options as RestOptions | undefined)
  /** By id, for the changes that are to be tried again. */
  const unfinished = new Map<string, Progress>()

  const saveEach: ReturnType<typeof rest> = async (change, context) => {
    const { id, signal } = context
    if (!needsRequest(change)) return undefined
    const partUrl = partUrls.get(change.part)
    if (partUrl === undefined) {
      return new Refusal(
        `rest: ${change.part} has no URL. Give it one, or leave it out of the \`parts\` of sync().`,
      )
    }
    const progress = unfinished.get(id) ?? { conflicts: 0 }
    unfinished.set(id, progress)
    let isAnswered = false
    try {
      const attempt = { ...context, change, partUrl, options: checked, progress }
      const result = await trySave(attempt)
      // `sync` ignores the result of a try that it has aborted.
      isAnswered = !signal.aborted
      return result
    } finally {
      if (isAnswered || !(progress.conflicts || progress.success)) unfinished.delete(id)
    }
  }
  return Object.assign(saveEach, { findsExisting: true })
}
