import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { messageOf, sameKey, type RowChange } from '@segstore/store'
import { isTemporary } from '../keys/temporary'
import { Refusal } from '../refusal'
import { RowMap } from '../row-map'
import { keyOf } from '../layer/working-list'
import type { SyncedPart } from '../server/synced-part'

/** What the server said of one change. If no field is set, the change was saved as sent. */
export interface ChangeAnswer {
  readonly refusal?: Refusal
  readonly row?: unknown
  /** The row's key. An invalid row may still give its key. */
  readonly key?: unknown
}

export interface Answer {
  readonly answers: readonly ChangeAnswer[]
  /** The first fault found in the result of `save`. */
  readonly fault?: StoreError | undefined
}

const invalid = (fault: string, cause: unknown): StoreError =>
  new StoreError('INVALID_ANSWER', `sync: ${fault} The changes count as saved.`, { cause })

function rowAnswerOf(entry: unknown, sent: unknown, part: SyncedPart): ChangeAnswer {
  const { rows } = part
  // A string that comes back unchanged is not trimmed by the schema, since the user may still be typing it.
  const parsed = rows.validator.parse(rows.name, entry, () => sent)
  const row = rows.validator.admit(rows.name, parsed)
  const key = rows.keys?.checked(rows.name, row)
  if (rows.keys && (key ?? undefined) === undefined)
    throw new TypeError(`${describe(entry)} has no key.`)
  // If the app's `version` throws for this row, it throws here, where the error is caught.
  part.compare(row, row)
  return { row, key }
}

/** Throws if the answer to an edit has another row's key. A new key is allowed, as when keys are made from titles. */
function refuseStrayKey(sent: unknown, given: unknown, part: SyncedPart, triedAt: number): void {
  if (sameKey(sent, given) || isTemporary(sent)) return
  if (typeof sent !== typeof given)
    throw new TypeError(`its key is ${describe(given)}, for the row ${describe(sent)}.`)
  // A row that was added after the first try is the edited row itself: a push or a load overtook the answer.
  if (part.rows.slotOf(given) && !part.laterThan({ kind: 'load', at: triedAt }, given).was('added'))
    throw new TypeError(
      `it is the row ${describe(given)}, and the change was to ${describe(sent)}.`,
    )
}

/** True if one change was answered with the row of another. Reading that as a new key would merge two rows. */
function isOutOfOrder(changes: readonly RowChange[], answers: readonly ChangeAnswer[]): boolean {
  const renamed = changes.flatMap(({ part, key }, at) => {
    const given = answers[at].key
    return given === undefined || sameKey(given, key) ? [] : [{ part, key, given }]
  })
  const sent = RowMap.of(renamed)
  return renamed.some(({ part, given }) => sent.has({ part, key: given }))
}

/** Reads the result of `save`, and never throws. A malformed entry counts as "saved as sent", and gives a `fault`. */
export function readAnswer(
  changes: readonly RowChange[],
  result: unknown,
  parts: ReadonlyMap<string, SyncedPart>,
  triedAt = Infinity,
): Answer {
  const none = { answers: changes.map(() => ({})) }
  if (result === undefined || result === null) return none
  if (result instanceof Refusal) return { answers: changes.map(() => ({ refusal: result })) }
  if (!Array.isArray(result) || result.length !== changes.length) {
    const given = Array.isArray(result) ? `an array of ${result.length}` : describe(result)
    const fault = `save() gave ${given} for ${changes.length} change${changes.length > 1 ? 's' : ''}. Give nothing, or an array with an entry for each.`
    return { ...none, fault: invalid(fault, result) }
  }
  let fault: StoreError | undefined
  const answers = changes.map((change, index): ChangeAnswer => {
    const entry: unknown = result[index]
    if (entry instanceof Refusal) return { refusal: entry }
    if (entry === undefined || entry === null || change.type === 'remove') return {}
    const part = parts.get(change.part)!
    try {
      const answer = rowAnswerOf(entry, change.item, part)
      if (change.type !== 'insert') refuseStrayKey(change.key, answer.key, part, triedAt)
      return answer
    } catch (cause) {
      fault ??= invalid(
        `entry ${index} of what save() gave is no row of ${change.part}: ${messageOf(cause)}`,
        cause,
      )
      const key = keyOf(part.rows, entry)
      return isTemporary(change.key) && /^(number|string)$/.test(typeof key) ? { key } : {}
    }
  })
  if (!isOutOfOrder(changes, answers)) return { answers, fault }
  return {
    answers: answers.map(({ refusal }) => (refusal ? { refusal } : {})),
    fault: invalid(
      'save() gave rows in another order than the changes. Give each in the place of its change.',
      result,
    ),
  }
}
