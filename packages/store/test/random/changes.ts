import { ok } from 'node:assert'

/** Applies `changes()` to an array, and refuses any change that is out of range or changes nothing. */
export function applyChanges(items, changes) {
  for (const change of changes) {
    const { type, index, count, from, to } = change
    if (type === 'insert') {
      ok(index >= 0 && index <= items.length && change.items.length > 0)
      for (const item of [...change.items, ...items.splice(index)]) items.push(item)
    } else if (type === 'remove') {
      ok(index >= 0 && count > 0 && items.splice(index, count).length === count)
    } else if (type === 'move') {
      ok(from in items && to in items && from !== to)
      items.splice(to, 0, ...items.splice(from, 1))
    } else {
      ok(type === 'update' && index in items && !Object.is(items[index], change.item))
      items[index] = change.item
    }
  }
  return items
}
