import { deltaOf } from '@segstore/seglist'
import type { IntentListener, Part, PartChange, StoreLink } from '@segstore/store'
import { keyOfInvalidRow } from './reports'
import type { StoredPart } from './stored-part'

// What the app's writes mean for stored rows that the app cannot see: rows in quarantine, and rows that
// another tab has just added.

/** Whether a server or a shared document decides what becomes of two rows with one key. */
export const hasOtherOwner = (link: StoreLink, name: string): boolean =>
  link.addons.some(
    ({ role, partNames }) => (role === 'server' || role === 'document') && partNames.has(name),
  )

/** Listens for pushed rows, and for removals that also apply to the rows in quarantine. */
export function intentListenerFor(
  link: StoreLink,
  part: Part,
  mirror: StoredPart,
  /** Removes the quarantined row with this key or, without a key, all of them. */
  removeHidden: (...key: [unknown] | []) => void,
): IntentListener<unknown> {
  const removeOnSuccess = (...key: [unknown] | []): void => {
    if (mirror.hasInvalidRows) link.onSuccess(() => removeHidden(...key))
  }
  return {
    pushed: (firstSlot, count) => {
      if (part.keys && !hasOtherOwner(link, part.name)) mirror.pushes.add(firstSlot, count)
    },
    missing: removeOnSuccess,
    cleared: (operation) => operation.endsWith('.clear') && removeOnSuccess(),
    // A server's whole list says which rows exist. A list from the app may have only the rows that the app can see.
    listed: () => hasOtherOwner(link, part.name) && removeOnSuccess(),
  }
}

/** Throws if a change pushes a row whose key belongs to a stored row in quarantine. */
export function refusePushOverInvalidRow(
  mirror: StoredPart,
  { part, before, after }: PartChange,
): void {
  if (!part.keys || !mirror.hasInvalidRows) return
  for (const { from, id, after: item } of deltaOf(before, after).news) {
    const key = part.keys.of(item)
    if (from < 0 && mirror.pushes.hasSlot(id as number) && mirror.quarantine.withKey(key).length)
      throw keyOfInvalidRow(part.name, key)
  }
}
