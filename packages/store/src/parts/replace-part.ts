import { gather, refuseKeyless, sameValues, type Addresses } from '@segstore/live'
import { sameData } from '../data/data'
import { refuseDuplicate } from '../rows/keys'
import type { Rows } from '../rows/rows'

/**
 * `replaceAll` on a view: upserts the items, and removes the view's other rows. To `sync` and to history, the
 * call says nothing about the collection's rows outside the view.
 */
export function replacePart(operation: string, view: Addresses, given: Iterable<unknown>): number {
  const rows = view.rows as Rows<unknown> | undefined
  if (!rows?.keys) return refuseKeyless(operation, 'this view')
  const { keys, validator } = rows
  const slots = (): Set<number> => new Set(Array.from(view.list(), ({ slot }) => slot))
  // The items may be a live view of this same part, so read them before any write.
  const items = gather(operation, given)
  rows.intents.refetching()
  const absent = slots()
  // An up-to-date view does not read the part. Under `sync`, only a read resets the part to the server's state.
  rows.read()

  const byKey = new Map<unknown, unknown>()
  validator.parseAll(operation, items).forEach((item, index) => {
    const key = keys.currentKey(keys.checked(operation, item, index))
    if (byKey.has(key)) refuseDuplicate(operation, key, 'Give each row once')
    byKey.set(key, item)
  })

  const parameters = view.parameters()
  rows.intents.listedPart(() => (sameValues(parameters, view.parameters()) ? slots() : undefined))
  const added: unknown[] = []
  let changed = 0
  for (const [key, item] of byKey) {
    const slot = keys.slotOf(key)
    if (slot === undefined) {
      added.push(item)
      continue
    }
    absent.delete(slot)
    rows.intents.given(slot, item, 'upsert')
    if (sameData(rows.slots.get(slot)!.item, item)) continue
    rows.amend(operation, slot, item)
    changed++
  }
  if (absent.size) rows.remove([...absent])
  if (added.length) rows.insert(operation, rows.slots.size, added)
  return changed + absent.size + added.length
}
