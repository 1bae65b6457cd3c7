import { deltaOf, type Delta, type Identify, type Version } from '@segstore/seglist'
import { sameData } from '../data/data'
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
  return applyDelta(operation, rows, deltaOf(rows.read(), target, ways))
}

/** Makes the writes of a delta whose old version is this list, and returns how many items they changed. */
export function applyDelta<T>(
  operation: string,
  rows: Pick<Rows<T>, 'remove' | 'insert' | 'amend'>,
  { olds, news }: Delta<T>,
): number {
  const removed = olds.filter(({ to }) => to < 0).map(({ id }) => id as number)
  const moved = olds.filter(({ to, stays }) => to >= 0 && !stays).map(({ id }) => id as number)
  rows.remove(removed)
  rows.remove(moved, true)

  const arriving = news.filter(({ stays }) => !stays)
  for (let start = 0, end = 1; start < arriving.length; start = end++) {
    while (arriving[end]?.to === arriving[start].to + end - start) end++
    const run = arriving.slice(start, end)
    const items = run.map(({ from, before, after }) => (from < 0 ? after : before) as T)
    const slots = run.map(({ from, id }) => (from < 0 ? undefined : (id as number)))
    rows.insert(operation, run[0].to, items, slots)
  }

  let changed = removed.length + arriving.length
  for (const { id, from, stays, before, after } of news) {
    if (from < 0 || sameData(before, after)) continue
    rows.amend(operation, id as number, after as T)
    if (stays) changed++
  }
  return changed
}
