import { sameKey, type RowChange, type Part } from '@segstore/store'
import type { Aliases } from './aliases'
import type { RowName } from '../row-map'
import type { References } from './references'
import { keyOf } from '../layer/working-list'
import { changedNames, withFieldsOf } from '../server/paths'
import type { PendingChange } from '../storage/records'

/** Rewrites a change after some rows have got new keys. Returns the same change if it is not affected. */
export type Rename = <C extends PendingChange>(change: C, rows: Part) => C

/** A change whose rows have gone through `convert`, with the keys that they have then. */
function converted<C extends PendingChange>(
  change: C,
  rows: Part,
  convert: (item: unknown) => unknown,
  convertKey: (key: unknown) => unknown,
): C {
  const next: Record<string, unknown> = { ...change }
  if ('previous' in change) next.previous = convert(change.previous)
  if ('item' in change) next.item = convert(change.item)
  if ('after' in change) next.after = convertKey(change.after)
  if (Object.entries(change).every(([name, value]) => Object.is(next[name], value))) return change
  if (rows.keys) next.key = keyOf(rows, 'item' in next ? next.item : next.previous)
  if ('previousKey' in next) next.previousKey = keyOf(rows, next.previous)
  if (sameKey(next.previousKey, next.key)) delete next.previousKey
  if ('fields' in change) next.fields = change.fields.map((name) => convert(name))
  return next as C
}

/** Puts real keys in the place of temporary ones. */
export const byAliases =
  (aliases: Aliases): Rename =>
  (change, rows) => {
    const next = converted(change, rows, aliases.translate, (key) => rows.currentKey(key))
    if (!sameKey(next.key, change.key)) aliases.redirect(rows, change.key, next.key)
    return next
  }

/**
 * Renames one row, whose key was not temporary, to the key that the server gave it. Other rows are left alone:
 * nothing tells a reference to the key 7 from any other 7.
 */
export function byRow(sent: RowChange & { item: unknown }, row: unknown, of: Part): Rename {
  const key = keyOf(of, row)
  const keyFields = changedNames(sent.item, row).filter(
    (name) => !sameKey(key, keyOf(of, withFieldsOf(row, sent.item, [name]))),
  )
  const convert = (item: unknown): unknown =>
    typeof item === 'object' && sameKey(keyOf(of, item), sent.key)
      ? withFieldsOf(item, row, keyFields)
      : item
  return (change, rows) =>
    rows === of
      ? converted(change, rows, convert, (it) => (sameKey(it, sent.key) ? key : it))
      : change
}

/** Replaces keys in the fields that the app has named in `references`. */
export const byReferences =
  (references: References, keyFor: (row: RowName) => unknown): Rename =>
  (change, rows) => {
    if (change.type === 'remove') return change
    const item = references.replaceIn(rows.name, change.item, keyFor)
    return item === change.item ? change : { ...change, item }
  }
