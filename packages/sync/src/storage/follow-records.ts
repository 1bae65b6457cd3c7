import type { Rows } from '@segstore/store'
import type { Pending } from '../pending/pending'
import type { Queue } from '../pending/queue'
import { entryOf, type Spot } from '../server/place'

/**
 * Takes in the commits that storage has brought or taken, and gives the latter. Rows that were pending
 * keep their spots. `isSetBack` tells which parts show the server's state just now.
 */
export function followRecords(
  queue: Queue,
  foreign: boolean,
  isSetBack: (rows: Rows<unknown>) => boolean,
): Pending[] {
  const spots = new Map<Rows<unknown>, Map<unknown, Spot>>()
  for (const { rows, change, spot } of queue.list.flatMap(({ writes }) => writes))
    if (spot) spots.set(rows, (spots.get(rows) ?? new Map<unknown, Spot>()).set(change.key, spot))
  return queue.follow(foreign, ({ rows, change }) => {
    if (!('index' in change || 'previousKey' in change)) return undefined
    // The store shows the row already if an earlier `sync` has left it there.
    const shown = isSetBack(rows) ? undefined : entryOf(rows, change.key)
    return spots.get(rows)?.get(change.key) ?? shown
  })
}
