import { isData, sameData, sameKind, type Data } from '../data/data'
import { diffFields } from '../data/fields'
import { withFields } from '../merge/change'
import { keepingKey } from '../merge/keeping-key'
import type { Part } from './part'

// A database or a document may have a row in its unparsed form: with `due` as text, say, and without the
// `open` that the schema gives a default. The parsed form is never written back. That write would count as an
// edit of those fields, and could overwrite someone's real edit. Only edits are copied between the two forms.

/**
 * Applies the edit from `before` to `after` to the row's other form. Each changed top-level field is copied whole.
 */
export function withEdit(otherForm: unknown, before: unknown, after: unknown): unknown {
  if (Object.is(otherForm, before)) return after
  if (!hasFields(otherForm) || !hasFields(before) || !hasFields(after) || !sameKind(before, after))
    return sameData(before, after) ? otherForm : after
  const edits = diffFields(before, after)
    .filter(([, old, field]) => !sameData(old, field))
    .map(([name, , field]) => [name, field] as const)
  return edits.length ? withFields(otherForm, edits, (_, field) => field) : otherForm
}

const hasFields = (item: unknown): item is Data => isData(item) && !(Symbol.iterator in item)

/**
 * The store's `existing` row, after another replica has edited its copy from `before` to `after`. The schema
 * does not trim or otherwise change the edited text. The schema still converts types, because a row that the
 * replica wrote whole also arrives as an edit.
 */
export function parseEdit(
  operation: string,
  rows: Part,
  existing: unknown,
  before: unknown,
  after: unknown,
): unknown {
  const edited = withEdit(existing, before, after)
  return parseKeepingKey(operation, rows, edited, () => edited)
}

/**
 * Parses a row that other replicas know by its key. A field whose parsed form would change the key stays unparsed.
 */
export function parseKeepingKey(
  operation: string,
  rows: Part,
  item: unknown,
  findExisting?: () => unknown,
): unknown {
  const { keys, validator } = rows
  const parsed = validator.parse(operation, item, findExisting)
  if (parsed === item || !keys || keys.isKeyOf(parsed, keys.ofUnchecked(item))) return parsed
  return keepingKey(keys, item, parsed)
}
