import { deltaOf, diff, type Version } from '@segstore/seglist'
import { sameData } from '../data/data'

/** What the writes of a transaction add up to, in one list. */
export interface NetChange<T> {
  /** Whether an item that kept its place has other data, or was assigned whole. */
  anyEdited: boolean
  anyInserted: boolean
  anyRemoved: boolean
  /** Each item that was edited, inserted, removed or moved, as it was and as it is, if the caller asked for them. */
  readonly items: T[] | undefined
  /** The slots whose edits cancel out, as `n++` and then `n--` do, each with its committed object. */
  readonly cancelled: [slot: number, item: T][]
}

/** Compares a working list with its committed version, and changes neither. */
export function netChangeOf<T>(
  committed: Version<T>,
  working: Version<T>,
  assigned: ReadonlySet<unknown> | undefined,
  listItems?: boolean,
): NetChange<T> {
  const items: T[] | undefined = listItems ? [] : undefined
  const net: NetChange<T> = {
    anyEdited: false,
    anyInserted: false,
    anyRemoved: false,
    items,
    cancelled: [],
  }
  const cancels = (slot: unknown, before: T, after: T): unknown =>
    !assigned?.has(after) && sameData(before, after) && net.cancelled.push([slot as number, before])
  diff(committed, working, (before, after) => {
    if (!before) net.anyInserted = true
    else if (!after) net.anyRemoved = true
    else if (cancels(before.id, before.item, after.item)) return
    else net.anyEdited = true
    if (before) items?.push(before.item)
    if (after) items?.push(after.item)
  })
  // To the diff, an item that moved was removed and inserted, so it has not been compared yet.
  if (net.anyInserted && net.anyRemoved) {
    for (const { id, from, before, after } of deltaOf(committed, working).news)
      if (from >= 0 && before !== after) cancels(id, before as T, after as T)
  }
  return net
}
