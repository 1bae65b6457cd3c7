// A state is an array of rows for each part. No two rows share a key, even across parts, and the
// value `settings` is one row whose key is `undefined`.

export const PARTS = ['issues', 'comments', 'settings']
export const LISTS = ['issues', 'comments']

export const isTemporary = (key) => key < 0
export const copy = (state) => Object.fromEntries(PARTS.map((part) => [part, [...state[part]]]))
export const byKey = (state) =>
  new Map(PARTS.flatMap((it) => state[it].map((row) => [row.id, row])))
export const keysOf = (rows) => rows.map(({ id }) => id)
export const pick = (row, names) => Object.fromEntries(names.map((name) => [name, row[name]]))

/** The fields in which two rows differ, or `exists` if only one of them is there. */
export function differences(a, b) {
  if (!a || !b) return a || b ? ['exists'] : []
  return Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name])
}

/** Data with real keys in the place of the temporary ones that `aliases` has. */
export function translate(data, aliases) {
  if (Array.isArray(data)) return data.map((it) => translate(it, aliases))
  if (typeof data !== 'object' || !data) return aliases.get(data) ?? data
  return Object.fromEntries(
    Object.entries(data).map(([name, it]) => [name, translate(it, aliases)]),
  )
}

/** The keys of all the rows that a change writes. */
export const keysIn = (change) =>
  'previousKey' in change ? [change.previousKey, change.key] : [change.key]

/** The key of the issue that a change newly refers to, if any. */
export const referenceIn = ({ type, item, fields }) =>
  type === 'insert' || fields?.includes('issueId') ? item.issueId : undefined

/** Rows by key, with changes on top: by row and field, and an edit of a missing row does nothing. */
export function withChanges(rows, changes) {
  const result = new Map(rows)
  for (const { type, key, previousKey = key, item, fields } of changes) {
    if (type === 'remove') result.delete(key)
    if (type === 'insert') result.set(key, item)
    const row = result.get(previousKey) ?? result.get(key)
    if (type !== 'update' || !row) continue
    result.delete(previousKey)
    result.set(key, { ...row, ...pick(item, fields) })
  }
  return result
}
