import { deltaOf, type Identify, type SlotChange, type Version } from '@segstore/seglist'
import { sameData } from './data'
import type { Rows } from './rows'

/**
 * Makes a list hold the items of `target` by the fewest writes, and returns how many items that
 * changed. Rows are matched by key if they have one. Equal rows keep their objects.
 */
export function reconcile<T>(operation: string, rows: Rows<T>, target: Version<T>): number {
  const { keys } = rows
  const ways: Identify<T>[] = keys
    ? [({ item }) => keys.tentative(item)]
    : [({ id }) => id, ({ item }) => item]
  const { olds, news } = deltaOf(rows.read(), target, ways)
  const itemOf = ({ from, before, after }: SlotChange<T>): T =>
    (from >= 0 && sameData(before, after) ? before : after) as T

  const leaving = olds.filter(({ stays }) => !stays)
  rows.remove(leaving.map(({ id }) => id as number))
  let changed = leaving.filter(({ to }) => to < 0).length

  for (let start = 0, end = 1; start < news.length; start = end++) {
    const first = news[start]
    if (first.stays) {
      const item = itemOf(first)
      if (item !== first.before && rows.replace(operation, first.id as number, item, false))
        changed++
      continue
    }
    while (end < news.length && !news[end].stays && news[end].to === first.to + end - start) end++
    const run = news.slice(start, end)
    const slots = run.map(({ from, id }) => (from < 0 ? undefined : (id as number)))
    rows.insert(operation, first.to, run.map(itemOf), slots)
    changed += run.length
  }
  return changed
}
