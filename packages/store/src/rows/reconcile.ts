import {
  deltaOf,
  type Delta,
  type Identify,
  type SlotChange,
  type Version,
} from '@segstore/seglist'
import { sameData } from '../data/data'
import type { Rows } from './rows'

/**
 * Makes a list equal to `target` by the fewest writes, and returns how many items changed. Rows are matched
 * by key if they have one. Equal rows keep their objects. `rekeyed` can match rows whose key is on one side
 * only.
 */
export function reconcile<T>(
  operation: string,
  rows: Rows<T>,
  target: Version<T>,
  ...rekeyed: Identify<T>[]
): number {
  const { keys } = rows
  const ways: Identify<T>[] = keys
    ? [({ item }) => keys.ofUnchecked(item), ...rekeyed]
    : [({ id }) => id, ({ item }) => item]
  return applyDelta(operation, rows, deltaOf(rows.read(), target, ways), true)
}

/** The inserted and moved rows of a delta, grouped into runs of adjacent rows. */
export function runsOf<T>(news: readonly SlotChange<T>[]): SlotChange<T>[][] {
  const runs: SlotChange<T>[][] = []
  let run: SlotChange<T>[] = []
  for (const change of news) {
    if (change.stays) continue
    if (run.at(-1)?.to !== change.to - 1) runs.push((run = []))
    run.push(change)
  }
  return runs
}

/** The writes by slot that a delta needs. */
export type WritableList<T> = Pick<Rows<T>, 'remove' | 'insert' | 'amend'>

/**
 * Applies a delta whose old version is this list, and returns how many items changed. With `rekeys`, an edit
 * may change a key to a free one.
 */
export function applyDelta<T>(
  operation: string,
  rows: WritableList<T>,
  { olds, news }: Delta<T>,
  rekeys?: boolean,
): number {
  const removed = olds.filter(({ to }) => to < 0).map(({ id }) => id as number)
  const moved = olds.filter(({ to, stays }) => to >= 0 && !stays).map(({ id }) => id as number)
  rows.remove(removed)
  rows.remove(moved, true)

  let changed = removed.length
  for (const run of runsOf(news)) {
    const items = run.map(({ from, before, after }) => (from < 0 ? after : before) as T)
    const slots = run.map(({ from, id }) => (from < 0 ? undefined : (id as number)))
    rows.insert(operation, run[0].to, items, slots)
    changed += run.length
  }

  for (const { id, from, stays, before, after } of news) {
    if (from < 0 || sameData(before, after)) continue
    rows.amend(operation, id as number, after as T, rekeys)
    if (stays) changed++
  }
  return changed
}
