import { deltaOf, diff, sameList, type Slots, type Version } from '@segstore/seglist'
import { sameData } from '../data/data'
import type { Keys } from './keys'

/**
 * Tells whether a working list differs from its committed version, and alerts the watchers of each key
 * that does. An item whose writes add up to nothing gets its old object back, unless it was `assigned`.
 */
export function settle<T>(
  committed: Version<T>,
  slots: Slots<T>,
  keys: Keys<T> | undefined,
  assigned: ReadonlySet<unknown> | undefined,
): boolean {
  let edited = false
  let inserted = false
  let removed = false
  diff(committed, slots.version, (before, after) => {
    if (!before) inserted = true
    else if (!after) removed = true
    else if (assigned?.has(after.item) || !sameData(before.item, after.item)) edited = true
    else return slots.set(before.id as number, before.item)
    if (keys?.watched) keys.changed((before ?? after)!.item)
  })
  // To the diff, an item that moved was removed and inserted.
  if (inserted && removed) {
    for (const { id, from, before, after } of deltaOf(committed, slots.version).news) {
      if (from >= 0 && before !== after && !assigned?.has(after) && sameData(before, after))
        slots.set(id as number, before as T)
    }
  }
  return edited || ((inserted || removed) && !sameList(committed, slots.version))
}
